//! ab + cd = z over the Gaussian integers.

use egui::Ui;

use super::block_list::{BlockList, BlockSource};
use crate::{
    figures::{AnyFigure, Drawing, Figure, GaussianFigure, gaussian::identity},
    gui::{
        model::{ListExport, ViewContext},
        style,
        style::{LEAD, ROW},
        task::{Memo, Search},
        widgets::{
            self,
            copy::{self},
            field::Field,
            plot,
        },
    },
    math::{
        Gaussian, GaussianSearch, GaussianSolution,
        gaussian::{Listed, survey::GaussianSurvey},
    },
    notation::{
        lists::{self, Spelling},
        parse_count, parse_gaussian, text,
    },
    scene::Role,
};

/// The members of a family that the slider reaches, and the largest z that has one here.
const LAST_MEMBER: i64 = 100;
const LARGEST_FAMILY: i64 = 10_000;

/// A z with a bound.
type Question = ([i64; 2], u64);

pub struct GaussianPart {
    pub figure: GaussianFigure,
    fields: [Field; 2],
    search: Memo<Question, Result<GaussianSearch, crate::figures::Error>>,
    survey: Search<Question, GaussianSurvey>,
    list: BlockList<GaussianSolution>,
    /// What the list was set up for.
    listed_for: Option<Question>,
    listed: Listed,
    member: i64,
}

impl GaussianPart {
    pub fn new(figure: GaussianFigure) -> Self {
        let figure = if figure.search().is_ok() { figure } else { GaussianFigure::default() };
        Self {
            figure,
            fields: Default::default(),
            search: Memo::default(),
            survey: Search::default(),
            list: BlockList::default(),
            listed_for: None,
            listed: Listed::Classes,
            member: 2,
        }
    }

    const fn question(&self) -> Question {
        (self.figure.z, self.figure.max_norm)
    }

    pub fn drawing(&self) -> Option<Drawing> {
        Some(Drawing::new(self.figure.clone(), self.survey.get(&self.question())?))
    }

    pub fn pause(&mut self) {
        self.survey.pause();
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        super::controls(ui, cx, |ui, cx| {
            let height = 0.55 * ui.available_height();
            egui::ScrollArea::vertical().max_height(height).auto_shrink([false, true]).show(ui, |ui| {
                widgets::aside(ui, "ab + cd = z in Gaussian integers, with min(|a|, |b|) > max(|c|, |d|). The norm of x is |x|².");
                self.inputs(ui);
                self.examples(ui);
            });
            self.solutions(ui, cx);
        });
        widgets::stage(ui, |ui| {
            if let Some(survey) = self.survey.get(&self.question()) {
                plot::show(ui, cx, "Solutions in the complex plane", |canvas, _| {
                    self.figure.scene(&survey, canvas.size)
                });
            }
        });
    }

