//! What a figure lacks at the size that was asked for, and which size would do.

use serde::{Deserialize, Serialize};

use super::{Extent, PageSize, Request, request::POINTS_PER_CM};
use crate::scene::{Draw, Missing, Scene, Size};

/// The sizes that are tried, as multiples of the one that was asked for.
const GROWTH: [f64; 9] = [1.0, 1.12, 1.25, 1.5, 1.75, 2.0, 2.5, 3.0, 4.0];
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

/// What holds the whole figure. It was tried with the same text size, and fits on a page.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Advice {
    Size(PaperSize),
    /// A PDF of A4 pages.
    Pages,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Shortfall {
    missing: Vec<Missing>,
    pub advice: Option<Advice>,
}

/// Upright or on its side.
fn fits_on_a_page(size: Size) -> bool {
    let area = PageSize::A4.text_area();
    size.min_side() <= area.width + 0.5 && size.max_side() <= area.height
}

impl Request {
    /// Whether a figure lacks nothing at this size, and fits on a page.
    pub fn holds(&self, figure: &dyn Draw) -> bool {
        self.lay_out(figure)
            .is_ok_and(|(scene, page)| !scene.lacks_something() && fits_on_a_page(page.size))
    }
}

impl Shortfall {
    /// `scene` is the figure as the request lays it out.
    pub fn of(scene: &Scene, figure: &dyn Draw, request: &Request) -> Option<Self> {
        let mut shortfall = Self::of_many(scene, request, |larger| larger.holds(figure))?;
        let pages_hold_it = || {
            let pages = Request { extent: Extent::Page(PageSize::A4), ..*request }
                .lay_out_pages(figure, true);
            pages.is_ok_and(|(pages, _)| !pages.iter().any(Scene::lacks_something))
        };
        shortfall.advice = shortfall.advice.or_else(|| pages_hold_it().then_some(Advice::Pages));
        Some(shortfall)
    }

    /// `scene` is one of several figures, of which `holds` tells whether a request holds them all.
    pub fn of_many(
        scene: &Scene,
        request: &Request,
        holds: impl Fn(Request) -> bool,
    ) -> Option<Self> {
        if !scene.lacks_something() {
            return None;
        }
        let asked = match request.extent {
            Extent::Paper { width, height } => Some(PaperSize {
                width: width / POINTS_PER_CM,
                height: height.map(|height| height / POINTS_PER_CM),
            }),
            // In pixels, text grows with the picture, so only a size on paper can help.
            Extent::Pixels(_) => Some(PaperSize { width: 12.0, height: None }),
            Extent::Page(_) => None,
        };
        let grown = |PaperSize { width, height }: PaperSize| {
            GROWTH.map(|factor| {
                let grow = |side: f64| (2.0 * factor * side - 1e-6).ceil() / 2.0;
                PaperSize { width: grow(width), height: height.map(grow) }
            })
        };
        let may_fit = |size: &PaperSize| {
            fits_on_a_page(Size::new(size.width, size.height.unwrap_or(0.0)) * POINTS_PER_CM)
        };
        let mut sizes = asked.into_iter().flat_map(grown).filter(may_fit);
        let enough = sizes.find(|&size| holds(Request { extent: size.into(), ..*request }));
        let missing = scene.missing.iter().filter(|part| part.is_a_loss()).cloned().collect();
        Some(Self { missing, advice: enough.map(Advice::Size) })
    }

    /// `advice` says how to ask for a size.
    pub fn message(&self, advice: impl FnOnce(Advice) -> String) -> String {
        let mut named: Vec<String> =
            self.missing.iter().take(NAMED).map(Missing::to_string).collect();
        if self.missing.len() > NAMED {
            named.push(format!("{} more", self.missing.len() - NAMED));
        }
        let last = named.pop().unwrap_or_default();
        let list = if named.is_empty() { last } else { format!("{} and {last}", named.join(", ")) };
        let remedy = self.advice.map_or_else(
            || "no size that fits on a page holds it all".to_owned(),
            |enough| format!("{} would do", advice(enough)),
        );
        format!("the figure has no room for {list}; {remedy}")
    }
}
