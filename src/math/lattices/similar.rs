//! Carries a choice of lattice from one index to another.

use crate::math::{Filter, Lattice, Sublattices};

/// 2⁶⁴·(√5 − 2). Adding this badly approximable fraction to s keeps s/w away from simple
/// fractions at a much larger n, where those give needle-thin lattices.
const NUDGE: u128 = 0x3C6E_F372_FE94_F82B;

/// How many neighbours on each side are tried for a lattice of the wanted kind.
const NEIGHBOURS: u64 = 32;

/// About 2¹⁰·log₂(x), rising with x.
fn log(x: u64) -> u64 {
    let whole = x.ilog2();
    // The ten bits after the leading one join the powers of two by straight lines.
    let leading_one_on_top = x << (63 - whole);
    let fraction = (leading_one_on_top >> 53) % 1024;
    1024 * u64::from(whole) + fraction
}

impl Sublattices {
    /// A lattice of this index that resembles `model`: a like share of n in w, and a near s/w.
    /// It is in the filtered list unless that is empty; unfiltered, a good model stays good.
    pub(crate) fn similar_to(&self, model: Lattice, filter: Filter) -> Lattice {
        if self.position(filter, model).is_some() {
            return model;
        }
        let n = self.index().get();
        let wanted = (log(n) * log(model.w)).checked_div(log(model.index().get()));
        let wanted = wanted.unwrap_or(log(n));
        let divisors = self.divisors().iter().rev().copied();
        // w = 1 has only the flat lattice, which resembles nothing else.
        let divisors = divisors.filter(|&w| w > 1 || model.w == 1);
        let w = divisors.min_by_key(|&w| log(w).abs_diff(wanted)).unwrap_or(n);

        let scaled = u128::from(model.s) * u128::from(w) + ((NUDGE * u128::from(w)) >> 64);
        let s = (scaled + u128::from(model.w / 2)) / u128::from(model.w);
        let s = u64::try_from(s).unwrap_or(w).min(w - 1);
        let nearest = Lattice { w, s, h: n / w };

        let kind = match filter {
            Filter::All if model.kind().is_good() => Filter::Good,
            _ => filter,
        };
        let neighbours = (0..NEIGHBOURS).flat_map(|k| [s.checked_sub(k), Some(s + k)]).flatten();
        neighbours
            .filter(|&s| s < w)
            .map(|s| Lattice { s, ..nearest })
            .find(|&lattice| self.position(kind, lattice).is_some())
            .or_else(|| {
                let row = self.rows_before(kind, nearest.diagonal_form());
                self.get(kind, row.min(self.count(kind).checked_sub(1)?))
            })
            .unwrap_or(nearest)
    }
}
