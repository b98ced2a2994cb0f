//! ab + cd = z over the Gaussian integers.

use egui::Ui;

use super::{
    block_list::{BlockList, BlockSource},
    family::FamilyPanel,
};
use crate::{
    figures::{AnyFigure, Figure, GaussianFigure, gaussian::GaussianFound},
    gui::{
        memo::Memo,
        model::{Command, ListExport, ViewContext},
        style::{
            Icon,
            fonts::{CONTROL, FORMULA},
            measures::{CONTROL_HEIGHT, GAP, MEDIUM_FIELD, TARGET, TIGHT},
        },
        task::Search,
        views::Pane,
        widgets::{self, Button, Choice, Segment, access, copy, field::Field, menu, plot::Plot},
        work::{Compute, List},
    },
    math::{
        GaussianSearch, GaussianSolution,
        gaussian::{Listed, family::Family, verdict::Verdict},
    },
    notation::{family, phrases, read_count, read_gaussian},
    scene::Role,
    text::{Text, ToText, text},
};

const EXAMPLES: [([i64; 2], &str); 4] = [
    ([2, 3], "The paper conjectured finitely many"),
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

#[derive(Default)]
pub struct GaussianPane {
    pub figure: GaussianFigure,
    fields: [Field; 2],
    survey: Search<Compute<GaussianFigure>>,
    list: Memo<(Compute<GaussianFigure>, Listed), BlockList<GaussianSolution>>,
    /// For a question, and for whether its search has ended.
    family: Memo<(Compute<GaussianFigure>, bool), FamilyPanel>,
    verdict: Memo<[i64; 2], Option<Verdict>>,
}

impl Pane for GaussianPane {
    fn update(&mut self, cx: &mut ViewContext) {
        let Some(found) = self.survey.run(cx.egui, Compute::of(&self.figure)) else { return };
        let listed = self.figure.listed;
        let solution = self.figure.solution().map(|solution| {
            if listed == Listed::All { solution } else { solution.representative() }
        });
        self.list()
            .select(&found.source(listed), solution, |solution| found.search.block_of(solution));
    }

    fn command(&mut self, command: Command, cx: &mut ViewContext) {
        super::command(command, cx);
        if let Some(found) = self.survey.result() {
            let source = found.source(self.figure.listed);
            if let Some(solution) = self.list().command(command, &source) {
                self.figure.select(solution);
            }
        }
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        super::show(self, ui, cx, Self::panel, Self::picture);
    }

    fn stop(&mut self) {
        self.survey.pause();
    }
}

impl GaussianPane {
    fn list(&mut self) -> &mut BlockList<GaussianSolution> {
        self.list.get((Compute::of(&self.figure), self.figure.listed), BlockList::default)
    }

    fn panel(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        if let Some(found) = self.survey.result() {
            self.footer(ui, cx, &found);
        }
        widgets::scrolled(ui, "Gaussian integers", |ui| {
            widgets::title(ui, "Gaussian integers");
            widgets::body(
                ui,
                text!(
                    "The solutions of $ab + cd = z$ in Gaussian integers, with $a$ and $b$ larger in absolute value than $c$ and $d$. Are there finitely many?"
                ),
            );
            self.z(ui, cx);
            self.verdict(ui, cx);
            self.solutions(ui, cx);
        });
    }

    fn picture(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        if let Some(found) = self.survey.show(ui) {
            Plot::new("Solutions in the complex plane", self.count(&found)).show(
                ui,
                cx,
                |canvas, _| self.figure.picture(&found, canvas.room),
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

    fn z(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = TIGHT;
            widgets::label(ui, text!("$z = $"), FORMULA, Role::Ink);
            let width = (ui.available_width() - CONTROL_HEIGHT - TIGHT).max(TARGET);
            if let Some(z) = self.fields[0].show(ui, "z", self.figure.z(), width, read_gaussian) {
                cx.edit(move |figure: &mut GaussianFigure| {
                    *figure =
                        GaussianFigure { z: [z.re, z.im], selected: None, member: 1, ..*figure };
                });
            }
            Button::icon(Icon::Down, "Examples").menu(ui, |ui| {
                for (z, about) in EXAMPLES {
                    let example = GaussianFigure { z, ..GaussianFigure::default() };
                    if menu::entry(ui, example.z(), about) {
                        cx.edit(|figure| *figure = example);
                        self.fields.iter_mut().for_each(Field::reset);
                    }
                }
            });
        });
        self.fields[0].complain(ui);
    }

    fn footer(&mut self, ui: &mut Ui, cx: &mut ViewContext, found: &GaussianFound) {
        let listed = self.figure.listed;
        let row = self.list().selected.unwrap_or(0);
        let export = || {
            let stem = AnyFigure::Gaussian(self.figure.clone()).file_stem();
            let length = found.survey.blocks(listed).total();
            ListExport::new(
                stem,
                Some(length),
                row,
                List::Gaussian { search: found.search.clone(), listed },
            )
        };
        let count = |ui: &mut Ui| drop(widgets::line(ui, self.count(found), CONTROL, Role::Muted));
        copy::footer(ui, cx, count, export);
    }

    fn verdict(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let question = Compute::of(&self.figure);
        let found = self.survey.result();
        let z = self.figure.z();
        let Some(verdict) = self.verdict.get(self.figure.z, || Verdict::of(z).ok()) else { return };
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
        let panel = self.family.get((question, found.is_some()), FamilyPanel::default);
        panel.show(ui, cx, family, &mut self.figure);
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
            if let Some(max_norm) = typed {
                cx.edit(move |figure: &mut GaussianFigure| {
                    figure.max_norm = max_norm;
                    figure.member = 1;
                });
            }
        });
        self.fields[1].complain(ui);
        let Some(found) = self.survey.result() else { return };
        let [classes, total] =
            [Listed::Classes, Listed::All].map(|listed| found.survey.blocks(listed).total());
        let segments = [
            Segment::new(Listed::Classes, phrases::counted(classes, "class", "classes")).explained(text!("In a class, the factors of a product differ only by a swap and by the units $±1, ±i$.")),
            Segment::new(Listed::All, text!("All {total}", total)),
        ];
        let source = found.source(self.figure.listed);
        if let Some(listed) = Choice::of("List", segments).filling().show(ui, self.figure.listed) {
            cx.edit(move |figure: &mut GaussianFigure| figure.listed = listed);
        }
        let cells =
            |s: GaussianSolution| ([s.a, s.b, s.c, s.d].each_ref().map(ToText::to_text), Role::Ink);
        if let Some(solution) = self.list().show(
            ui,
            &source,
            [(0.0, text!("$a$")), (0.25, text!("$b$")), (0.5, text!("$c$")), (0.75, text!("$d$"))],
            cells,
        ) {
            self.figure.select(solution);
        }
    }
}
