//! θ as it was understood, and the terms of a continued fraction.

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use super::{
    formula::{Binding, Formula},
    phrases,
};
use crate::{
    math::{Decimal, Expansion, Period, Slope, real::Real, surd::Surd},
    text::{Text, ToText, text},
};

fn integer(value: &BigInt) -> Formula {
    let text = phrases::round_number(value);
    let binding = match text.runs() {
        _ if value.is_negative() => Binding::Signed,
        [_] => Binding::Atom,
        [_, _] => Binding::Function,
        _ => Binding::Product,
    };
    Formula::new(binding, text)
}

fn surd(value: &Surd) -> Formula {
    let Surd { a, b, c, d } = value;
    let root = Formula::new(
        Binding::Product,
        (!b.abs().is_one()).then(|| b.abs()).to_text() + Text::root(2, d.to_text()),
    );
    let top = match (a.is_zero(), b.is_negative()) {
        _ if *value == Surd::golden_ratio() => return Formula::new(Binding::Atom, text!("φ")),
        _ if value.is_rational() => integer(a),
        (true, false) => root,
        (true, true) => root.negated(),
        (false, false) => integer(a).plus(root),
        (false, true) => integer(a).minus(root),
    };
    if c.is_one() { top } else { top.over(integer(c)) }
}

fn product([one, other]: &[Real; 2]) -> Formula {
    match other {
        Real::Inverse(divisor) => written(one).over(written(divisor)),
        _ if *one == Real::integer(1) => written(other),
        _ if let Some(Surd { a, c, .. }) = other.rational()
            && a.is_one()
            && !c.is_one() =>
        {
            written(one).over(integer(c))
        }
        _ => written(one).times(written(other)),
    }
}

fn add(sum: Formula, term: &Real) -> Formula {
    match term {
        Real::Negated(inner) => sum.minus(written(inner)),
        Real::Exact(exact) if exact.clone().negated().is_positive_real() => {
            sum.minus(surd(&exact.clone().negated()))
        }
        other => sum.plus(written(other)),
    }
}

fn written(value: &Real) -> Formula {
    match value {
        Real::Exact(exact) => surd(exact),
        Real::Roots(sum) => {
            let mut terms = sum.terms().map(Real::Exact);
            let first = written(&terms.next().unwrap_or(Real::integer(0)));
            terms.fold(first, |sum, term| add(sum, &term))
        }
        Real::E => Formula::new(Binding::Atom, text!("$e$")),
        Real::Pi => Formula::new(Binding::Atom, text!("π")),
        Real::Negated(inner) => written(inner).negated(),
        Real::Inverse(inner) => integer(&BigInt::one()).over(written(inner)),
        Real::Root(inner, degree) => written(inner).root(*degree),
        Real::Ln(inner) => written(inner).ln(),
        Real::Power(base, 1) => written(base),
        Real::Power(base, exponent) => written(base).power(exponent.to_text()),
        // Real powers are worked out through the logarithm.
        Real::Exp(inner) => match &**inner {
            Real::Product(factors) if let [Real::Ln(base), exponent] = &**factors => {
                written(base).power(written(exponent).text)
            }
            _ => written(&Real::E).power(written(inner).text),
        },
        Real::Product(factors) => product(factors),
        Real::Sum(terms) => add(written(&terms[0]), &terms[1]),
    }
}

impl ToText for Slope {
    fn to_text(&self) -> Text {
        let (Some(Decimal { places, .. }), Real::Exact(Surd { a, c, .. })) =
            (self.decimal, &self.value)
        else {
            return written(&self.value).text;
        };
        phrases::fixed_point(a * BigInt::from(10).pow(places) / c, places as usize)
    }
}

/// A continued fraction, of which some terms are known.
#[derive(Clone, Copy)]
pub struct Terms<'a> {
    pub known: &'a [BigInt],
    pub is_complete: bool,
    pub period: Option<Period>,
}

impl<'a> From<&'a Expansion> for Terms<'a> {
    fn from(expansion: &'a Expansion) -> Self {
        Self {
            known: expansion.terms(),
            is_complete: expansion.is_complete(),
            period: expansion.period(),
        }
    }
}

impl<'a> Terms<'a> {
    pub const fn with_no_period(known: &'a [BigInt], is_complete: bool) -> Self {
        Self { known, is_complete, period: None }
    }

    /// The period, if all of it is among the first `most` terms.
    pub fn shown_period(self, most: usize) -> Option<Period> {
        self.period.filter(|period| period.start + period.length <= self.known.len().min(most))
    }

    /// `[3; 7, 15, …]`, or `[1; (2)]` with a period in brackets.
    pub fn written(self, most: usize) -> Text {
        let period = self.shown_period(most);
        let shown =
            period.map_or(self.known.len().min(most), |period| period.start + period.length);
        let goes_on = period.is_none() && !(self.is_complete && shown == self.known.len());
        let terms =
            self.known[..shown].iter().map(ToText::to_text).chain(goes_on.then(|| text!("$…$")));
        let mut text = text!("$[$");
        for (k, term) in terms.enumerate() {
            let gap = (k > 0).then(|| if k == 1 { text!("$; $") } else { text!("$, $") });
            text =
                text + gap + period.filter(|period| period.start == k).map(|_| text!("$($")) + term;
        }
        text + period.map(|_| text!("$)$")) + text!("$]$")
    }
}

#[cfg(test)]
mod tests {
    use super::Terms;
    use crate::{math::Expansion, notation::parse_slope, text::ToText};

    #[test]
    fn theta_is_written_as_it_was_understood_and_reads_back() {
        for (typed, expected) in [
            (r"\frac{1+\sqrt{5}}{2}", "φ"),
            (r"\frac{1+\sqrt{13}}{3}", "(1 + √13)/3"),
            ("SQRT( 8 )", "2√2"),
            ("cbrt(2)", "∛2"),
            ("2^(1/5)", "2^(1/5)"),
            ("log2(3)", "ln(3)/ln(2)"),
            ("-pi/4", "−π/4"),
            ("-0.050", "−0.050"),
            ("-22/7", "−22/7"),
            ("e^pi - 2", "e^(π) − 2"),
            ("1/(pi*(e-pi))^2", "1/(π·(e − π))²"),
            ("(10^9)^pi", "(10⁹)^(π)"),
            ("2^(pi^2)", "2^(π²)"),
        ] {
            let slope = parse_slope(typed).unwrap();
            assert_eq!(slope.to_text().to_string(), expected);
            let terms = |slope| Expansion::new(&slope, 8).unwrap().terms().to_vec();
            assert_eq!(terms(parse_slope(expected).unwrap()), terms(slope));
        }
    }

    #[test]
    fn terms_end_go_on_or_repeat() {
        for (theta, most, expected) in [
            ("8/5", 9, "[1; 1, 1, 2]"),
            ("pi", 1, "[3; …]"),
            ("sqrt(7)", 5, "[2; (1, 1, 1, 4)]"),
            ("sqrt(7)", 3, "[2; 1, 1, …]"),
        ] {
            let expansion = Expansion::new(&parse_slope(theta).unwrap(), 9).unwrap();
            assert_eq!(Terms::from(&expansion).written(most).to_string(), expected);
        }
    }
}
