//! One spelling for what TeX and Unicode write in many, so that the readers need one grammar.
//!
//! A matrix of TeX or Word becomes `⟦5 & 2; 1 & 3⟧`.

use super::characters::{LINE_ENDS, is_invisible};

/// Commands that only size, space or set what stands beside them.
const UNSEEN: &str = "left right middle big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr \
displaystyle textstyle quad qquad hline [ ] ( ) !";
const SPACES: [&str; 5] = [",", ";", ":", " ", "thinspace"];
/// Commands that choose a font for their argument.
const FONTS: &str = "mathrm mathsf mathbf mathit mathcal mathbb mathscr Bbb boldsymbol bm vec text textrm \
textbf textit mbox operatorname rm sf bf";
/// Environments that only display what they hold.
const DISPLAYS: [&str; 4] = ["equation", "align", "displaymath", "math"];

pub(super) struct Spelled {
    pub text: String,
    /// For each byte of the text and for its end, where that was typed.
    pub origins: Vec<usize>,
}

/// What ends a matrix.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Ending {
    Environment,
    /// The first bracket that closes while this many are open.
    Bracket(usize),
}

struct Speller<'a> {
    rest: &'a str,
    brackets: usize,
    matrices: Vec<Ending>,
    follows_digit: bool,
}

impl Spelled {
    pub fn of(typed: &str) -> Self {
        let mut speller =
            Speller { rest: typed, brackets: 0, matrices: Vec::new(), follows_digit: false };
        let mut text = String::new();
        let mut origins = Vec::new();
        while let Some(first) = speller.rest.chars().next() {
            let origin = typed.len() - speller.rest.len();
            speller.rest = &speller.rest[first.len_utf8()..];
            speller.follows_digit = text.ends_with(|c: char| c.is_ascii_digit());
            speller.spell(plain(first), &mut text);
            origins.resize(text.len(), origin);
        }
        origins.push(typed.len());
        Self { text, origins }
    }
}

fn plain(c: char) -> char {
    match c {
        '！'..='～' => char::from_u32(u32::from(c) - 0xFEE0).unwrap_or(c),
        '\u{3000}' => ' ',
        '−' | '–' | '‐' | '‑' => '-',
        '·' | '⋅' | '∙' | '∗' => '*',
        '÷' | '∕' | '⁄' => '/',
        'ˆ' => '^',
        '\u{2062}' | '⨯' | '✕' => '×',
        '∣' => '|',
        '∊' => '∈',
        '〈' | '\u{2329}' => '⟨',
        '〉' | '\u{232a}' => '⟩',
        // Letters and digits in the fonts of mathematics.
        '𝐀'..='𝚣' => cycled(c, '𝐀', b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"),
        '𝟎'..='𝟿' => cycled(c, '𝟎', b"0123456789"),
        _ => c,
    }
}

fn cycled(c: char, first: char, plain: &[u8]) -> char {
    plain[(c as usize - first as usize) % plain.len()].into()
}

fn sign(command: &str) -> Option<&'static str> {
    Some(match command {
        "cdot" | "times" | "ast" => "*",
        "div" => "/",
        "{" | "lbrace" => "{",
        "}" | "rbrace" => "}",
        "lbrack" => "[",
        "rbrack" => "]",
        "langle" => "⟨",
        "rangle" => "⟩",
        "dots" | "ldots" | "cdots" => "...",
        "in" => "∈",
        "oplus" => "⊕",
        "equiv" => "≡",
        "Z" | "ZZ" => "ℤ",
        "mid" | "vert" => "|",
        "colon" => ":",
        "subset" | "subseteq" => "⊂",
        "and" | "land" | "wedge" => " and ",
        _ => return None,
    })
}

impl<'a> Speller<'a> {
    fn take(&mut self, prefix: &str) -> bool {
        let found = self.rest.strip_prefix(prefix);
        self.rest = found.unwrap_or(self.rest);
        found.is_some()
    }

    fn parts_digits(&self) -> bool {
        self.follows_digit && self.rest.starts_with(|c: char| c.is_ascii_digit())
    }

