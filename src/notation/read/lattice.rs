//! A lattice in any usual form: the entries of a `matrix`, or else a `definition`.

use super::{
    Reading, congruence::Congruence, definition, doubt::Doubt, error::ParseError, input::Input,
    matrix::Entries, offer, prompt::last_answer, rows::Written, source::Source,
};
use crate::{
    math::{Error, Index, Lattice, Matrix, Vector},
    text::{Text, text},
};

/// How a text was understood.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Given {
    /// The matrix as it was written, whichever way it is read.
    Basis(Matrix),
    Generators(Vec<Vector>),
    /// The points that meet them all.
    Congruences(Vec<Congruence>),
    CyclicQuotient {
        r: Index,
        weights: Vector,
    },
}

/// Notes a basis whose author may have meant the columns, if those span another lattice.
pub(super) fn doubt_rows(input: &Input, part: &str, matrix: Matrix) -> Result<(), ParseError> {
    if Lattice::from_basis(matrix) == Lattice::from_basis(matrix.transposed()) {
        return Ok(());
    }
    let [rows, columns] =
        [matrix, matrix.transposed()].map(|matrix| Text::join(matrix.rows(), ", ").ungrouped());
    Doubt::Columns.raise(input, part, &[&rows, &columns])
}

impl Given {
    pub fn read(text: &str, columns: bool) -> Result<Reading<Self>, ParseError> {
        // Among words or lines, three numbers are more likely a matrix with a hole.
        let is_row = text.trim().chars().all(|c| c.is_ascii_digit() || ", \t()".contains(c));
        let likely: offer::Likely = if is_row {
            |numbers| match numbers {
                [w, s, h] => Some(format!("w = {w}, s = {s}, h = {h}")),
                _ => offer::four_entries(numbers),
            }
        } else {
            offer::four_entries
        };
        offer::read(text, likely, |input| {
            let given = Self::of_entries(input, columns).or_else(|error| {
                input.start_again();
                definition::read(input)
                    .map_err(|own| if definition::is_meant(input.text()) { own } else { error })
            })?;
            let shown = read_as(&given, columns);
            Ok(input.reading(given, shown))
        })
    }

    fn of_entries(input: &Input, columns: bool) -> Result<Self, ParseError> {
        let text = last_answer(input);
        let Entries { mut rows, written } = Entries::of(input, text, true)?;
        // Column vectors are the vectors, whichever way a matrix is read.
        let is_upright = written == Written::Upright;
        if is_upright && columns {
            rows = (0..rows[0].len()).map(|j| rows.iter().map(|row| row[j]).collect()).collect();
        }
        let height = rows.len();
        let width = rows[0].len();
        match (height, width, columns) {
            (2, 2, _) => {
                let matrix = Matrix::new([[rows[0][0], rows[0][1]], [rows[1][0], rows[1][1]]])?;
                if !columns
                    && !is_upright
                    && (written == Written::ByColumns || input.source == Some(Source::Pari))
                {
                    doubt_rows(input, text, matrix)?;
                }
                Ok(Self::Basis(matrix))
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
            Self::Congruences(_) | Self::CyclicQuotient { .. } => Vec::new(),
        }
    }

    /// `columns` tells how a basis is read.
    pub fn lattice(&self, columns: bool) -> Result<Lattice, Error> {
        match *self {
            Self::Basis(matrix) => {
                Lattice::from_basis(if columns { matrix.transposed() } else { matrix })
            }
            Self::Generators(ref vectors) => Lattice::generated_by(vectors),
            Self::Congruences(ref all) => {
                all.iter().try_fold(Lattice::new(1, 0, 1)?, |lattice, &Congruence { a, b, m }| {
                    lattice.restricted(a, b, m)
                })
            }
            Self::CyclicQuotient { r, weights } => Lattice::from_cyclic_quotient(r, weights),
        }
    }
}

/// Reads a lattice: the rows of a basis, up to 64 generators, a span, a sum of multiples, congruences,
/// or a cyclic quotient.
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
        Given::Congruences(all) => text!("the points with {}", Text::join(all, " and ")),
        Given::CyclicQuotient { r, weights } => {
            text!("a cyclic [quotient]: the [lattice] ℤ{} + {}ℤ²", weights, r)
        }
    }
}
