//! From the size that is asked for to a scene and its page.

use serde::{Deserialize, Serialize};

use super::{Error, ForPrint, Format, PageSize, Pixels, crop::Uncropped, page_size::PAGE_MARGIN};
use crate::scene::{Draw, Font, Paper, Point, Room, Scene, Size, Theme, font::Typeface};

pub const POINTS_PER_CM: f64 = 72.0 / 2.54;
/// The room that a figure needs, and the most that it may have, in the pixels of a scene.
const LEAST_ROOM: Size = Size::new(160.0, 130.0);
const MOST_ROOM: f64 = 3000.0;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Extent {
    /// Text keeps its proportion to the picture.
    Pixels(Pixels),
    /// In points, 72 to the inch. Text keeps its size. With no height, the figure is cropped.
    Paper { width: f64, height: Option<f64> },
    /// The figure stands at its top, within margins.
    Page(PageSize),
}

impl Extent {
    /// 1600 pixels wide for a PNG, and 12 cm for a page.
    pub fn usual(format: Format, aspect: f64) -> Self {
        match format {
            Format::Png => Self::Pixels(Pixels::near(Size::new(1600.0, 1600.0 * aspect))),
            _ => Self::Paper { width: 12.0 * POINTS_PER_CM, height: None },
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Request {
    pub extent: Extent,
    /// That of the smallest text on paper, in points.
    pub text_size: f64,
    /// Pixels to the inch: by default 300 on paper, and 96 for a size in pixels.
    pub dpi: Option<u32>,
    pub theme: Theme,
    pub transparent: bool,
    pub typeface: Typeface,
    pub editable_text: bool,
    pub bare: bool,
}

/// What a scene is drawn on. The scene is scaled to its width.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Page {
    /// In points.
    pub size: Size,
    pub dpi: u32,
    pub theme: Theme,
    pub transparent: bool,
    pub editable_text: bool,
    /// Set if the size was given in pixels.
    pub(super) given_pixels: Option<Pixels>,
}

impl Page {
    /// Points for one pixel of a scene.
    pub(super) fn scale(self, scene: &Scene) -> f64 {
        self.size.width / scene.size.width
    }

    pub fn pixels(self) -> Result<Pixels, Error> {
        let side = |points: f64| (points / 72.0 * f64::from(self.dpi)).round().max(1.0) as u64;
        let most_dpi = (f64::from(Pixels::MAX_SIDE) * 72.0 / self.size.max_side()) as u32;
        self.given_pixels.map_or_else(
            || {
                Pixels::new(side(self.size.width), side(self.size.height))
                    .map_err(|_| Error::Resolution { dpi: self.dpi, most_dpi })
            },
            Ok,
        )
    }
}

impl Request {
    pub const USUAL_TEXT_SIZE: f64 = 9.0;

    pub const fn new(extent: Extent, theme: Theme) -> Self {
        Self {
            extent,
            text_size: Self::USUAL_TEXT_SIZE,
            dpi: None,
            theme,
            transparent: false,
            typeface: Typeface::Sans,
            editable_text: false,
            bare: false,
        }
    }

    pub const fn for_print(&self) -> ForPrint {
        ForPrint {
            bare: self.bare,
            page: if let Extent::Page(page) = self.extent { Some(page) } else { None },
        }
    }

    /// Points for one pixel of a scene on paper.
    fn scale(&self) -> f64 {
        self.text_size / Font::LEAST_SIZE
    }

    fn in_cm(&self, pixels: f64) -> String {
        format!("{:.1} cm", pixels * self.scale() / POINTS_PER_CM + 0.05)
    }

    /// The same with its height fixed, so that the frames of a series are all of one size.
    pub fn for_frames(self, first: &dyn Draw) -> Self {
        let Extent::Paper { width, height: None } = self.extent else { return self };
        let height = self
            .paper(width, None)
            .ok()
            .map(|paper| Uncropped::new(first, paper).scene.size.height);
        Self {
            extent: Extent::Paper { width, height: height.map(|height| height * self.scale()) },
            ..self
        }
    }

    /// A size on paper in the pixels of a scene.
    fn paper(&self, width: f64, height: Option<f64>) -> Result<Paper, Error> {
        if !(3.0..=100.0).contains(&self.text_size) {
            return Err(Error::TextSize);
        }
        let (width, height) = (width / self.scale(), height.map(|height| height / self.scale()));
        if width < LEAST_ROOM.width {
            return Err(Error::TooSmall(
                self.text_size,
                format!("{} wide", self.in_cm(LEAST_ROOM.width)),
            ));
        }
        if height.is_some_and(|height| height < LEAST_ROOM.height) {
            return Err(Error::TooSmall(
                self.text_size,
                format!("{} high", self.in_cm(LEAST_ROOM.height)),
            ));
        }
        if width.max(height.unwrap_or(0.0)) > MOST_ROOM {
            return Err(Error::TooLarge(self.in_cm(MOST_ROOM)));
        }
        Ok(Paper { width, height, typeface: self.typeface, is_bare: self.bare })
    }

    /// On one page.
    pub fn lay_out(&self, figure: &dyn Draw) -> Result<(Scene, Page), Error> {
        let (mut scenes, page) = self.lay_out_pages(figure, false)?;
        Ok((scenes.swap_remove(0), page))
    }

    /// On at least one page, and on no more unless it `may_break`.
    pub(super) fn lay_out_pages(
        &self,
        figure: &dyn Draw,
        may_break: bool,
    ) -> Result<(Vec<Scene>, Page), Error> {
        let (scenes, size) = match self.extent {
            Extent::Pixels(pixels) => {
                let room =
                    Room { typeface: self.typeface, is_bare: self.bare, ..pixels.layout().into() };
                (
                    vec![figure.scene(room)],
                    Size::new(pixels.width().into(), pixels.height().into()) * (72.0 / 96.0),
                )
            }
            Extent::Paper { width, height } => {
                let paper = self.paper(width, height)?;
                let scene = if height.is_some() {
                    figure.on_paper(paper)
                } else {
                    Uncropped::new(figure, paper).cropped(figure)
                };
                let height = scene.size.height * self.scale();
                (vec![scene], Size::new(width, height))
            }
            Extent::Page(page) => (self.on_pages(figure, page, may_break)?, page.size()),
        };
        let given_pixels =
            if let Extent::Pixels(pixels) = self.extent { Some(pixels) } else { None };
        let dpi = self.dpi.unwrap_or(if given_pixels.is_some() { 96 } else { 300 });
        let Self { theme, transparent, editable_text, .. } = *self;
        Ok((scenes, Page { size, dpi, theme, transparent, editable_text, given_pixels }))
    }

    fn on_pages(
        &self,
        figure: &dyn Draw,
        page: PageSize,
        may_break: bool,
    ) -> Result<Vec<Scene>, Error> {
        let area = page.text_area();
        let paper = self.paper(area.width, Some(area.height))?;
        let scenes = match figure.on_pages(paper) {
            Some(pages) if may_break || pages.len() == 1 => pages,
            Some(_) => vec![figure.on_paper(paper)],
            None => {
                let own = Uncropped::new(figure, Paper { height: None, ..paper }).cropped(figure);
                vec![if Some(own.size.height) <= paper.height {
                    own
                } else {
                    figure.on_paper(paper)
                }]
            }
        };
        let with_margins = |scene: Scene| {
            let mut whole = Scene::new(page.size() / self.scale());
            whole.insert(Point::new(PAGE_MARGIN / self.scale(), PAGE_MARGIN / self.scale()), scene);
            whole
        };
        Ok(scenes.into_iter().map(with_margins).collect())
    }
}
