//! n = ab + cd.

use egui::Ui;

use super::block_list::{BlockList, BlockSource};
use crate::{
    figures::{Figure, RectanglesFigure},
    gui::{
        model::{ListExport, Message, ViewContext},
        style::{BODY, LEAD},
        task::{Memo, Search},
        widgets::{
            self,
            copy::{self},
            plot,
        },
    },
    math::{Index, Plus, Quadruple, plus::PlusSurvey},
    notation::{lists, phrases},
    scene::Role,
    text::{Markup, Text, ToText, text},
};

pub struct PlusPart {
    pub orbits: bool,
    /// The selected solution, which may be that of an earlier n.
    figure: Option<RectanglesFigure>,
    survey: Search<Index, PlusSurvey>,
    /// The solution that is shown first.
    first: Memo<Index, Option<Quadruple>>,
    list: BlockList<Quadruple>,
    /// What the list was set up for.
    listed: Option<(Index, bool)>,
}

impl PlusPart {
    pub fn new(orbits: bool, figure: Option<RectanglesFigure>) -> Self {
        Self {
            orbits,
            figure,
            survey: Search::default(),
            first: Memo::default(),
            list: BlockList::default(),
            listed: None,
        }
    }

    /// The selected solution; at first a sum of two squares, or else one of the squarest.
    pub fn figure(&self, n: Index) -> Option<RectanglesFigure> {
        let kept = self.figure.clone().filter(|figure| figure.index().is_ok_and(|own| own == n));
        kept.or_else(|| Some(RectanglesFigure { solution: Plus::new(n).ok()?.squarest() }))
    }

    pub fn pause(&mut self) {
        self.survey.pause();
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let n = cx.selection.n();
        self.figure = self.figure(n);
        super::controls(ui, cx, |ui, cx| {
            widgets::aside(
                ui,
                text!(
                    "The theorem counts $n = ab − cd$. With a plus, $n = ab + cd$ with min$(a, b)$ > max$(c, d) ≥ 0$ cuts an area $n$ into two rectangles."
                ),
            );
            let first = self.first.get(n, || Plus::new(n).ok().map(Plus::squarest));
            if first.is_some_and(|solution| solution.c.min(solution.d) == 0) {
                widgets::body(
                    ui,
                    text!(
                        "For $n = {n}$ the second rectangle is always empty, as $c$ or $d$ is 0. Try a prime:",
                        n
                    ),
                );
            }
            if ui.button("Try a prime: 13").clicked() {
                cx.send(Message::SetIndex(Index::clamped(13)));
            }
            match Plus::new(n) {
                Ok(equation) => self.solutions(ui, cx, equation),
                Err(error) => widgets::complaint(ui, &error.to_string()),
            }
        });
        widgets::stage(ui, |ui| match self.figure.clone() {
            Some(figure) => {
                plot::show(ui, cx, "The two rectangles", |canvas, _| figure.scene(&n, canvas.size));
            }
            None => widgets::aside(ui, text!("Choose $n$ up to 10⁷ to see its rectangles.")),
        });
    }

    fn solutions(&mut self, ui: &mut Ui, cx: &mut ViewContext, equation: Plus) {
        let n = cx.selection.n();
        let Some(survey) = self.survey.show(ui, n, move |progress| equation.survey(progress).ok())
        else {
            return;
        };
        let (count, orbit_count) = (survey.solutions.total(), survey.orbits.total());
        let total = text!(
            "{} in {}",
            phrases::counted(count, "solution", "solutions"),
            phrases::counted(orbit_count, "orbit", "orbits")
        );
        widgets::paragraph(ui, &total, LEAD, Role::Ink);
        if cx.selection.all().factors().is_prime() && n.get() > 2 {
            widgets::body(
                ui,
                text!("For an odd prime $p$ there are $(p + 1)/2 = {}$.", n.get().div_ceil(2)),
            );
            let sentence = match equation.fixed_point() {
                Some(Quadruple { a, c, .. }) => {
                    text!(
                        "★ As $p ≡ 1$ (mod 4) that is odd, so one solution is fixed by both swaps: {} = {a}² + {c}².",
                        n,
                        a,
                        c
                    )
                }
                None => text!("As $p ≡ 3$ (mod 4) that is even, and $p$ is no sum of two squares."),
            };
            widgets::paragraph(
                ui,
                &sentence,
                BODY,
                if n.get() % 4 == 1 { Role::Accent } else { Role::Muted },
            );
        }
        let lists = [(false, "Solutions"), (true, "Orbits")];
        self.orbits = ui
            .horizontal(|ui| widgets::choice(ui, self.orbits, &lists))
            .inner
            .unwrap_or(self.orbits);
        let orbits = self.orbits;
        let compute = |k: usize| {
            equation
                .block(k)
                .into_iter()
                .filter(|&s| !orbits || s == s.largest_in_orbit())
                .collect()
        };
        let source = BlockSource {
            blocks: if orbits { &survey.orbits } else { &survey.solutions },
            compute: &compute,
        };
        if self.listed.replace((n, orbits)) != Some((n, orbits))
            && let Some(RectanglesFigure { solution }) = &mut self.figure
        {
            *solution = if orbits { solution.largest_in_orbit() } else { *solution };
            self.list = BlockList::default();
            self.list.select(&source, solution.a.min(solution.b) as usize - 1, *solution);
        }
        widgets::footer(ui, |ui| {
            let (length, row) = (Some(source.blocks.total()), self.list.selected.unwrap_or(0));
            copy::table(ui, cx, || {
                ListExport::new(format!("ab-plus-cd-n{n}"), length, row, (), move |()| {
                    lists::plus(n, equation, false, orbits)
                })
            });
        });
        let cells = |solution: Quadruple| {
            let mut cells = [solution.a, solution.b, solution.c, solution.d, solution.orbit_size()]
                .map(Text::number);
            let is_fixed = solution.orbit_size() == 1;
            cells[4].append(is_fixed.then_some(" ★").to_text());
            (cells, if is_fixed { Role::Accent } else { Role::Ink })
        };
        let columns = [
            (0.0, Markup("$a$")),
            (0.22, Markup("$b$")),
            (0.44, Markup("$c$")),
            (0.6, Markup("$d$")),
            (0.76, Markup("Orbit size")),
        ];
        if let Some(solution) = self.list.show(ui, cx, &source, columns, cells) {
            self.figure = Some(RectanglesFigure { solution });
        }
    }
}
