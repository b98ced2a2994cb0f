//! A lattice in any usual form.

use num_bigint::BigInt;
use num_integer::Integer;

use super::{
    Reading, brackets,
    error::ParseError,
    input::Input,
    matrix::Entries,
    number::{bounded, whole},
};
use crate::{
    math::{Error, Index, Lattice, Matrix, Vector},
    text::{Text, text},
};

/// The most terms on one side of a congruence.
const MAX_TERMS: usize = 64;

/// How a text was understood.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Given {
    /// The matrix as it was written, whichever way it is read.
    Basis(Matrix),
    Generators(Vec<Vector>),
    /// ax + by ≡ 0 modulo m.
    Congruence {
        a: i64,
        b: i64,
        m: Index,
    },
    CyclicQuotient {
        r: Index,
        weights: Vector,
    },
}

impl Given {
    pub fn read(text: &str, columns: bool) -> Result<Reading<Self>, ParseError> {
        let input = Input::new(text)?;
        let given = Self::of(&input, columns)?;
        let shown = read_as(&given, columns);
        Ok(input.reading(given, shown))
    }

    fn of(input: &Input, columns: bool) -> Result<Self, ParseError> {
        let bare = input.text().trim_matches(['.', ';']).trim();
        if let Some(given) = congruence(input, bare).or_else(|| cyclic_quotient(input, bare)) {
            return given;
        }
        let Entries { mut rows, is_upright } = Entries::of(input, true)?;
        // Column vectors are the vectors, whichever way a matrix is read.
        if is_upright && columns {
            rows = (0..rows[0].len()).map(|j| rows.iter().map(|row| row[j]).collect()).collect();
        }
        let height = rows.len();
        let width = rows[0].len();
        match (height, width, columns) {
            (2, 2, _) => {
                Ok(Self::Basis(Matrix::new([[rows[0][0], rows[0][1]], [rows[1][0], rows[1][1]]])?))
            }
            (3.., 2, false) => {
                Ok(Self::Generators(rows.iter().map(|row| Vector::new(row[0], row[1])).collect()))
            }
            (2, 3.., true) => Ok(Self::Generators(
                rows[0].iter().zip(&rows[1]).map(|(&x, &y)| Vector::new(x, y)).collect(),
            )),
            _ => {
                let way_out = match (height, width) {
                    (2, 3..) => "; choose columns if those are the vectors",
                    (3.., 2) => "; choose rows if those are the vectors",
                    (1, 2) => ": one vector is too few",
                    _ => "",
                };
                Err(ParseError::new(format!(
                    "expected vectors with two entries, such as [5 2; 1 3], but this is {height}×{width}{way_out}"
                )))
            }
        }
    }

    /// The vectors that were typed. A congruence and a quotient have none.
    pub fn vectors(&self, columns: bool) -> Vec<Vector> {
        match self {
            Self::Basis(matrix) => {
                if columns { matrix.transposed() } else { *matrix }.rows().to_vec()
            }
            Self::Generators(vectors) => vectors.clone(),
            Self::Congruence { .. } | Self::CyclicQuotient { .. } => Vec::new(),
        }
    }

    /// `columns` tells how a basis is read.
    pub fn lattice(&self, columns: bool) -> Result<Lattice, Error> {
        match *self {
            Self::Basis(matrix) => {
                Lattice::from_basis(if columns { matrix.transposed() } else { matrix })
            }
            Self::Generators(ref vectors) => Lattice::generated_by(vectors),
            Self::Congruence { a, b, m } => Ok(Lattice::from_congruence(a, b, m)),
            Self::CyclicQuotient { r, weights } => Lattice::from_cyclic_quotient(r, weights),
        }
    }
}

/// Reads a lattice: the rows of a basis, up to 64 generators, a congruence, or a cyclic quotient.
///
/// ```
/// use sailbasis::{math::Lattice, notation::parse_lattice};
/// assert_eq!(parse_lattice("x + 5y = 0 mod 13")?, Lattice::new(13, 8, 1)?);
/// assert_eq!(parse_lattice("1/7(1,5)")?, parse_lattice("(1,5), (7,0), (0,7)")?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the form is not understood, or gives no lattice of an index up to 10¹⁸.
pub fn parse_lattice(text: &str) -> Result<Lattice, ParseError> {
    Ok(Given::read(text, false)?.value.lattice(false)?)
}

/// Whether a text is laid out as PARI/GP shows a matrix, which its users read by columns.
pub(crate) fn is_pari_display(text: &str) -> bool {
    let lines: Vec<&str> = text.lines().map(str::trim).collect();
    let is_row = |line: &str| line.starts_with('[') && line.ends_with(']') && !line.contains(',');
    lines.windows(3).any(|three| is_row(three[0]) && three[1].is_empty() && is_row(three[2]))
}

fn modulus(input: &Input, text: &str, what: &str) -> Result<Index, ParseError> {
    let index = u64::try_from(whole(input, text)?).ok().and_then(|value| Index::new(value).ok());
    index.ok_or_else(|| input.error(text, format!("{what} must be from 1 to the limit of 10^18")))
}

fn residue(value: &BigInt, m: Index) -> i64 {
    bounded(&value.mod_floor(&m.get().into())).expect("it is below the modulus")
}

