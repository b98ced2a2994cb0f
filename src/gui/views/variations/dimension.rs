//! Sublattices of ℤᵈ.

use egui::Ui;

use crate::{
    figures::{DimensionFigure, Figure, dimension::Growth},
    gui::{
        model::{Command, Message, ViewContext},
        style::LEAD,
        task::{Outcome, Search},
        widgets::{self, field::Field, list, plot},
    },
    math::{Dimension, PrimePower, Progress},
    notation::{parse_count, phrases},
    scene::Role,
    text::{Text, ToText, text},
};

/// Longer numbers are shown by their ends, and copied whole.
const SHOWN_DIGITS: usize = 240;

/// A count, written out.
struct Count {
    growth: Growth,
    digits: String,
    shown: Text,
    /// A line for the q-binomial of each prime.
    factors: Vec<Text>,
}

impl Count {
    fn new(figure: &DimensionFigure, progress: &Progress) -> Outcome<Self> {
        let (dimension, factors, growth) =
            (figure.dimension, figure.n.factors(), figure.compute(progress)?);
        let line = |&power: &PrimePower| {
            let (d, value) =
                (dimension.get(), Text::number(dimension.q_binomial(power)).elided(40));
            let top = u64::from(power.exponent) + d - 1;
            text!(
                "{} gives $[{top}, {}]${} = {value}",
                power,
                d - 1,
                power.prime.to_text().lowered(),
                top,
                value
            )
        };
        let digits = growth.count.to_string();
        Ok(Self {
            growth,
            shown: Text::number(&digits).elided(SHOWN_DIGITS),
            digits,
            factors: factors.powers().iter().map(line).collect(),
        })
    }
}

pub struct DimensionPart {
    pub dimension: Dimension,
    field: Field,
    count: Search<DimensionFigure, Count>,
}

impl DimensionPart {
    pub fn new(dimension: Dimension) -> Self {
        Self { dimension, field: Field::default(), count: Search::default() }
    }

    pub fn pause(&mut self) {
        self.count.pause();
    }

    pub fn update(&mut self, cx: &ViewContext) {
        let figure = DimensionFigure { n: cx.selection.n(), dimension: self.dimension };
        self.count.run(cx.egui, figure.clone(), move |progress| Count::new(&figure, progress));
    }

    pub fn command(&mut self, command: Command) {
        let row = list::moved(command, Some(self.dimension.get() - 1), Dimension::MAX, 10);
        self.dimension = row.and_then(|k| Dimension::new(k + 1).ok()).unwrap_or(self.dimension);
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let figure = DimensionFigure { n: cx.selection.n(), dimension: self.dimension };
        super::controls(ui, cx, |ui, cx| {
            widgets::scrolled(ui, |ui| {
                widgets::aside(
                    ui,
                    text!(
                        "ℤᵈ has finitely many [lattice|sublattices] of [index] $n$. Each prime power $pᵉ$ of $n$ contributes the $q$-binomial $[e + d − 1, d − 1]$ at $q = p$."
                    ),
                );
                self.choose(ui);
                let Some(count) = self.count.result() else { return };
                widgets::heading(
                    ui,
                    text!(
                        "[lattice|Sublattices], a number of {}",
                        phrases::counted(count.digits.len() as u64, "digit", "digits")
                    ),
                );
                widgets::paragraph(ui, &count.shown, LEAD, Role::Good);
                if ui.button("Copy the number").clicked() {
                    cx.send(Message::Copy(count.digits.clone()));
                }
                widgets::heading(
                    ui,
                    if count.factors.is_empty() {
                        text!("$n = 1$ has no prime factor")
                    } else {
                        text!("It is the product of")
                    },
                );
                for line in &count.factors {
                    widgets::body(ui, line);
                }
            });
        });
        widgets::stage(ui, |ui| {
            if let Some(count) = self.count.show(ui) {
                plot::show(ui, cx, "The count in each dimension", |canvas, _| {
                    figure.scene(&count.growth, canvas.size)
                });
            }
        });
    }

    fn choose(&mut self, ui: &mut Ui) {
        let mut d = self.dimension.get();
        ui.horizontal(|ui| {
            ui.label(widgets::caption("d ="));
            let read = |text: &str| parse_count(text, "the dimension", 1, Dimension::MAX);
            d = self.field.show(ui, "Dimension", d.to_string(), 64.0, read).unwrap_or(d);
            let slider =
                egui::Slider::new(&mut d, 1..=Dimension::MAX).logarithmic(true).show_value(false);
            ui.spacing_mut().slider_width = (ui.available_width() - 8.0).max(20.0);
            ui.add(slider).accessible_name("Dimension slider");
        });
        self.field.complain(ui);
        if ui.button("The plane: d = 2 gives σ(n)").clicked() {
            d = 2;
        }
        self.dimension = Dimension::new(d).unwrap_or(self.dimension);
    }
}
