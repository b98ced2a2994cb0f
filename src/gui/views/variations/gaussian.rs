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
        style::{
            Icon,
            fonts::{CONTROL, FORMULA},
            measures::{CONTROL_HEIGHT, GAP, MEDIUM_FIELD, TARGET, TIGHT},
        },
        task::{Memo, Search},
        widgets::{
            self, Button, Choice, Segment, access,
            copy::{self},
            field::Field,
            menu,
            plot::Plot,
        },
        work::{GaussianFound, List, SurveyGaussian},
    },
    math::{
        GaussianSearch, GaussianSolution,
        gaussian::{Listed, family::Family, verdict::Verdict},
    },
    notation::{family, phrases, read_count, read_gaussian},
    scene::Role,
    text::{Markup, Text, ToText, text},
};

const QUESTION: Markup = Markup(
    "The solutions of $ab + cd = z$ in complex whole numbers, with $a$ and $b$ longer than $c$ and $d$. Are there finitely many?",
);

const EXAMPLES: [([i64; 2], &str); 4] = [
    ([2, 3], "The paper guessed finitely many"),
    ([2, 1], "One of the few with finitely many"),
    ([1, 0], "The paper’s family for an odd z"),
    ([2, 0], "The paper’s family for an even z"),
];

impl GaussianFound {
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
    survey: Search<SurveyGaussian>,
    list: BlockList<GaussianSolution>,
    /// What the list was set up for.
    listed_for: Option<SurveyGaussian>,
    listed: Listed,
    /// For a question, and for whether its search has ended.
    family: Memo<(SurveyGaussian, bool), FamilyPanel>,
    verdict: Memo<[i64; 2], Option<Verdict>>,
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
            family: Memo::default(),
            verdict: Memo::default(),
        }
    }

    const fn question(&self) -> SurveyGaussian {
        SurveyGaussian { z: self.figure.z, max_norm: self.figure.max_norm }
    }

    pub fn drawing(&self) -> Option<Drawing> {
        Some(Drawing::computed(self.figure.clone(), Arc::clone(&self.survey.result()?.survey)))
    }

    pub fn update(&mut self, cx: &ViewContext) {
        let question = self.question();
        let found = self.survey.run(cx.egui, question);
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

    pub fn panel(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        if let Some(found) = self.survey.result() {
            self.footer(ui, cx, &found);
        }
        widgets::scrolled(ui, "Gaussian integers", |ui| {
            widgets::title(ui, "Gaussian integers");
            widgets::body(ui, QUESTION);
            self.z(ui);
            self.update(cx);
            self.verdict(ui, cx);
            self.solutions(ui, cx);
        });
    }

    pub fn picture(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        if let Some(found) = self.survey.show(ui) {
            Plot::new("Solutions in the complex plane", self.count(&found)).show(
                ui,
                cx,
                |canvas, _| self.figure.scene(&found.survey, canvas.room.size),
            );
        }
    }

    fn count(&self, found: &GaussianFound) -> Text {
        text!(
            "{} with norms ≤ {}",
            phrases::counted(found.survey.blocks(Listed::All).total(), "solution", "solutions"),
            self.figure.max_norm
        )
    }

    fn z(&mut self, ui: &mut Ui) {
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = TIGHT;
            widgets::label(ui, text!("$z = $"), FORMULA, Role::Ink);
            let width = (ui.available_width() - CONTROL_HEIGHT - TIGHT).max(TARGET);
            if let Some(z) = self.fields[0].show(ui, "z", self.figure.z(), width, read_gaussian) {
                (self.figure.z, self.figure.selected) = ([z.re, z.im], None);
            }
            Button::icon(Icon::Down, "Examples").menu(ui, |ui| {
                for (z, about) in EXAMPLES {
                    let example = GaussianFigure { z, ..GaussianFigure::default() };
                    if menu::entry(ui, example.z(), about) {
                        self.figure = example;
                        self.fields.iter_mut().for_each(Field::reset);
                    }
                }
            });
        });
        self.fields[0].complain(ui);
    }

    fn footer(&self, ui: &mut Ui, cx: &mut ViewContext, found: &GaussianFound) {
        let (listed, row) = (self.listed, self.list.selected.unwrap_or(0));
        let export = || {
            let (stem, length) = (
                AnyFigure::Gaussian(self.figure.clone()).file_stem(),
                found.survey.blocks(listed).total(),
            );
            ListExport::new(
                stem,
                Some(length),
                row,
                List::Gaussian { survey: self.question(), listed },
            )
        };
        let count = |ui: &mut Ui| drop(widgets::line(ui, self.count(found), CONTROL, Role::Muted));
        copy::footer(ui, cx, count, export);
    }

    fn verdict(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let (question, found, z) = (self.question(), self.survey.result(), self.figure.z());
        let Some(verdict) = self.verdict.get(question.z, || Verdict::of(z).ok()) else { return };
        ui.add_space(TIGHT);
        access::announced(&widgets::title(ui, family::answer(verdict)));
        let Verdict::Infinite { family, .. } = verdict else {
            widgets::body(ui, family::why(verdict));
            return ui.add_space(GAP);
        };
        // A witness that the search finds is likely to give shorter members than the formula's.
        let family =
            found.as_ref().and_then(|found| found.survey.family.as_ref()).unwrap_or(family);
        let witness =
            if let Family::Witnessed { witness, .. } = family { Some(witness) } else { None };
        widgets::body(ui, family::why_infinite(witness));
        if let Some(witness) = witness {
            widgets::formula(ui, family::products(&witness.solution.factors()));
        }
        if let Some(member) =
            self.family.get((question, found.is_some()), FamilyPanel::default).show(ui, cx, family)
        {
            self.figure.select_member(member);
            self.listed_for = None;
        }
    }

    fn solutions(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        if !widgets::fold(ui, cx, "The search", text!("norms ≤ {}", self.figure.max_norm)) {
            return;
        }
        ui.horizontal(|ui| {
            widgets::label(ui, text!("Norms $|x|²$ up to"), CONTROL, Role::Ink);
            let read = |text: &str| {
                read_count(text, "the bound on the norms", 1, GaussianSearch::MAX_NORM)
            };
            let typed = self.fields[1].show(
                ui,
                "Bound on the norms",
                self.figure.max_norm,
                MEDIUM_FIELD.min(ui.available_width()),
                read,
            );
            self.figure.max_norm = typed.unwrap_or(self.figure.max_norm);
        });
        self.fields[1].complain(ui);
        let Some(found) = self.survey.result() else { return };
        let [classes, total] =
            [Listed::Classes, Listed::All].map(|listed| found.survey.blocks(listed).total());
        let segments = [
            Segment::new(Listed::Classes, phrases::counted(classes, "class", "classes")).explained(text!("In a class, the factors of a product differ only by a swap and by the units $±1, ±i$.")),
            Segment::new(Listed::All, text!("All {total}", total)),
        ];
        let source = found.source(self.listed);
        if Choice::of("List", segments).filling().set(ui, &mut self.listed) {
            self.listed_for = None;
        }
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
