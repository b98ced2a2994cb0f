//! ab + cd = z over the Gaussian integers.

use std::sync::Arc;

use egui::Ui;

use super::{
    block_list::{BlockList, BlockSource},
    family::FamilyPanel,
};
use crate::{
    figures::{AnyFigure, Drawing, Figure, GaussianFigure},
    gui::{
        model::{Command, ListExport, ViewContext},
        style::LEAD,
        task::Search,
        widgets::{
            self,
            copy::{self},
            field::Field,
            plot,
        },
    },
    math::{
        GaussianSearch, GaussianSolution,
        gaussian::{Listed, survey::GaussianSurvey},
    },
    notation::{
        lists::{self, Spelling},
        parse_count, parse_gaussian, phrases,
    },
    scene::Role,
    text::{Markup, ToText, text},
};

const QUESTION: Markup = Markup(
    "$ab + cd = z$ in Gaussian integers, with min(|a|, $|b|) >$ max(|c|, $|d|$). The norm $N(x)$ is $|x|²$.",
);

const EXAMPLES: [([i64; 2], &str); 4] = [
    ([2, 3], "The paper guessed that this has finitely many solutions"),
    ([2, 1], "This one shows no witness"),
    ([1, 0], "The paper’s family for an odd z"),
    ([2, 0], "The paper’s family for an even z"),
];

/// A z with a bound.
type Question = ([i64; 2], u64);

struct Found {
    search: GaussianSearch,
    survey: Arc<GaussianSurvey>,
}

impl Found {
    fn source(&self, listed: Listed) -> BlockSource<'_, GaussianSolution> {
        BlockSource {
            blocks: self.survey.blocks(listed),
            compute: Box::new(move |k| self.search.block(k, listed)),
        }
    }
}

pub struct GaussianPart {
    pub figure: GaussianFigure,
    fields: [Field; 2],
    survey: Search<Question, Found>,
    list: BlockList<GaussianSolution>,
    /// What the list was set up for.
    listed_for: Option<Question>,
    listed: Listed,
    family: FamilyPanel,
    /// What the family was set up for.
    family_for: Option<Question>,
}

impl GaussianPart {
    pub fn new(figure: GaussianFigure) -> Self {
        let figure = if figure.search().is_ok() { figure } else { GaussianFigure::default() };
        Self {
            figure,
            fields: Default::default(),

            survey: Search::default(),
            list: BlockList::default(),
            listed_for: None,
            listed: Listed::Classes,
            family: FamilyPanel::default(),
            family_for: None,
        }
    }

    const fn question(&self) -> Question {
        (self.figure.z, self.figure.max_norm)
    }

    pub fn drawing(&self) -> Option<Drawing> {
        Some(Drawing::computed(self.figure.clone(), Arc::clone(&self.survey.result()?.survey)))
    }

    pub fn update(&mut self, cx: &ViewContext) {
        let (question, figure) = (self.question(), self.figure.clone());
        let found = self.survey.run(cx.egui, question, move |progress| {
            let search = figure.search()?;
            Ok(Found { survey: search.survey(progress)?.into(), search })
        });
        if self.family_for.replace(question) != Some(question) {
            self.family = FamilyPanel::default();
        }
        let Some(found) = found.filter(|_| self.listed_for.replace(question) != Some(question))
        else {
            return;
        };
        self.list = BlockList::default();
        let listed = |solution: GaussianSolution| {
            if self.listed == Listed::All { solution } else { solution.representative() }
        };
        if let Some(solution) = self.figure.solution().map(listed)
            && let Some(block) = found.search.block_of(solution)
        {
            self.list.select(&found.source(self.listed), block, solution);
        }
    }

    pub fn command(&mut self, command: Command) {
        if let Some(found) = self.survey.result()
            && let Some(solution) = self.list.command(command, &found.source(self.listed))
        {
            self.figure.select(solution);
        }
    }

