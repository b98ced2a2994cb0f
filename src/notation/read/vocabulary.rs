//! The names of constants and functions, as programs and TeX spell them.

pub const RADICALS: [char; 3] = ['√', '∛', '∜'];

pub const SUBSCRIPTS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];

/// As in `np.pi` or `Math.sqrt(2)`.
const MODULES: [&str; 12] = [
    "np",
    "numpy",
    "math",
    "cmath",
    "sp",
    "sympy",
    "sym",
    "scipy",
    "constants",
    "mp",
    "mpmath",
    "fractions",
];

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
}

impl Name {
    pub fn of(word: &str) -> Option<Self> {
        Some(match word.to_lowercase().as_str() {
            "i" | "j" | "im" | "ⅈ" => Self::ImaginaryUnit,
            "phi" | "varphi" | "φ" | "ϕ" | "𝜑" | "𝜙" | "goldenratio" | "golden_ratio" => {
                Self::GoldenRatio
            }
            "e" | "ℯ" | "ⅇ" | "𝑒" => Self::E,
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
    word.chars().count() <= 5 && Name::of(word).is_some_and(|name| name != Name::AnyRoot)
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
        let mut text = text.strip_prefix('%').unwrap_or(text);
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
            match rest
                .strip_prefix('.')
                .filter(|_| MODULES.contains(&letters.to_lowercase().as_str()))
            {
                Some(inner) => (text, has_module) = (inner, true),
                None => return Self { letters, is_command, has_module, rest },
            }
        }
    }
}