    fn inputs(&mut self, ui: &mut Ui) {
        let ([z, bound], figure) = (&mut self.fields, &mut self.figure);
        ui.horizontal(|ui| {
            ui.label(style::caption("z ="));
            if let Some(z) = z.show(
                ui,
                "z",
                &text::gaussian(&figure.z()),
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
                .show(ui, "Bound on the norms", &figure.max_norm.to_string(), 72.0, read)
                .unwrap_or(figure.max_norm);
        });
        self.fields.iter().for_each(|field| field.complain(ui));
    }

    fn point_out(&mut self, solution: GaussianSolution) {
        let z = solution.value();
        self.figure.z = [z.re, z.im];
        self.figure.select(solution);
        self.listed_for = None;
        self.fields.iter_mut().for_each(Field::reset);
    }

    fn show_member(&mut self, z: i64) {
        if let Some(solution) = GaussianSolution::in_family(z, self.member) {
            self.point_out(solution);
        }
    }

    fn examples(&mut self, ui: &mut Ui) {
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().button_padding.x = 6.0;
            if ui
                .button("2+3i")
                .on_hover_text(
                    "The paper’s example, with its misprint (7−18)² corrected to (7−18i)²",
                )
                .clicked()
            {
                let [a, c, d] =
                    [(7, -18), (3, 19), (-15, 12)].map(|(re, im)| Gaussian::new(re, im));
                self.figure.max_norm = 400;
                self.point_out(GaussianSolution { a, b: -a, c, d });
            }
            for (name, z) in [("Odd family", 1), ("Even family", 2)] {
                if ui
                    .button(name)
                    .on_hover_text(
                        "One of the paper’s two infinite families, for an ordinary integer z",
                    )
                    .clicked()
                {
                    (self.member, self.figure.max_norm) = (2, 400);
                    self.show_member(z);
                }
            }
        });
        let [z, 0] = self.figure.z else { return };
        if z == 0 || z.abs() > LARGEST_FAMILY {
            return;
        }
        widgets::aside(
            ui,
            "For an ordinary integer z the paper has a solution for every large k, so there are infinitely many:",
        );
        ui.horizontal(|ui| {
            ui.spacing_mut().slider_width = (ui.available_width() - 70.0).max(20.0);
            let slider = egui::Slider::new(&mut self.member, 1..=LAST_MEMBER)
                .logarithmic(true)
                .show_value(false);
            if ui.add(slider).accessible_name("Member of the family").changed() {
                self.show_member(z);
            }
            ui.label(style::caption(&format!("k = {}", self.member)));
        });
        let member = GaussianSolution::in_family(z, self.member);
        widgets::paragraph(
            ui,
            &member.map_or_else(|| "This k is too small for this z.".to_owned(), identity),
            ROW,
            Role::Ink,
        );
    }

    fn solutions(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let question = self.question();
        let search = match self.search.get(question, || self.figure.search()) {
            Ok(search) => search,
            Err(error) => return widgets::complaint(ui, &error.to_string()),
        };
        let own = search.clone();
        let Some(survey) =
            self.survey.show(ui, question, move |progress| own.survey(progress).ok())
        else {
            return;
        };
        let total = survey.blocks(Listed::All).total();
        let classes = survey.blocks(Listed::Classes).total();
        widgets::paragraph(
            ui,
            &format!(
                "{} with norms ≤ {}",
                text::counted(total, "solution", "solutions"),
                text::number(question.1)
            ),
            LEAD,
            Role::Ink,
        );
        let names =
            [text::counted(classes, "class", "classes"), format!("All {}", text::number(total))];
        let chosen = ui
            .horizontal_wrapped(|ui| {
                widgets::choice(
                    ui,
                    self.listed,
                    &[(Listed::Classes, &names[0]), (Listed::All, &names[1])],
                )
            })
            .inner;
        if let Some(listed) = chosen {
            (self.listed, self.listed_for) = (listed, None);
        }
        let listed = self.listed;
        if listed == Listed::Classes && !widgets::is_low(ui) {
            widgets::aside(
                ui,
                "In a class, the factors of a product differ only by a swap and by the units ±1, ±i.",
            );
        }
        let length = survey.blocks(listed).total();
        let source =
            BlockSource { blocks: survey.blocks(listed), compute: &|k| search.block(k, listed) };
        if self.listed_for.replace(question) != Some(question) {
            self.list = BlockList::default();
            if let Some(solution) = self.figure.solution().map(|solution| {
                if listed == Listed::All { solution } else { solution.representative() }
            }) && let Some(block) = search.block_of(solution)
            {
                self.list.select(&source, block, solution);
            }
        }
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
            |s: GaussianSolution| ([s.a, s.b, s.c, s.d].each_ref().map(text::gaussian), Role::Ink);
        if let Some(solution) = self.list.show(
            ui,
            cx,
            &source,
            [(0.0, "a"), (0.25, "b"), (0.5, "c"), (0.75, "d")],
            cells,
        ) {
            self.figure.select(solution);
        }
    }
}
