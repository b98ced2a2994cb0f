//! Whether ab + cd = z has finitely many solutions. The proof is in `docs/mathematics.md`.

use super::{
    Gaussian, GaussianSearch, GaussianSolution, Listed, UNITS,
    family::{Family, Witness},
};
use crate::math::{Error, Index, Progress};

/// If N(z) is 2 or 5, no solution has a larger norm.
pub const FINITE_BOUND: u64 = 25;

#[derive(Clone, Debug)]
#[allow(clippy::large_enum_variant, reason = "there is one at a time")]
pub enum Verdict {
    Finite {
        count: u64,
    },
    /// The paper's family where there is one. Only a unit z has no witness.
    Infinite {
        family: Family,
        witness: Option<Witness>,
    },
}

impl Verdict {
    pub fn of(z: Gaussian) -> Result<Self, Error> {
        if z.re.unsigned_abs().max(z.im.unsigned_abs()) > Index::MAX.get() {
            return Err(Error::EntryTooLarge);
        }
        let witness = witness(z);
        if let Some(family) = Family::of_the_paper(z).or_else(|| witness.map(Family::of_witness)) {
            return Ok(Self::Infinite { family, witness });
        }
        // That leaves N(z) = 2 and 5; and z = 0, where |ab| > |cd| allows nothing.
        let survey = GaussianSearch::new(z, FINITE_BOUND)?.survey(&Progress::default())?;
        Ok(Self::Finite { count: survey.blocks(Listed::All).total() })
    }
}

/// The witness by formula, which there is unless N(z) is 0, 1, 2 or 5.
pub fn witness(z: Gaussian) -> Option<Witness> {
    let unit =
        UNITS.into_iter().find(|unit| (z * unit.conj()).re > 0 && (z * unit.conj()).im >= 0)?;
    let turned = z * unit.conj();
    let [x, y] = [turned.re, turned.im];
    let n = i128::from(x).pow(2) + i128::from(y).pow(2);
    // The largest j with j² + j < n, which is (2j + 1)² ≤ 4n − 3.
    let j = ((4 * n - 3).isqrt() - 1) / 2;
    let [j, t] =
        [j, (n - j * j - 1).isqrt()].map(|part| i64::try_from(part).expect("it is under |z|"));
    let a = Gaussian::new(x + y - j, y - x + t);
    let d = Gaussian::new(x - j - t, y - j + t);
    let (b, c) = (Gaussian::new(1, 1) - d, a - 1);
    let norm = |x: Gaussian| i128::from(x.re).pow(2) + i128::from(x.im).pow(2);
    let is_solution = norm(a).min(norm(b)) > norm(c).max(norm(d));
    Witness::of(is_solution.then_some(GaussianSolution { a: unit * a, b, c: unit * c, d })?)
}
