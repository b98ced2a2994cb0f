//! n = ab + cd.

use egui::Ui;

use super::block_list::{BlockList, BlockSource};
use crate::{
    figures::{Figure, RectanglesFigure},
    gui::{
        model::{Command, ListExport, Message, ViewContext},
        style::fonts::{BODY, CONTROL},
        task::{Memo, Search},
        widgets::{
            self, Choice,
            copy::{self},
            plot::Plot,
        },
        work::{List, PlusFound, SurveyPlus},
    },
    math::{Index, Plus, Quadruple},
    notation::phrases,
    scene::Role,
    text::{Markup, Text, ToText, text},
};

impl PlusFound {
    fn source(&self, orbits: bool) -> BlockSource<'_, Quadruple> {
        let is_listed =
            move |&solution: &Quadruple| !orbits || solution == solution.largest_in_orbit();
        BlockSource {
            blocks: if orbits { &self.survey.orbits } else { &self.survey.solutions },
            compute: Box::new(move |k| {
                self.equation.block(k).into_iter().filter(is_listed).collect()
            }),
        }
    }
}

pub struct PlusPart {
    pub orbits: bool,
    /// The selected solution; at first a sum of two squares, or else one of the squarest.
    pub figure: Option<RectanglesFigure>,
    survey: Search<SurveyPlus>,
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

    pub fn update(&mut self, cx: &ViewContext) {
        let (n, orbits) = (cx.selection.n(), self.orbits);
        let first = *self.first.get(n, || Plus::new(n).ok().map(Plus::squarest));
        let kept = self.figure.take().filter(|figure| figure.index().is_ok_and(|own| own == n));
        self.figure = kept.or(first.map(|solution| RectanglesFigure { solution }));
        let found = self.survey.run(cx.egui, SurveyPlus(n));
        if let Some(found) = found
            && let Some(RectanglesFigure { solution }) = &mut self.figure
            && self.listed.replace((n, orbits)) != Some((n, orbits))
        {
            *solution = if orbits { solution.largest_in_orbit() } else { *solution };
            self.list = BlockList::default();
            self.list.select(
                &found.source(orbits),
                solution.a.min(solution.b) as usize - 1,
                *solution,
            );
        }
    }

    pub fn command(&mut self, command: Command) {
        let solution = self
            .survey
            .result()
            .and_then(|found| self.list.command(command, &found.source(self.orbits)));
        self.figure = solution.map(|solution| RectanglesFigure { solution }).or(self.figure.take());
    }

    pub fn pause(&mut self) {
        self.survey.pause();
    }

    pub fn panel(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let (n, orbits) = (cx.selection.n(), self.orbits);
        if let Some(found) = self.survey.result() {
            let [count, orbit_count] =
                [false, true].map(|orbits| found.source(orbits).blocks.total());
            let total = text!(
                "{} in {}",
                phrases::counted(count, "solution", "solutions"),
                phrases::counted(orbit_count, "orbit", "orbits")
            );
            let (length, row) =
                (Some(if orbits { orbit_count } else { count }), self.list.selected.unwrap_or(0));
            let export = || {
                ListExport::new(format!("ab-plus-cd-n{n}"), length, row, List::Plus { n, orbits })
            };
            copy::footer(ui, cx, |ui| drop(widgets::line(ui, total, CONTROL, Role::Muted)), export);
        }
        widgets::scrolled(ui, "With a plus", |ui| {
            widgets::title(ui, "With a plus");
            widgets::body(
                ui,
                text!(
                    "The theorem counts $n = ab − cd$. With a plus, $n = ab + cd$ cuts an area $n$ into two rectangles. Again $a$ and $b$ must be larger than $c$ and $d$."
                ),
            );
            if self.first.get(n, || None).is_some_and(|solution| solution.c.min(solution.d) == 0) {
                widgets::aside(
                    ui,
                    text!(
                        "For $n = {n}$ the second rectangle is always empty, as $c$ or $d$ is 0.",
                        n
                    ),
                );
            }
            if n.get() != 13 && widgets::link(ui, "Try a prime: 13").clicked() {
                cx.send(Message::SetIndex(Index::clamped(13)));
            }
            // Past the limit, the place of the picture says so.
            if self.figure.is_some()
                && let Some(found) = self.survey.show(ui)
            {
                self.solutions(ui, cx, &found);
            }
        });
    }

    pub fn picture(&self, ui: &mut Ui, cx: &mut ViewContext) {
        let n = cx.selection.n();
        let Some(figure) = &self.figure else {
            return widgets::header(ui, cx, |ui, _| {
                widgets::aside(
                    ui,
                    text!("This needs a search, whose limit is $n = 10⁷$. Choose a smaller $n$."),
                );
            });
        };
        let description = text!("{n} = {}", phrases::products(figure.solution, '+'), n);
        Plot::new("The two rectangles", description)
            .show(ui, cx, |canvas, _| figure.scene(&n, canvas.room.size));
    }

    fn solutions(&mut self, ui: &mut Ui, cx: &ViewContext, found: &PlusFound) {
        let (n, equation) = (cx.selection.n(), found.equation);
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
        let source = found.source(self.orbits);
        Choice::new("List", &[(false, "Solutions"), (true, "Orbits")])
            .filling()
            .set(ui, &mut self.orbits);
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
        if let Some(solution) = self.list.show(ui, &source, columns, cells) {
            self.figure = Some(RectanglesFigure { solution });
        }
    }
}
