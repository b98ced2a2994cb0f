//! The Variations view: four side roads of the paper, one file each.

mod block_list;
mod dimension;
mod family;
mod gaussian;
mod larger;
mod plus;

use egui::Ui;
use serde::{Deserialize, Serialize};

use super::View;
use crate::{
    figures::{
        AnyFigure, DimensionFigure, Drawing, GaussianFigure, LargerFigure, RectanglesFigure,
    },
    gui::{
        model::{Command, Selection, ViewContext},
        widgets,
        widgets::{Choice, panel, panel::PanelSize},
    },
    math::{Dimension, LargerMatrix},
    text::Markup,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Part {
    Plus,
    Dimension,
    Larger,
    Gaussian,
}

const PARTS: [(Part, Markup); 4] = [
    (Part::Plus, Markup("$n = ab + cd$")),
    (Part::Dimension, Markup("Sublattices of ℤᵈ")),
    (Part::Larger, Markup("Larger matrices")),
    (Part::Gaussian, Markup("Gaussian integers")),
];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct VariationsSettings {
    part: Part,
    orbits: bool,
    dimension: Dimension,
    larger: LargerMatrix,
    gaussian: GaussianFigure,
}

impl Default for VariationsSettings {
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

/// The figure of one part.
pub enum VariationFigure {
    Rectangles(RectanglesFigure),
    Dimension(DimensionFigure),
    Larger(LargerFigure),
    Gaussian(GaussianFigure),
}

pub struct VariationsView {
    part: Part,
    plus: plus::PlusPart,
    dimension: dimension::DimensionPart,
    larger: larger::LargerPart,
    gaussian: gaussian::GaussianPart,
}

const CONTROLS: PanelSize = PanelSize { name: "Controls", share: 0.29, least: 330.0, most: 440.0 };

impl VariationsView {
    pub fn new(settings: VariationsSettings) -> Self {
        Self {
            part: settings.part,
            plus: plus::PlusPart::new(settings.orbits, None),
            dimension: dimension::DimensionPart::new(settings.dimension),
            larger: larger::LargerPart::new(settings.larger),
            gaussian: gaussian::GaussianPart::new(settings.gaussian),
        }
    }
}

impl View for VariationsView {
    type Settings = VariationsSettings;
    type Figure = VariationFigure;

    fn update(&mut self, cx: &mut ViewContext) {
        match self.part {
            Part::Plus => self.plus.update(cx),
            Part::Dimension => self.dimension.update(cx),
            Part::Larger => {}
            Part::Gaussian => self.gaussian.update(cx),
        }
    }

    fn command(&mut self, command: Command, _: &mut ViewContext) {
        match self.part {
            part if command == Command::NextList => {
                self.on_hide();
                self.part = widgets::following(part, &PARTS);
            }
            Part::Plus => self.plus.command(command),
            Part::Dimension => self.dimension.command(command),
            Part::Larger => self.larger.command(command),
            Part::Gaussian => self.gaussian.command(command),
        }
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        panel::left(ui, cx, CONTROLS).show(ui, cx, |ui, cx| match self.part {
            Part::Plus => self.plus.panel(ui, cx),
            Part::Dimension => self.dimension.panel(ui, cx),
            Part::Larger => self.larger.panel(ui, cx),
            Part::Gaussian => self.gaussian.panel(ui, cx),
        });
        // The panel may have changed the question.
        self.update(cx);
        widgets::stage(ui, |ui| {
            let mut chosen = None;
            widgets::header(ui, cx, |ui, _| {
                chosen = Choice::new("Variation", &PARTS).show(ui, self.part);
            });
            match self.part {
                Part::Plus => self.plus.picture(ui, cx),
                Part::Dimension => self.dimension.picture(ui, cx),
                Part::Larger => self.larger.picture(ui, cx),
                Part::Gaussian => self.gaussian.picture(ui, cx),
            }
            if let Some(part) = chosen {
                self.on_hide();
                self.part = part;
                ui.ctx().request_repaint();
            }
        });
    }

    fn uses_n(&self) -> bool {
        matches!(self.part, Part::Plus | Part::Dimension)
    }

    fn settings(&self) -> VariationsSettings {
        VariationsSettings {
            part: self.part,
            orbits: self.plus.orbits,
            dimension: self.dimension.dimension,
            larger: self.larger.figure.matrix.clone(),
            gaussian: self.gaussian.figure.clone(),
        }
    }

    fn drawing(&self, selection: &Selection) -> Option<Drawing> {
        match self.part {
            Part::Plus => self.plus.figure.clone().map(Drawing::new),
            Part::Dimension => Some(Drawing::new(DimensionFigure {
                n: selection.n(),
                dimension: self.dimension.dimension,
            })),
            Part::Larger => Some(Drawing::new(self.larger.figure.clone())),
            Part::Gaussian => self.gaussian.drawing(),
        }
    }

    fn figure(&self, selection: &Selection) -> Option<AnyFigure> {
        match self.part {
            Part::Gaussian => Some(self.gaussian.figure.clone().into()),
            _ => self.drawing(selection).map(|drawing| drawing.figure),
        }
    }

    fn restore(&mut self, figure: VariationFigure, selection: &mut Selection) {
        match figure {
            VariationFigure::Rectangles(figure) => {
                selection.set_index(figure.index().unwrap_or(selection.n()));
                (self.part, self.plus) = (Part::Plus, plus::PlusPart::new(false, Some(figure)));
            }
            VariationFigure::Dimension(DimensionFigure { n, dimension }) => {
                selection.set_index(n);
                (self.part, self.dimension) =
                    (Part::Dimension, dimension::DimensionPart::new(dimension));
            }
            VariationFigure::Larger(LargerFigure { matrix }) => {
                (self.part, self.larger) = (Part::Larger, larger::LargerPart::new(matrix));
            }
            VariationFigure::Gaussian(figure) => {
                (self.part, self.gaussian) = (Part::Gaussian, gaussian::GaussianPart::new(figure));
            }
        }
    }

    fn on_hide(&mut self) {
        self.plus.pause();
        self.dimension.pause();
        self.gaussian.pause();
    }
}
