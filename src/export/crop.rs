//! The height of a figure on paper, where none is given.

use crate::scene::{Draw, Paper, Point, Rect, RectExt, Scene, Size};

/// What is left around the content of a cropped figure. TeX's signs are a little wider than ours.
const MARGIN: f64 = 3.0;
/// A figure with no given height grows by these factors while that gains it a part.
const TALLER: [f64; 3] = [1.2, 1.45, 1.75];
/// It grows to this many times its width, or if it is narrow, to this many pixels.
const TALLEST: f64 = 1.6;
const TALLEST_NARROW: f64 = 560.0;
/// A wider blank is no margin: the figure has a shape of its own.
const WIDEST_MARGINS: f64 = 90.0;
/// A wider layout has slightly wider margins, so this much of the blank is left alone.
const SLACK: f64 = 1.0;

/// A figure before it is cropped.
pub struct Uncropped {
    pub scene: Scene,
    /// It has a height if that is not the figure's own choice.
    paper: Paper,
}

fn content(scene: &Scene) -> Rect {
    scene.bounds().map_or(scene.size.to_rect(), |bounds| bounds.grown(MARGIN))
}

impl Uncropped {
    /// In the lowest height at which it misses least.
    pub fn new(figure: &dyn Draw, paper: Paper) -> Self {
        let mut best = Self { scene: figure.on_paper(paper), paper };
        let own = best.scene.size.height;
        let tallest = (TALLEST * paper.width).max(TALLEST_NARROW);
        for height in TALLER.map(|factor| (factor * own).min(tallest)) {
            if !best.scene.missing.is_empty() && height > best.scene.size.height {
                let paper = Paper { height: Some(height), ..paper };
                let scene = figure.on_paper(paper);
                if scene.missing.len() < best.scene.missing.len() {
                    best = Self { scene, paper };
                }
            }
        }
        best
    }

    /// With no blank band on any side. It never misses more than before.
    ///
    /// A figure keeps margins that it may not need. So it is laid out once more, wider by what stayed blank.
    pub fn cropped(self, figure: &dyn Draw) -> Scene {
        let width = self.paper.width;
        let gain = (width - content(&self.scene).width()).min(WIDEST_MARGINS) - SLACK;
        let wider =
            (gain > SLACK).then(|| figure.on_paper(Paper { width: width + gain, ..self.paper }));
        let is_better = |wider: &Scene| {
            content(wider).width() <= width && wider.missing.len() <= self.scene.missing.len()
        };
        let best = wider.filter(is_better).unwrap_or(self.scene);
        let content = content(&best);
        let mut scene = Scene::new(Size::new(width, content.height()));
        scene.insert(Point::new(width / 2.0 - content.center().x, -content.y0), best);
        scene
    }
}
