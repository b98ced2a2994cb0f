//! Sentences and formulas that the window and the command line both show.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};

use super::text::{self, counted, number};
use crate::{
    math::{
        Convergent, Expansion, Filter, Kind, LargerMatrix, Lattice, Matrix, Period, Reach, Sail,
        Slope, Sublattices, Subtraction, Vector,
        counts::{MoebiusTerm, moebius_terms},
        stage::ReductionStage,
        sublattices::DivisorClass,
        terms::MAX_PRECISION,
    },
    notation::lattice::Given,
};

/// Why a lattice is good or bad.
pub fn reason(kind: Kind) -> String {
    match kind {
        Kind::Good(_) => "The sail crosses the diagonal between two lattice points, u and v: its central sailbasis.".to_owned(),
        Kind::Bad(basis) => format!("The sail meets the diagonal in the lattice point {}, so it gives no Euclid-reduced matrix.", text::point(basis.diagonal_point())),
    }
}

pub fn verdict(kind: Kind) -> String {
    format!("{} {}", if kind.is_good() { "Good." } else { "Bad." }, reason(kind))
}

/// `5 points, 4 corners`.
pub fn sail_size(sail: &Sail) -> String {
    format!("{} points, {} corners", number(sail.point_count()), sail.edges().len() + 1)
}

/// Every point of a short sail; only the corners of a long one, with `…` where points are left out.
pub fn sail_points(sail: &Sail) -> Vec<String> {
    let mut points = Vec::new();
    for edge in sail.edges() {
        if edge.length() <= 3 || sail.point_count() <= 16 {
            points.extend((0..edge.length()).map(|k| text::point(edge.point(k))));
        } else {
            points.extend([text::point(edge.start()), "…".to_owned()]);
        }
    }
    points.extend(sail.corners().last().map(text::point));
    points
}

/// `13/5 = [3, 3, 2]`, with a long run of 2s as `2 (7 times)`.
pub fn hirzebruch_jung(lattice: Lattice, sail: &Sail) -> String {
    if lattice.s() == 0 {
        return "none: the sail has no point between its ends".to_owned();
    }
    let terms = sail.hirzebruch_jung().into_iter().map(|run| match run.count {
        1 => number(run.term),
        2 => "2, 2".to_owned(),
        count => format!("2 ({} times)", number(count)),
    });
    let common = lattice.w().gcd(&lattice.s());
    let terms = terms.collect::<Vec<_>>().join(", ");
    format!("{}/{} = [{terms}]", number(lattice.w() / common), number(lattice.s() / common))
}

/// The same for the sail in the second quadrant.
pub fn dual(lattice: Lattice) -> String {
    hirzebruch_jung(lattice.mirrored(), &lattice.mirrored().sail())
}

/// `1/7(1, 5)`.
pub fn singularity(lattice: Lattice) -> String {
    match lattice.singularity() {
        crate::math::Singularity { r: 1, .. } => "smooth".to_owned(),
        crate::math::Singularity { r, q } => format!("1/{}(1, {})", number(r), number(q)),
    }
}

/// How a text was understood.
pub fn reading(given: &Given, columns: bool) -> String {
    match given {
        Given::Basis(matrix) => {
            let [first, second] =
                if columns { matrix.transposed() } else { *matrix }.rows().map(text::point);
            format!(
                "Read as {}, with the {} {first} and {second}.",
                text::matrix(*matrix),
                if columns { "columns" } else { "rows" }
            )
        }
        Given::Generators(vectors) => {
            let shown: Vec<String> = vectors.iter().take(6).copied().map(text::point).collect();
            format!(
                "Read as {} generators: {}{}",
                vectors.len(),
                shown.join(", "),
                if vectors.len() > 6 { ", …" } else { "." }
            )
        }
        Given::Congruence { a, b, m } => {
            let [a, b] =
                [a, b].map(|&factor| if factor == 1 { String::new() } else { number(factor) });
            format!("Read as the points with {a}x + {b}y ≡ 0 (mod {}).", number(m))
        }
        Given::CyclicQuotient { r, weights } => format!(
            "Read as a cyclic quotient: the lattice ℤ{} + {}ℤ².",
            text::point(*weights),
            number(r)
        ),
    }
}

/// `p = (2, 3), q = (−3, 2)`.
pub fn shortest_basis(lattice: Lattice) -> String {
    let [p, q] = lattice.shortest_basis().map(text::point);
    format!("p = {p}, q = {q}")
}

