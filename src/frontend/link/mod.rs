//! Links: a figure, as the part of an address after `#`.
//!
//! A link is a stored format, and a stranger's input. Beside `v`, `view`, `picture`, `n`,
//! `lattice`, `bare` and `paper`, its keys are those of the figure spec, so a figure is checked just as in a PNG.

mod address;
mod pictures;
mod reader;
mod value;

use std::collections::BTreeMap;

use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};
use serde_json::value::RawValue;

pub use self::{address::is_meant, reader::read};
use super::{migrations, view_id::ViewId};
use crate::{
    export::ForPrint,
    figures::{AnyFigure, Focus, proof::ProofStep},
    math::{Lattice, examples},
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
    .add(b'?')
    .add(b'\\')
    .add(b'`');

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("the link is past the limit of 8 KiB")]
    TooLong,
    #[error("the link has version {0}, and needs a newer sailbasis")]
    Newer(u64),
    #[error("this address is no link to a view: it has no part such as “#n=12”")]
    NoView,
    #[error("the link cannot be read: {0}")]
    Unread(String),
}

#[derive(Debug)]
pub struct Opened {
    pub figure: AnyFigure,
    /// Set if the link names n or a lattice, which its figure need not use.
    pub lattice: Option<Lattice>,
    pub for_print: ForPrint,
    /// What was in doubt, or is left out.
    pub notes: Vec<String>,
}

/// The keys of a figure, each with its JSON.
fn keys(figure: &AnyFigure) -> BTreeMap<String, Box<RawValue>> {
    let json = serde_json::to_string(figure).expect("a figure is plain data");
    let named: BTreeMap<String, _> = serde_json::from_str(&json).expect("a figure is a struct");
    named.into_values().next().unwrap_or_default()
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
    // Mail programs leave a last bracket or stop out of a link.
    if pairs.last().is_some_and(|last| !last.ends_with(|c: char| c.is_ascii_alphanumeric())) {
        pairs.push("v=1".to_owned());
    }
    Some(format!("#{}", pairs.join("&")))
        .filter(|link| link.len() <= MAX_BYTES)
        .ok_or(Error::TooLong)
}

#[cfg(test)]
mod tests;
