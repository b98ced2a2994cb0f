//! The Matrices view: R(n) as a list and as a star, and its orbits under Klein's four-group.

use egui::Ui;
use serde::{Deserialize, Serialize};

use super::{
    View,
    browser::{self, Listed},
    cloud_pane::CloudPane,
    lattice_list::{LatticeList, Lead},
};
use crate::{
    figures::{Drawing, StarFigure},
    gui::{
        model::{Command, ListExport, Message, Selection, ViewContext, ViewId},
        style::fonts::{CONTROL, STRONG},
        task::{Memo, Search},
        widgets::{
            self, Button, Choice, Segment,
            copy::{self},
            list::LongList,
            plot::{self, Canvas, Plot},
            rows::Table,
        },
        work::{List, ScanOrbits},
    },
    math::{Filter, Index, orbits::OrbitPage},
    notation::{phrases, sentences},
    scene::{Camera, Role, Scene},
    text::{Markup, Term, Text, text},
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct MatricesSettings {
    orbits: bool,
    coprime: bool,
}

/// From this n on, the star is plain to see.
const STARRY: u64 = 1000;

pub struct MatricesView {
    settings: MatricesSettings,
    camera: Option<Camera>,
    /// The n that the camera was moved at.
    camera_n: Option<Index>,
    cloud: CloudPane,

    is_listing: bool,
    matrices: LatticeList,
    orbits: LongList,
    scan: Option<ScanOrbits>,
    page: Search<ScanOrbits>,
    moebius: Memo<Index, [Text; 2]>,
}

impl MatricesView {
    pub fn new(settings: MatricesSettings) -> Self {
        Self {
            camera: None,
            camera_n: None,
            cloud: CloudPane::default(),

            settings,
            is_listing: false,
            matrices: LatticeList::default(),
            orbits: LongList::default(),
            scan: None,
            page: Search::default(),
            moebius: Memo::default(),
        }
    }

    pub const fn filter(&self) -> Filter {
        if self.settings.coprime { Filter::Coprime } else { Filter::Good }
    }

    const fn figure(&self, selection: &Selection) -> StarFigure {
        StarFigure {
            lattice: selection.lattice(),
            coprime: self.settings.coprime,
            camera: self.camera,
        }
    }

    fn star(&mut self, canvas: &mut Canvas, cx: &mut ViewContext) -> Scene {
        let (figure, all, size) = (self.figure(cx.selection), cx.selection.all(), canvas.room);

        self.cloud.show(
            canvas,
            cx,
            figure.subject(),
            &mut self.camera,
            |camera, binned, hovered| {
                StarFigure { camera, ..figure }.picture(all, binned, hovered, size)
            },
        )
    }

    fn scan(&self, n: Index) -> ScanOrbits {
        let coprime = self.settings.coprime;
        self.scan.filter(|scan| (scan.n, scan.coprime) == (n, coprime)).unwrap_or(ScanOrbits {
            n,
            coprime,
            first: 0,
        })
    }

    fn list(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let (all, MatricesSettings { orbits, coprime }) = (cx.selection.all(), self.settings);
        let filter = self.filter();
        match self.page.result() {
            Some(page) if orbits => self.orbit_footer(ui, cx, &page),
            _ if orbits => {}
            _ => self.matrices.footer(ui, cx, filter, |length, row| {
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
            Choice::of("List", segments).filling().set(ui, &mut self.settings.orbits);
            widgets::tick(ui, &mut self.settings.coprime, "Coprime entries only");
            if coprime {
                let [formula, sum] = self.moebius.get(all.index(), || sentences::moebius_sum(all));
                widgets::aside(ui, text!("{} {}", &*formula, &*sum));
            }
            if orbits {
                self.orbit_table(ui, cx);
            } else {
                self.matrices.show(ui, cx, filter, Lead::Matrix);
            }
        });
    }

    fn orbit_footer(&self, ui: &mut Ui, cx: &mut ViewContext, page: &OrbitPage) {
        let ScanOrbits { n, coprime, first } = self.scan(cx.selection.n());
        let length = (first == 0 && page.next.is_none()).then_some(page.largest.len() as u64);
        let total = length.map(|length| {
            text!("Total {} in {}", page.total, phrases::counted(length, "orbit", "orbits"))
        });
        let export =
            || ListExport::new(format!("orbits-n{n}"), length, 0, List::Orbits { n, coprime });
        copy::footer(ui, cx, |ui| drop(widgets::line(ui, total, CONTROL, Role::Muted)), export);
    }

    fn orbit_table(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let scan = self.scan(cx.selection.n());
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
            let (total, whole) = (page.total, cx.selection.all().count(self.filter()));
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
                        self.scan = first.map(|first| ScanOrbits { first, ..scan });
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
            (0.0, Markup("$a$")),
            (0.22, Markup("$b$")),
            (0.44, Markup("$c$")),
            (0.66, Markup("$d$")),
            (0.88, Markup("Size")),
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

impl View for MatricesView {
    type Settings = MatricesSettings;
    type Figure = StarFigure;

    fn update(&mut self, cx: &mut ViewContext) {
        let scan = self.scan(cx.selection.n());
        if self.camera_n.replace(scan.n) != Some(scan.n) {
            self.camera = None;
        }
        if self.settings.orbits {
            self.page.run(cx.egui, scan);
        } else {
            self.page.pause();
        }
    }

    fn command(&mut self, command: Command, cx: &mut ViewContext) {
        match (command, self.page.result()) {
            (Command::NextList, _) => self.settings.orbits = !self.settings.orbits,
            (Command::Open, _) => cx.jump(ViewId::Lattice, cx.selection.lattice()),
            (Command::Move(_), _) if !self.settings.orbits => {
                self.matrices.command(command, cx, self.filter());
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
                let picture = || {
                    self.figure(cx.selection).picture(
                        cx.selection.all(),
                        &|_| None,
                        None,
                        cx.canvas,
                    )
                };
                self.camera = plot::zoomed(command, self.camera, || picture().view);
            }
        }
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let (listed, mut is_listing) =
            (Listed { noun: "Matrix", filter: self.filter(), invites: false }, self.is_listing);
        browser::show(ui, cx, listed, &mut is_listing, |ui, cx| self.list(ui, cx));
        self.is_listing = is_listing;
        widgets::stage(ui, |ui| {
            let words = text!(
                "Each matrix has its row $u$ below the diagonal, and $v$ above it. None passes the two curves, and for large $n$ they fill the star between them."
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

    fn settings(&self) -> MatricesSettings {
        self.settings
    }

    fn drawing(&self, selection: &Selection) -> Option<Drawing> {
        Some(Drawing::new(self.figure(selection)))
    }

    fn restore(&mut self, figure: StarFigure, selection: &mut Selection) {
        selection.select(figure.lattice);
        (self.settings.coprime, self.camera, self.camera_n) =
            (figure.coprime, figure.camera, Some(selection.n()));
    }

    fn on_hide(&mut self) {
        self.page.pause();
        self.cloud.pause();
    }
}
