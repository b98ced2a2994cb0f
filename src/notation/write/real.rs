//! θ as it was understood, and the terms of a continued fraction.

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use super::phrases;
use crate::{
    math::{Expansion, Period, Slope, real::Real, surd::Surd},
    text::{Text, ToText, text},
};

/// How tightly an expression holds together.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Binding {
    Sum,
    Product,
    Function,
    Atom,
}

struct Written {
    text: Text,
    binding: Binding,
}

impl Written {
    const fn new(binding: Binding, text: Text) -> Self {
        Self { text, binding }
    }

    /// In brackets, unless it holds together at least as tightly as its place needs.
    fn at_least(self, binding: Binding) -> Text {
        if self.binding < binding { text!("$({})$", self.text) } else { self.text }
    }

    fn over(self, divisor: Self) -> Self {
        let top = self.at_least(Binding::Product);
        Self::new(Binding::Product, text!("${}/{}$", top, divisor.at_least(Binding::Function)))
    }
}

fn integer(value: &BigInt) -> Written {
    let text = phrases::round_number(value);
    let binding = match text.runs() {
        _ if value.is_negative() => Binding::Sum,
        [_] => Binding::Atom,
        [_, _] => Binding::Function,
        _ => Binding::Product,
    };
    Written::new(binding, text)
}

fn surd(value: &Surd) -> Written {
    let Surd { a, b, c, d } = value;
    let root = text!("{}√{}", (!b.abs().is_one()).then(|| b.abs()), d);
    let top = match (a.is_zero(), b.is_negative()) {
        _ if *value == Surd::golden_ratio() => return Written::new(Binding::Atom, text!("φ")),
        _ if value.is_rational() => integer(a),
        (true, false) => Written::new(Binding::Product, root),
        (true, true) => Written::new(Binding::Sum, text!("−{}", root)),
        (false, false) => Written::new(Binding::Sum, text!("{} + {}", a, root)),
        (false, true) => Written::new(Binding::Sum, text!("{} − {}", a, root)),
    };
    match c {
        _ if c.is_one() => top,
        _ if value.is_rational() && a.is_negative() => negated(integer(&-a).over(integer(c))),
        _ => top.over(integer(c)),
    }
}

fn negated(inner: Written) -> Written {
    Written::new(Binding::Sum, text!("−{}", inner.at_least(Binding::Product)))
}

fn product([one, other]: &[Real; 2]) -> Written {
    let divisor = match other {
        Real::Inverse(divisor) => Some(written(divisor)),
        _ if let Some(Surd { a, c, .. }) = other.rational()
            && a.is_one()
            && !c.is_one() =>
        {
            Some(integer(c))
        }
        _ => None,
    };
    match (one, divisor) {
        (_, None) if *one == Real::integer(1) => written(other),
        (Real::Negated(one), Some(divisor)) => negated(written(one).over(divisor)),
        (_, Some(divisor)) => written(one).over(divisor),
        (_, None) => {
            let [one, other] = [one, other].map(written);
            let factors =
                text!("{}·{}", one.at_least(Binding::Product), other.at_least(Binding::Function));
            Written::new(Binding::Product, factors)
        }
    }
}

fn power(base: Written, exponent: Text) -> Written {
    // A text has one raised level, so an exponent with its own goes after a caret.
    let is_flat = exponent.levels().count() == 1;
    let exponent = if is_flat { exponent.raised() } else { text!("$^({})$", exponent) };
    Written::new(Binding::Function, base.at_least(Binding::Atom) + exponent)
}

fn written(value: &Real) -> Written {
    let function = |name: Text, argument: &Real| {
        Written::new(Binding::Function, name + written(argument).at_least(Binding::Atom))
    };
    match value {
        Real::Exact(exact) => surd(exact),
        Real::E => Written::new(Binding::Atom, text!("$e$")),
        Real::Pi => Written::new(Binding::Atom, text!("π")),
        Real::Negated(inner) => negated(written(inner)),
        Real::Inverse(inner) => integer(&BigInt::one()).over(written(inner)),
        Real::Roots(sum) => {
            let terms = sum.terms().map(Real::Exact);
            written(
                &terms
                    .reduce(|sum, term| Real::Sum(Box::new([sum, term])))
                    .unwrap_or(Real::integer(0)),
            )
        }
        Real::Root(inner, 2) => function(text!("√"), inner),
        Real::Root(inner, 3) => function(text!("∛"), inner),
        Real::Root(inner, degree) => power(written(inner), text!("$1/{}$", degree)),
        Real::Ln(inner) => Written::new(Binding::Function, text!("ln$({})$", written(inner).text)),
        Real::Power(base, 1) => written(base),
        Real::Power(base, exponent) => power(written(base), exponent.to_text()),
        // Real powers are worked out through the logarithm.
        Real::Exp(inner) => match &**inner {
            Real::Product(factors) if let [Real::Ln(base), exponent] = &**factors => {
                power(written(base), written(exponent).text)
            }
            _ => power(written(&Real::E), written(inner).text),
        },
        Real::Product(factors) => product(factors),
        Real::Sum(terms) => {
            let (sign, last) = match &terms[1] {
                Real::Negated(inner) => (text!(" − "), written(inner)),
                Real::Exact(exact) if exact.clone().negated().is_positive_real() => {
                    (text!(" − "), surd(&exact.clone().negated()))
                }
                other => (text!(" + "), written(other)),
            };
            Written::new(
                Binding::Sum,
                written(&terms[0]).text + sign + last.at_least(Binding::Product),
            )
        }
    }
}

impl ToText for Slope {
    fn to_text(&self) -> Text {
        let (Some(places), Real::Exact(Surd { a, c, .. })) = (self.decimals, &self.value) else {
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
