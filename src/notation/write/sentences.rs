//! Sentences and formulas that the window and the command line both show.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};

use super::phrases::{self, counted};
use crate::{
    math::{
        Convergent, Expansion, Filter, Kind, LargerMatrix, Lattice, Matrix, Neighbours, Reach,
        Sail, Shape, Slope, Sublattices, Subtraction, Vector,
        counts::{MoebiusTerm, moebius_terms},
        stage::ReductionStage,
        sublattices::DivisorClass,
        terms::MAX_PRECISION,
    },
    text::{Text, ToText, text},
};

/// Why a lattice is good or bad.
pub fn reason(kind: Kind) -> Text {
    match kind {
        Kind::Good(_) => text!(
            "The [sail] crosses the diagonal between two [lattice] points, $u$ and $v$: its [central sailbasis]."
        ),
        Kind::Bad(basis) => text!(
            "The [sail] meets the diagonal in the [lattice] point {}, so it gives no [Euclid-reduced] matrix.",
            basis.diagonal_point()
        ),
    }
}

/// `Good, with the matrix …`.
pub fn outcome(kind: Kind) -> Text {
    match kind {
        Kind::Good(reduced) => {
            text!("[Good], with the matrix {}", phrases::coloured_rows(reduced.matrix()))
        }
        Kind::Bad(basis) => {
            text!("[Bad]: the [sail] meets the diagonal in {}", basis.diagonal_point())
        }
    }
}

pub fn verdict(kind: Kind) -> Text {
    text!("{} {}", if kind.is_good() { "Good." } else { "Bad." }, reason(kind))
}

/// `5 points, 4 corners`.
pub fn sail_size(sail: &Sail) -> Text {
    text!("{} points, {} corners", sail.point_count(), sail.edges().len() + 1)
}

/// Every point of a short sail; only the corners of a long one, with `…` where points are left out.
pub fn sail_points(sail: &Sail) -> Vec<Text> {
    let mut points = Vec::new();
    for edge in sail.edges() {
        if edge.length() <= 3 || sail.point_count() <= 16 {
            points.extend((0..edge.length()).map(|k| edge.point(k).to_text()));
        } else {
            points.extend([edge.start().to_text(), text!("…")]);
        }
    }
    points.extend(sail.corners().last().as_ref().map(Vector::to_text));
    points
}

/// `13/5 = [3, 3, 2]`, with a long run of 2s as `2 (7 times)`.
pub fn hirzebruch_jung(lattice: Lattice, sail: &Sail) -> Text {
    if lattice.s() == 0 {
        return text!("none: the [sail] has no point between its ends");
    }
    let terms = sail.hirzebruch_jung().into_iter().map(|run| match run.count {
        1 => Text::number(run.term),
        2 => text!("$2, 2$"),
        count => text!("2 ({} times)", count),
    });
    let common = lattice.w().gcd(&lattice.s());
    let terms = Text::join(terms, text!("$, $"));
    text!("${}/{} = [{terms}]$", lattice.w() / common, lattice.s() / common, terms)
}

/// The same for the sail in the second quadrant.
pub fn dual(lattice: Lattice) -> Text {
    hirzebruch_jung(lattice.mirrored(), &lattice.mirrored().sail())
}

/// `1/7(1, 5)`.
pub fn singularity(lattice: Lattice) -> Text {
    match lattice.singularity() {
        crate::math::Singularity { r: 1, .. } => text!("smooth"),
        crate::math::Singularity { r, q } => text!("$1/{}(1, {})$", r, q),
    }
}

/// `p = (2, 3), q = (−3, 2)`.
pub fn shortest_basis(lattice: Lattice) -> Text {
    let [p, q] = lattice.shortest_basis();
    text!("$p = {p}$, $q = {q}$", p, q)
}

/// `square, with the form (13, 0, 13)`.
pub fn shape(lattice: Lattice) -> Text {
    let form = lattice.form();
    text!("{}, with the form $({}, {}, {})$", form.shape().name(), form.a, form.b, form.c)
}

