//! The meaning of each term of art, in one sentence.

use super::phrases::lettered_matrix;
use crate::text::{Term, Text, text};

impl Term {
    pub fn meaning(self) -> Text {
        match self {
            Self::Reduced => text!(
                "A matrix {} is [Euclid-reduced] if subtracting one row or column from the other always gives a negative entry. With a positive determinant, that means min$(a, b)$ > max$(c, d) ≥ 0$.",
                lettered_matrix()
            ),
            Self::Lattice => text!(
                "A [lattice], or in full a sublattice of ℤ², is all the points $iu + jv$ with integers $i$ and $j$, for two vectors $u$ and $v$ of ℤ² that are not parallel."
            ),
            Self::Index => text!(
                "A [lattice] of [index] $n$ holds one in every $n$ points of ℤ², and each of its bases has determinant $±n$."
            ),
            Self::Hull => text!(
                "The [convex hull] of some points is the smallest convex region that holds them, as if a thread were stretched around them."
            ),
            Self::Sail => text!(
                "The [sail] of a [lattice] is the boundary, from axis to axis, of the [convex hull] of its points in the first quadrant, with the origin left out."
            ),
            Self::Sailbasis => text!(
                "A [sailbasis] is a pair of neighbouring [lattice] points on the [sail]. Such a pair is always a basis."
            ),
            Self::Central => text!(
                "The [central sailbasis] is the pair of neighbours on the [sail] between which the diagonal $x = y$ passes. They are the rows of a [Euclid-reduced] matrix."
            ),
            Self::Good => text!(
                "A [lattice] is [good] if its [sail] crosses the diagonal between two lattice points, which are then the rows of its one [Euclid-reduced] matrix."
            ),
            Self::Bad => text!(
                "A [lattice] is [bad] if its [sail] meets the diagonal in a lattice point, so that it has no [Euclid-reduced] matrix."
            ),
            Self::Normalized => text!(
                "The [normalized sailbasis] of a [bad] [lattice] is its [sail]’s point on the diagonal, with the next point of the sail below it."
            ),
            Self::Orbit => text!(
                "The [orbit] of {} consists of the matrices, at most four, that come from swapping $a$ with $b$, or $c$ with $d$, or both.",
                lettered_matrix()
            ),
            Self::HermiteBasis => text!(
                "The [Hermite basis] of a [lattice] is its first point $(w, 0)$ on the $x$ axis, with its first point $(s, h)$ in the lowest row above that axis."
            ),
            Self::DiagonalForm => text!(
                "The [diagonal form] of a [lattice] is the basis of its first point $(e, e)$ on the diagonal and one point $p$ of the next parallel line."
            ),
            Self::ShortestBasis => text!(
                "The [shortest basis] is a shortest [lattice] vector $p$ and a shortest $q$ that completes it to a basis. Its quadratic form $(p·p, 2p·q, q·q)$ fixes the shape of the lattice."
            ),
            Self::Quotient => text!(
                "The [quotient] $ℤ²/Λ$ is the group of the $n$ shifted copies of the [lattice] Λ that together fill ℤ²."
            ),
            Self::HirzebruchJung => text!(
                "The [Hirzebruch–Jung fraction] $[a, b, c] = a − 1/(b − 1/c)$ has a term $k$ for each inner point of the [sail], from the $x$ axis on: the sum of its two neighbours is $k$ times that point."
            ),
            Self::Singularity => text!(
                "A [lattice] has the [singularity type] $1/r(1, q)$ if scaling the two axes makes it $ℤ(1, q) + rℤ²$; $r/q$ is then its [Hirzebruch–Jung fraction] read from the $y$ axis."
            ),
            Self::ContinuedFraction => text!(
                "A [continued fraction] writes a number by integer parts, as $7/5 = 1 + 1/(2 + 1/2)$. Its terms are listed as $[1; 2, 2]$."
            ),
            Self::Convergent => text!(
                "A [convergent] of θ is the fraction that its [continued fraction] gives when it is cut off after some term."
            ),
        }
    }
}
