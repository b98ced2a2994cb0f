//! A lattice as books define one.
//!
//! ```text
//! definition = "{" clauses "}" | clauses | m "ℤ ×" m "ℤ" | "1/" r "(" a "," b ")" | Hermite form
//! clauses    = (sum | condition) {(":" | "|" | "," | "and" | "with" | …) (condition | letters "∈ ℤ")}
//! sum        = multiple {("+" | "⊕") multiple}
//! multiple   = [linear | m "ℤ"] vector | m "ℤ²" | matrix "ℤ²" | "span" vectors | "⟨" vectors "⟩"
//! ```
//!
//! A vector may have letters for entries. Where there are conditions, the sum is a point such as (m, k).

use super::{
    brackets::{self, split},
    characters::starts_with_group,
    congruence::{
        Condition, Congruence, factor_of_line, factor_of_plane, membership, modulus, residue,
    },
    doubt::Doubt,
    error::ParseError,
    input::{Input, from, span},
    lattice::Given,
    linear::{Linear, letter},
    number::whole,
    prompt::{dangles, last_answer},
    sum::Sum,
    words::{is_among, is_numeral, words},
    wrapping::{Assignment, Unwrapped},
};
use crate::math::{Lattice, Vector};

/// Words that may open a definition.
const OPENERS: &str =
    "the all set of integer lattice sublattice subgroup points pairs vectors with";
/// Words that join two clauses.
const JOINERS: [&str; 7] = ["and ", "with ", "where ", "for all ", "for ", "such that ", "s.t. "];
const MAX_CLAUSES: usize = 64;

/// Whether a text is more likely a definition than a matrix.
pub(super) fn is_meant(text: &str) -> bool {
    let has_sign =
        ["ℤ", "∈", "≡", "mod", "span", "generated"].iter().any(|sign| text.contains(sign));
    has_sign && (!text.contains('⟦') || text.contains("span"))
        || text.trim_start_matches('(').starts_with("1/") && text.ends_with(')')
}

pub(super) fn read(input: &Input) -> Result<Given, ParseError> {
    if let Some(lattice) = hermite_form(input) {
        return Ok(Given::Generators(lattice?.to_vec()));
    }
    // In x = 5y mod 13, x is no name.
    let is_coordinate = |name: &Assignment| {
        let has_relation = name.value.trim_start_matches('=').contains(['=', '≡']);
        let is_title = name.is_label
            || name.value.starts_with('{')
            || has_relation && name.name.trim_start_matches('\\').starts_with(char::is_uppercase);
        !is_title && name.value.to_lowercase().contains("mod")
    };
    let mut text = Unwrapped::of(input, last_answer(input), is_coordinate)?.plain(input)?;
    brackets::check(input, text)?;
    if let Some((front, plane)) = text.rsplit_once(['⊂', '⊆'])
        && factor_of_plane(plane) == Some("")
    {
        text = front.trim();
    }
    while let Some((word, rest)) = text.split_once(' ')
        && is_among(word, OPENERS)
    {
        text = rest.trim_start();
    }
    let text = brackets::leading(text)
        .filter(|set| set.open == '{' && set.after.is_empty())
        .map_or(text, |set| set.inner);
    cyclic_quotient(input, text).unwrap_or_else(|| of_clauses(input, text))
}

/// Three numbers with the names w, s and h, as a list of lattices has them.
fn hermite_form(input: &Input) -> Option<Result<[Vector; 2], ParseError>> {
    let pieces = input.text().split(|c: char| c.is_whitespace() || "(){}[],;:=\"|&".contains(c));
    let (numbers, names): (Vec<&str>, Vec<&str>) =
        pieces.filter(|piece| !piece.is_empty()).partition(|piece| is_numeral(piece));
    let ([w, s, h], ["w", "s", "h"]) = (&numbers[..], &names[..]) else { return None };
    let read = || {
        let side = |text: &str| {
            u64::try_from(whole(input, text)?)
                .map_err(|_| input.refusal(text, "is not from 0 to the limit of 10^18"))
        };
        Ok(Lattice::new(side(w)?, side(s)?, side(h)?)?.basis().rows())
    };
    Some(read())
}

