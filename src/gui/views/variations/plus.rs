//! n = ab + cd.

use egui::Ui;

use super::block_list::{BlockList, BlockSource};
use crate::{
    figures::{Figure, RectanglesFigure},
    gui::{
        memo::Memo,
        model::{Command, ListExport, Message, ViewContext},
        style::fonts::{BODY, CONTROL},
        task::Search,
        views::Pane,
        widgets::{self, Choice, copy, plot::Plot},
        work::{List, PlusFound, SurveyPlus},
    },
    math::{Index, Plus, Quadruple},
    notation::phrases,
    scene::Role,
    text::{Text, ToText, text},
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

#[derive(Default)]
pub struct RectanglesPane {
    pub figure: RectanglesFigure,
    survey: Search<SurveyPlus>,
    /// Whether even the squarest solution has only one rectangle.
    is_flat: Memo<Index, bool>,
    /// For an n, and for whether it lists orbits.
    list: Memo<(Index, bool), BlockList<Quadruple>>,
}

impl Pane for RectanglesPane {
    fn update(&mut self, cx: &mut ViewContext) {
        let n = self.figure.n;
        if self.figure.orbits {
            self.figure.solution = self.figure.solution.map(Quadruple::largest_in_orbit);
        }
        if let Some(found) = self.survey.run(cx.egui, SurveyPlus(n)) {
            let RectanglesFigure { solution, orbits, .. } = self.figure;
            self.list().select(&found.source(orbits), solution, |Quadruple { a, b, .. }| {
                Some(a.min(b) as usize - 1)
            });
        }
    }

    fn command(&mut self, command: Command, cx: &mut ViewContext) {
        super::command(command, cx);
        if let Some(found) = self.survey.result() {
            let source = found.source(self.figure.orbits);
            self.figure.solution = self.list().command(command, &source).or(self.figure.solution);
        }
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        super::show(self, ui, cx, Self::panel, Self::picture);
    }

    fn stop(&mut self) {
        self.survey.pause();
    }
}

impl RectanglesPane {
    fn list(&mut self) -> &mut BlockList<Quadruple> {
        self.list.get((self.figure.n, self.figure.orbits), BlockList::default)
    }

    fn panel(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let RectanglesFigure { n, orbits, .. } = self.figure;
        if let Some(found) = self.survey.result() {
            let [count, orbit_count] =
                [false, true].map(|orbits| found.source(orbits).blocks.total());
            let total = text!(
                "{} in {}",
                phrases::counted(count, "solution", "solutions"),
                phrases::counted(orbit_count, "orbit", "orbits")
            );
            let length = Some(if orbits { orbit_count } else { count });
            let row = self.list().selected.unwrap_or(0);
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
                    "The theorem counts $n = ab − cd$. With a plus, $n = ab + cd$ divides an area $n$ between two rectangles. Again $a$ and $b$ must be larger than $c$ and $d$."
                ),
            );
            let is_flat = || {
                Plus::new(n).map(Plus::squarest).is_ok_and(|Quadruple { c, d, .. }| c.min(d) == 0)
            };
            if *self.is_flat.get(n, is_flat) {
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
            if self.figure.solution.is_some()
                && let Some(found) = self.survey.show(ui)
            {
                self.solutions(ui, cx, &found);
            }
        });
    }

    fn picture(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let n = cx.selection.n();
        let Some(solution) = self.figure.solution else {
            return widgets::header(ui, cx, |ui, _| {
                widgets::aside(
                    ui,
                    text!("This needs a search, whose limit is $n = 10⁷$. Choose a smaller $n$."),
                );
            });
        };
        let description = text!("{n} = {}", phrases::products(solution, '+'), n);
        Plot::new("The two rectangles", description)
            .show(ui, cx, |canvas, _| self.figure.picture(&solution, canvas.room));
    }

    fn solutions(&mut self, ui: &mut Ui, cx: &mut ViewContext, found: &PlusFound) {
        let n = cx.selection.n();
        let equation = found.equation;
        if cx.selection.all().factors().is_prime() && n.get() > 2 {
            widgets::body(
                ui,
                text!("An odd prime $p$ has $(p + 1)/2 = {}$ solutions.", n.get().div_ceil(2)),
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
                None => {
                    text!("As $p ≡ 3$ (mod 4) that is even, and $p$ is not a sum of two squares.")
                }
            };
            widgets::paragraph(
                ui,
                &sentence,
                BODY,
                if n.get() % 4 == 1 { Role::Accent } else { Role::Muted },
            );
        }
        let source = found.source(self.figure.orbits);
        let lists = Choice::new("List", &[(false, "Solutions"), (true, "Orbits")]);
        if let Some(orbits) = lists.filling().show(ui, self.figure.orbits) {
            cx.edit(move |figure: &mut RectanglesFigure| figure.orbits = orbits);
        }
        let cells = |solution: Quadruple| {
            let mut cells = [solution.a, solution.b, solution.c, solution.d, solution.orbit_size()]
                .map(Text::number);
            let is_fixed = solution.orbit_size() == 1;
            cells[4].append(is_fixed.then_some(" ★").to_text());
            (cells, if is_fixed { Role::Accent } else { Role::Ink })
        };
        let columns = [
            (0.0, text!("$a$")),
            (0.22, text!("$b$")),
            (0.44, text!("$c$")),
            (0.6, text!("$d$")),
            (0.76, text!("Orbit size")),
        ];
        if let Some(solution) = self.list().show(ui, &source, columns, cells) {
            self.figure.solution = Some(solution);
        }
    }
}
