//! The Matrices view: R(n) as a list and as a star, and its orbits under Klein's four-group.

use egui::Ui;

use super::{
    browser::{Browser, Listed},
    cloud_plot::CloudPlot,
    inspector,
    lattice_list::LatticeList,
    lattice_row::Lead,
};
use crate::{
    figures::{Figure, StarFigure, cloud::Dots, framing::Framing},
    gui::{
        memo::Memo,
        model::{Command, ListExport, Message, ViewContext, ViewId},
        style::fonts::{CONTROL, STRONG},
        task::Search,
        views::Pane,
        widgets::{
            self, Button, Choice, Segment, copy,
            list::LongList,
            plot::{self, Canvas, Plot},
            rows::Table,
        },
        work::{List, ScanOrbits},
    },
    math::{Filter, Index, Sublattices, orbits::OrbitPage, search},
    notation::{phrases, sentences},
    scene::{Role, Scene},
    text::{Term, Text, text},
};

/// From this n on, the star is plain to see.
const STARRY: u64 = 1000;

#[derive(Default)]
pub struct StarPane {
    pub figure: StarFigure,
    cloud: CloudPlot,

    browser: Browser,
    matrices: LatticeList,
    orbits: LongList,

    page: Search<ScanOrbits>,
    moebius: Memo<Index, [Text; 2]>,
}

const fn listed(all: &Sublattices, filter: Filter) -> Listed<'_> {
    Listed { noun: "Matrix", list: Some(search::List::plain(all, filter)), is_wide: false }
}

impl StarPane {
    fn star(&mut self, canvas: &mut Canvas, cx: &mut ViewContext) -> Scene {
        let figure = self.figure.clone();
        let size = canvas.room;

        self.cloud.show(canvas, cx, figure.cloud_kind(), &mut self.figure.camera, |camera, dots| {
            StarFigure { camera, ..figure }.picture(dots, size)
        })
    }

    const fn scan(&self) -> ScanOrbits {
        let StarFigure { lattice, coprime, page, .. } = self.figure;
        ScanOrbits { n: lattice.index(), coprime, first: page }
    }

    fn list(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let all = cx.selection.all();
        let StarFigure { orbits, coprime, .. } = self.figure;
        let filter = self.figure.filter();
        match self.page.result() {
            Some(page) if orbits => self.orbit_footer(ui, cx, &page),
            _ if orbits => {}
            _ => self.matrices.footer(ui, cx, listed(all, filter), |length, row| {
                let stem =
                    format!("{}matrices-n{}", if coprime { "coprime-" } else { "" }, all.index());
                ListExport::new(stem, Some(length), row, List::Matrices { n: all.index(), coprime })
            }),
        }
        widgets::scrolled(ui, "Matrices", |ui| {
            widgets::heading(ui, text!("$R(n)$: the [Euclid-reduced] matrices"));
            let segments = [
                Segment {
                    count: sentences::rough_count(all.count(filter)),
                    ..Segment::new(false, "All")
                },
                Segment::new(true, "Orbits").explained(Term::Orbit.meaning()),
            ];
            if let Some(orbits) = Choice::of("List", segments).filling().show(ui, orbits) {
                cx.edit(move |figure: &mut StarFigure| figure.orbits = orbits);
            }
            if widgets::tick(ui, &mut { coprime }, "Coprime entries only").changed() {
                cx.edit(move |figure: &mut StarFigure| {
                    figure.coprime = !coprime;
                    figure.page = 0;
                });
            }
            if coprime {
                let [formula, sum] = self.moebius.get(all.index(), || sentences::moebius_sum(all));
                widgets::aside(ui, text!("{} {}", &*formula, &*sum));
            }
            if orbits {
                self.orbit_table(ui, cx);
            } else {
                self.matrices.show(
                    ui,
                    cx,
                    search::List::plain(all, filter),
                    Lead::Matrix,
                    Framing::Auto,
                );
            }
        });
    }

    fn orbit_footer(&self, ui: &mut Ui, cx: &mut ViewContext, page: &OrbitPage) {
        let ScanOrbits { n, coprime, first } = self.scan();
        let length = (first == 0 && page.next.is_none()).then_some(page.largest.len() as u64);
        let total = length.map(|length| {
            text!("Total {} in {}", page.total, phrases::counted(length, "orbit", "orbits"))
        });
        let stem = if first == 0 {
            format!("orbits-n{n}")
        } else {
            format!("orbits-n{n}-from-matrix-{}", first + 1)
        };
        let row = selected_orbit(page, cx).unwrap_or(0);
        let export =
            || ListExport::new(stem.clone(), length, row, List::Orbits { n, coprime, first });
        copy::footer(ui, cx, |ui| drop(widgets::line(ui, total, CONTROL, Role::Muted)), export);
    }