fn clauses(text: &str) -> Vec<&str> {
    let is_modulus = |text: &str| {
        ["mod", "pmod", "bmod"]
            .iter()
            .any(|word| text.trim_start_matches(['(', '\\', ' ']).starts_with(word))
    };
    let pieces = brackets::split_where(text, |c, after| match c {
        ',' => !starts_with_group(after),
        ' ' | '\\' => JOINERS.iter().any(|word| after.starts_with(word)),
        _ => ":;\n".contains(c),
    });
    let mut clauses: Vec<&str> = Vec::new();
    for piece in pieces.into_iter().filter(|piece| !piece.is_empty()) {
        let bare = JOINERS.iter().find_map(|word| piece.strip_prefix(word)).unwrap_or(piece).trim();
        // Vectors that follow a span belong to it.
        let is_listed = Sum::is_span(text) && clauses.len() == 1 && !piece.contains('∈');
        match clauses.last_mut() {
            Some(last)
                if is_listed
                    || is_modulus(piece)
                    || dangles(last)
                    || last.ends_with(['=', '≡']) =>
            {
                *last = span(text, last, piece);
            }
            _ => clauses.push(bare),
        }
    }
    // After a point, the bar is that of a set, and does not divide.
    if let Some(&first) = clauses.first()
        && let [point, next, ..] = split(first, &['|'])[..]
        && point.contains([',', '∈', '⟦'])
    {
        clauses.splice(..1, [point, from(first, next)]);
    }
    clauses
}

fn of_clauses(input: &Input, text: &str) -> Result<Given, ParseError> {
    let mut clauses = clauses(text);
    if clauses.len() > MAX_CLAUSES {
        return Err(
            input.error(text, format!("the conditions are past the limit of {MAX_CLAUSES}"))
        );
    }
    let head = clauses.first().map_or(text, |head| {
        membership(head)
            .filter(|[_, set]| factor_of_plane(set) == Some(""))
            .map_or(head, |[point, _]| point)
    });
    let is_condition = head.contains(['=', '≡', '|', '%', '∈'])
        || words(head).any(|word| is_among(word, "even divides divisible multiple in"));
    let sum =
        if is_condition || letter(head).is_some() { None } else { Some(Sum::read(input, head)?) };
    // The point may also be one letter, as in x ∈ ℤ² with x₁ ≡ x₂.
    clauses
        .drain(..usize::from(sum.is_some() || clauses.first() != Some(&head)).min(clauses.len()));
    let conditions = conditions(input, &clauses, sum.as_ref())?;
    if conditions.is_empty() {
        let sum = sum.filter(|sum| !clauses.is_empty() || !sum.is_one_vector);
        return sum
            .ok_or_else(|| input.refusal(text, "needs a condition, as in {(x, y) : x ≡ y mod 2}"))?
            .generators(input, head)
            .map(Given::Generators);
    }
    let mut used: Vec<String> =
        conditions.iter().flat_map(|each| each.multiple.factors.keys()).cloned().collect();
    used.sort();
    used.dedup();
    let [x, y] = match sum {
        Some(sum) => sum.coordinates().ok_or_else(|| {
            input.refusal(head, "is no point such as (x, y), so it can have no conditions")
        })?,
        None => coordinates(input, text, &used)?,
    };
    if let Some(other) = used.iter().find(|&name| ![&x, &y].contains(&name)) {
        return Err(input.error(text, format!("{other:.20} is not a coordinate of the point")));
    }
    let congruence = |Condition { multiple, m }| {
        let [a, b] = [&x, &y].map(|name| residue(&multiple.factor(name), m));
        Congruence { a, b, m }
    };
    Ok(Given::Congruences(conditions.into_iter().map(congruence).collect()))
}