    /// Takes a short argument with no bracket of its kind inside, if `wanted` accepts it.
    fn argument(&mut self, [open, close]: [char; 2], wanted: fn(&str) -> bool) -> Option<&'a str> {
        let inside = self.rest.trim_start_matches(' ').strip_prefix(open)?;
        let end = inside.char_indices().take(40).find(|&(_, c)| c == close || c == open)?.0;
        let rest = inside[end..].strip_prefix(close).filter(|_| wanted(inside[..end].trim()))?;
        self.rest = rest;
        Some(inside[..end].trim())
    }

    fn letters(&mut self) -> &'a str {
        let length = self.rest.bytes().take_while(u8::is_ascii_alphabetic).count();
        let (letters, rest) = self.rest.split_at(length);
        self.rest = rest;
        letters
    }

    fn spell(&mut self, c: char, text: &mut String) {
        let in_matrix = !self.matrices.is_empty();
        match c {
            '\\' => self.command(text),
            '■' if self.take("(") => *text += self.open(Ending::Bracket(self.brackets)),
            '@' if in_matrix => text.push(';'),
            _ if in_matrix && LINE_ENDS.contains(&c) => text.push(' '),
            '$' | '`' if !self.parts_digits() => text.push(' '),
            '…' => *text += "...",
            '∧' => *text += " and ",
            _ if is_invisible(c) => {}
            '{' if self.take(",}") => text.push(','),
            '}' | ')' if self.matrices.last() == Some(&Ending::Bracket(self.brackets)) => {
                self.matrices.pop();
                text.push('⟧');
            }
            _ => {
                self.brackets = (self.brackets + usize::from(matches!(c, '{' | '(')))
                    .saturating_sub(usize::from(matches!(c, '}' | ')')));
                text.push(c);
            }
        }
    }

    fn open(&mut self, ending: Ending) -> &'static str {
        self.matrices.push(ending);
        "⟦"
    }

    /// The name after a backslash. A word in another font counts as a command of that name.
    fn name(&mut self) -> &'a str {
        let name = self.letters();
        if name.is_empty() {
            let (sign, rest) =
                self.rest.split_at(self.rest.chars().next().map_or(0, char::len_utf8));
            self.rest = rest;
            return sign;
        }
        if !FONTS.split(' ').any(|font| font == name) {
            return name;
        }
        let is_word =
            |word: &str| word.bytes().all(|byte| byte.is_ascii_alphabetic() || byte == b' ');
        let word = self.argument(['{', '}'], is_word).unwrap_or_else(|| {
            self.rest = self.rest.trim_start_matches(' ');
            self.letters()
        });
        if word.is_empty() { " " } else { word }
    }

    fn command(&mut self, text: &mut String) {
        let name = self.name();
        let in_matrix = !self.matrices.is_empty();
        match name {
            // Mathematica's name of a letter.
            "[" if let Some(letter) =
                ["Pi", "Phi", "Theta"].iter().find(|name| self.take(&format!("{name}]"))) =>
            {
                text.extend(["\\", letter, " "]);
            }
            _ if SPACES.contains(&name) && self.parts_digits() => text.push('\u{202f}'),
            _ if SPACES.contains(&name) || UNSEEN.split(' ').any(|unseen| unseen == name) => {
                // `\left.` is a bracket that is not drawn.
                let _ = matches!(name, "left" | "right") && self.take(".");
                text.push(' ');
            }
            _ if let Some(sign) = sign(name) => *text += sign,
            "phantom" | "hphantom" | "noalign" if self.argument(['{', '}'], |_| true).is_some() => {
            }
            "\\" | "cr" if in_matrix => {
                self.argument(['[', ']'], |gap| gap.ends_with(char::is_alphabetic));
                text.push(';');
            }
            "pmatrix" | "bmatrix" | "matrix" if self.take("{") || self.take(" {") => {
                *text += self.open(Ending::Bracket(self.brackets));
            }
            "begin" | "end" if let Some(spelled) = self.environment(name == "begin") => {
                *text += spelled;
            }
            _ if name.contains(' ') => text.extend([" ", name, " "]),
            _ => {
                text.push('\\');
                *text += name;
                if self.rest.starts_with(|c: char| c.is_ascii_alphabetic()) {
                    text.push(' ');
                }
            }
        }
    }

    fn environment(&mut self, begins: bool) -> Option<&'static str> {
        let is_display = |name: &str| DISPLAYS.contains(&name.trim_end_matches('*'));
        if self.argument(['{', '}'], is_display).is_some() {
            return Some(" ");
        }
        let is_matrix = |name: &str| {
            let kind = name.trim_end_matches('*').strip_suffix("matrix");
            name == "array"
                || kind.is_some_and(|kind| kind.bytes().all(|byte| byte.is_ascii_alphabetic()))
        };
        let name = self.argument(['{', '}'], is_matrix)?;
        if !begins {
            self.matrices.pop();
            return Some("⟧");
        }
        // The alignment of the columns.
        self.argument(['[', ']'], |place| ["l", "c", "r"].contains(&place));
        if name == "array" {
            self.argument(['{', '}'], |columns| !columns.contains(|c: char| c.is_ascii_digit()));
        }
        Some(self.open(Ending::Environment))
    }
}