/// `square, with the form (13, 0, 13)`.
pub fn shape(lattice: Lattice) -> String {
    let form = lattice.form();
    format!(
        "{}, with the form ({}, {}, {})",
        form.shape().name(),
        number(form.a),
        number(form.b),
        number(form.c)
    )
}

/// `ℤ²/Λ ≅ ℤ/2 × ℤ/6`.
pub fn quotient(lattice: Lattice) -> String {
    let group = lattice.quotient();
    match (group.small, group.large) {
        (1, 1) => "ℤ²/Λ = 0".to_owned(),
        (1, large) => format!("ℤ²/Λ ≅ ℤ/{}", number(large)),
        (small, large) => format!("ℤ²/Λ ≅ ℤ/{} × ℤ/{}", number(small), number(large)),
    }
}

/// `28 sublattices = 19 good + 9 bad`, in its three parts.
pub fn census(all: &Sublattices) -> [String; 3] {
    [
        counted(all.count(Filter::All), "sublattice", "sublattices"),
        format!("{} good", number(all.count(Filter::Good))),
        format!("{} bad", number(all.count(Filter::Bad))),
    ]
}

/// `4 + 1 − 3 = 2`.
pub fn term(class: DivisorClass) -> String {
    format!("{} + 1 − {} = {}", number(class.e), number(class.cofactor), number(class.good()))
}

/// `2 + 5 + 12 = 19 Euclid-reduced matrices`, with at most `most` terms written out.
pub fn theorem(all: &Sublattices, most: usize) -> String {
    let terms = all.terms();
    let total =
        counted(all.count(Filter::Good), "Euclid-reduced matrix", "Euclid-reduced matrices");
    match terms.len() {
        1 => total,
        count => format!(
            "{} = {total}",
            text::sum(count, most, |k| number(all.class(terms.start + k).good()))
        ),
    }
}

/// How far the rows of a non-negative matrix are from being a central sailbasis.
pub fn stage(matrix: Matrix) -> String {
    match ReductionStage::of(matrix) {
        ReductionStage::Central => "Euclid-reduced: the rows are the central sailbasis.".to_owned(),
        ReductionStage::Sailbasis => {
            "The rows are a sailbasis, but not the central one: only a column step is left."
                .to_owned()
        }
        ReductionStage::OfBadLattice => {
            "The lattice is bad: row steps alone cannot finish.".to_owned()
        }
        ReductionStage::Basis => "The rows are not yet a sailbasis.".to_owned(),
        ReductionStage::Parallel => "The determinant is 0: the rows lie on one line.".to_owned(),
        ReductionStage::Gcd(gcd) => format!("Reduced: {} is the gcd of the entries.", number(gcd)),
        ReductionStage::Zero => "Reduced: the zero matrix allows no step.".to_owned(),
    }
}

/// The period of a surd, if all of it is among the first `most` terms.
pub fn shown_period(expansion: &Expansion, most: usize) -> Option<Period> {
    let shown = expansion.terms().len().min(most);
    expansion.period().filter(|period| period.start + period.length <= shown)
}

/// `[1; (2)]`: the terms of a continued fraction, with the period of a surd in brackets.
pub fn continued_fraction(expansion: &Expansion, most: usize) -> String {
    let terms = expansion.terms();
    let period = shown_period(expansion, most);
    let shown = period.map_or(terms.len().min(most), |period| period.start + period.length);
    let mut text = String::from("[");
    for (k, term) in terms[..shown].iter().enumerate() {
        text += ["", "; ", ", "][k.min(2)];
        if period.is_some_and(|period| period.start == k) {
            text.push('(');
        }
        text += &number(term);
    }
    text + match period {
        Some(_) => ")]",
        None if expansion.is_complete() && shown == terms.len() => "]",
        None => ", …]",
    }
}

/// What the reader must know of the terms, if anything.
pub fn caveat(slope: &Slope, expansion: &Expansion) -> Option<String> {
    let count = expansion.terms().len();
    if expansion.is_unsettled() {
        return Some(format!(
            "No precision up to {MAX_PRECISION} bits settles term {count}. θ may be a rational that ends there."
        ));
    }
    let settled = slope.settled_terms().filter(|&settled| settled < count)?;
    Some(format!(
        "The decimal is read exactly. If it was rounded, its digits do not settle the terms from {settled} on: marked ?."
    ))
}

pub fn fraction(fraction: &Convergent) -> String {
    format!("{}/{}", number(&fraction.p), number(&fraction.q))
}

