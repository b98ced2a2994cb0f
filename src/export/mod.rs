//! One file for each format: scene in, bytes out. The same request always gives the same bytes.

#![allow(
    clippy::cast_possible_truncation,
    clippy::cast_sign_loss,
    reason = "pixels are rounded on purpose"
)]

mod crop;
mod document;
pub mod file;
mod gif;
mod mosaic;
mod page_size;
mod path;
mod pdf;
pub mod png;
pub mod raster;
mod request;
pub mod series;
mod shortfall;
mod svg;
mod tikz;

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

pub use self::{
    document::{Document, Report},
    page_size::{ForPrint, PageSize},
    request::{Extent, Page, Request},
    shortfall::{Advice, PaperSize, Shortfall},
};
use crate::scene::{Scene, Size};

/// Why nothing was exported or read.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("each side of an image must be from 1 to the limit of 8192 px")]
    Side,
    #[error(
        "at {dpi} dpi that size is past the limit of 8192 px a side; it allows up to {most_dpi} dpi"
    )]
    Resolution { dpi: u32, most_dpi: u32 },
    #[error("that size is too small for text of {0} pt; make it at least {1}, or the text smaller")]
    TooSmall(f64, String),
    #[error("that size is past the limit of {0} for this text size")]
    TooLarge(String),
    #[error(
        "a series is written to a .gif, to a .pdf, or to a name with {{}} for the number of each frame"
    )]
    SeriesName,
    #[error("cancelled")]
    Cancelled,
    #[error("the text size must be from 3 pt to the limit of 100 pt")]
    TextSize,
    #[error("the file name must end in .png, .svg, .pdf or .tex, which picks the format")]
    Extension,
    #[error("the {0} could not be made: {1}")]
    Encoding(&'static str, String),
    #[error("cannot write {}: {cause}", .path.display())]
    Write { path: PathBuf, cause: String },
    #[error("cannot open {}: {cause}", .path.display())]
    Read { path: PathBuf, cause: String },
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Format {
    #[default]
    Png,
    Svg,
    Pdf,
    Tikz,
}

impl Format {
    pub const ALL: [Self; 4] = [Self::Png, Self::Svg, Self::Pdf, Self::Tikz];

    pub const fn extension(self) -> &'static str {
        match self {
            Self::Png => "png",
            Self::Svg => "svg",
            Self::Pdf => "pdf",
            Self::Tikz => "tex",
        }
    }

    pub fn of(path: &Path) -> Result<Self, Error> {
        let extension = path.extension().unwrap_or_default();
        Self::ALL
            .into_iter()
            .find(|format| extension.eq_ignore_ascii_case(format.extension()))
            .ok_or(Error::Extension)
    }
}

/// The size of an image in pixels, 96 to the inch.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Pixels {
    width: u32,
    height: u32,
}

impl Pixels {
    pub const MAX_SIDE: u32 = 8192;

    pub fn new(width: u64, height: u64) -> Result<Self, Error> {
        let side =
            |side: u64| u32::try_from(side).ok().filter(|side| (1..=Self::MAX_SIDE).contains(side));
        Ok(Self {
            width: side(width).ok_or(Error::Side)?,
            height: side(height).ok_or(Error::Side)?,
        })
    }

    /// The allowed size nearest to `size`.
    pub fn near(size: Size) -> Self {
        let side = |side: f64| (side.round() as u32).clamp(1, Self::MAX_SIDE);
        Self { width: side(size.width), height: side(size.height) }
    }

    pub const fn width(self) -> u32 {
        self.width
    }

    pub const fn height(self) -> u32 {
        self.height
    }

    /// The size at which to lay a figure out, so that text keeps its proportion at any resolution.
    pub fn layout(self) -> Size {
        let (width, height) = (f64::from(self.width), f64::from(self.height));
        let factor = (620.0 / (width * height).sqrt()).min(3000.0 / width.max(height));
        Size::new(width * factor, height * factor)
    }
}

/// The bytes of a file. A PNG carries `spec`, from which the view can be restored.
pub fn encode(scene: &Scene, page: Page, format: Format, spec: &str) -> Result<Vec<u8>, Error> {
    let sharp = || scene.sharpened(page.scale(scene) / 72.0 * f64::from(page.dpi));
    match format {
        Format::Png => {
            png::encode(&raster::draw(scene, page, page.pixels()?), page.dpi, Some(spec))
        }
        Format::Svg => Ok(svg::encode(&sharp(), page).into_bytes()),
        Format::Pdf => pdf::encode([Ok(sharp())], page),
        Format::Tikz => Ok(tikz::encode(scene, page).into_bytes()),
    }
}

/// A number with at most two decimals, for the text formats.
fn short(value: f64) -> f64 {
    (value * 100.0).round() / 100.0 + 0.0
}
