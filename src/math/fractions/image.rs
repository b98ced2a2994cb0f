//! The image of θ under any invertible matrix.

use num_bigint::BigInt;

use crate::math::{Error, Expansion, Matrix, Progress, Slope, Transduction, raney, real::Real};

/// The first terms of (aθ + c)/(dθ + b), for the matrix `[a c; d b]`.
///
/// ```
/// use sailbasis::math::{Image, Matrix, Slope};
/// let image = Image::new(Matrix::new([[35, -27], [12, -5]])?, &Slope::PI, 5)?;
/// assert_eq!(image.terms(), [2, 1, 1, 6, 3].map(Into::into));
/// # Ok::<(), sailbasis::math::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Image {
    terms: Vec<BigInt>,
    is_complete: bool,
    machine: Result<Transduction, Error>,
}

impl Image {
    /// Raney's machine gives the terms where it can run. Otherwise the image is expanded as a number.
    ///
    /// # Errors
    /// If the determinant is 0, dθ + b is 0, `count` is not from 1 to [`Expansion::MAX_TERMS`], or no
    /// precision settles the first term.
    pub fn new(matrix: Matrix, theta: &Slope, count: usize) -> Result<Self, Error> {
        Self::watched(matrix, theta, count, &Progress::default())
    }

    /// Refuses a matrix under which θ has no image of its own.
    pub(crate) fn check(matrix: Matrix) -> Result<(), Error> {
        if matrix.determinant() == 0 { Err(Error::NotInvertible) } else { Ok(()) }
    }

    pub(crate) fn watched(
        matrix: Matrix,
        theta: &Slope,
        count: usize,
        progress: &Progress,
    ) -> Result<Self, Error> {
        Expansion::check_terms(count)?;
        Self::check(matrix)?;
        let obstacle = match raney::check(matrix)
            .map(|()| Transduction::watched(matrix, theta, count, progress))
        {
            Ok(Ok(work)) => {
                return Ok(Self {
                    terms: work.image().to_vec(),
                    is_complete: work.is_complete(),
                    machine: Ok(work),
                });
            }
            Err(obstacle) | Ok(Err(obstacle @ Error::NotAWord)) => obstacle,
            Ok(Err(error)) => return Err(error),
        };
        let [top, bottom] = matrix.entries().map(|[factor, constant]| match factor {
            0 => Real::integer(constant),
            _ => Real::integer(factor).product(theta.value.clone()).sum(Real::integer(constant)),
        });
        let image = top.product(bottom.inverse().ok_or(Error::Pole)?);
        let expansion = Expansion::without_period(&image, count, progress)?;
        Ok(Self {
            terms: expansion.terms().to_vec(),
            is_complete: expansion.is_complete(),
            machine: Err(obstacle),
        })
    }

    /// There are fewer than were asked for if the image is complete, or if no precision settles more.
    pub fn terms(&self) -> &[BigInt] {
        &self.terms
    }

    /// Whether these are all terms of a rational image.
    pub const fn is_complete(&self) -> bool {
        self.is_complete
    }

    /// The work of Raney's machine.
    ///
    /// # Errors
    /// Why it could not run.
    pub const fn machine(&self) -> Result<&Transduction, &Error> {
        self.machine.as_ref()
    }
}
