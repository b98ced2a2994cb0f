//! The terms of art, each with its meaning in one sentence.

use std::ops::Range;

use strum::VariantArray;

/// In the order in which they build on each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::VariantArray)]
pub enum Term {
    Reduced,
    Lattice,
    Index,
    Hull,
    Sail,
    Sailbasis,
    Central,
    Good,
    Bad,
    Normalized,
    Orbit,
    HermiteBasis,
    DiagonalForm,
    ShortestBasis,
    Quotient,
    HirzebruchJung,
    Singularity,
    Convergent,
}

impl Term {
    /// The ways in which it is written; the first is its name.
    const fn spellings(self) -> &'static [&'static str] {
        match self {
            Self::Reduced => &["Euclid-reduced", "stuck"],
            Self::Lattice => &["Sublattice", "sublattices", "lattice", "lattices"],
            Self::Index => &["Index"],
            Self::Hull => &["Convex hull"],
            Self::Sail => &["Sail", "sails"],
            Self::Sailbasis => &["Sailbasis"],
            Self::Central => &["Central sailbasis"],
            Self::Good => &["Good"],
            Self::Bad => &["Bad"],
            Self::Normalized => &["Normalized sailbasis"],
            Self::Orbit => &["Orbit", "orbits"],
            Self::HermiteBasis => &["Hermite basis"],
            Self::DiagonalForm => &["Diagonal form"],
            Self::ShortestBasis => &["Shortest basis"],
            Self::Quotient => &["Quotient"],
            Self::HirzebruchJung => &["Hirzebruch–Jung fraction"],
            Self::Singularity => &["Singularity type"],
            Self::Convergent => &["Convergent", "convergents"],
        }
    }

    pub const fn name(self) -> &'static str {
        self.spellings()[0]
    }

    pub const fn meaning(self) -> &'static str {
        match self {
            Self::Reduced => {
                "A matrix [a c; d b] is Euclid-reduced, or stuck, if no row or column can be subtracted from the other without a negative entry: min(a, b) > max(c, d) ≥ 0."
            }
            Self::Lattice => {
                "A sublattice of ℤ², or lattice for short, is all the points iu + jv with whole i and j, for two vectors u and v of ℤ² that are not parallel."
            }
            Self::Index => {
                "A lattice of index n holds one in every n points of ℤ², and any two vectors that span it have determinant ±n."
            }
            Self::Hull => {
                "The convex hull of some points is the region that a thread stretched around them encloses."
            }
            Self::Sail => {
                "The sail of a lattice is the edge of the convex hull of its points in the first quadrant, with the origin left out."
            }
            Self::Sailbasis => {
                "A sailbasis is two neighbouring lattice points on the sail, which always span the lattice."
            }
            Self::Central => {
                "The central sailbasis is the two neighbours on the sail between which the diagonal x = y passes: the rows of a Euclid-reduced matrix."
            }
            Self::Good => {
                "A lattice is good if its sail crosses the diagonal between two lattice points, which are then the rows of its one Euclid-reduced matrix."
            }
            Self::Bad => {
                "A lattice is bad if its sail meets the diagonal in a lattice point, so that it has no Euclid-reduced matrix."
            }
            Self::Normalized => {
                "The normalized sailbasis of a bad lattice is its sail’s point on the diagonal, with the next point of the sail below it."
            }
            Self::Orbit => {
                "The orbit of [a c; d b] is the up to four matrices that come from swapping a with b, or c with d."
            }
            Self::HermiteBasis => {
                "The Hermite basis of a lattice is its first point (w, 0) on the x axis, with its first point (s, h) in the lowest row above that axis."
            }
            Self::DiagonalForm => {
                "The diagonal form of a lattice is the basis of its first point (e, e) on the diagonal and one point p of the next parallel line."
            }
            Self::ShortestBasis => {
                "The shortest basis is a shortest lattice vector p and the shortest q that spans the lattice with it; its form (p·p, 2p·q, q·q) fixes the shape of the lattice."
            }
            Self::Quotient => {
                "The quotient ℤ²/Λ is the group of the n shifted copies of the lattice Λ that together fill ℤ²."
            }
            Self::HirzebruchJung => {
                "The Hirzebruch–Jung fraction [a, b, c] = a − 1/(b − 1/c) says, for each point of the sail from the x axis on, how often it goes into the sum of its two neighbours."
            }
            Self::Singularity => {
                "A lattice has the singularity type 1/r(1, q) if scaling the two axes makes it ℤ(1, q) + rℤ²; r/q is then its Hirzebruch–Jung fraction read from the y axis."
            }
            Self::Convergent => {
                "A convergent of θ is the fraction that its continued fraction gives when it is cut off after some term."
            }
        }
    }
}

/// A term in a text.
pub struct Mention {
    pub term: Term,
    pub bytes: Range<usize>,
}

/// The first mention of each term, in order.
pub fn mentions(text: &str) -> Vec<Mention> {
    let mut found: Vec<Mention> = Vec::new();
    let (mut free, mut previous) = (0, ' ');
    for (at, character) in text.char_indices() {
        let starts_a_word = character.is_ascii_alphabetic() && !previous.is_alphabetic();
        previous = character;
        if starts_a_word
            && at >= free
            && let Some(mention) = mention_at(text, at)
        {
            free = mention.bytes.end;
            if found.iter().all(|earlier| earlier.term != mention.term) {
                found.push(mention);
            }
        }
    }
    found
}

fn mention_at(text: &str, at: usize) -> Option<Mention> {
    Term::VARIANTS.iter().find_map(|&term| {
        let ends = term.spellings().iter().filter_map(|spelling| {
            let end = at + spelling.len();
            text.get(at..end)?.eq_ignore_ascii_case(spelling).then_some(end)
        });
        let end = ends.max().filter(|&end| !text[end..].starts_with(char::is_alphabetic))?;
        Some(Mention { term, bytes: at..end })
    })
}

#[cfg(test)]
mod tests {
    use super::{Term, mentions};

    #[test]
    fn whole_terms_are_found_once() {
        let text = "Sails, the sail’s central sailbasis, a badge and a sailbasis";
        let found: Vec<_> = mentions(text).into_iter().map(|m| (m.term, &text[m.bytes])).collect();
        assert_eq!(
            found,
            [
                (Term::Sail, "Sails"),
                (Term::Central, "central sailbasis"),
                (Term::Sailbasis, "sailbasis")
            ]
        );
    }
}
