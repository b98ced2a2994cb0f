//! Formulas on one line, with just the brackets that their meaning needs.

use crate::text::{Text, text};

/// How tightly a formula holds together.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Binding {
    Sum,
    /// A product with a minus before it.
    Signed,
    Product,
    Function,
    Atom,
}

pub struct Formula {
    pub text: Text,
    binding: Binding,
}

impl Formula {
    pub const fn new(binding: Binding, text: Text) -> Self {
        Self { text, binding }
    }

    /// In brackets, unless it holds together at least as tightly as its place needs.
    fn at_least(self, binding: Binding) -> Text {
        if self.binding < binding { text!("$({})$", self.text) } else { self.text }
    }

    pub fn plus(self, term: Self) -> Self {
        Self::new(Binding::Sum, self.text + text!(" + ") + term.at_least(Binding::Product))
    }

    pub fn minus(self, term: Self) -> Self {
        Self::new(Binding::Sum, self.text + text!(" − ") + term.at_least(Binding::Product))
    }

    pub fn negated(self) -> Self {
        Self::new(Binding::Signed, text!("−") + self.at_least(Binding::Product))
    }

    fn joined(self, sign: Text, factor: Text) -> Self {
        let binding =
            if self.binding == Binding::Signed { Binding::Signed } else { Binding::Product };
        Self::new(binding, self.at_least(Binding::Signed) + sign + factor)
    }

    pub fn times(self, factor: Self) -> Self {
        self.joined(text!("·"), factor.at_least(Binding::Function))
    }

    pub fn over(self, divisor: Self) -> Self {
        self.joined(text!("$/$"), divisor.at_least(Binding::Function))
    }

    pub fn power(self, exponent: Text) -> Self {
        // A text has one raised level, so an exponent with its own goes after a caret.
        let is_flat = exponent.levels().count() == 1;
        let exponent = if is_flat { exponent.raised() } else { text!("$^({})$", exponent) };
        Self::new(Binding::Function, self.at_least(Binding::Atom) + exponent)
    }

    pub fn root(self, degree: u32) -> Self {
        let Ok(degree @ (2 | 3)) = u8::try_from(degree) else {
            return self.power(text!("$1/{}$", degree));
        };
        let text = if self.binding == Binding::Atom {
            Text::root(degree, self.text)
        } else {
            Text::root(degree, Text::default()) + self.at_least(Binding::Atom)
        };
        Self::new(Binding::Function, text)
    }

    pub fn ln(self) -> Self {
        Self::new(Binding::Function, text!("ln$({})$", self.text))
    }

    pub fn factorial(self) -> Self {
        Self::new(Binding::Function, self.at_least(Binding::Atom) + text!("$!$"))
    }
}