/// `x + 5y = 0 mod 13`. `None` if the text has no modulus.
fn congruence(input: &Input, text: &str) -> Option<Result<Given, ParseError>> {
    let (equation, rest) = ["\\pmod", "\\bmod", "\\mod", "modulo", "mod"]
        .iter()
        .find_map(|word| text.split_once(word))?;
    if !equation.contains(['x', 'y']) || rest.starts_with(char::is_alphabetic) {
        return None;
    }
    let read = || {
        let is_bracketed = equation.trim_end().ends_with('(');
        let m = modulus(
            input,
            if is_bracketed { rest.trim_end().strip_suffix(')').unwrap_or(rest) } else { rest },
            "the modulus",
        )?;
        let equation = equation.trim_end_matches(|c: char| c.is_whitespace() || "(,\\".contains(c));
        let sides = ["≡", "==", "="].iter().find_map(|sign| equation.split_once(sign));
        let (left, right) = sides.ok_or_else(|| {
            input.error(equation, "a congruence needs = or ≡, as in x + 5y = 0 mod 13")
        })?;
        let (left, right) = (linear(input, left)?, linear(input, right)?);
        let [a, b, constant] = [0, 1, 2].map(|k| residue(&(&left[k] - &right[k]), m));
        if constant != 0 {
            return Err(input.error(equation, "the constant is not 0, so the solutions miss the origin: they are a shifted lattice"));
        }
        Ok(Given::Congruence { a, b, m })
    };
    Some(read())
}

/// The coefficients of x and of y, and the constant.
fn linear(input: &Input, text: &str) -> Result<[BigInt; 3], ParseError> {
    let mut sums = [BigInt::ZERO; 3];
    let terms = brackets::split_where(text, |c, _| c == '+' || c == '-');
    if terms.len() > MAX_TERMS {
        return Err(input.error(
            text,
            format!("a side of the congruence is past the limit of {MAX_TERMS} terms"),
        ));
    }
    for (_, term) in
        terms.iter().enumerate().filter(|&(k, term)| k > 0 || !term.is_empty() || terms.len() == 1)
    {
        let offset = term.as_ptr().addr() - text.as_ptr().addr();
        let is_negative = text[..offset].trim_end().ends_with('-');
        let (slot, factor) = [(0, 'x'), (1, 'y')]
            .into_iter()
            .find_map(|(slot, name)| Some((slot, term.strip_suffix(name)?)))
            .unwrap_or((2, term));
        if factor.contains(['x', 'y']) {
            return Err(input.refusal(term, "is not an integer times x or y"));
        }
        let factor = factor.trim_end().trim_end_matches('*');
        let value =
            if factor.is_empty() && slot < 2 { BigInt::from(1) } else { whole(input, factor)? };
        sums[slot] += if is_negative { -value } else { value };
    }
    Ok(sums)
}

/// `1/7(1,5)`, `(1/7)(1,5)` or `\frac{1}{7}(1,5)`. `None` if the text does not start so.
fn cyclic_quotient(input: &Input, text: &str) -> Option<Result<Given, ParseError>> {
    let (front, weights) = text.strip_suffix(')')?.rsplit_once('(')?;
    let front = front.trim_end_matches(['*', ' ']);
    let front = brackets::leading(front)
        .filter(|group| group.after.is_empty())
        .map_or(front, |group| group.inner);
    let by_command = || {
        ["\\frac", "\\tfrac", "\\dfrac"]
            .iter()
            .find_map(|name| front.strip_prefix(name))
            .and_then(|rest| rest.strip_prefix("{1}").or(rest.strip_prefix('1')))
    };
    let order = front
        .strip_prefix('1')
        .and_then(|rest| rest.trim_start().strip_prefix('/'))
        .or_else(by_command)?;
    let read = || {
        let r = modulus(input, order, "r")?;
        let [a, b] = weights.split(',').collect::<Vec<_>>()[..] else {
            return Err(input
                .error(weights, "a cyclic quotient of the plane has two weights, as in 1/7(1,5)"));
        };
        Ok(Given::CyclicQuotient {
            r,
            weights: Vector::new(residue(&whole(input, a)?, r), residue(&whole(input, b)?, r)),
        })
    };
    Some(read())
}

/// How a text was understood.
fn read_as(given: &Given, columns: bool) -> Text {
    match given {
        Given::Basis(matrix) => {
            let [first, second] = if columns { matrix.transposed() } else { *matrix }.rows();
            text!(
                "{}, with the {} {first} and {second}",
                matrix,
                if columns { "columns" } else { "rows" },
                first,
                second
            )
        }
        Given::Generators(vectors) => {
            text!("{} generators: {}", vectors.len(), Text::join(vectors, ", "))
        }
        Given::Congruence { a, b, m } => {
            let [a, b] = [a, b]
                .map(|&factor| if factor == 1 { Text::default() } else { Text::number(factor) });
            text!("the points with ${a}x + {b}y ≡ 0$ (mod {})", m, a, b)
        }
        Given::CyclicQuotient { r, weights } => {
            text!("a cyclic [quotient]: the [lattice] ℤ{} + {}ℤ²", weights, r)
        }
    }
}
