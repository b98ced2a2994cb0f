//! Raney's machine, which turns the continued fraction of θ into that of (aθ + c)/(dθ + b).
//!
//! G. N. Raney, *On continued fractions and finite automata*, Math. Ann. 206 (1973), 265–283.
//!
//! A number [a₀; a₁, …] is the word R^a₀ L^a₁ …, where R is x ↦ x + 1 and L is x ↦ x/(x + 1).
//! Invariant: M · (the word read) = (the word written) · (the state).

use std::collections::HashSet;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};
use serde::{Deserialize, Serialize};

use crate::math::{
    Error, Expansion, Lattice, Matrix, Progress, ReducedMatrix, Slope, terms::Terms,
};

/// After this many moves within one term, or once a state repeats, the rest of it is one move.
const MOVES_IN_A_TERM: usize = 64;
/// The end of a rational may drop the last run written, and merge the two before it.
const OPEN_RUNS: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Letter {
    R,
    L,
}

impl Letter {
    pub const fn of_term(term: usize) -> Self {
        if term.is_multiple_of(2) { Self::R } else { Self::L }
    }

    /// The column that reading it adds to the other, and the row that writing it shrinks.
    const fn line(self) -> usize {
        self as usize
    }
}

/// A place on a tape: after so many letters of a term.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Head {
    pub term: usize,
    pub letters: BigInt,
}

/// The machine between two moves. A move reads until something is written, or to the end of a term.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Moment {
    pub read: Head,
    pub written: Head,
    pub state: Matrix,
}

/// The work of Raney's machine on one θ.
///
/// ```
/// use sailbasis::math::{Matrix, Slope, Transduction};
/// let twice_e = Transduction::new(Matrix::new([[2, 0], [0, 1]])?, &Slope::E, 5)?;
/// assert_eq!(twice_e.image(), [5, 2, 3, 2, 3].map(Into::into));
/// assert_eq!(twice_e.states().len(), 2);
/// # Ok::<(), sailbasis::math::Error>(())
/// ```
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Transduction {
    pub(crate) input: Vec<BigInt>,
    /// The runs as they were written. At the end of a rational, they differ from the terms.
    pub(crate) output: Vec<BigInt>,
    /// The first is the start.
    pub(crate) moments: Vec<Moment>,
    /// Whether the last move read the endless run with which a rational ends, and wrote another.
    pub(crate) has_ended: bool,
    pub(crate) is_rational: bool,
    image: Vec<BigInt>,
    is_complete: bool,
}

struct Machine {
    state: [[BigInt; 2]; 2],
    output: Vec<BigInt>,
    moments: Vec<Moment>,
}

/// Refuses a matrix that is no start for the machine.
pub fn check(matrix: Matrix) -> Result<(), Error> {
    if matrix.entries().as_flattened().iter().any(|&entry| entry < 0) {
        return Err(Error::NotAState("has a negative entry"));
    }
    match matrix.determinant() {
        0 => Err(Error::NotAState("has the determinant 0, so the image does not depend on θ")),
        ..0 => Err(Error::NotAState(
            "has a negative determinant. Swap its rows: that gives 1 over the image, whose terms are the same but for a leading 0",
        )),
        _ => Lattice::from_basis(matrix).map(drop),
    }
}

/// How often `small` can be taken from `large` with no entry turning negative.
fn times(large: [&BigInt; 2], small: [&BigInt; 2]) -> BigInt {
    let quotients = large.into_iter().zip(small).filter(|(_, small)| !small.is_zero());
    quotients.map(|(large, small)| large / small).min().unwrap_or_default()
}

impl Machine {
    fn read(&mut self, letter: Letter, count: &BigInt) {
        for row in &mut self.state {
            let added = &row[letter.line()] * count;
            row[1 - letter.line()] += added;
        }
    }

    fn put(&mut self, letter: Letter, count: BigInt) {
        if Letter::of_term(self.output.len() - 1) != letter {
            self.output.push(BigInt::ZERO);
        }
        let last = self.output.len() - 1;
        self.output[last] += count;
    }

    /// Subtracts rows for as long as it can. Then no entry is past n.
    fn write(&mut self) {
        loop {
            let count = |letter: Letter| {
                times(
                    self.state[letter.line()].each_ref(),
                    self.state[1 - letter.line()].each_ref(),
                )
            };
            let runs = [Letter::R, Letter::L].map(|letter| (letter, count(letter)));
            let Some((letter, count)) = runs.into_iter().find(|(_, count)| count.is_positive())
            else {
                return;
            };
            for column in 0..2 {
                let taken = &self.state[1 - letter.line()][column] * &count;
                self.state[letter.line()][column] -= taken;
            }
            self.put(letter, count);
        }
    }

    /// The fewest letters after which one row is at least the other.
    fn letters_to_write(&self, letter: Letter) -> BigInt {
        let [[a, c], [d, b]] = &self.state;
        let [across, down] = [a - d, b - c];
        if letter == Letter::R { down.div_ceil(&across) } else { across.div_ceil(&down) }
    }

    /// The letters that have been read since the state was last reduced.
    fn waiting(&self, letter: Letter) -> BigInt {
        let column = |k: usize| [&self.state[0][k], &self.state[1][k]];
        times(column(1 - letter.line()), column(letter.line()))
    }

    fn matrix(&self) -> Matrix {
        let entries = self.state.each_ref().map(|row| {
            row.each_ref().map(|entry| i64::try_from(entry).expect("no entry is past n"))
        });
        Matrix::new(entries).expect("no entry is past n")
    }

