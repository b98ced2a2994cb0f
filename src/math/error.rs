/// Why a value is not the mathematical object that was asked for.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An index was zero or negative.
    #[error("n must be at least 1")]
    IndexNotPositive,
    /// An index was larger than [`Index::MAX`](super::Index::MAX).
    #[error("n is past the limit of 10^18")]
    IndexTooLarge,
    /// A matrix entry was larger than 10¹⁸ in size.
    #[error("a matrix entry is past the limit of 10^18")]
    EntryTooLarge,
    /// The vectors of a basis were parallel.
    #[error("the determinant is 0: the two vectors lie on one line and span no lattice")]
    Singular,
    /// The determinant, given here, was larger than 10¹⁸ in size.
    #[error("the index n = |determinant| = {0} is past the limit of 10^18")]
    DeterminantTooLarge(u128),
    /// Some generators all lay on one line.
    #[error("the vectors all lie on one line, so they span no lattice of finite index")]
    OnOneLine,
    /// A triple (w, s, h) had s ≥ w.
    #[error("a Hermite form (w, s, h) needs 0 ≤ s < w")]
    NotHermite,
    /// A matrix was not Euclid-reduced.
    #[error("[a c; d b] is Euclid-reduced only if min(a, b) > max(c, d) ≥ 0")]
    NotReduced,
    /// A matrix to be reduced had a negative entry.
    #[error("the matrix has the negative entry {0}; reduction needs entries ≥ 0")]
    NegativeEntry(i64),
    /// A matrix to be reduced had a negative determinant.
    #[error("the determinant is negative ({0}); swap the rows to make it positive")]
    NegativeDeterminant(i128),
    /// A reduction step would have made an entry negative, or changed nothing.
    #[error("that reduction step is not allowed on this matrix")]
    StepNotAllowed,
    /// The rows of a matrix differed in length.
    #[error("the rows differ in length")]
    Ragged,
    /// A slope was zero, negative or not real.
    #[error("θ must be a real number greater than 0")]
    SlopeNotPositive,
    /// θ was not positive, and so no word in R and L.
    #[error("the machine needs θ > 0: only a positive number is a word in R and L")]
    NotAWord,
    /// Raney's machine could not start from a matrix, for the reason given.
    #[error("the machine only adds columns and subtracts rows, and cannot take a matrix that {0}")]
    NotAState(&'static str),
    /// An expression held a logarithm or an even root of a negative number.
    #[error("θ is not real: it holds a logarithm or an even root of a number that is not positive")]
    NotReal,
    /// A value within an expression was too large.
    #[error("a number is past the limit of 16,384 bits (4,932 digits)")]
    NumberTooLarge,
    /// Not even the first term of θ could be proven.
    #[error(
        "no precision up to the limit of 32768 bits settles the first term: θ may be an integer, or divide by 0"
    )]
    Unsettled,
    /// A quantity was outside its limits.
    #[error("{what} must be from {least} to the limit of {most}")]
    OutOfRange {
        /// The name of the quantity.
        what: &'static str,
        /// Its least allowed value.
        least: u64,
        /// Its largest allowed value.
        most: u64,
    },
    /// A search was stopped through its [`Progress`](super::Progress).
    #[error("cancelled")]
    Cancelled,
    /// The bound on a denominator was zero or negative.
    #[error("the largest denominator must be at least 1")]
    DenominatorNotPositive,
    /// The bound on a denominator was not passed within [`Expansion::MAX_TERMS`](super::Expansion::MAX_TERMS) terms.
    #[error("the largest denominator is past the limit of 1000 terms of θ")]
    DenominatorTooLarge,
    /// The nearest fractions could not be proven.
    #[error(
        "no precision up to the limit of 32768 bits settles the closest fraction: θ may be a rational"
    )]
    NeighboursUnsettled,
    /// A matrix to apply to θ had the determinant 0.
    #[error("the matrix has the determinant 0, so the image does not depend on θ")]
    NotInvertible,
    /// A matrix sent θ to infinity.
    #[error("dθ + b is 0, so the image is ∞ and has no terms")]
    Pole,
    /// A list was to be sorted by its matrices.
    #[error("a matrix cannot be sorted: sort by a, b, c or d")]
    MatricesUnsorted,
    /// A list to be sorted whole had more than 10⁷ rows.
    #[error("sorting a whole list has the limit of 10^7 rows: ask for the first ones with --limit")]
    TooManyToSort,
    /// More than 10⁸ rows of a sorted list were asked for.
    #[error("--skip and --limit together are past the limit of 10^8 rows of a sorted list")]
    TooManyToKeep,
    /// A search had more than 10¹¹ lattices to look at. It needs this many times as many parts.
    #[error(
        "the search is past the limit of 10^11 lattices in one part: split it with --part, into at least {0} times as many parts"
    )]
    TooManyToScan(u64),
}

impl Error {
    /// Refuses a value outside `1..=most`.
    pub(crate) fn check(what: &'static str, value: u64, most: u64) -> Result<(), Self> {
        if (1..=most).contains(&value) {
            Ok(())
        } else {
            Err(Self::OutOfRange { what, least: 1, most })
        }
    }
}
