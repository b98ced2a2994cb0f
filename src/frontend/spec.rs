//! The figure spec, which an exported PNG carries.

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::migrations;
use crate::{
    export::{ForPrint, Request},
    figures::AnyFigure,
    notation::input::MAX_TEXT,
    scene::Theme,
};

/// The version of the format that is written. Every earlier one must stay readable.
const VERSION: u64 = 4;

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("its figure spec is damaged: {0}")]
    Damaged(String),
    #[error("its figure spec has version {0}, from a newer sailbasis; upgrade to open it")]
    Newer(u64),
}

/// A figure, and how it was coloured and set.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Spec {
    version: u64,
    pub figure: AnyFigure,
    pub theme: Theme,
    pub transparent: bool,
    #[serde(flatten)]
    pub for_print: ForPrint,
}

impl Spec {
    pub fn new(figure: AnyFigure, theme: Theme) -> Self {
        Self { version: VERSION, figure, theme, transparent: false, for_print: ForPrint::default() }
    }

    pub const fn of(figure: AnyFigure, request: &Request) -> Self {
        let Request { theme, transparent, .. } = *request;
        Self { version: VERSION, figure, theme, transparent, for_print: request.for_print() }
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string(self).expect("a spec is plain data")
    }

    /// Reads a spec of any released version, and checks that it can be drawn.
    pub fn from_json(json: &str) -> Result<Self, Error> {
        #[derive(Deserialize)]
        struct Versioned {
            version: u64,
        }
        // Room for a θ of the greatest length, and the rest.
        if json.len() > 2 * MAX_TEXT {
            return Err(Error::Damaged("it is far too long".to_owned()));
        }
        let damaged = |error: serde_json::Error| {
            let cause =
                error.to_string().chars().filter(|c| matches!(c, ' '..='~')).take(200).collect();
            Error::Damaged(cause)
        };
        let Versioned { version } = serde_json::from_str(json).map_err(damaged)?;
        if version > VERSION {
            return Err(Error::Newer(version));
        }
        let mut stored: Value = serde_json::from_str(json).map_err(damaged)?;
        if version < VERSION {
            migrations::spec(&mut stored);
        }
        let spec: Self = serde_json::from_value(stored).map_err(damaged)?;
        spec.figure.check().map_err(|error| Error::Damaged(error.to_string()))?;
        Ok(Self { version: VERSION, ..spec })
    }
}
