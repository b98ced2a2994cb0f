//! The panel of the Fractions view: θ, what is known of it, and its convergents.

use egui::Ui;

use super::FractionsView;
use crate::{
    figures::{
        FractionFigure,
        fraction::{Pose, SlopeSail},
    },
    gui::{
        model::{Command, ViewContext},
        style::{
            Icon,
            fonts::{ASIDE, CONTROL, FORMULA},
            measures::{CONTROL_HEIGHT, GAP, MEDIUM_FIELD, TARGET, TIGHT},
        },
        widgets::{self, Button, menu, rows::Table},
    },
    math::{Expansion, Neighbours},
    notation::{ParseError, Reading, phrases, read_count, read_denominator, read_slope, sentences},
    scene::Role,
    text::{Markup, Text, ToText, text},
};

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

impl FractionsView {
    /// Returns a new figure, once one is typed or picked.
    pub(super) fn controls(&mut self, ui: &mut Ui) -> Option<FractionFigure> {
        let (mut changed, blank) = (None, self.with_theta(""));
        widgets::heading(ui, "A number, as a continued fraction");
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = TIGHT;
            widgets::label(ui, text!("θ = "), FORMULA, Role::Ink);
            let read = |text: &str| {
                read_slope(text).map(|reading| {
                    reading
                        .map(|_| FractionFigure { theta: text.trim().to_owned(), ..blank.clone() })
                })
            };
            let width = (ui.available_width() - 2.0 * (CONTROL_HEIGHT + TIGHT)).max(TARGET);
            changed = self.theta.show(ui, "θ", &self.figure.theta, width, read);
            Button::icon(Icon::Down, "Examples").menu(ui, |ui| {
                for (name, theta) in EXAMPLES {
                    if menu::entry(ui, name, theta) {
                        changed = Some(self.with_theta(theta));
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
                if let Some(terms) =
                    self.terms.show(ui, "Terms", self.figure.terms, MEDIUM_FIELD, read)
                {
                    changed = Some(FractionFigure {
                        terms: terms as usize,
                        selected: None,
                        ..self.figure.clone()
                    });
                    ui.close();
                }
                self.terms.complain(ui);
            });
        });
        self.theta.complain(ui);
        changed
    }

    /// Returns a new figure, once its bound is changed.
    pub(super) fn closest(&mut self, ui: &mut Ui, cx: &mut ViewContext) -> Option<FractionFigure> {
        let sail = self.search.result();
        let near = sail.as_ref().and_then(|sail| sail.neighbours.as_ref());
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
            let (bound, width) = (&self.figure.max_denominator, ui.available_width().max(TARGET));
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
            pose: if max_denominator.is_some() { Pose::TwoSails } else { self.figure.pose },
            max_denominator,
            selected: None,
            camera: None,
            ..self.figure.clone()
        })
    }

    pub(super) fn summary(ui: &mut Ui, cx: &mut ViewContext, sail: &SlopeSail) {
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
                        "$θ = p/q$ is rational, so ℤ², turned until the ray is level and then scaled, is a [lattice|sublattice] of [index] $p² + q²$:"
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

    pub(super) fn table(&mut self, ui: &mut Ui, sail: &SlopeSail) {
        self.cells.resize(sail.expansion.terms().len(), None);
        let (expansion, length) = (&sail.expansion, self.cells.len() as u64);
        let selected = self.selected(sail);
        let cells = |k: u64| {
            let k = k as usize;
            let cells = self.cells.get_mut(k)?.get_or_insert_with(|| {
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
            (0.0, Markup("$k$")),
            (0.1, Markup("Term")),
            (0.27, Markup("Convergent")),
            (0.68, Markup("$θ − p/q ≈$")),
        ];
        let clicked = Table { name: "Convergents", columns, has_matrices: false }.show(
            ui,
            &mut self.list,
            length,
            selected,
            cells,
        );
        self.select(clicked);
    }
}