/// Those that say more than that letters are integers.
fn conditions(
    input: &Input,
    clauses: &[&str],
    sum: Option<&Sum>,
) -> Result<Vec<Condition>, ParseError> {
    let mut conditions = Vec::new();
    // In a, b ∈ 2ℤ, the first letter waits for the second.
    let mut waiting: Vec<&str> = Vec::new();
    for &clause in clauses {
        let in_words = || {
            ["are integers", "integers", "integer"].iter().find_map(|words| {
                Some([clause.strip_suffix(words)?.trim_end_matches([' ', '\\']), "ℤ"])
            })
        };
        let [member, set] = membership(clause).or_else(in_words).unwrap_or([clause, ""]);
        let pair = brackets::leading(member)
            .filter(|pair| pair.after.is_empty())
            .zip(factor_of_plane(set));
        let (members, factor) = pair.map_or_else(
            || (vec![member], factor_of_line(set)),
            |(pair, factor)| (split(pair.inner, &[',']), Some(factor)),
        );
        let are_letters = members.iter().all(|member| letter(member).is_some());
        match factor {
            None if are_letters && set.is_empty() => waiting.push(member),
            Some(factor) if are_letters => {
                for member in waiting.drain(..).chain(members) {
                    let name = letter(member).unwrap_or_default();
                    if sum.is_some_and(|sum| !sum.has(&name)) {
                        return Err(input.refusal(member, "is not a letter of the point"));
                    }
                    if !factor.is_empty() {
                        conditions.push(Condition {
                            multiple: Linear::of_letter(name),
                            m: modulus(input, factor, "the factor")?,
                        });
                    }
                }
            }
            _ if waiting.is_empty() => conditions.extend(Condition::read(input, clause)?),
            _ => break,
        }
    }
    waiting
        .first()
        .map_or(Ok(conditions), |alone| Err(input.refusal(alone, "has no condition of its own")))
}

/// The letters of a point that is not named, in the order of the alphabet.
fn coordinates(input: &Input, text: &str, used: &[String]) -> Result<[String; 2], ParseError> {
    match used {
        [x, y] => {
            // x, y and x₁, x₂ leave no doubt, and nor do two letters that come in their order.
            let [one, other] = [x, y].map(|name| name.trim_end_matches(char::is_numeric));
            let is_in_order = x == "x" || text.find(one) < text.find(other);
            if one != other && (one != x || other != y || !is_in_order) {
                Doubt::LetterOrder.raise(
                    input,
                    text,
                    &[&format!("{{({x}, {y}) : …}}"), &format!("{{({y}, {x}) : …}}")],
                )?;
            }
            Ok([x.clone(), y.clone()])
        }
        [only] if only == "x" || only == "y" => {
            input.note(format!(
                "{} is missing, so it may be any integer",
                if only == "x" { "y" } else { "x" }
            ));
            Ok(["x", "y"].map(str::to_owned))
        }
        _ => Err(input
            .error(text, "a point has two coordinates: name them, as in {(m, k) : m ≡ k mod 4}")),
    }
}

/// `1/7(1,5)`, `(1/7)(1,5)` or `\frac{1}{7}(1,5)`. `None` if the text does not start so.
fn cyclic_quotient(input: &Input, text: &str) -> Option<Result<Given, ParseError>> {
    let (front, weights) = text.strip_suffix(')')?.rsplit_once('(')?;
    let front = front.trim_end_matches(['*', ' ']);
    let front = brackets::leading(front)
        .filter(|group| group.after.is_empty())
        .map_or(front, |group| group.inner);
    let by_command = || {
        let parts =
            ["\\frac", "\\tfrac", "\\dfrac"].iter().find_map(|name| front.strip_prefix(name))?;
        parts.strip_prefix("{1}").or(parts.strip_prefix('1'))
    };
    let order = front
        .strip_prefix('1')
        .and_then(|rest| rest.trim_start().strip_prefix('/'))
        .or_else(by_command)?;
    let read = || {
        let r = modulus(input, order, "r")?;
        let [a, b] = weights.split(',').collect::<Vec<_>>()[..] else {
            return Err(input
                .error(weights, "a cyclic quotient of the plane has two weights, as in 1/7(1,5)"));
        };
        let weights = Vector::new(residue(&whole(input, a)?, r), residue(&whole(input, b)?, r));
        Ok(Given::CyclicQuotient { r, weights })
    };
    Some(read())
}