/// What its shape means.
pub fn shape_in_brief(lattice: Lattice) -> &'static str {
    match lattice.form().shape() {
        Shape::Square => "a grid of squares",
        Shape::Rectangular => "a grid of rectangles",
        Shape::Centred => "a grid of rhombi",
        Shape::Oblique => "oblique: it has no axis of symmetry",
    }
}

/// `ℤ²/Λ ≅ ℤ/2 × ℤ/6`.
pub fn quotient(lattice: Lattice) -> Text {
    let group = lattice.quotient();
    match (group.small, group.large) {
        (1, 1) => text!("$ℤ²/Λ = 0$"),
        (1, large) => text!("$ℤ²/Λ ≅ ℤ/{}$", large),
        (small, large) => text!("$ℤ²/Λ ≅ ℤ/{} × ℤ/{}$", small, large),
    }
}

/// `28 sublattices = 19 good + 9 bad`, in its three parts.
pub fn census(all: &Sublattices) -> [Text; 3] {
    [
        counted(all.count(Filter::All), "sublattice", "sublattices"),
        text!("{} [good]", all.count(Filter::Good)),
        text!("{} [bad]", all.count(Filter::Bad)),
    ]
}

/// `4 + 1 − 3 = 2`.
pub fn term(class: DivisorClass) -> Text {
    text!("{} + 1 − {} = {}", class.e, class.cofactor, class.good())
}

/// `2 + 5 + 12 = 19`, with at most `most` terms written out. Dots would suggest a pattern, so the
/// others are counted.
pub fn total(all: &Sublattices, most: usize) -> Text {
    let terms = all.terms();
    let total = all.count(Filter::Good).to_text();
    let first =
        |count: usize| terms.clone().take(count).map(|rank| all.class(rank).good().to_text());
    let sum: Vec<Text> = match terms.len() {
        1 => return total,
        count if count <= most => first(count).collect(),
        _ if most < 5 => return total,
        count => first(most - 3).chain([text!("{} more terms", count + 3 - most)]).collect(),
    };
    text!("{} = {total}", Text::join(sum, text!(" + ")), total)
}

/// `2 + 5 + 12 = 19 Euclid-reduced matrices`.
pub fn theorem(all: &Sublattices, most: usize) -> Text {
    let noun = if all.count(Filter::Good) == 1 { "matrix" } else { "matrices" };
    text!("{} [Euclid-reduced] {noun}", total(all, most), noun)
}

/// What the theorem answers, for this n: at length, and in brief.
pub fn question(all: &Sublattices) -> [Text; 2] {
    let count = all.count(Filter::Good);
    let n = rough_count(all.index().get());
    let (ends, each) = match count {
        1 => (text!("only one possible result"), text!("that of the one [good] [lattice]")),
        ..10_000_000 => {
            (text!("only {count} possible results", count), text!("one for each [good] [lattice]"))
        }
        _ => (
            text!("{} possible results", rough_count(count)),
            text!("one for each [good] [lattice]"),
        ),
    };
    let verb = if count == 1 { "is" } else { "are" };
    let at_length = text!(
        "Subtract rows and columns of a 2×2 matrix, as Euclid would, as long as entries stay ≥ 0. {}: {each}.",
        text!("With determinant {n} there {verb} {ends}", n, verb, ends).bold(),
        each
    );
    let brief =
        text!("With determinant {n}, Euclid’s algorithm has {}: {each}.", ends.bold(), n, each);
    [at_length, brief]
}

/// How far the rows of a non-negative matrix are from being a central sailbasis.
pub fn stage(matrix: Matrix) -> Text {
    match ReductionStage::of(matrix) {
        ReductionStage::Central => text!("[Euclid-reduced]: the rows are the [central sailbasis]."),
        ReductionStage::Sailbasis => {
            text!(
                "The rows are a [sailbasis], but not the central one: only a column step is left."
            )
        }
        ReductionStage::OfBadLattice => {
            text!("The [lattice] is [bad]: row steps alone cannot finish.")
        }
        ReductionStage::Basis => text!("The rows are not yet a [sailbasis]."),
        ReductionStage::Parallel => text!("The determinant is 0: the rows lie on one line."),
        ReductionStage::Gcd(gcd) => text!("[Euclid-reduced]: {} is the gcd of the entries.", gcd),
        ReductionStage::Zero => text!("[Euclid-reduced]: the zero matrix allows no step."),
    }
}

