//! Links: a figure, as the part of an address after `#`.
//!
//! A link is a stored format, and a stranger's input. Beside `v`, `view`, `picture`, `n`,
//! `lattice`, `bare` and `paper`, its keys are those of the figure spec, so a figure is checked just as in a PNG.

mod pictures;
mod value;

use std::collections::BTreeMap;

use percent_encoding::{AsciiSet, CONTROLS, percent_decode_str, utf8_percent_encode};
use serde_json::{Value, value::RawValue};

use super::{migrations, view_id::ViewId};
use crate::{
    export::ForPrint,
    figures::{AnyFigure, FigureKind, Focus, proof::ProofStep},
    math::{Index, Lattice, examples},
    notation::{ParseError, quoted, read_count, read_denominator, read_index, read_slope},
};

/// The version of the format. A link that version 1 can hold has that, and does not say so.
const VERSION: u64 = 2;
const MAX_BYTES: usize = 8 * 1024;
/// What would end a value or an address, or be changed on its way.
const ESCAPED: &AsciiSet = &CONTROLS
    .add(b' ')
    .add(b'"')
    .add(b'#')
    .add(b'%')
    .add(b'&')
    .add(b'<')
    .add(b'>')
    .add(b'\\')
    .add(b'`');

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("the link is past the limit of 8 KiB")]
    TooLong,
    #[error("the link has version {0}, and needs a newer sailbasis")]
    Newer(u64),
    #[error("the link cannot be read: {0}")]
    Unread(String),
}

fn in_key(key: &str, cause: impl std::fmt::Display) -> Error {
    Error::Unread(format!("in {}, {cause}", quoted(key)))
}

#[derive(Debug)]
pub struct Opened {
    pub figure: AnyFigure,
    /// Set if the link names n or a lattice, which its figure need not use.
    pub lattice: Option<Lattice>,
    pub for_print: ForPrint,
    /// What was in doubt.
    pub notes: Vec<String>,
}

/// The keys of a link that are not yet read, with their values.
struct Pairs(BTreeMap<String, String>);

impl Pairs {
    fn of(fragment: &str) -> Result<Self, Error> {
        let mut pairs = BTreeMap::new();
        for pair in fragment.split('&').filter(|pair| !pair.is_empty()) {
            let (key, value) = pair
                .split_once('=')
                .ok_or_else(|| Error::Unread(format!("{} has no “=”", quoted(pair))))?;
            let value = percent_decode_str(value)
                .decode_utf8()
                .map_err(|_| in_key(key, "the text is not UTF-8"))?;
            if pairs.insert(key.to_owned(), value.into_owned()).is_some() {
                return Err(Error::Unread(format!("{} is there twice", quoted(key))));
            }
        }
        Ok(Self(pairs))
    }

    fn take<T>(
        &mut self,
        key: &str,
        read: impl FnOnce(&str) -> Result<T, ParseError>,
    ) -> Result<Option<T>, Error> {
        self.0.remove(key).map(|text| read(&text).map_err(|error| in_key(key, error))).transpose()
    }
}

fn hermite_form(text: &str) -> Result<Lattice, ParseError> {
    let side = |text: &str| Ok(read_count(text, "each of w, s and h", 0, Index::MAX.get())?.value);
    match text.split(',').map(side).collect::<Result<Vec<u64>, ParseError>>()?[..] {
        [w, s, h] => Ok(Lattice::new(w, s, h)?),
        _ => Err(ParseError::new("a lattice is its Hermite form w,s,h, such as 14,5,1")),
    }
}

/// The keys of a figure, each with its JSON.
fn keys(figure: &AnyFigure) -> BTreeMap<String, Box<RawValue>> {
    let json = serde_json::to_string(figure).expect("a figure is plain data");
    let named: BTreeMap<String, _> = serde_json::from_str(&json).expect("a figure is a struct");
    named.into_values().next().unwrap_or_default()
}

/// The figure with one key changed.
fn with_key(figure: &AnyFigure, key: &str, text: &str) -> Result<AnyFigure, Error> {
    let with = |value: Value| {
        let mut changed = serde_json::to_value(figure).ok()?;
        changed[<&str>::from(figure.kind())][key] = value;
        serde_json::from_value(changed).ok()
    };
    let changed = value::readings(text).find_map(with).ok_or_else(|| {
        in_key(key, format!("{} is not understood, or is past a limit", quoted(text)))
    })?;
    if !keys(&changed).contains_key(key) {
        return Err(Error::Unread(format!("this view has no {}", quoted(key))));
    }
    Ok(changed)
}

/// Whether a text is meant as a link, rather than as a number, a matrix or a file.
pub fn is_meant(text: &str) -> bool {
    let is_address =
        ["http://", "https://", "file://"].iter().any(|scheme| text.starts_with(scheme));
    let key = text
        .strip_prefix('#')
        .map(|rest| rest.trim_start_matches(|c: char| c.is_ascii_lowercase()));
    !text.contains('\n')
        && (is_address || key.is_some_and(|rest| rest.is_empty() || rest.starts_with('=')))
}

