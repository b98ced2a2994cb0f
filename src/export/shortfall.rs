//! What a figure lacks at the size that was asked for, and which size would do.

use serde::{Deserialize, Serialize};

use super::{Extent, Request, request::POINTS_PER_CM};
use crate::scene::{Draw, Missing, Scene};

/// The sizes that are tried, as multiples of the one that was asked for.
const GROWTH: [f64; 10] = [1.0, 1.12, 1.25, 1.5, 1.75, 2.0, 2.5, 3.0, 4.0, 6.0];
/// More things that are missing are only counted.
const NAMED: usize = 4;

/// A size on paper, in centimetres.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct PaperSize {
    pub width: f64,
    pub height: Option<f64>,
}

impl From<PaperSize> for Extent {
    fn from(PaperSize { width, height }: PaperSize) -> Self {
        Self::Paper { width: width * POINTS_PER_CM, height: height.map(|cm| cm * POINTS_PER_CM) }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Shortfall {
    missing: Vec<Missing>,
    /// It was tried, with the same text size.
    pub enough: Option<PaperSize>,
}

impl Shortfall {
    /// `scene` is the figure as the request lays it out.
    pub fn of(scene: &Scene, figure: &dyn Draw, request: &Request) -> Option<Self> {
        Self::of_many(scene, request, |larger| larger.is_too_small_for(figure))
    }

    /// `scene` is one of several figures, of which `lacks` tells whether any lacks something.
    pub fn of_many(
        scene: &Scene,
        request: &Request,
        lacks: impl Fn(Request) -> Option<bool>,
    ) -> Option<Self> {
        if scene.missing.is_empty() {
            return None;
        }
        // In pixels, text grows with the picture, so only a size on paper can help.
        let asked = match request.extent {
            Extent::Paper { width, height } => {
                [Some(width), height].map(|side| Some(side? / POINTS_PER_CM))
            }
            Extent::Pixels(_) => [Some(12.0), None],
        };
        let grown = |factor: f64| {
            let [width, height] =
                asked.map(|side| Some((2.0 * factor * side? - 1e-6).ceil() / 2.0));
            PaperSize { width: width.unwrap_or_default(), height }
        };
        let lacks = |size: PaperSize| lacks(Request { extent: size.into(), ..*request });
        let sizes = GROWTH.map(grown);
        // What the largest size lacks, as when points coincide, is not worth a search.
        let is_hopeless = sizes.iter().rev().find_map(|&size| lacks(size)).unwrap_or(true);
        let enough =
            sizes.into_iter().filter(|_| !is_hopeless).find(|&size| lacks(size) == Some(false));
        Some(Self { missing: scene.missing.clone(), enough })
    }

    /// `size` says how to ask for one.
    pub fn message(&self, size: impl FnOnce(PaperSize) -> String) -> String {
        let mut named: Vec<String> =
            self.missing.iter().take(NAMED).map(Missing::to_string).collect();
        if self.missing.len() > NAMED {
            named.push(format!("{} more", self.missing.len() - NAMED));
        }
        let last = named.pop().unwrap_or_default();
        let list = if named.is_empty() { last } else { format!("{} and {last}", named.join(", ")) };
        let remedy = self.enough.map_or_else(
            || "a larger size would not hold it all either".to_owned(),
            |enough| format!("{} would do", size(enough)),
        );
        format!("the figure has no room for {list}; {remedy}")
    }
}
