//! Sublattices of ℤᵈ.

use egui::Ui;

use crate::{
    figures::{DimensionFigure, Figure},
    gui::{
        model::{Command, Message, ViewContext},
        style::{
            Icon,
            fonts::FORMULA,
            measures::{GAP, SHORT_FIELD},
        },
        task::Search,
        views::Pane,
        widgets::{self, Button, field::Field, list, plot::Plot},
        work::Compute,
    },
    math::Dimension,
    notation::read_count,
    scene::Role,
    text::text,
};

#[derive(Default)]
pub struct DimensionPane {
    pub figure: DimensionFigure,
    field: Field,
    count: Search<Compute<DimensionFigure>>,
}

impl Pane for DimensionPane {
    fn update(&mut self, cx: &mut ViewContext) {
        self.count.run(cx.egui, Compute::of(&self.figure));
    }

    fn command(&mut self, command: Command, cx: &mut ViewContext) {
        super::command(command, cx);
        let dimension = &mut self.figure.dimension;
        let row = list::moved(command, Some(dimension.get() - 1), Dimension::MAX, 10);
        *dimension = row.and_then(|k| Dimension::new(k + 1).ok()).unwrap_or(*dimension);
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        super::show(self, ui, cx, Self::panel, Self::picture);
    }

    fn stop(&mut self) {
        self.count.pause();
    }
}

impl DimensionPane {
    fn panel(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        widgets::scrolled(ui, "More dimensions", |ui| {
            widgets::title(ui, "More dimensions");
            widgets::body(
                ui,
                text!(
                    "Like ℤ², the lattice ℤᵈ has finitely many [lattice|sublattices] of [index] $n$. For the plane, $d = 2$, their number is the sum of the divisors of $n$."
                ),
            );
            self.choose(ui, cx);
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

    fn picture(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let figure = &self.figure;
        if let Some(count) = self.count.show(ui) {
            let description = text!("For $d = {}$ it is {}.", figure.dimension.get(), count.shown);
            Plot::new("The count in each dimension", description)
                .show(ui, cx, |canvas, _| figure.picture(&count, canvas.room));
        }
    }

    fn choose(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let mut d = self.figure.dimension.get() as u32;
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
        if let Ok(dimension) = Dimension::new(d.into())
            && dimension != self.figure.dimension
        {
            cx.edit(move |figure: &mut DimensionFigure| figure.dimension = dimension);
        }
    }
}
