//! The Matrices view: R(n) as a list and as a star, and its orbits under Klein's four-group.

use std::sync::Arc;

use egui::Ui;
use serde::{Deserialize, Serialize};

use super::{
    View,
    cloud_pane::CloudPane,
    inspector,
    lattice_list::{LatticeList, Lead},
    preview,
};
use crate::{
    figures::{Drawing, StarFigure},
    gui::{
        model::{Command, ListExport, Message, Selection, ViewContext, ViewId},
        style::{ROW, STRONG},
        task::{Memo, Search},
        widgets::{
            self,
            copy::{self},
            list::LongList,
            panel,
            plot::{self, Canvas},
            rows,
        },
    },
    math::{Filter, Index, orbits::OrbitPage},
    notation::{lists, phrases, sentences},
    scene::{Camera, Role, Scene},
    text::{Markup, Text, text},
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct MatricesSettings {
    orbits: bool,
    coprime: bool,
}

/// Which orbits are listed.
#[derive(Clone, Copy, PartialEq)]
struct Scan {
    n: Index,
    coprime: bool,
    /// The good row at which the page starts.
    first: u64,
}

pub struct MatricesView {
    settings: MatricesSettings,
    camera: Option<Camera>,
    /// The n that the camera was moved at.
    camera_n: Option<Index>,
    cloud: CloudPane,

    matrices: LatticeList,
    orbits: LongList,
    scan: Option<Scan>,
    page: Search<Scan, OrbitPage>,
    moebius: Memo<Index, [Text; 2]>,
}

impl MatricesView {
    pub fn new(settings: MatricesSettings) -> Self {
        Self {
            camera: None,
            camera_n: None,
            cloud: CloudPane::default(),

            settings,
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
        let (figure, all, size) = (self.figure(cx.selection), cx.selection.all(), canvas.size);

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

    fn scan(&self, n: Index) -> Scan {
        let coprime = self.settings.coprime;
        self.scan.filter(|scan| (scan.n, scan.coprime) == (n, coprime)).unwrap_or(Scan {
            n,
            coprime,
            first: 0,
        })
    }

    fn orbit_table(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let (all, scan @ Scan { n, coprime, .. }) =
            (cx.selection.all(), self.scan(cx.selection.n()));
        widgets::aside(
            ui,
            text!(
                "The largest $(a, b, c, d)$ of each [orbit], for the matrix {}.",
                phrases::lettered_matrix()
            ),
        );
        let Some(page) = self.page.show(ui) else { return };
        let length = page.largest.len() as u64;
        let is_whole = scan.first == 0 && page.next.is_none();
        widgets::footer(ui, |ui| {
            if is_whole {
                widgets::paragraph(
                    ui,
                    text!(
                        "Total {} in {}",
                        page.total,
                        phrases::counted(length, "orbit", "orbits")
                    ),
                    STRONG,
                    Role::Good,
                );
            } else {
                let filter = if coprime { Filter::Coprime } else { Filter::Good };
                let [length, total, whole] = [length, page.total, all.count(filter)];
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
                        if ui.add_enabled(first.is_some(), egui::Button::new(name)).clicked() {
                            self.scan = first.map(|first| Scan { first, ..scan });
                            self.orbits = LongList::default();
                        }
                    }
                });
            }
            copy::table(ui, cx, || {
                ListExport::new(
                    format!("orbits-n{n}"),
                    is_whole.then_some(length),
                    0,
                    Arc::clone(all),
                    move |all| lists::orbits(all, coprime),
                )
            });
        });
        let values = |k: u64| {
            let solution = page.largest.get(k as usize)?.solution();
            Some([solution.a, solution.b, solution.c, solution.d, solution.orbit_size()])
        };
        let columns = [
            (0.0, Markup("$a$")),
            (0.21, Markup("$b$")),
            (0.42, Markup("$c$")),
            (0.63, Markup("$d$")),
            (0.84, Markup("Size")),
        ];
        let shape = rows::Numbers { columns, largest: n.get() };
        let selected = selected_orbit(&page, cx);
        select_orbit(
            &page,
            rows::numbers(&mut self.orbits, ui, "Orbits", shape, length, selected, values),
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
        let (all, scan) = (Arc::clone(cx.selection.all()), self.scan(cx.selection.n()));
        if self.camera_n.replace(scan.n) != Some(scan.n) {
            self.camera = None;
        }
        if self.settings.orbits {
            self.page.run(cx.egui, scan, move |progress| {
                Ok(OrbitPage::scan(&all, scan.coprime, scan.first, progress)?)
            });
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
        let (all, MatricesSettings { orbits, coprime }) = (cx.selection.all(), self.settings);
        let filter = self.filter();
        let [list, details] = panel::both(
            ui,
            cx,
            LatticeList::panel_size(ui, all.index()),
            inspector::panel_size(ui, all.index()),
        );
        list.show(ui, cx, |ui, cx| {
            widgets::choose(
                ui,
                &mut self.settings.orbits,
                &[(false, text!("$R(n)$")), (true, text!("Orbits"))],
            );
            ui.checkbox(&mut self.settings.coprime, "Coprime entries only");
            if coprime {
                let [formula, sum] = self.moebius.get(all.index(), || sentences::moebius_sum(all));
                widgets::aside(ui, &*formula);
                widgets::paragraph(ui, &*sum, ROW, Role::Ink);
            }
            if orbits {
                self.orbit_table(ui, cx);
            } else {
                let stem =
                    format!("{}matrices-n{}", if coprime { "coprime-" } else { "" }, all.index());
                let table = |length, row| {
                    ListExport::new(stem.clone(), Some(length), row, Arc::clone(all), move |all| {
                        lists::matrices(all, coprime)
                    })
                };
                self.matrices.show(ui, cx, filter, Lead::Matrix, table);
            }
        });

        details.show(ui, cx, inspector::show);

        widgets::stage(ui, |ui| {
            widgets::introduction(ui, cx, ViewId::Matrices.explanation());
            preview::show(ui, cx, self.cloud.hover);
            plot::show(ui, cx, text!("The star of all $u$ and $v$"), |canvas, cx| {
                self.star(canvas, cx)
            });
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
