//! Sublattices of ℤᵈ.

use egui::Ui;

use crate::{
    figures::DimensionFigure,
    gui::{
        model::{Command, Message, ViewContext},
        style::{
            Icon,
            fonts::FORMULA,
            measures::{GAP, SHORT_FIELD},
        },
        task::Search,
        widgets::{self, Button, field::Field, list, plot::Plot},
        work::CountInDimension,
    },
    math::Dimension,
    notation::read_count,
    scene::Role,
    text::text,
};

pub struct DimensionPart {
    pub dimension: Dimension,
    field: Field,
    count: Search<CountInDimension>,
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
        self.count.run(cx.egui, CountInDimension(figure));
    }

    pub fn command(&mut self, command: Command) {
        let row = list::moved(command, Some(self.dimension.get() - 1), Dimension::MAX, 10);
        self.dimension = row.and_then(|k| Dimension::new(k + 1).ok()).unwrap_or(self.dimension);
    }

    pub fn panel(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        widgets::scrolled(ui, "More dimensions", |ui| {
            widgets::title(ui, "More dimensions");
            widgets::body(
                ui,
                text!(
                    "ℤᵈ too has finitely many [lattice|sublattices] of [index] $n$. For the plane, $d = 2$, their number is the sum of the divisors of $n$."
                ),
            );
            self.choose(ui);
            ui.add_space(GAP);
            let Some(count) = self.count.result() else { return };
            if widgets::fold(
                ui,
                cx,
                "The exact number",
                if count.digits.len() > 7 {
                    text!("{} digits", count.digits.len())
                } else {
                    count.shown.clone()
                },
            ) {
                widgets::exact(ui, &count.shown, FORMULA, Role::Ink);
                if Button::new("Copy the number").with_icon(Icon::Copy).clicked(ui) {
                    cx.send(Message::Copy(count.digits.clone()));
                }
            }
            if widgets::fold(ui, cx, "Its factors", count.factors.len()) {
                widgets::aside(
                    ui,
                    text!(
                        "Each prime power $pᵉ$ of $n$ gives one factor: the number of sublattices of index $pᵉ$. It is the $q$-binomial $[e + d − 1, d − 1]$ at $q = p$, a binomial coefficient in which each number $k$ is replaced by $1 + p + p² + …$, with $k$ terms."
                    ),
                );
                count.factors.iter().for_each(|line| drop(widgets::body(ui, line)));
            }
        });
    }

    pub fn picture(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let figure = DimensionFigure { n: cx.selection.n(), dimension: self.dimension };
        if let Some(count) = self.count.show(ui) {
            let description = text!("For $d = {}$ it is {}.", figure.dimension.get(), count.shown);
            Plot::new("The count in each dimension", description)
                .show(ui, cx, |canvas, _| figure.picture(&count.growth, canvas.room));
        }
    }

    fn choose(&mut self, ui: &mut Ui) {
        let mut d = self.dimension.get() as u32;
        ui.horizontal(|ui| {
            widgets::label(ui, text!("$d =$"), FORMULA, Role::Ink);
            let read = |text: &str| read_count(text, "the dimension", 1, Dimension::MAX);
            d = self
                .field
                .show(ui, "Dimension", d, SHORT_FIELD, read)
                .map_or(d, |typed| typed as u32);
            widgets::slider(ui, "Dimension slider", &mut d, 1..=Dimension::MAX as u32, true);
        });
        self.field.complain(ui);
        self.dimension = Dimension::new(d.into()).unwrap_or(self.dimension);
    }
}
