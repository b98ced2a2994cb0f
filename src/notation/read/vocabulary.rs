//! The names of constants and functions, as programs and TeX spell them.

use super::words::is_among;

pub const RADICALS: [char; 3] = ['√', '∛', '∜'];

pub const SUBSCRIPTS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];

/// As in `np.pi` or `Math.sqrt(2)`.
const MODULES: &str = "np numpy math cmath sp sympy sym scipy constants mp mpmath fractions gmpy";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Name {
    ImaginaryUnit,
    GoldenRatio,
    E,
    Pi,
    /// TeX's, with two arguments in a row.
    Frac,
    /// `Rational(1, 2)`.
    Ratio,
    Power,
    Factorial,
    Root(u32),
    /// `root(2, 3)`.
    AnyRoot,
    Exp,
    Ln,
    Log,
    /// It only holds its argument, as `\boxed{5}` and `np.float64(0.5)` do.
    Wrapper,
    /// The same for an integer.
    Integer,
}

impl Name {
    pub fn of(word: &str) -> Option<Self> {
        Some(match word.to_lowercase().as_str() {
            "i" | "j" | "im" | "ⅈ" => Self::ImaginaryUnit,
            "phi" | "varphi" | "φ" | "ϕ" | "𝜑" | "𝜙" | "goldenratio" | "golden_ratio" => {
                Self::GoldenRatio
            }
            "e" | "ℯ" | "ⅇ" => Self::E,
            "pi" | "π" | "𝜋" => Self::Pi,
            "frac" | "dfrac" | "tfrac" | "cfrac" | "nicefrac" | "sfrac" => Self::Frac,
            "rational" | "fraction" => Self::Ratio,
            "pow" | "power" => Self::Power,
            "factorial" => Self::Factorial,
            "sqrt" | "√" => Self::Root(2),
            "cbrt" | "cuberoot" | "∛" => Self::Root(3),
            "∜" => Self::Root(4),
            "root" | "nthroot" | "sqrtn" | "surd" => Self::AnyRoot,
            "exp" => Self::Exp,
            "ln" => Self::Ln,
            "log" => Self::Log,
            "boxed" | "fbox" | "ensuremath" | "num" | "float" | "big" | "s" => Self::Wrapper,
            "int" | "uint" | "integer" | "bigint" | "mpz" | "zz" => Self::Integer,
            _ => return None,
        })
    }

    /// The name that a text begins with.
    pub fn leading(text: &str) -> Option<Self> {
        Self::of(Word::leading(text).letters)
    }
}

/// Whether a word is a constant or a function. The longer ones are ordinary words too.
pub fn is_known(word: &str) -> bool {
    word.chars().count() <= 5
        && Name::of(word)
            .is_some_and(|name| !matches!(name, Name::AnyRoot | Name::Wrapper | Name::Integer))
}

pub fn starts_with_logarithm(text: &str) -> bool {
    matches!(Name::leading(text), Some(Name::Ln | Name::Log | Name::Exp))
}

pub fn starts_with_root(text: &str) -> bool {
    matches!(Name::leading(text), Some(Name::Root(_)))
}

/// A name as it stands in the text.
pub struct Word<'a> {
    pub letters: &'a str,
    pub is_command: bool,
    pub has_module: bool,
    pub rest: &'a str,
}

impl<'a> Word<'a> {
    pub fn leading(text: &'a str) -> Self {
        // Maxima writes %pi.
        let is_constant =
            |name: &&str| ["pi", "phi", "e", "i"].iter().any(|constant| name.starts_with(constant));
        let mut text = text.strip_prefix('%').filter(is_constant).unwrap_or(text);
        let is_command = text.starts_with('\\');
        let mut has_module = false;
        text = text.strip_prefix('\\').unwrap_or(text);
        loop {
            let length = match text.bytes().take_while(u8::is_ascii_alphabetic).count() {
                _ if text.starts_with("golden_ratio") => "golden_ratio".len(),
                0 => text.chars().next().map_or(0, char::len_utf8),
                length => length,
            };
            let (letters, rest) = text.split_at(length);
            let Some(inner) = rest.strip_prefix('.').filter(|_| is_among(letters, MODULES)) else {
                let is_type = matches!(Name::of(letters), Some(Name::Wrapper | Name::Integer));
                let sized =
                    ["16", "32", "64", "128"].iter().find_map(|bits| rest.strip_prefix(bits));
                return Self {
                    letters,
                    is_command,
                    has_module,
                    rest: sized.filter(|_| is_type).unwrap_or(rest),
                };
            };
            (text, has_module) = (inner, true);
        }
    }
}
