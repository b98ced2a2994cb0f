//! What is known of θ, and its convergents.

use egui::Ui;

use crate::{
    figures::{
        Figure, FractionFigure,
        fraction::{Pose, SlopeSail},
    },
    gui::{
        memo::Memo,
        model::{Command, ViewContext},
        style::{
            fonts::{ASIDE, CONTROL},
            measures::{GAP, TARGET},
        },
        widgets::{self, field::Field, list::LongList, rows::Table},
    },
    math::Neighbours,
    notation::{ParseError, Reading, phrases, read_denominator, sentences},
    scene::Role,
    text::{Text, ToText, text},
};

#[derive(Default)]
pub struct Panel {
    bound: Field,
    rows: Memo<FractionFigure, Rows>,
}

#[derive(Default)]
struct Rows {
    list: LongList,
    /// The cells of each row that has been in view: long numbers are slow to write.
    cells: Vec<Option<[Text; 4]>>,
}

fn selected(figure: &FractionFigure, sail: &SlopeSail) -> Option<u64> {
    figure.selected.filter(|&k| k < sail.expansion.terms().len()).map(|k| k as u64)
}

fn select(figure: &mut FractionFigure, row: Option<u64>) {
    if let Some(k) = row {
        figure.selected = Some(k as usize);
        figure.camera = None;
    }
}

impl Panel {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        cx: &mut ViewContext,
        figure: &mut FractionFigure,
        sail: Option<&SlopeSail>,
    ) {
        if let Some(sail) = sail {
            Self::summary(ui, cx, sail);
        }
        if let Some(bounded) = self.closest(ui, cx, figure, sail) {
            cx.edit(|figure| *figure = bounded);
        }
        if let Some(sail) = sail {
            self.table(ui, figure, sail);
        }
    }

    pub fn move_in(&mut self, figure: &mut FractionFigure, sail: &SlopeSail, command: Command) {
        let list = &self.rows.get(figure.question(), Rows::default).list;
        select(
            figure,
            list.moved(command, selected(figure, sail), sail.expansion.terms().len() as u64),
        );
    }

    /// Returns a new figure, once its bound is changed.
    fn closest(
        &mut self,
        ui: &mut Ui,
        cx: &mut ViewContext,
        figure: &FractionFigure,
        sail: Option<&SlopeSail>,
    ) -> Option<FractionFigure> {
        let near = sail.and_then(|sail| sail.neighbours.as_ref());
        if !widgets::fold(ui, cx, "Closest fraction", near.map(Neighbours::closest)) {
            return None;
        }
        let read = |text: &str| -> Result<Reading<Option<String>>, ParseError> {
            match text.trim() {
                "" => Ok(Reading::plain(None, "no bound")),
                text => Ok(read_denominator(text)?.map(|_| Some(text.to_owned()))),
            }
        };
        let typed = ui.horizontal(|ui| {
            widgets::label(ui, "Denominator up to", CONTROL, Role::Ink);
            let bound = &figure.max_denominator;
            let width = ui.available_width().max(TARGET);
            self.bound.hinted("such as 100").show(ui, "Largest denominator", bound, width, read)
        });
        self.bound.complain(ui);
        if let Some(near) = near {
            let sides = (near.below() != near.above()).then(|| {
                text!(" The nearest below θ is {}, and above it {}.", near.below(), near.above())
            });
            widgets::body(
                ui,
                text!(
                    "{} is closest.{sides}",
                    near.closest().to_text().in_role(Role::Accent),
                    sides
                ),
            );
        }
        ui.add_space(GAP);
        typed.inner.map(|max_denominator| FractionFigure {
            pose: if max_denominator.is_some() { Pose::TwoSails } else { figure.pose },
            max_denominator,
            selected: None,
            camera: None,
            ..figure.clone()
        })
    }

    fn summary(ui: &mut Ui, cx: &mut ViewContext, sail: &SlopeSail) {
        let expansion = &sail.expansion;
        if let Some(caveat) = sentences::caveat(&sail.slope, expansion) {
            widgets::paragraph(ui, &caveat, ASIDE, Role::Bad);
        }
        if let Some(period) = expansion.period() {
            let sentence = text!(
                "From term {} on, the terms repeat with period {}: marked ↻ below.",
                period.start,
                period.length
            );
            widgets::aside(ui, sentence);
        }
        match &sail.slope.lattice() {
            Some(Ok(lattice)) => {
                widgets::aside(
                    ui,
                    text!(
                        "$θ = p/q$ is rational, so ℤ², rotated until the ray is horizontal and then scaled, is a [lattice|sublattice] of [index] $p² + q²$:"
                    ),
                );
                let link = widgets::link(
                    ui,
                    text!("{}, $n = {}$", phrases::span(*lattice), lattice.index()),
                );
                widgets::sends(link, cx, "Open this lattice", Command::Open);
            }
            Some(Err(_)) => widgets::aside(
                ui,
                text!(
                    "$θ = p/q$ is rational, but the [index] $p² + q²$ of its [lattice|sublattice] is past the limit of 10¹⁸."
                ),
            ),
            None => {}
        }
    }

    fn table(&mut self, ui: &mut Ui, figure: &mut FractionFigure, sail: &SlopeSail) {
        let rows = self.rows.get(figure.question(), Rows::default);
        rows.cells.resize(sail.expansion.terms().len(), None);
        let expansion = &sail.expansion;
        let length = rows.cells.len() as u64;
        let selected = selected(figure, sail);
        let cells = |k: u64| {
            let k = k as usize;
            let cells = rows.cells.get_mut(k)?.get_or_insert_with(|| {
                let repeats = expansion.period().is_some_and(|period| {
                    (period.start..period.start + period.length).contains(&k)
                });
                let term = Text::number(&expansion.terms()[k])
                    + if repeats {
                        " ↻"
                    } else if sail.slope.settled_terms().is_some_and(|settled| k >= settled) {
                        " ?"
                    } else {
                        ""
                    };
                let [term, fraction] =
                    [term, expansion.convergents()[k].to_text()].map(|cell| cell.elided(120));
                [k.to_text(), term, fraction, sentences::error(&expansion.error(k))]
            });
            Some((cells.clone(), [Role::V, Role::U][k % 2]))
        };
        let columns = [
            (0.0, text!("$k$")),
            (0.1, text!("Term")),
            (0.27, text!("Convergent")),
            (0.68, text!("$θ − p/q ≈$")),
        ];
        let clicked = Table { name: "Convergents", columns, has_matrices: false }.show(
            ui,
            &mut rows.list,
            length,
            selected,
            cells,
        );
        select(figure, clicked);
    }
}