/// Reads a whole address, or its part from `#` on.
pub fn read(text: &str) -> Result<Opened, Error> {
    if text.len() > MAX_BYTES {
        return Err(Error::TooLong);
    }
    let mut pairs = Pairs::of(text.trim().split_once('#').map_or("", |(_, fragment)| fragment))?;
    let version = pairs.take("v", |text| read_count(text, "the version", 1, u64::MAX))?;
    let version = version.map_or(1, |version| version.value);
    if version > VERSION {
        return Err(Error::Newer(version));
    }
    let kind =
        pictures::named(pairs.0.remove("view").as_deref(), pairs.0.remove("picture").as_deref())?;
    let read_step = |text: &str| read_count(text, "the step", 1, ProofStep::Sum.number());
    let step = match kind {
        FigureKind::Proof => {
            ProofStep::numbered(pairs.take("step", read_step)?.map_or(1, |step| step.value))
        }
        _ => None,
    };
    let for_print = ForPrint {
        bare: pairs
            .take("bare", |text| text.parse().map_err(|_| ParseError::new("write true or false")))?
            .unwrap_or(false),
        page: pairs.take("paper", |text| {
            text.parse().map_err(|_| ParseError::new("write a4 or letter"))
        })?,
    };
    let n = pairs.take("n", read_index)?;
    let mut notes: Vec<String> = n.iter().flat_map(|n| n.notes.clone()).collect();
    let lattice = match (pairs.take("lattice", hermite_form)?, n.map(|n| n.value)) {
        (Some(lattice), Some(n)) if lattice.index() != n => {
            return Err(Error::Unread(format!(
                "the lattice has the index {}, but n is {n}",
                lattice.index()
            )));
        }
        (lattice, n) => lattice.or_else(|| Some(pictures::usual_lattice(n?, step))),
    };
    let mut figure = pictures::usual_figure(kind, lattice.unwrap_or(examples::GOOD), step);
    for (key, text) in &pairs.0 {
        // These are kept as they were typed, so they are read as if they were typed now.
        let typed = match key.as_str() {
            "theta" => read_slope(text).map(|theta| theta.notes),
            "max_denominator" => read_denominator(text).map(|bound| bound.notes),
            _ => Ok(Vec::new()),
        };
        notes.extend(typed.map_err(|error| in_key(key, error))?);
        figure = with_key(&figure, key, text)?;
    }
    if version == 1 {
        migrations::link_v1(&mut figure);
    }
    figure.check().map_err(|error| Error::Unread(error.to_string()))?;
    Ok(Opened { figure, lattice, for_print, notes })
}

/// From `#` on, with only what differs from the default.
pub fn write(figure: &AnyFigure) -> Result<String, Error> {
    write_for_print(figure, ForPrint::default())
}

pub fn write_for_print(figure: &AnyFigure, for_print: ForPrint) -> Result<String, Error> {
    let kind = figure.kind();
    let view = ViewId::of(kind);
    let step = if let AnyFigure::Proof(proof) = figure { Some(proof.step) } else { None };
    let lattice = match figure.focus() {
        Focus::Nothing => examples::GOOD,
        Focus::Index(n) => pictures::usual_lattice(n, step),
        Focus::Lattice(lattice) => lattice,
    };
    let n = lattice.index();
    let usual = pictures::usual_figure(kind, lattice, step);
    let usual_keys = keys(&usual);
    let mut own_keys = keys(figure);
    own_keys.retain(|key, json| {
        key != "n" && usual_keys.get(key).is_none_or(|usual| usual.get() != json.get())
    });

    let mut pairs = Vec::new();
    let mut put = |key: &str, value: &str| {
        pairs.push(format!("{key}={}", utf8_percent_encode(value, ESCAPED)));
    };
    if view != ViewId::Lattice {
        put("view", view.into());
    }
    if kind != view.figures()[0] {
        put("picture", pictures::name(kind));
    }
    if usual.focus() != Focus::Nothing {
        if lattice != pictures::usual_lattice(n, step) {
            put("lattice", &format!("{},{},{}", lattice.w(), lattice.s(), lattice.h()));
        } else if lattice != examples::GOOD || view == ViewId::Lattice {
            // An empty link would open where its reader has left off.
            put("n", &n.to_string());
        }
    }
    if let Some(step) = step.filter(|&step| step != ProofStep::Question) {
        put("step", &step.number().to_string());
    }
    for (key, json) in &own_keys {
        put(key, &value::written(json.get()));
    }
    if for_print.bare {
        put("bare", "true");
    }
    if let Some(page) = for_print.page {
        put("paper", page.into());
    }
    if for_print != ForPrint::default()
        || !own_keys.iter().all(|(key, json)| migrations::is_in_link_v1(kind, key, json.get()))
    {
        put("v", &VERSION.to_string());
    }
    Some(format!("#{}", pairs.join("&")))
        .filter(|link| link.len() <= MAX_BYTES)
        .ok_or(Error::TooLong)
}

#[cfg(test)]
mod tests;
