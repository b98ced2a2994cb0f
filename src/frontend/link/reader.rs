//! From the keys of a link to its figure, or to all that is wrong with them.

use std::collections::BTreeMap;

use percent_encoding::percent_decode_str;
use serde_json::{Value, json};
use strum::VariantArray;

use super::{
    Error, MAX_BYTES, Opened, VERSION,
    address::{Parts, is_address},
    pictures, value,
};
use crate::{
    export::ForPrint,
    figures::{AnyFigure, FigureKind, proof::ProofStep},
    frontend::{migrations, view_id::ViewId},
    math::{Index, Lattice, Vector, examples},
    notation::{ParseError, quoted, read_count, read_denominator, read_index, read_slope},
};

/// The keys that a link has beside those of its figure.
const OWN_KEYS: [&str; 7] = ["v", "view", "picture", "n", "lattice", "bare", "paper"];

/// The figure with one key changed, if it takes that value.
fn changed(figure: &AnyFigure, key: &str, value: Value) -> Option<AnyFigure> {
    let mut changed = serde_json::to_value(figure).ok()?;
    changed[<&str>::from(figure.kind())][key] = value;
    serde_json::from_value(changed).ok()
}

/// A figure ignores a key that it does not have, so only its own refuse nonsense.
fn has_key(kind: FigureKind, key: &str) -> bool {
    OWN_KEYS.contains(&key) || changed(&kind.default_figure(), key, json!([[[[[-0.5]]]]])).is_none()
}

fn is_known(key: &str) -> bool {
    FigureKind::VARIANTS.iter().any(|&kind| has_key(kind, key))
}

fn hermite_form(text: &str) -> Result<Lattice, ParseError> {
    let side = |text: &str| Ok(read_count(text, "each of w, s and h", 0, Index::MAX.get())?.value);
    match text.split(',').map(side).collect::<Result<Vec<u64>, ParseError>>()?[..] {
        [w, s, h] => Ok(Lattice::new(w, s, h)?),
        _ => Err(ParseError::new("a lattice is its Hermite form w,s,h, such as 14,5,1")),
    }
}

#[derive(Default)]
struct Reader {
    /// The keys that are not yet read, with their values.
    pairs: BTreeMap<String, String>,
    faults: Vec<String>,
    notes: Vec<String>,
}

impl Reader {
    fn of(parts: &Parts) -> Self {
        let mut reader = Self::default();
        let is_ours =
            |pair: &&str| pair.split_once('=').is_some_and(|(key, _)| key != "v" && is_known(key));
        let mut all: Vec<&str> = parts.query.split('&').filter(is_ours).collect();
        if !parts.fragment.is_empty() {
            if !all.is_empty() {
                reader.notes.push(format!("{} before the “#” is left out", quoted(&all.join("&"))));
            }
            all = parts.fragment.split('&').filter(|pair| !pair.is_empty()).collect();
        }
        let mut unknown = Vec::new();
        for pair in all {
            let (key, value) = pair.split_once('=').unwrap_or((pair, ""));
            match percent_decode_str(value).decode_utf8() {
                _ if !is_known(key) => unknown.push(quoted(key)),
                _ if key == pair => reader.faults.push(format!("{} has no “=”", quoted(pair))),
                Err(_) => reader.fault_in(key, "the text is not UTF-8"),
                Ok(_) if reader.pairs.contains_key(key) => {
                    reader.faults.push(format!("{} is there twice", quoted(key)));
                }
                Ok(value) => drop(reader.pairs.insert(key.to_owned(), value.into_owned())),
            }
        }
        if !unknown.is_empty() {
            let more = unknown.drain(unknown.len().min(5)..).next().map_or("", |_| " and more");
            reader.notes.push(format!(
                "no view has {}{more}, so that is left out of the link",
                unknown.join(", ")
            ));
        }
        reader
    }

    fn fault_in(&mut self, key: &str, cause: impl std::fmt::Display) {
        self.faults.push(format!("in {}, {cause}", quoted(key)));
    }

    fn take<T>(
        &mut self,
        key: &str,
        read: impl FnOnce(&str) -> Result<T, ParseError>,
    ) -> Option<T> {
        read(&self.pairs.remove(key)?).map_err(|error| self.fault_in(key, error)).ok()
    }

    /// The picture that the link names, or else the only view that has its keys. `None` after a fault.
    fn kind(&mut self) -> Option<FigureKind> {
        let [view, picture] = ["view", "picture"].map(|key| self.pairs.remove(key));
        let named = pictures::named(view.as_deref(), picture.as_deref());
        let fits = |kind: &FigureKind| self.pairs.keys().all(|key| has_key(*kind, key));
        if view.is_none() && !named.as_ref().is_ok_and(fits) {
            let is_pictured = |kind: &FigureKind| {
                picture.as_deref().is_none_or(|name| pictures::name(*kind) == name)
            };
            let kinds: Vec<FigureKind> =
                FigureKind::VARIANTS.iter().copied().filter(fits).filter(is_pictured).collect();
            if let Some(&first) = kinds.first()
                && kinds.iter().all(|&kind| ViewId::of(kind) == ViewId::of(first))
            {
                return Some(first);
            }
        }
        named.map_err(|fault| self.faults.push(fault)).ok()
    }

