//! Links: a view, its lattice and its figure, as the part of an address after `#`.
//!
//! A link is a stored format, and a stranger's input. Beside `v`, `view`, `picture`, `n` and
//! `lattice`, its keys are those of the figure spec, so a figure is checked just as in a PNG.

mod pictures;
mod value;

use std::collections::BTreeMap;

use percent_encoding::{AsciiSet, CONTROLS, percent_decode_str, utf8_percent_encode};
use serde_json::{Map, Value};

use self::pictures::Picture;
use crate::{
    figures::{AnyFigure, proof::ProofStep},
    math::{Index, Lattice, examples},
    notation::{ParseError, quoted, read_count, read_denominator, read_index, read_slope},
};

/// The version of the format. Version 1 is not written.
const VERSION: u64 = 1;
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
/// Keys of a figure that follow from the lattice, or only say where it was panned or scrolled to.
const UNWRITTEN: [&str; 8] =
    ["lattice", "n", "current", "camera", "zoom", "skip", "limit", "reach"];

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

#[derive(Clone, Debug, PartialEq)]
pub struct Link {
    /// As the settings name it.
    pub view: String,
    pub lattice: Lattice,
    /// `None` where the view has no figure for this n.
    pub figure: Option<AnyFigure>,
}

/// A link, and what was in doubt in it.
#[derive(Debug)]
pub struct Opened {
    pub link: Link,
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

/// The keys of a figure.
fn keys(figure: &AnyFigure) -> Map<String, Value> {
    let Ok(Value::Object(named)) = serde_json::to_value(figure) else { return Map::new() };
    match named.into_iter().next() {
        Some((_, Value::Object(keys))) => keys,
        _ => Map::new(),
    }
}

/// The figure with one key changed.
fn with_key(
    picture: Picture,
    figure: &AnyFigure,
    key: &str,
    text: &str,
) -> Result<AnyFigure, Error> {
    let with = |value: Value| {
        let mut changed = keys(figure);
        changed.insert(key.to_owned(), value);
        serde_json::from_value(Value::Object(Map::from_iter([(
            picture.kind.to_owned(),
            changed.into(),
        )])))
        .ok()
    };
    let changed: AnyFigure = value::readings(text).find_map(with).ok_or_else(|| {
        in_key(key, format!("{} is not understood, or is past a limit", quoted(text)))
    })?;
    if UNWRITTEN.contains(&key) || !keys(&changed).contains_key(key) {
        return Err(Error::Unread(format!("this view has no {}", quoted(key))));
    }
    Ok(changed)
}

impl Link {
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
        let mut pairs =
            Pairs::of(text.trim().split_once('#').map_or("", |(_, fragment)| fragment))?;
        let version = pairs.take("v", |text| read_count(text, "the version", 1, u64::MAX))?;
        if let Some(newer) =
            version.map(|version| version.value).filter(|&version| version > VERSION)
        {
            return Err(Error::Newer(newer));
        }
        let picture = Picture::named(
            pairs.0.remove("view").as_deref(),
            pairs.0.remove("picture").as_deref(),
        )?;
        let read_step = |text: &str| read_count(text, "the step", 1, ProofStep::Sum.number());
        let step = if picture.kind == "proof" { pairs.take("step", read_step)? } else { None };
        let step = step.and_then(|number| ProofStep::numbered(number.value));
        let (n, mut notes) = (pairs.take("n", read_index)?, Vec::new());
        notes.extend(n.iter().flat_map(|n| n.notes.clone()));
        let lattice = match (pairs.take("lattice", hermite_form)?, n.map(|n| n.value)) {
            (Some(lattice), Some(n)) if lattice.index() != n => {
                return Err(Error::Unread(format!(
                    "the lattice has the index {}, but n is {n}",
                    lattice.index()
                )));
            }
            (Some(lattice), _) => lattice,
            (None, n) => picture.usual_lattice(n.unwrap_or(examples::GOOD.index()), step),
        };
        let mut figure = picture.usual_figure(lattice, step);
        for (key, text) in &pairs.0 {
            // These are kept as they were typed, so they are read as if they were typed now.
            let typed = match key.as_str() {
                "theta" => read_slope(text).map(|theta| theta.notes),
                "max_denominator" => read_denominator(text).map(|bound| bound.notes),
                _ => Ok(Vec::new()),
            };
            notes.extend(typed.map_err(|error| in_key(key, error))?);
            let so_far = figure.ok_or_else(|| in_key(key, "there is no figure for this n"))?;
            figure = Some(with_key(picture, &so_far, key, text)?);
        }
        figure
            .as_ref()
            .map(AnyFigure::check)
            .transpose()
            .map_err(|error| Error::Unread(error.to_string()))?;
        Ok(Opened { link: Self { view: picture.view.to_owned(), lattice, figure }, notes })
    }

    /// From `#` on, with only what differs from the default.
    pub fn written(&self) -> Result<String, Error> {
        let picture = match &self.figure {
            Some(figure) => Picture::of(figure),
            None => Picture::named(Some(&self.view), None)?,
        };
        let step =
            if let Some(AnyFigure::Proof(proof)) = &self.figure { Some(proof.step) } else { None };
        let (lattice, n) = (self.lattice, self.lattice.index());
        let mut pairs: Vec<(String, String)> = Vec::new();
        let mut put = |key: &str, value: Option<String>| {
            pairs.extend(value.map(|value| (key.to_owned(), value)));
        };
        put("view", (picture.view != "lattice").then(|| picture.view.to_owned()));
        put("picture", (!picture.is_first_of_its_view()).then(|| picture.name.to_owned()));
        if picture.shows_lattice() && lattice != picture.usual_lattice(n, step) {
            put("lattice", Some(format!("{},{},{}", lattice.w(), lattice.s(), lattice.h())));
        } else if picture.uses_n() {
            // An empty link would open where its reader has left off.
            put(
                "n",
                (n != examples::GOOD.index() || picture.view == "lattice").then(|| n.to_string()),
            );
        }
        put(
            "step",
            step.map(ProofStep::number)
                .filter(|&number| number > 1)
                .map(|number| number.to_string()),
        );
        let usual = picture.usual_figure(lattice, step).as_ref().map(keys).unwrap_or_default();
        for (key, value) in self.figure.iter().flat_map(keys) {
            let is_news = usual.get(&key) != Some(&value) && !UNWRITTEN.contains(&key.as_str());
            put(&key, is_news.then(|| value::written(&value)));
        }
        let pairs: Vec<String> = pairs
            .iter()
            .map(|(key, value)| format!("{key}={}", utf8_percent_encode(value, ESCAPED)))
            .collect();
        Some(format!("#{}", pairs.join("&")))
            .filter(|link| link.len() <= MAX_BYTES)
            .ok_or(Error::TooLong)
    }
}

#[cfg(test)]
mod tests;