/// What the reader must know of the terms, if anything.
pub fn caveat(slope: &Slope, expansion: &Expansion) -> Option<Text> {
    let count = expansion.terms().len();
    if expansion.is_unsettled() {
        return Some(text!(
            "No precision up to {MAX_PRECISION} bits settles term {count}. θ may be a rational that ends there.",
            MAX_PRECISION,
            count
        ));
    }
    if expansion.is_periodic() && expansion.period().is_none() {
        return Some(text!(
            "The terms repeat, but their period is past the limit of {} terms: the search for it stopped there.",
            phrases::round_number(Expansion::MAX_PERIOD)
        ));
    }
    let settled = slope.settled_terms().filter(|&settled| settled < count)?;
    Some(text!(
        "The decimal is read exactly. If it was rounded, its digits do not settle the terms from {settled} on: marked ?.",
        settled
    ))
}

pub fn closest(near: &Neighbours) -> Text {
    text!(
        "Closest to θ with a denominator up to {}: {}",
        phrases::round_number(&near.bound),
        near.closest()
    )
}

const ROUGH_FROM: u64 = 1_000_000;

fn rough(value: i64) -> Text {
    match value.unsigned_abs() {
        ..ROUGH_FROM => Text::number(value),
        _ => scientific(&Convergent { p: value.into(), q: 1.into() }),
    }
}

/// A point with its long coordinates rounded, as `(1.38·10⁹, 17)`.
pub fn rough_point(point: Vector) -> Text {
    text!("$({}, {})$", rough(point.x), rough(point.y))
}

/// A matrix, after `≈` if entries are rounded.
pub fn rough_matrix(matrix: Matrix) -> Text {
    let is_rounded =
        matrix.entries().as_flattened().iter().any(|entry| entry.unsigned_abs() >= ROUGH_FROM);
    is_rounded.then(|| text!("≈ ")).to_text()
        + Text::matrix(matrix.entries().map(|row| row.map(rough)))
}

/// A count, or if it is long, `≈ 1.38·10⁹`.
pub fn rough_count(count: u64) -> Text {
    match count {
        ..10_000_000 => count.to_text(),
        _ if count.to_string().trim_end_matches('0').len() <= 3 => phrases::round_number(count),
        _ => text!("≈ {}", scientific(&Convergent { p: count.into(), q: 1.into() })),
    }
}

/// A number of any size, or if it is long, `≈ 1.38·10⁹`.
pub fn rough_size(value: &num_bigint::BigUint) -> Text {
    if *value < ROUGH_FROM.into() {
        value.to_text()
    } else {
        text!("≈{}", scientific(&Convergent { p: value.clone().into(), q: 1.into() }))
    }
}

/// How far a convergent is from θ, with its sign.
pub fn error(value: &Convergent) -> Text {
    text!("{}{}", value.p.is_positive().then(|| text!("+")), scientific(value))
}

/// A fraction to three significant digits, as `−1.26·10⁻³`.
fn scientific(value: &Convergent) -> Text {
    if value.p.is_zero() {
        return text!("0");
    }
    // Scale so that the quotient has at least four digits: 10^0.302 > 2.
    let shift = (value.q.bits() + 1).saturating_sub(value.p.bits()) * 302 / 1000 + 5;
    let scaled = value.p.abs()
        * BigInt::from(10).pow(u32::try_from(shift).expect("θ has a bounded length"))
        / &value.q;
    let digits = scaled.to_string();
    let rounded = ((digits[..4].parse::<u32>().expect("these are digits") + 5) / 10).to_string();
    let exponent = (digits.len() + rounded.len() - 4).cast_signed() as i64 - shift.cast_signed();
    let sign = value.p.is_negative().then(|| text!("−"));
    text!("{}{}·10{}", sign, phrases::decimal(&rounded[..3], 1), phrases::superscript(exponent))
}

