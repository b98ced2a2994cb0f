//! Intervals that are sure to hold a real number. Every end is rounded outwards.

use astro_float_num::{BigFloat, Consts, RoundingMode, Sign, WORD_BIT_SIZE, Word};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

/// No value on the way may have more bits before its point. Every number of 4,932 digits fits.
pub const MAX_BITS: u64 = 1 << 14;
/// exp and ln are taken with this many more bits, and half of them are then distrusted.
const GUARD: usize = 128;

/// Why there is no interval.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EnclosureError {
    /// A divisor or an argument is too near 0 to tell at this precision.
    TooCoarse,
    TooLarge,
    NotReal,
}

/// From `low` to `high`, both in units of 2^−bits.
#[derive(Clone, Debug)]
pub struct Interval {
    pub low: BigInt,
    pub high: BigInt,
    pub bits: usize,
}

fn float(value: &BigInt, bits: usize) -> BigFloat {
    let bytes = value.magnitude().to_bytes_le();
    let word =
        |chunk: &[u8]| chunk.iter().rev().fold(0, |word: Word, &byte| word << 8 | Word::from(byte));
    let words: Vec<Word> = bytes.chunks(WORD_BIT_SIZE / 8).map(word).collect();
    let exponent = (words.len() * WORD_BIT_SIZE).cast_signed() - bits.cast_signed();
    BigFloat::from_words(
        &words,
        if value.is_negative() { Sign::Neg } else { Sign::Pos },
        exponent.try_into().expect("sizes are bounded"),
    )
}

impl Interval {
    pub fn ratio(p: &BigInt, q: &BigInt, bits: usize) -> Self {
        let scaled = p << bits;
        Self { low: scaled.div_floor(q), high: scaled.div_ceil(q), bits }
    }

    fn around(centre: BigInt, radius: impl Into<BigInt>, bits: usize) -> Self {
        let radius = radius.into();
        Self { low: &centre - &radius, high: centre + radius, bits }
    }

    /// For a float with `GUARD` more bits than are kept, of which at least half are right.
    fn near(value: &BigFloat, bits: usize) -> Result<Self, EnclosureError> {
        let (words, _, sign, exponent, _) = value.as_raw_parts().ok_or(EnclosureError::TooLarge)?;
        let size = BigInt::from_bytes_le(
            num_bigint::Sign::Plus,
            &words.iter().flat_map(|word| word.to_le_bytes()).collect::<Vec<u8>>(),
        );
        let shift =
            exponent as isize + bits.cast_signed() - (words.len() * WORD_BIT_SIZE).cast_signed();
        let size = if shift >= 0 { size << shift } else { size >> -shift };
        let radius = (&size >> (bits + GUARD / 2)) + 2;
        Ok(Self::around(if sign == Sign::Neg { -size } else { size }, radius, bits))
    }

    pub fn one(bits: usize) -> BigInt {
        BigInt::one() << bits
    }

    pub fn bounded(self) -> Result<Self, EnclosureError> {
        let least = self.low.bits().min(self.high.bits());
        let most = self.low.bits().max(self.high.bits());
        let limit = MAX_BITS + self.bits as u64;
        if least > limit && self.low.sign() == self.high.sign() {
            Err(EnclosureError::TooLarge)
        } else if most > limit + 1 {
            Err(EnclosureError::TooCoarse)
        } else {
            Ok(self)
        }
    }

    pub fn negated(self) -> Self {
        Self { low: -self.high, high: -self.low, bits: self.bits }
    }

    pub fn sum(self, other: &Self) -> Self {
        Self { low: self.low + &other.low, high: self.high + &other.high, bits: self.bits }
    }

    pub fn product(&self, other: &Self) -> Self {
        let mut ends = [
            &self.low * &other.low,
            &self.low * &other.high,
            &self.high * &other.low,
            &self.high * &other.high,
        ];
        ends.sort();
        let [low, _, _, high] = ends;
        Self { low: low >> self.bits, high: -(-high >> self.bits), bits: self.bits }
    }

    pub fn inverse(&self) -> Result<Self, EnclosureError> {
        if !self.low.is_positive() && !self.high.is_negative() {
            return Err(EnclosureError::TooCoarse);
        }
        let square = Self::one(2 * self.bits);
        Ok(Self {
            low: square.div_floor(&self.high),
            high: square.div_ceil(&self.low),
            bits: self.bits,
        })
    }

    fn positive(&self) -> Result<(), EnclosureError> {
        if self.high.is_negative() {
            Err(EnclosureError::NotReal)
        } else if self.low.is_positive() {
            Ok(())
        } else {
            Err(EnclosureError::TooCoarse)
        }
    }

    pub fn sqrt(&self) -> Result<Self, EnclosureError> {
        self.positive()?;
        Ok(Self {
            low: (&self.low << self.bits).sqrt(),
            high: (&self.high << self.bits).sqrt() + 1,
            bits: self.bits,
        })
    }

    /// Only the low end is worked out: ln(high) ≤ ln(low) + (high − low)/low.
    pub fn ln(&self, constants: &mut Consts) -> Result<Self, EnclosureError> {
        self.positive()?;
        let mut result = Self::near(
            &float(&self.low, self.bits).ln(self.bits + GUARD, RoundingMode::ToEven, constants),
            self.bits,
        )?;
        result.high += ((&self.high - &self.low) << self.bits).div_ceil(&self.low);
        Ok(result)
    }

    /// Only the low end is worked out: exp(low + δ) ≤ (1 + 2δ)·exp(low) for δ ≤ 1.
    pub fn exp(&self, constants: &mut Consts) -> Result<Self, EnclosureError> {
        let one = Self::one(self.bits);
        let width = &self.high - &self.low;
        if self.low > &one * MAX_BITS {
            return Err(EnclosureError::TooLarge);
        }
        if self.high < -(&one * self.bits) {
            return Ok(Self { low: BigInt::ZERO, high: BigInt::one(), bits: self.bits });
        }
        if width > one {
            return Err(EnclosureError::TooCoarse);
        }
        let mut result = Self::near(
            &float(&self.low, self.bits).exp(self.bits + GUARD, RoundingMode::ToEven, constants),
            self.bits,
        )?;
        result.high += (&result.high * width * 2_u8).div_ceil(&one);
        Ok(result)
    }

    /// e = Σ 1/k!. Each term is rounded down by less than 1, and the tail is less than 2.
    pub fn e(bits: usize) -> Self {
        let mut term = Self::one(bits);
        let mut sum = BigInt::ZERO;
        let mut k = 0_u64;
        while !term.is_zero() {
            sum += &term;
            k += 1;
            term /= k;
        }
        Self::around(sum, k + 2, bits)
    }

    /// Machin's π = 16·arctan(1/5) − 4·arctan(1/239). Each term and each tail is off by less than 1.
    pub fn pi(bits: usize) -> Self {
        let mut sum = BigInt::ZERO;
        let mut radius = 2_u64;
        for (weight, x) in [(16, 5), (-4, 239)] {
            let (mut power, mut k): (BigInt, u32) = (Self::one(bits) * weight / x, 1);
            while !power.is_zero() {
                sum += &power / k;
                radius += 1;
                power /= -x * x;
                k += 2;
            }
        }
        Self::around(sum, radius, bits)
    }
}