/// A point with its long coordinates rounded, as `(1.38·10⁹, 17)`.
pub fn rough_point(point: Vector) -> String {
    let [x, y] = [point.x, point.y].map(|value| match value.unsigned_abs() {
        ..1_000_000 => text::number(value),
        _ => scientific(&Convergent { p: value.into(), q: 1.into() }).replace('+', ""),
    });
    format!("({x}, {y})")
}

/// A fraction to three significant digits, as `−1.26·10⁻³`.
pub fn scientific(value: &Convergent) -> String {
    if value.p.is_zero() {
        return "0".to_owned();
    }
    // Scale so that the quotient has at least four digits: 10^0.302 > 2.
    let shift = (value.q.bits() + 1).saturating_sub(value.p.bits()) * 302 / 1000 + 5;
    let scaled = value.p.abs()
        * BigInt::from(10).pow(u32::try_from(shift).expect("θ has a bounded length"))
        / &value.q;
    let digits = scaled.to_string();
    let rounded = ((digits[..4].parse::<u32>().expect("these are digits") + 5) / 10).to_string();
    let exponent = (digits.len() + rounded.len() - 4).cast_signed() as i64 - shift.cast_signed();
    let sign = if value.p.is_negative() { '−' } else { '+' };
    format!("{sign}{}.{}·10{}", &rounded[..1], &rounded[1..3], text::superscript(exponent))
}

/// `row 1 − row 3`.
pub fn subtraction(subtraction: Subtraction) -> String {
    let line = if subtraction.rows { "row" } else { "column" };
    format!("{line} {} − {line} {}", subtraction.from + 1, subtraction.what + 1)
}

/// Whether a larger matrix is reduced, and its determinant or the index of its columns' span.
pub fn larger_matrix(matrix: &LargerMatrix) -> [String; 2] {
    let reduced = match matrix.subtractions()[..] {
        [] => "Euclid-reduced: no row or column can be subtracted.".to_owned(),
        [first, ..] => format!("Not reduced: {} has no negative entry.", subtraction(first)),
    };
    let space = match matrix.rows().len() {
        1 => "ℤ".to_owned(),
        rows => format!("ℤ{}", text::superscript(rows)),
    };
    let size = match (matrix.determinant(), matrix.column_index()) {
        (Some(determinant), _) => format!("The determinant is {}.", number(determinant)),
        (None, Some(index)) => {
            format!("The span of the columns has index {} in {space}.", number(index))
        }
        (None, None) => format!("The span of the columns has infinite index in {space}."),
    };
    [reduced, size]
}

/// How many reduced matrices are in reach, and whether that is all.
pub fn reach(reach: &Reach) -> String {
    let count = counted(reach.matrices().len() as u64, "reduced matrix", "reduced matrices");
    if reach.is_complete() {
        count
    } else {
        format!(
            "{count} found, but the list is incomplete: the search stopped at its limit of 10⁶ states"
        )
    }
}

/// The Möbius sum that counts matrices with coprime entries: its terms by name, and by value.
pub fn moebius_sum(all: &Sublattices) -> [String; 2] {
    const SHOWN: usize = 4;
    let terms = moebius_terms(all.factors());
    let written = |term: &dyn Fn(&MoebiusTerm) -> String| {
        let signed = terms.iter().take(SHOWN).map(|m| {
            format!(
                "{}{}",
                if m.d == 1 {
                    ""
                } else if m.mu > 0 {
                    " + "
                } else {
                    " − "
                },
                term(m)
            )
        });
        signed.collect::<String>() + if terms.len() > SHOWN { " ± …" } else { "" }
    };
    let n = all.index().get();
    let names = written(&|m| {
        if n < 10_000 {
            format!("|R({})|", n / (m.d * m.d))
        } else if m.d == 1 {
            "|R(n)|".to_owned()
        } else {
            format!("|R(n/{}²)|", m.d)
        }
    });
    let total = if terms.len() > 1 {
        format!(" = {}", number(all.count(Filter::Coprime)))
    } else {
        String::new()
    };
    [
        format!("The Möbius sum over squares d² dividing n: Σ μ(d)·|R(n/d²)| = {names}"),
        format!("= {}{total}", written(&|m| number(m.reduced))),
    ]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_long_coordinates_are_rounded() {
        assert_eq!(rough_point(Vector::new(1_385_574_009, 17)), "(1.39·10⁹, 17)");
        assert_eq!(rough_point(Vector::new(-999_999_999, 1_000_000)), "(−1.00·10⁹, 1.00·10⁶)");
    }
}