/// `row 1 − row 3`.
pub fn subtraction(subtraction: Subtraction) -> Text {
    let line = if subtraction.rows { "row" } else { "column" };
    text!("{line} {} − {line} {}", subtraction.from + 1, subtraction.what + 1, line)
}

/// Whether a larger matrix is reduced, and its determinant or the index of its columns' span.
pub fn larger_matrix(matrix: &LargerMatrix) -> [Text; 2] {
    let reduced = match matrix.subtractions()[..] {
        [] => text!("[Euclid-reduced]: no row or column can be subtracted."),
        [first, ..] => text!("Not [Euclid-reduced]: {} has no negative entry.", subtraction(first)),
    };
    let space = match matrix.rows().len() {
        1 => text!("ℤ"),
        rows => text!("ℤ{}", phrases::superscript(rows)),
    };
    let size = match (matrix.determinant(), matrix.column_index()) {
        (Some(determinant), _) => text!("The determinant is {}.", determinant),
        (None, Some(index)) => {
            text!("The span of the columns has [index] {} in {space}.", index, space)
        }
        (None, None) => text!("The span of the columns has infinite [index] in {space}.", space),
    };
    [reduced, size]
}

/// How many reduced matrices are in reach, and whether that is all.
pub fn reach(reach: &Reach) -> Text {
    let count = counted(reach.matrices().len() as u64, "reduced matrix", "reduced matrices");
    if reach.is_complete() {
        count
    } else {
        text!(
            "{count} found, but the list is incomplete: the search stopped at its limit of 10⁶ states",
            count
        )
    }
}

/// The Möbius sum that counts matrices with coprime entries: its terms by name, and by value.
pub fn moebius_sum(all: &Sublattices) -> [Text; 2] {
    const SHOWN: usize = 4;
    let terms = moebius_terms(all.factors());
    let written = |term: &dyn Fn(&MoebiusTerm) -> Text| {
        let signed = terms.iter().take(SHOWN).map(|m| {
            let sign = if m.mu > 0 { text!(" + ") } else { text!(" − ") };
            (m.d > 1).then_some(sign).to_text() + term(m)
        });
        Text::join(signed, "") + (terms.len() > SHOWN).then(|| text!(" ± …"))
    };
    let n = all.index().get();
    let names = written(&|m| {
        if n < 10_000 {
            text!("$|R({})|$", n / (m.d * m.d))
        } else if m.d == 1 {
            text!("$|R(n)|$")
        } else {
            text!("$|R(n/{}²)|$", m.d)
        }
    });
    let total = (terms.len() > 1).then(|| text!(" = {}", all.count(Filter::Coprime)));
    [
        text!("The Möbius sum over squares $d²$ dividing $n$: $Σ μ(d)·|R(n/d²)| = {names}$", names),
        text!("= {}{total}", written(&|m| Text::number(m.reduced)), total),
    ]
}

/// A sail, for someone who cannot see it.
pub fn corners(sail: &Sail) -> Text {
    const MOST: usize = 8;
    let corners: Vec<_> = sail.corners().collect();
    if corners.len() > MOST {
        return text!("Its sail has {} corners", corners.len());
    }
    text!("Its sail has the corners {}", Text::join(corners, ", "))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sum_is_whole_or_counts_what_it_leaves_out() {
        let all = Sublattices::new(crate::math::Index::clamped(144));
        // e + 1 − 144/e for e = 12, 16, 18, 24, 36, 48, 72 and 144.
        assert_eq!(total(&all, 8).to_string(), "1 + 8 + 11 + 19 + 33 + 46 + 71 + 144 = 333");
        assert_eq!(total(&all, 6).to_string(), "1 + 8 + 11 + 5 more terms = 333");
        assert_eq!(total(&all, 3).to_string(), "333");
    }

    #[test]
    fn only_long_coordinates_are_rounded() {
        assert_eq!(rough_point(Vector::new(1_385_574_009, 17)).to_string(), "(1.39·10⁹, 17)");
        assert_eq!(
            rough_point(Vector::new(-999_999_999, 1_000_000)).to_string(),
            "(−1.00·10⁹, 1.00·10⁶)"
        );
    }
}
