//! Conditions on the coordinates of a point.
//!
//! ```text
//! condition = linear "≡" linear {"≡" linear} "mod" m | linear "mod" m "= 0" | m "|" linear
//!           | linear "is even" | linear "is divisible by" m | linear "∈" m "ℤ" | linear "/" m "∈ ℤ"
//! ```

use num_bigint::BigInt;
use num_integer::Integer;

use super::{
    brackets,
    error::ParseError,
    input::Input,
    linear::{Linear, terms},
    number::{bounded, whole},
};
use crate::{
    math::Index,
    text::{Text, ToText, text},
};

/// ax + by ≡ 0 modulo m.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Congruence {
    pub a: i64,
    pub b: i64,
    pub m: Index,
}

impl ToText for Congruence {
    fn to_text(&self) -> Text {
        let [a, b] = [self.a, self.b]
            .map(|factor| if factor == 1 { Text::default() } else { Text::number(factor) });
        text!("${a}x + {b}y ≡ 0$ (mod {})", self.m, a, b)
    }
}

pub(super) fn modulus(input: &Input, text: &str, what: &str) -> Result<Index, ParseError> {
    let index = u64::try_from(whole(input, text)?).ok().and_then(|value| Index::new(value).ok());
    index.ok_or_else(|| input.error(text, format!("{what} must be from 1 to the limit of 10^18")))
}

pub(super) fn residue(value: &BigInt, m: Index) -> i64 {
    bounded(&value.mod_floor(&m.get().into())).expect("it is below the modulus")
}

/// The factor of `7ℤ`, which may be empty.
pub(super) fn factor_of_line(text: &str) -> Option<&str> {
    let factor =
        ["ℤ", "ZZ", "Z", "Integers"].iter().find_map(|ring| text.trim().strip_suffix(ring))?;
    Some(factor.trim_end_matches(['*', ' ']))
}

/// The factor of `7ℤ²` or `(7ℤ)²`, which may be empty. A copy from a PDF has `7Z2`.
pub(super) fn factor_of_plane(text: &str) -> Option<&str> {
    let base =
        ["²", "^2", "^{2}", "2"].iter().find_map(|square| text.trim().strip_suffix(square))?;
    let group = brackets::leading(base).filter(|group| group.after.is_empty());
    factor_of_line(group.map_or(base, |group| group.inner))
}

/// The two sides of `∈`.
pub(super) fn membership(text: &str) -> Option<[&str; 2]> {
    let (member, set) = text.split_once('∈').or_else(|| text.split_once(" in "))?;
    Some([member.trim(), set.trim()])
}

/// m divides a combination of letters.
pub(super) struct Condition {
    pub multiple: Linear,
    pub m: Index,
}

impl Condition {
    /// A chain of congruences is several.
    pub fn read(input: &Input, text: &str) -> Result<Vec<Self>, ParseError> {
        let (sides, m) = Self::parts(input, text)?;
        let m = modulus(input, m, "the modulus")?;
        let mut sides = sides.into_iter().map(|side| Linear::read(input, side));
        let first = sides.next().expect("a split has a piece")?;
        let condition = |side: Result<Linear, ParseError>| {
            let mut multiple = first.clone();
            multiple.add(&BigInt::from(-1), &side?);
            if residue(&multiple.constant, m) != 0 {
                return Err(input.error(text, "the constant is not 0, so the solutions miss the origin: they are a shifted lattice"));
            }
            Ok(Self { multiple, m })
        };
        let all = sides.map(condition).collect::<Result<Vec<_>, _>>()?;
        if all.iter().all(|condition| condition.multiple.factors.is_empty()) {
            return Err(input.refusal(text, "is no condition on a point: it has no letter"));
        }
        Ok(all)
    }

    /// What is congruent, and the modulus.
    fn parts<'a>(input: &Input, text: &'a str) -> Result<(Vec<&'a str>, &'a str), ParseError> {
        let at_any = |signs: &[&str]| signs.iter().find_map(|sign| text.split_once(sign));
        if let Some((front, m)) =
            at_any(&["\\pmod", "\\bmod", "\\mod", "modulo", "mod", "Mod", "MOD", "%"])
        {
            let m = m.trim_start_matches('.').trim();
            let m =
                if front.trim_end().ends_with('(') { m.strip_suffix(')').unwrap_or(m) } else { m };
            let front = front.trim_end_matches(|c: char| c.is_whitespace() || "(,\\".contains(c));
            // In a program, % binds more tightly than a sum.
            let is_bound =
                || !text.contains('%') || terms(input, front).is_ok_and(|terms| terms.len() == 1);
            let mut sides = brackets::split(front, &['≡', '=']);
            if front.contains("==") {
                sides.retain(|side| !side.is_empty());
            }
            return match m.split_once('=') {
                Some((m, zero))
                    if zero.trim_matches(['=', ' ']) == "0" && sides.len() == 1 && is_bound() =>
                {
                    Ok((vec![front, "0"], m))
                }
                None if sides.len() > 1 => Ok((sides, m)),
                _ => Err(input.error(front, "a congruence needs = or ≡, as in x + 5y = 0 mod 13")),
            };
        }
        let in_a_set = || {
            let [member, set] = membership(text)?;
            match factor_of_line(set)? {
                "" => member.rsplit_once('/').filter(|(top, _)| {
                    brackets::leading(top).is_some_and(|top| top.after.trim().is_empty())
                }),
                m => Some((member, m)),
            }
        };
        let found = at_any(&["|", " divides "])
            .map(|(m, multiple)| (multiple, m))
            .or_else(|| at_any(&["divisible by", "a multiple of"]))
            .or_else(|| Some((text.strip_suffix("even")?, "2")))
            .or_else(in_a_set);
        let (multiple, m) = found.ok_or_else(|| {
            input.refusal(text, "is no condition such as x + 5y ≡ 0 mod 13, 13 | x + 5y or x ∈ 2ℤ")
        })?;
        let multiple = multiple.trim_end_matches([' ', '\\']);
        Ok((vec![multiple.strip_suffix(" is").unwrap_or(multiple), "0"], m))
    }
}
