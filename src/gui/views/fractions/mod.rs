//! The Fractions view: the sail of a slope with its convergents, and Raney's machine. They share θ.

pub mod machine;
mod panel;
pub mod sail;

use egui::Ui;

use crate::{
    figures::{FractionFigure, MachineFigure, fraction::Pose},
    gui::{
        model::ViewContext,
        style::{
            Icon,
            fonts::FORMULA,
            measures::{CONTROL_HEIGHT, GAP, MEDIUM_FIELD, TARGET, TIGHT},
        },
        widgets::{self, Button, Choice, Segment, field::Field, menu, panel::PanelSize},
    },
    math::Expansion,
    notation::{read_count, read_slope},
    scene::Role,
    text::{Text, text},
};

const PANEL: PanelSize = PanelSize { name: "Convergents", share: 0.3, least: 340.0, most: 480.0 };

/// `None` is the machine.
const PICTURES: [(Option<Pose>, &str); 5] = [
    (Some(Pose::TwoSails), "Two sails"),
    (Some(Pose::Unturned), "One sail"),
    (Some(Pose::Turned), "Ray as axis"),
    (Some(Pose::Log), "Log axes"),
    (None, "Machine"),
];

const EXAMPLES: [(&str, &str); 8] = [
    ("√2", "sqrt(2)"),
    ("φ", "phi"),
    ("e", "e"),
    ("π", "pi"),
    ("1/√7", "1/sqrt(7)"),
    ("(1+√13)/3", "(1+sqrt(13))/3"),
    ("log₂3", "log2(3)"),
    ("8/5", "8/5"),
];

fn explanation(pose: Option<Pose>) -> Text {
    match pose {
        Some(Pose::TwoSails) => text!(
            "On each side of the ray of slope θ, the points of ℤ² have a [sail]. Its corners $(q, p)$ are the [convergent]s $p/q$ of θ."
        ),
        Some(Pose::Unturned) => text!(
            "The [sail] between the ray of slope θ and the ray at a right angle to it has all the [convergent]s as corners."
        ),
        Some(Pose::Turned) => {
            text!("The same [sail], with the plane rotated until the two rays are the axes.")
        }
        Some(Pose::Log) => {
            text!("With the rays as log axes, many [convergent]s are in view at once.")
        }
        None => text!(
            "The machine reads the [continued fraction] of θ, and writes that of $(aθ + c)/(dθ + b)$. Its states are the [Euclid-reduced] matrices. Each term is a run of one letter: $[1; 2, 3]$ is $R L L R R R$."
        ),
    }
}

/// θ as it was typed, and how many of its terms are wanted.
#[derive(Clone)]
struct Number {
    theta: String,
    terms: usize,
}

impl Number {
    /// Shows it in one of the pictures.
    fn show_in(self, picture: Option<Pose>, cx: &mut ViewContext) {
        let Self { theta, terms } = self;
        match picture {
            Some(pose) => cx.edit(move |figure: &mut FractionFigure| {
                let is_same = figure.theta == theta && figure.terms == terms;
                figure.selected = figure.selected.filter(|_| is_same);
                *figure = FractionFigure { theta, terms, pose, camera: None, ..figure.clone() };
            }),
            None => cx.edit(move |figure: &mut MachineFigure| {
                if figure.theta != theta || figure.terms != terms {
                    *figure = MachineFigure { theta, terms, step: 0, ..*figure };
                }
            }),
        }
    }
}

/// The choice of a picture, any `formula` under it, and `words` on what the picture shows.
fn header(
    ui: &mut Ui,
    cx: &mut ViewContext,
    number: Number,
    picture: Option<Pose>,
    words: Text,
    formula: impl FnOnce(&mut Ui),
) {
    widgets::header(ui, cx, |ui, cx| {
        let is_tight = widgets::is_low(ui) || widgets::is_stacked(ui);
        ui.horizontal_wrapped(|ui| {
            let segments =
                PICTURES.map(|(pose, name)| Segment::new(pose, name).explained(explanation(pose)));
            if let Some(chosen) = Choice::of("Picture", segments).show(ui, picture) {
                number.show_in(chosen, cx);
            }
        });
        formula(ui);
        if !is_tight {
            widgets::aside(ui, words);
        }
    });
}

#[derive(Default)]
struct NumberFields {
    theta: Field,
    terms: Field,
}

impl NumberFields {
    /// Returns another number, once one is typed or picked.
    fn show(&mut self, ui: &mut Ui, number: &Number) -> Option<Number> {
        let mut changed = None;
        let with_theta = |theta: &str| Number { theta: theta.trim().to_owned(), ..*number };
        widgets::heading(ui, "A number, as a continued fraction");
        widgets::aside(ui, text!("For example, $7/5 = 1 + 1/(2 + 1/2)$, written $[1; 2, 2]$."));
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = TIGHT;
            widgets::label(ui, text!("θ = "), FORMULA, Role::Ink);
            let read =
                |text: &str| read_slope(text).map(|reading| reading.map(|_| with_theta(text)));
            let width = (ui.available_width() - 2.0 * (CONTROL_HEIGHT + TIGHT)).max(TARGET);
            changed = self.theta.show(ui, "θ", &number.theta, width, read);
            Button::icon(Icon::Down, "Examples").menu(ui, |ui| {
                for (name, theta) in EXAMPLES {
                    if menu::entry(ui, name, theta) {
                        changed = Some(with_theta(theta));
                        self.theta.reset();
                    }
                }
            });
            Button::icon(Icon::Options, "Number of terms").menu(ui, |ui| {
                ui.spacing_mut().item_spacing.y = GAP;
                ui.set_width(MEDIUM_FIELD);
                widgets::heading(ui, "Number of terms");
                let read = |text: &str| {
                    read_count(text, "the number of terms", 1, Expansion::MAX_TERMS as u64)
                };
                if let Some(terms) = self.terms.show(ui, "Terms", number.terms, MEDIUM_FIELD, read)
                {
                    changed = Some(Number { terms: terms as usize, ..number.clone() });
                    ui.close();
                }
                self.terms.complain(ui);
            });
        });
        self.theta.complain(ui);
        changed
    }
}
