//! The Variations view: four side roads of the paper, one file each.

mod block_list;
mod dimension;
mod gaussian;
mod larger;
mod plus;

use egui::Ui;
use serde::{Deserialize, Serialize};

use crate::{
    figures::{AnyFigure, DimensionFigure, Drawing, GaussianFigure, LargerFigure},
    gui::{
        model::{Command, Selection, ViewContext},
        widgets,
    },
    math::{Dimension, Index, LargerMatrix},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Part {
    Plus,
    Dimension,
    Larger,
    Gaussian,
}

const PARTS: [(Part, &str); 4] = [
    (Part::Plus, "n = ab + cd"),
    (Part::Dimension, "Sublattices of ℤᵈ"),
    (Part::Larger, "Larger matrices"),
    (Part::Gaussian, "Gaussian integers"),
];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Options {
    part: Part,
    orbits: bool,
    dimension: Dimension,
    larger: LargerMatrix,
    gaussian: GaussianFigure,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            part: Part::Plus,
            orbits: false,
            dimension: Dimension::SPACE,
            larger: LargerMatrix::square_family(0),
            gaussian: GaussianFigure::default(),
        }
    }
}

pub struct VariationsView {
    part: Part,
    plus: plus::PlusPart,
    dimension: dimension::DimensionPart,
    larger: larger::LargerPart,
    gaussian: gaussian::GaussianPart,
}

/// The panel with a part's explanation and controls.
fn controls(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    widgets::left_panel(ui, widgets::share(ui, 0.3, 340.0, 440.0), contents);
}

impl VariationsView {
    pub fn new(options: Options) -> Self {
        Self {
            part: options.part,
            plus: plus::PlusPart::new(options.orbits, None),
            dimension: dimension::DimensionPart::new(options.dimension),
            larger: larger::LargerPart::new(options.larger),
            gaussian: gaussian::GaussianPart::new(options.gaussian),
        }
    }

    pub fn options(&self) -> Options {
        Options {
            part: self.part,
            orbits: self.plus.orbits,
            dimension: self.dimension.dimension,
            larger: self.larger.figure.matrix.clone(),
            gaussian: self.gaussian.figure.clone(),
        }
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        egui::Panel::top("parts").frame(widgets::panel_frame(ui)).show(ui, |ui| {
            let chosen = ui.horizontal_wrapped(|ui| widgets::choice(ui, self.part, &PARTS)).inner;
            let next = cx.pressed(Command::NextList).then(|| widgets::following(self.part, &PARTS));
            self.part = chosen.or(next).unwrap_or(self.part);
        });
        ui.push_id(self.part as u8, |ui| match self.part {
            Part::Plus => self.plus.show(ui, cx),
            Part::Dimension => self.dimension.show(ui, cx),
            Part::Larger => self.larger.show(ui, cx),
            Part::Gaussian => self.gaussian.show(ui, cx),
        });
    }

    pub fn drawing(&self, n: Index) -> Option<Drawing> {
        match self.part {
            Part::Plus => Drawing::at_once(self.plus.figure(n)?),
            Part::Dimension => {
                Drawing::at_once(DimensionFigure { n, dimension: self.dimension.dimension })
            }
            Part::Larger => Drawing::at_once(self.larger.figure.clone()),
            Part::Gaussian => self.gaussian.drawing(),
        }
    }

    /// Shows one of the four figures of this view.
    pub fn restore(&mut self, figure: AnyFigure, selection: &mut Selection) {
        match figure {
            AnyFigure::Rectangles(figure) => {
                selection.set_index(figure.index().unwrap_or(selection.n()));
                (self.part, self.plus) = (Part::Plus, plus::PlusPart::new(false, Some(figure)));
            }
            AnyFigure::Dimension(DimensionFigure { n, dimension }) => {
                selection.set_index(n);
                (self.part, self.dimension) =
                    (Part::Dimension, dimension::DimensionPart::new(dimension));
            }
            AnyFigure::Larger(LargerFigure { matrix }) => {
                (self.part, self.larger) = (Part::Larger, larger::LargerPart::new(matrix));
            }
            AnyFigure::Gaussian(figure) => {
                (self.part, self.gaussian) = (Part::Gaussian, gaussian::GaussianPart::new(figure));
            }
            _ => {}
        }
    }
}
