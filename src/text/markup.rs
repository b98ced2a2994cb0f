//! The one markup, for the program's own words.
//!
//! | Written | Meaning |
//! |---|---|
//! | `$ab − cd$` | A formula: its letters are variables, and it stays on one line if it can |
//! | `[sail]s`, `[lattice\|sublattice]` | A term of the glossary, by its name, and how it reads here |
//! | `{}`, `{n}` | The next argument, or the argument that is spelled `n` |
//!
//! Digits, raised digits, Greek letters and signs such as = say what they are, and need no `$`.

use strum::VariantArray;

use super::{Kind, Style, Term, Text, ToText, plain};

/// A [`Text`] from markup and arguments, which the compiler checks against each other.
macro_rules! text {
    ($markup:literal $(, $argument:expr)* $(,)?) => {
        $crate::text::markup::parse(
            $markup,
            {
                const NAMES: &[&str] = &[$(stringify!($argument)),*];
                const _: () = $crate::text::markup::check($markup, NAMES);
                NAMES
            },
            &[$(&$argument),*],
        )
    };
}
pub(crate) use text;

/// These take the spaces beside them into their formula.
const SIGNS: &str = "=≈≅≡<>≤≥+−±×·";
const SYMBOLS: &str = "ℤΛΣπφ√∛";
const GREEK_VARIABLES: &str = "θστμ";

enum Token<'a> {
    Letters(&'a str),
    Dollar,
    Argument(&'a str),
    Term { term: Option<Term>, shown: &'a str },
}

/// What stands before the first of some bytes, and the rest from it on.
const fn until<'a>(markup: &'a str, stops: &[u8]) -> (&'a str, &'a str) {
    let mut at = 0;
    while at < markup.len() {
        let mut stop = 0;
        while stop < stops.len() {
            if markup.as_bytes()[at] == stops[stop] {
                return markup.split_at(at);
            }
            stop += 1;
        }
        at += 1;
    }
    (markup, "")
}

const fn without_first(markup: &str) -> &str {
    if markup.is_empty() { markup } else { markup.split_at(1).1 }
}

const fn term_named(name: &str) -> Option<Term> {
    let mut terms = Term::VARIANTS;
    while let [term, rest @ ..] = terms {
        if term.name().eq_ignore_ascii_case(name) {
            return Some(*term);
        }
        terms = rest;
    }
    None
}

/// The first token, and what follows it.
const fn token(markup: &str, is_formula: bool) -> Option<(Token<'_>, &str)> {
    Some(match markup.as_bytes() {
        [] => return None,
        [b'$', ..] => (Token::Dollar, without_first(markup)),
        [b'{', ..] => {
            let (name, rest) = until(without_first(markup), b"}");
            (Token::Argument(name), without_first(rest))
        }
        [b'[', ..] if !is_formula => {
            let (inside, rest) = until(without_first(markup), b"]");
            let (name, shown) = until(inside, b"|");
            let shown = if shown.is_empty() { name } else { without_first(shown) };
            (Token::Term { term: term_named(name), shown }, without_first(rest))
        }
        _ => {
            let (letters, rest) = until(markup, if is_formula { b"${" } else { b"${[" });
            (Token::Letters(letters), rest)
        }
    })
}

/// The place of an argument. `unnamed` counts the `{}` so far.
const fn position(name: &str, names: &[&str], unnamed: &mut usize) -> usize {
    if name.is_empty() {
        *unnamed += 1;
        return *unnamed - 1;
    }
    let mut k = 0;
    while k < names.len() && !names[k].eq_ignore_ascii_case(name) {
        k += 1;
    }
    k
}

pub const fn check(mut markup: &str, names: &[&str]) {
    let mut is_formula = false;
    let mut unnamed = 0;
    let mut used = 0_u32;
    while let Some((token, rest)) = token(markup, is_formula) {
        match token {
            Token::Letters(_) => {}
            Token::Dollar => is_formula = !is_formula,
            Token::Argument(name) => used |= 1 << position(name, names, &mut unnamed),
            Token::Term { term, .. } => assert!(term.is_some(), "the glossary lacks this term"),
        }
        markup = rest;
    }
    assert!(!is_formula, "a $ is not closed");
    assert!(used == (1 << names.len()) - 1, "an argument is missing, or not used");
}

pub fn parse(mut markup: &str, names: &[&str], arguments: &[&dyn ToText]) -> Text {
    let mut text = Text::default();
    let mut is_formula = false;
    let mut unnamed = 0;
    while let Some((token, rest)) = token(markup, is_formula) {
        markup = rest;
        match token {
            Token::Letters(letters) => classify(&mut text, letters, is_formula),
            Token::Dollar => is_formula = !is_formula,
            Token::Argument(name) => {
                text.append(arguments.get(position(name, names, &mut unnamed)).to_text());
            }
            Token::Term { term, shown } => {
                let ending;
                (ending, markup) =
                    rest.split_at(rest.find(|c: char| !c.is_alphabetic()).unwrap_or(rest.len()));
                text.push(
                    &Kind::Prose,
                    &[shown, ending].concat(),
                    Style { term, ..Style::default() },
                );
            }
        }
    }
    text
}

fn classify(text: &mut Text, letters: &str, is_formula: bool) {
    let is_sign = |c: char| !c.is_ascii_alphabetic() && SIGNS.contains(c);
    let mut at = 0;
    while let Some(first) = letters[at..].chars().next() {
        // Words are most of all text, and are taken in one piece.
        let words = if is_formula { "" } else { leading_words(&letters[at..]) };
        if !words.is_empty() {
            text.push(&Kind::Prose, words, Style::default());
            at += words.len();
            continue;
        }
        let (level, character) = plain::level_of(first);
        let kind = match character {
            '0'..='9' => Kind::Number,
            'a'..='z' | 'A'..='Z' => Kind::Variable,
            ' ' if letters[..at].ends_with(is_sign) || letters[at + 1..].starts_with(is_sign) => {
                Kind::Operator
            }
            _ if GREEK_VARIABLES.contains(character) => Kind::Variable,
            _ if is_formula || is_sign(character) || SYMBOLS.contains(character) => Kind::Operator,
            _ => Kind::Prose,
        };
        text.push(&kind, character.encode_utf8(&mut [0; 4]), Style { level, ..Style::default() });
        at += first.len_utf8();
    }
}

/// The plain words that a text begins with, up to their last letter.
fn leading_words(letters: &str) -> &str {
    let is_letter = |c: char| c.is_ascii_alphabetic();
    let end = letters.find(|c: char| !is_letter(c) && !matches!(c, ' ' | ',' | '.'));
    let words = letters[..end.unwrap_or(letters.len())].trim_end_matches(|c| !is_letter(c));
    if words.starts_with(is_letter) { words } else { "" }
}