    fn orbit_table(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let scan = self.scan();
        widgets::aside(
            ui,
            text!(
                "The largest $(a, b, c, d)$ of each [orbit], for the matrix {}.",
                phrases::lettered_matrix()
            ),
        );
        let Some(page) = self.page.show(ui) else { return };
        let length = page.largest.len() as u64;
        if scan.first > 0 || page.next.is_some() {
            let total = page.total;
            let whole = cx.selection.all().count(self.figure.filter());
            widgets::aside(
                ui,
                text!(
                    "This page has {length} [orbit]s, with {total} of all {whole} matrices.",
                    length,
                    total,
                    whole
                ),
            );
            ui.horizontal_wrapped(|ui| {
                for (name, first) in
                    [("First page", (scan.first > 0).then_some(0)), ("Next page", page.next)]
                {
                    if Button::new(name).enabled(first.is_some()).clicked(ui) {
                        cx.edit(move |figure: &mut StarFigure| figure.page = first.unwrap_or(0));
                        self.orbits = LongList::default();
                    }
                }
            });
        }
        let cells = |k: u64| {
            let solution = page.largest.get(k as usize)?.solution();
            Some((
                [solution.a, solution.b, solution.c, solution.d, solution.orbit_size()]
                    .map(Text::number),
                Role::Ink,
            ))
        };
        let columns = [
            (0.0, text!("$a$")),
            (0.22, text!("$b$")),
            (0.44, text!("$c$")),
            (0.66, text!("$d$")),
            (0.88, text!("Size")),
        ];
        let table = Table { name: "Orbits", columns, has_matrices: false };
        select_orbit(
            &page,
            table.show(ui, &mut self.orbits, length, selected_orbit(&page, cx), cells),
            cx,
        );
    }
}

fn selected_orbit(page: &OrbitPage, cx: &ViewContext) -> Option<u64> {
    Some(page.position(cx.selection.lattice().kind().reduced()?)? as u64)
}

fn select_orbit(page: &OrbitPage, row: Option<u64>, cx: &mut ViewContext) {
    let reduced = row.and_then(|k| page.largest.get(k as usize));
    cx.messages.extend(reduced.map(|reduced| Message::Select(reduced.lattice())));
}

impl Pane for StarPane {
    fn update(&mut self, cx: &mut ViewContext) {
        if self.figure.orbits {
            self.page.run(cx.egui, self.scan());
        } else {
            self.page.pause();
        }
    }

    fn command(&mut self, command: Command, cx: &mut ViewContext) {
        match (command, self.page.result()) {
            (Command::NextList, _) => self.figure.orbits = !self.figure.orbits,
            (Command::Open, _) => cx.jump(ViewId::Lattice, cx.selection.lattice()),
            (Command::Move(_), _) if !self.figure.orbits => {
                self.matrices.command(
                    command,
                    cx,
                    search::List::plain(cx.selection.all(), self.figure.filter()),
                );
            }
            (Command::Move(_), Some(page)) => {
                select_orbit(
                    &page,
                    self.orbits.moved(
                        command,
                        selected_orbit(&page, cx),
                        page.largest.len() as u64,
                    ),
                    cx,
                );
            }
            _ => {
                let picture = || self.figure.picture(&Dots::none(cx.selection.all()), cx.canvas);
                self.figure.camera = plot::zoomed(command, self.figure.camera, || picture().view);
            }
        }
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let listed = listed(cx.selection.all(), self.figure.filter());
        let mut browser = self.browser;
        browser.show(
            ui,
            cx,
            listed,
            |ui, cx| self.list(ui, cx),
            |ui, cx| {
                inspector::show(ui, cx);
            },
        );
        self.browser = browser;
        widgets::stage(ui, |ui| {
            let words = text!(
                "Each matrix has its row $u$ below the diagonal, and $v$ above it. All rows lie between the axes and the two curves, and for large $n$ they fill this star."
            );
            widgets::header(ui, cx, |ui, cx| {
                widgets::line(ui, "The rows of all these matrices", STRONG, Role::Ink);
                if !widgets::is_low(ui) && !widgets::is_stacked(ui) {
                    widgets::aside(ui, phrases::in_colours(&words));
                }
                if cx.selection.n().get() < STARRY
                    && widgets::link(ui, text!("See the star at $n = {STARRY}$", STARRY)).clicked()
                {
                    cx.send(Message::SetIndex(Index::clamped(STARRY)));
                }
            });
            let plot = Plot::new(text!("The star of all $u$ and $v$"), words).without_heading();
            plot.with_zoom_buttons(true).show(ui, cx, |canvas, cx| self.star(canvas, cx));
        });
    }

    fn stop(&mut self) {
        self.page.pause();
        self.cloud = CloudPlot::default();
    }
}
