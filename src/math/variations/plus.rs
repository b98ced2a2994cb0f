//! The variation n = ab + cd (§1).

use serde::{Deserialize, Serialize};

use crate::math::{
    Error, Index, IndexRange, Progress, Quadruple,
    blocks::{Blocks, survey},
};

/// The equation n = ab + cd with min(a, b) > max(c, d) ≥ 0, for n up to 10⁷ (OEIS A368207).
///
/// ```
/// use sailbasis::math::{Index, Plus};
/// assert_eq!(Plus::new(Index::new(13)?)?.solutions().count(), 7);
/// # Ok::<(), sailbasis::math::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Plus {
    n: u32,
}

/// Where each block starts in the list of solutions, and in that of orbits.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct PlusSurvey {
    pub solutions: Blocks,
    pub orbits: Blocks,
}

/// gcd(c, m), and an x in 0..m with cx ≡ gcd (mod m). In 32 bits: this is the whole cost of a search.
///
/// Invariant: cx ≡ r (mod m), and likewise for the next x and r.
fn gcd_and_inverse(c: u32, m: u32) -> (u32, u32) {
    let mut r = m;
    let mut next_r = c;
    let mut x = 0_i32;
    let mut next_x = 1_i32;
    while next_r != 0 {
        let quotient = (r / next_r).cast_signed();
        (r, next_r, x, next_x) = (next_r, r % next_r, next_x, x - quotient * next_x);
    }
    (r, x.rem_euclid(m.cast_signed()).cast_unsigned())
}

impl Plus {
    /// The largest n. A search takes about n/2 extended gcds.
    pub const MAX: u64 = 10_000_000;

    /// The equation for n.
    ///
    /// # Errors
    /// If n is past [`Plus::MAX`].
    pub fn new(n: Index) -> Result<Self, Error> {
        Error::check("n for ab + cd", n.get(), Self::MAX)?;
        Ok(Self { n: u32::try_from(n.get()).unwrap_or(u32::MAX) })
    }

    /// Every solution, by rising min(a, b), then c, then d.
    pub fn solutions(self) -> impl Iterator<Item = Quadruple> {
        (0..self.block_count()).flat_map(move |block| self.block(block))
    }

    /// The number of solutions, counted on all cores.
    ///
    /// # Errors
    /// If the search is cancelled.
    pub fn count(self, progress: &Progress) -> Result<u64, Error> {
        Ok(survey(self.block_count(), progress, |k| self.block(k).len() as u64)?.iter().sum())
    }

    /// Runs the whole search on all cores.
    pub(crate) fn survey(self, progress: &Progress) -> Result<PlusSurvey, Error> {
        let lengths = survey(self.block_count(), progress, |k| {
            let block = self.block(k);
            [block.len(), block.iter().filter(|&&s| s == s.largest_in_orbit()).count()]
        })?;
        let blocks = |which: usize| Blocks::new(lengths.iter().map(|pair| pair[which] as u64));
        Ok(PlusSurvey { solutions: blocks(0), orbits: blocks(1) })
    }

    /// A solution that the four-group fixes, which writes n as a sum of two squares.
    pub fn fixed_point(self) -> Option<Quadruple> {
        let n = u64::from(self.n);
        let split = |a: u64| Quadruple { a, b: a, c: (n - a * a).isqrt(), d: (n - a * a).isqrt() };
        (1..=n.isqrt()).map(split).find(|s| s.c < s.a && s.a * s.b + s.c * s.d == n)
    }

    /// The solution to show first: a sum of two squares, or else the one whose rectangles are nearest
    /// to squares. Its second rectangle is empty only if that of every solution is.
    pub(crate) fn squarest(self) -> Quadruple {
        let has_two = |solution: &Quadruple| solution.c.min(solution.d) > 0;
        let best_of =
            |block: usize| self.block(block).into_iter().max_by_key(|s| (s.c.min(s.d), *s));
        let best = || (0..self.block_count()).rev().filter_map(best_of);
        let found = self
            .fixed_point()
            .filter(has_two)
            .or_else(|| best().find(has_two))
            .or_else(|| best().next());
        found.expect("n = n·1 + 0·0 is a solution")
    }

    pub(crate) fn block_count(self) -> usize {
        self.n.isqrt() as usize
    }

    /// The solutions with min(a, b) = block + 1.
    ///
    /// With m that minimum, they are the pairs c, d < m with cd ≡ n (mod m) and cd ≤ n − m².
    pub(crate) fn block(self, block: usize) -> Vec<Quadruple> {
        let least = u32::try_from(block + 1).expect("there are at most √n blocks");
        let room = self.n - least * least;
        let rest = self.n % least;
        let mut solutions = Vec::new();
        for c in 0..least {
            // Solve cd ≡ n (mod least).
            let (gcd, inverse) = gcd_and_inverse(c, least);
            if !rest.is_multiple_of(gcd) {
                continue;
            }
            let period = least / gcd;
            let mut d = rest / gcd * inverse % period;
            while d < least && c * d <= room {
                let (a, b) = (u64::from((self.n - c * d) / least), u64::from(least));
                let solution = Quadruple { a, b, c: c.into(), d: d.into() };
                solutions.push(solution);
                if a != b {
                    solutions.push(Quadruple { a: b, b: a, ..solution });
                }
                d += period;
            }
        }
        solutions
    }
}

/// The number of solutions for each n of a range within the limit, in about last^1.5 additions.
///
/// With m = min(a, b), n − m² = cd + j·m for some j ≥ 0, and j > 0 gives two solutions. So cut the
/// tally of the products cd into rows of m: n needs its own cell once, and those above it twice.
pub(crate) fn counts(range: IndexRange) -> Vec<u64> {
    let [first, last] = [range.first(), range.last()]
        .map(|n| usize::try_from(n.get()).expect("it is within the limit"));
    let mut counts = vec![0_u64; last + 1 - first];
    // Only products up to min(m², last − m²) are ever read. 0 has the most, 2m − 1.
    let mut tally = vec![0_u16; last / 2 + 1];
    for m in 1..=last.isqrt() {
        for other in 0..m {
            if let Some(pairs) = tally.get_mut((m - 1) * other) {
                *pairs += if other == m - 1 { 1 } else { 2 };
            }
        }
        let mut rows = tally[..tally.len().min(m * m)].chunks(m);
        let mut above = vec![0_u32; m];
        for start in (m * m..=last).step_by(m) {
            let row = rows.next().unwrap_or_default();
            for n in start.max(first)..(start + m).min(last + 1) {
                let own = row.get(n - start).copied().unwrap_or(0);
                counts[n - first] += u64::from(u32::from(own) + 2 * above[n - start]);
            }
            for (sum, &pairs) in above.iter_mut().zip(row) {
                *sum += u32::from(pairs);
            }
        }
    }
    counts
}