    pub fn pause(&mut self) {
        self.survey.pause();
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        super::controls(ui, cx, |ui, cx| {
            let is_low = widgets::is_low(ui);
            let height = if is_low { 0.45 } else { 0.62 } * ui.available_height();
            let area = egui::ScrollArea::vertical().max_height(height).auto_shrink([false, true]);
            area.show(ui, |ui| {
                if !is_low {
                    widgets::aside(ui, QUESTION);
                }
                self.inputs(ui);
                self.examples(ui);
                self.update(cx);
                self.verdict(ui, cx);
            });
            self.solutions(ui, cx);
        });
        widgets::stage(ui, |ui| {
            if let Some(found) = self.survey.show(ui) {
                plot::show(ui, cx, "Solutions in the complex plane", |canvas, _| {
                    self.figure.scene(&found.survey, canvas.size)
                });
            }
        });
    }

    fn inputs(&mut self, ui: &mut Ui) {
        let ([z, bound], figure) = (&mut self.fields, &mut self.figure);
        ui.horizontal(|ui| {
            ui.label(widgets::caption("z ="));
            if let Some(z) = z.show(
                ui,
                "z",
                figure.z().to_text(),
                (ui.available_width() - 152.0).max(30.0),
                parse_gaussian,
            ) {
                (figure.z, figure.selected) = ([z.re, z.im], None);
            }
            ui.label("Norms ≤");
            let read = |text: &str| {
                parse_count(text, "the bound on the norms", 1, GaussianSearch::MAX_NORM)
            };
            figure.max_norm = bound
                .show(ui, "Bound on the norms", figure.max_norm.to_string(), 72.0, read)
                .unwrap_or(figure.max_norm);
        });
        self.fields.iter().for_each(|field| field.complain(ui));
    }

    fn examples(&mut self, ui: &mut Ui) {
        ui.horizontal_wrapped(|ui| {
            for (z, about) in EXAMPLES {
                let example = GaussianFigure { z, ..GaussianFigure::default() };
                if ui
                    .add(
                        egui::Button::new(widgets::caption(example.z()))
                            .selected(z == self.figure.z),
                    )
                    .on_hover_text(about)
                    .clicked()
                {
                    self.figure = example;
                    self.fields.iter_mut().for_each(Field::reset);
                }
            }
        });
    }

    fn verdict(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let Some(found) = self.survey.result() else { return };
        if let Some(member) = self.family.show(ui, cx, found.survey.family.as_ref()) {
            self.figure.select_member(member);
            self.listed_for = None;
        }
    }

    fn solutions(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let Some(found) = self.survey.result() else { return };
        let Found { search, survey } = &*found;
        let total = survey.blocks(Listed::All).total();
        let classes = survey.blocks(Listed::Classes).total();
        if !widgets::is_low(ui) {
            widgets::paragraph(
                ui,
                text!(
                    "{} with norms ≤ {}",
                    phrases::counted(total, "solution", "solutions"),
                    self.figure.max_norm
                ),
                LEAD,
                Role::Ink,
            );
        }
        let names = [phrases::counted(classes, "class", "classes"), text!("All {total}", total)];
        let listed = self.listed;
        if widgets::choose(
            ui,
            &mut self.listed,
            &[(Listed::Classes, &names[0]), (Listed::All, &names[1])],
        ) {
            self.listed_for = None;
        }
        if listed == Listed::Classes && !widgets::is_low(ui) {
            widgets::aside(
                ui,
                text!(
                    "In a class, the factors of a product differ only by a swap and by the units $±1, ±i$."
                ),
            );
        }
        let length = survey.blocks(listed).total();
        let source = found.source(listed);
        widgets::footer(ui, |ui| {
            let (stem, row) = (
                AnyFigure::Gaussian(self.figure.clone()).file_stem(),
                self.list.selected.unwrap_or(0),
            );
            let export = |spelling: Spelling| {
                ListExport::new(stem.clone(), Some(length), row, search.clone(), move |search| {
                    lists::gaussian(search, listed, spelling)
                })
            };
            copy::table(ui, cx, || export(Spelling::Whole).saved_as(export(Spelling::Parts)));
        });
        let cells =
            |s: GaussianSolution| ([s.a, s.b, s.c, s.d].each_ref().map(ToText::to_text), Role::Ink);
        if let Some(solution) = self.list.show(
            ui,
            &source,
            [
                (0.0, Markup("$a$")),
                (0.25, Markup("$b$")),
                (0.5, Markup("$c$")),
                (0.75, Markup("$d$")),
            ],
            cells,
        ) {
            self.figure.select(solution);
        }
    }
}