    fn record(&mut self, read: Head) {
        let term = self.output.len() - 1;
        let written = Head { term, letters: self.output[term].clone() };
        self.moments.push(Moment { read, written, state: self.matrix() });
    }

    fn start(matrix: Matrix) -> Self {
        let mut machine = Self {
            state: matrix.entries().map(|row| row.map(BigInt::from)),
            output: vec![BigInt::ZERO],
            moments: Vec::new(),
        };
        machine.record(Head::default());
        machine.write();
        if machine.matrix() != matrix {
            machine.record(Head::default());
        }
        machine
    }

    fn read_term(&mut self, term: usize, length: &BigInt) {
        let letter = Letter::of_term(term);
        let mut left = length.clone();
        let mut seen = HashSet::new();
        while left.is_positive() {
            let needed = self.letters_to_write(letter);
            let is_routine = seen.len() >= MOVES_IN_A_TERM || !seen.insert(self.matrix());
            let takes_all = is_routine && needed <= left;
            let mut count = if takes_all { left.clone() } else { needed.min(left.clone()) };
            self.read(letter, &count);
            self.write();
            if takes_all {
                // It stops where it last wrote, so that the state is reduced there too.
                let waiting = self.waiting(letter);
                self.read(letter, &-&waiting);
                count -= waiting;
            }
            left -= count;
            self.record(Head { term, letters: length - &left });
        }
    }

    /// A rational ends in an infinite run. R^∞ is ∞ and L^∞ is 0, so what is left to write is the
    /// quotient of one column. Its word ends in an infinite run too, which is left with no letters.
    fn end(&mut self, term: usize) {
        let column = Letter::of_term(term).line();
        let (mut p, mut q, mut k) =
            (self.state[0][column].clone(), self.state[1][column].clone(), 0);
        while !q.is_zero() {
            let (count, rest) = p.div_rem(&q);
            if count.is_positive() {
                self.put(Letter::of_term(k), count);
            }
            (p, q, k) = (q, rest, k + 1);
        }
        self.put(Letter::of_term(k), BigInt::ZERO);
        self.record(Head { term, letters: BigInt::ZERO });
    }
}

impl Transduction {
    /// Runs the machine from the matrix `[a c; d b]` until it has written `count` terms.
    ///
    /// # Errors
    /// Unless θ > 0, the entries are not negative, the determinant is from 1 to 10¹⁸, and `count` is
    /// from 1 to [`Expansion::MAX_TERMS`].
    pub fn new(matrix: Matrix, theta: &Slope, count: usize) -> Result<Self, Error> {
        Self::watched(matrix, theta, count, &Progress::default())
    }

    pub(crate) fn watched(
        matrix: Matrix,
        theta: &Slope,
        count: usize,
        progress: &Progress,
    ) -> Result<Self, Error> {
        Expansion::check_terms(count)?;
        check(matrix)?;
        let mut machine = Machine::start(matrix);
        let mut next = 0;
        let mut wanted = count + 16;
        loop {
            let Terms { values: mut input, proven, is_all, .. } =
                Terms::of(&theta.value, wanted, progress)?;
            if input[0].is_negative() || (is_all && input == [BigInt::ZERO]) {
                return Err(Error::NotAWord);
            }
            input.truncate(proven);
            while next < proven && machine.output.len() < count + OPEN_RUNS {
                progress.advance(0)?;
                machine.read_term(next, &input[next]);
                next += 1;
            }
            let has_ended = is_all && next == proven;
            if has_ended {
                machine.end(next);
            }
            if proven < wanted || machine.output.len() >= count + OPEN_RUNS {
                return Ok(Self::of(machine, input, count, has_ended, is_all));
            }
            wanted *= 2;
        }
    }

    fn of(
        Machine { output, mut moments, .. }: Machine,
        input: Vec<BigInt>,
        count: usize,
        has_ended: bool,
        is_rational: bool,
    ) -> Self {
        let mut image =
            output[..output.len().saturating_sub(if has_ended { 1 } else { OPEN_RUNS })].to_vec();
        if has_ended
            && let [.., before, last] = &mut image[..]
            && last.is_one()
        {
            *before += 1;
            image.pop();
        }
        let is_complete = has_ended && image.len() <= count;
        image.truncate(count);
        let length = moments.len();
        if !is_complete
            && let Some(last) = moments.iter().position(|moment| moment.written.term >= count)
        {
            moments.truncate(last + 1);
        }
        Self {
            input,
            output,
            has_ended: has_ended && moments.len() == length,
            is_rational,
            moments,
            image,
            is_complete,
        }
    }

    /// The first terms of the image. There are fewer than were asked for if the image is complete,
    /// or if no precision settles enough terms of θ.
    pub fn image(&self) -> &[BigInt] {
        &self.image
    }

    /// Whether these are all terms of a rational image.
    pub const fn is_complete(&self) -> bool {
        self.is_complete
    }

    /// The reduced matrices at which the machine stops, each once, in the order of their first visit.
    /// Within one term of θ it stops at most 65 times, and takes the rest by division.
    pub fn states(&self) -> Vec<ReducedMatrix> {
        self.states_until(self.moments.len() - 1)
    }

    pub(crate) fn states_until(&self, moment: usize) -> Vec<ReducedMatrix> {
        let mut seen = HashSet::new();
        let reduced = self.moments[..=moment]
            .iter()
            .filter_map(|moment| ReducedMatrix::new(moment.state).ok());
        reduced.filter(|&state| seen.insert(state)).collect()
    }
}
