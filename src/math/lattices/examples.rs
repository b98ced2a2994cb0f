//! Lattices that are shown for a property. The tests hold each to it.

use crate::math::{Filter, Index, Lattice, Quadruple, ReducedMatrix, Sublattices};

/// Good, with u and v at corners off the axes. Its sail meets the diagonal at no point of ℤ², which
/// would look bad, and its divisor e has both good and bad lattices.
pub const GOOD: Lattice = Lattice { w: 14, s: 5, h: 1 };
/// Bad, with its diagonal point at a corner.
pub const BAD: Lattice = Lattice { w: 10, s: 6, h: 1 };
/// Its sail has a corner and points inside an edge, and its second sailbasis is not central.
pub const BENT: Lattice = Lattice { w: 7, s: 5, h: 1 };

/// The lattice that is shown for an n when no other is asked for.
pub fn usual(n: Index) -> Lattice {
    Sublattices::new(n).similar_to(GOOD, Filter::Good)
}

/// Higher for a matrix that makes a plainer picture: its segment meets the diagonal at no point of
/// ℤ², its rows are off the axes, and they are short.
pub fn clarity(reduced: ReducedMatrix) -> impl Ord {
    let Quadruple { a, b, c, d } = reduced.solution();
    let meets_a_point = (a * b - c * d).is_multiple_of(a - c + b - d);
    (!meets_a_point, c.min(d) > 0, std::cmp::Reverse(a.max(b) + c + d))
}

#[cfg(test)]
mod tests {
    use super::{BAD, BENT, GOOD};
    use crate::math::{Sublattices, stage::ReductionStage};

    #[test]
    fn the_good_example_cannot_be_taken_for_bad() {
        let [u, v] = GOOD.kind().reduced().unwrap().matrix().rows();
        assert!(
            [u, v]
                .iter()
                .all(|p| p.x > 0 && p.y > 0 && GOOD.sail().corners().any(|corner| corner == *p))
        );
        assert!((0..=14).all(|x| (v - u).cross(crate::math::Vector::new(x, x) - u) != 0));
        let all = Sublattices::new(GOOD.index());
        let class = all.class(all.rank(GOOD.diagonal_form().e()));
        assert!((1..class.e).contains(&class.good()));
    }

    #[test]
    fn the_bad_example_is_bad_at_a_corner() {
        assert!(!BAD.kind().is_good() && BAD.sail().corners().any(|corner| corner.x == corner.y));
    }

    #[test]
    fn the_bent_example_has_both_kinds_of_point() {
        let sail = BENT.sail();
        assert!(sail.edges().len() > 1 && sail.point_count() > sail.corners().count() as u64);
        assert_eq!(ReductionStage::of(sail.sailbasis(1).unwrap()), ReductionStage::Sailbasis);
    }
}