    fn lattice(&mut self, step: Option<ProofStep>) -> Option<Lattice> {
        let n = self.take("n", read_index).map(|n| {
            self.notes.extend(n.notes);
            n.value
        });
        let named = self.take("lattice", hermite_form);
        if let Some((lattice, n)) = named.zip(n)
            && lattice.index() != n
        {
            self.faults
                .push(format!("the lattice has the index {}, but n is {n}", lattice.index()));
        }
        let given = self.pairs.get("given").and_then(|text| {
            value::readings(text).find_map(|list| serde_json::from_value::<Vec<Vector>>(list).ok())
        });
        let spanned =
            given.filter(|given| !given.is_empty()).map(|given| Lattice::generated_by(&given));
        let of_index = spanned
            .clone()
            .and_then(Result::ok)
            .filter(|spanned| n.is_none_or(|n| spanned.index() == n));
        let lattice = named.or(of_index).or_else(|| Some(pictures::usual_lattice(n?, step)));
        match spanned {
            Some(Ok(spanned)) if Some(spanned) != lattice => self.notes.push(format!(
                "the given vectors disagree with the rest of the link: they span another lattice, of index {}, and are not drawn", spanned.index())),
            Some(Err(error)) => self.notes.push(format!("the given vectors are not drawn: {error}")),
            _ => {}
        }
        lattice
    }

    /// Gives the figure all keys that are left.
    fn fill(&mut self, figure: &mut AnyFigure) {
        for (key, text) in std::mem::take(&mut self.pairs) {
            // These are kept as they were typed, so they are read as if they were typed now.
            let typed = match key.as_str() {
                "theta" => read_slope(&text).map(|theta| theta.notes),
                "max_denominator" => read_denominator(&text).map(|bound| bound.notes),
                _ => Ok(Vec::new()),
            };
            match (typed, value::readings(&text).find_map(|value| changed(figure, &key, value))) {
                _ if !has_key(figure.kind(), &key) => {
                    self.faults.push(format!("this view has no {}", quoted(&key)));
                }
                (Err(error), _) => self.fault_in(&key, error),
                (_, None) => self.fault_in(
                    &key,
                    format!("{} is not understood, or is past a limit", quoted(&text)),
                ),
                (Ok(notes), Some(with_key)) => {
                    self.notes.extend(notes);
                    *figure = with_key;
                }
            }
        }
    }
}

/// Reads a whole address, or its part from `#` on.
pub fn read(text: &str) -> Result<Opened, Error> {
    if text.len() > MAX_BYTES {
        return Err(Error::TooLong);
    }
    let parts = Parts::of(text);
    let mut reader = Reader::of(&parts);
    let is_foreign = is_address(&parts.site) || !parts.fragment.is_empty();
    if is_foreign && reader.pairs.is_empty() && reader.faults.is_empty() {
        return Err(Error::NoView);
    }
    let version = reader
        .take("v", |text| read_count(text, "the version", 1, u64::MAX))
        .map_or(1, |version| version.value);
    if version > VERSION {
        return Err(Error::Newer(version));
    }
    let kind = reader.kind();
    let read_step = |text: &str| read_count(text, "the step", 1, ProofStep::Sum.number());
    let step = (kind == Some(FigureKind::Proof))
        .then(|| reader.take("step", read_step).map_or(1, |step| step.value))
        .and_then(ProofStep::numbered);
    let for_print = ForPrint {
        bare: reader
            .take("bare", |text| text.parse().map_err(|_| ParseError::new("write true or false")))
            .unwrap_or(false),
        page: reader
            .take("paper", |text| text.parse().map_err(|_| ParseError::new("write a4 or letter"))),
    };
    let lattice = reader.lattice(step);
    let figure = kind.map(|kind| {
        let mut figure = pictures::usual_figure(kind, lattice.unwrap_or(examples::GOOD), step);
        reader.fill(&mut figure);
        if version == 1 {
            migrations::link_v1(&mut figure);
        }
        reader.faults.extend(figure.check().err().map(|error| error.to_string()));
        figure
    });
    match figure {
        Some(figure) if reader.faults.is_empty() => {
            Ok(Opened { figure, lattice, for_print, notes: reader.notes })
        }
        _ => Err(Error::Unread(reader.faults.join("; "))),
    }
}
