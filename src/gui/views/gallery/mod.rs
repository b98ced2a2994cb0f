//! The Gallery view: all lattices of one index, in three ways.

mod cells;
mod shapes;
mod thumbnails;

use egui::Ui;
use serde::{Deserialize, Serialize};

use self::{
    cells::Cells,
    shapes::Shapes,
    thumbnails::{Thumbnails, USUAL_SIDE},
};
use super::{View, inspector, lattice_list::FILTERS};
use crate::{
    figures::{CellsFigure, Drawing, GalleryFigure, ShapesFigure, sail::Framing},
    gui::{
        model::{Command, Message, Selection, ViewContext, ViewId},
        widgets::{self, Choice, list, panel, plot},
    },
    math::Filter,
    notation::phrases,
    text::{Text, text},
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Mode {
    #[default]
    Thumbnails,
    Cells,
    Shapes,
}

const MODES: [(Mode, &str); 3] =
    [(Mode::Thumbnails, "Thumbnails"), (Mode::Cells, "Cells"), (Mode::Shapes, "Shapes")];

/// In a narrower header, the options are a menu.
const ROOM_FOR_ALL: f32 = 540.0;

impl Mode {
    fn what_to_notice(self) -> Text {
        match self {
            Self::Thumbnails => {
                text!(
                    "A row holds the [lattice]s whose first point on the diagonal is $(e, e)$. Of these, $e + 1 − n/e$ are [good], or none if $e² < n$."
                )
            }
            Self::Cells => {
                text!(
                    "Each divisor $e$ has a run of $e$ [lattice]s, whose first point on the diagonal is $(e, e)$. [Good] ones start at $e = √n$, and soon take over."
                )
            }
            Self::Shapes => {
                text!(
                    "Turn and scale a [lattice] until its [shortest basis] is the complex numbers 1 and τ, and plot τ. For large $n$ the [good] lattices spread evenly by hyperbolic area, and so thin out upwards. The [bad] ones lie on arcs."
                )
            }
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct GallerySettings {
    /// The side of a thumbnail, unless they are fitted to the window.
    side: u16,
    framing: Framing,
    fits: Option<bool>,
    mode: Mode,
    /// Which shapes are shown.
    filter: Filter,
}

impl GallerySettings {
    /// Settings of version 1 have only the side: they fit unless that was changed.
    fn fits(self) -> bool {
        self.fits.unwrap_or(self.side == USUAL_SIDE)
    }
}

impl Default for GallerySettings {
    fn default() -> Self {
        Self {
            side: USUAL_SIDE,
            framing: Framing::Auto,
            fits: None,
            mode: Mode::default(),
            filter: Filter::All,
        }
    }
}

pub enum GalleryPicture {
    Thumbnails(GalleryFigure),
    Cells(CellsFigure),
    Shapes(ShapesFigure),
}

pub struct GalleryView {
    settings: GallerySettings,
    thumbnails: Thumbnails,
    cells: Cells,
    shapes: Shapes,
}

impl GalleryView {
    pub fn new(mut settings: GallerySettings) -> Self {
        if settings.filter == Filter::Coprime {
            settings.filter = Filter::All;
        }
        Self {
            settings,
            thumbnails: Thumbnails::new(),
            cells: Cells::default(),
            shapes: Shapes::default(),
        }
    }

    fn header(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let (settings, is_roomy) = (&mut self.settings, ui.available_width() > ROOM_FOR_ALL);
        let (mut mode, mut filter) = (settings.mode, settings.filter);
        let left = |ui: &mut Ui| {
            Choice::new("Picture", &MODES).set(ui, &mut mode);
        };
        widgets::ends(ui, left, |ui| match settings.mode {
            Mode::Thumbnails => self.thumbnails.options(ui, cx, settings, is_roomy),
            Mode::Cells => {
                plot::zoom_buttons(ui, cx, self.cells.figure(cx.selection).zoom.is_some());
            }
            Mode::Shapes if is_roomy => {
                Choice::new("Kind of lattice", &FILTERS).set(ui, &mut filter);
            }
            Mode::Shapes => {
                filter = Choice::new("Kind of lattice", &FILTERS)
                    .show_as_menu(ui, filter)
                    .unwrap_or(filter);
            }
        });
        if !widgets::is_low(ui) && (!widgets::is_stacked(ui) || settings.mode == Mode::Thumbnails) {
            widgets::aside(ui, phrases::in_colours(&settings.mode.what_to_notice()));
        }
        (settings.mode, settings.filter) = (mode, filter);
    }
}

/// Moves the selection through a list in diagonal order.
fn move_selection(command: Command, cx: &mut ViewContext, filter: Filter, page: u64) {
    let all = cx.selection.all();
    let row = all.rows_before(filter, cx.selection.lattice().diagonal_form());
    let form = list::moved(command, Some(row), all.count(filter), page)
        .and_then(|row| all.diagonal(filter, row));
    cx.messages.extend(form.map(|form| Message::Select(form.lattice())));
}

impl View for GalleryView {
    type Settings = GallerySettings;
    type Figure = GalleryPicture;

    fn update(&mut self, cx: &mut ViewContext) {
        if let Some(lattice) = self.cells.close_up.take() {
            self.settings.mode = Mode::Thumbnails;
            cx.send(Message::Select(lattice));
        }
        if self.settings.mode != Mode::Shapes {
            self.shapes.pause();
        }
    }

    fn command(&mut self, command: Command, cx: &mut ViewContext) {
        let settings = &mut self.settings;
        let filter = if settings.mode == Mode::Shapes { settings.filter } else { Filter::All };
        match (command, settings.mode) {
            (Command::NextList, mode) => settings.mode = widgets::following(mode, &MODES),
            (Command::Open, _) => cx.jump(ViewId::Lattice, cx.selection.lattice()),
            (Command::Move(_), Mode::Thumbnails) => {
                move_selection(command, cx, filter, self.thumbnails.page);
            }
            (Command::Move(_), _) => {
                move_selection(command, cx, filter, cx.selection.all().count(filter).div_ceil(20));
            }
            (Command::NextFraming, Mode::Shapes) => {
                settings.filter = widgets::following(filter, &FILTERS);
            }
            (_, Mode::Thumbnails) => self.thumbnails.command(command, cx, settings),
            (_, Mode::Cells) => self.cells.command(command, cx),
            (_, Mode::Shapes) => self.shapes.command(command, cx, filter),
        }
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        if self.settings.mode != Mode::Thumbnails {
            panel::right(ui, cx, inspector::PANEL)
                .show(ui, cx, |ui, cx| inspector::show(ui, cx, false));
        }
        widgets::stage(ui, |ui| {
            widgets::header(ui, cx, |ui, cx| self.header(ui, cx));
            match self.settings.mode {
                Mode::Thumbnails => self.thumbnails.show(ui, cx, self.settings),
                Mode::Cells => self.cells.show(ui, cx),
                Mode::Shapes => self.shapes.show(ui, cx, self.settings.filter),
            }
        });
    }

    fn settings(&self) -> GallerySettings {
        self.settings
    }

    fn drawing(&self, selection: &Selection) -> Option<Drawing> {
        Some(match self.settings.mode {
            Mode::Thumbnails => {
                Drawing::new(self.thumbnails.figure(selection.all(), self.settings.framing))
            }
            Mode::Cells => Drawing::new(self.cells.figure(selection)),
            Mode::Shapes => Drawing::new(self.shapes.figure(selection, self.settings.filter)),
        })
    }

    fn restore(&mut self, picture: GalleryPicture, selection: &mut Selection) {
        *self = Self::new(self.settings);
        let (n, selected) = match picture {
            GalleryPicture::Thumbnails(figure) => {
                (self.settings.mode, self.settings.framing) = (Mode::Thumbnails, figure.framing);
                self.thumbnails.start_at_selection();
                selection.set_index(figure.n);
                (
                    figure.n,
                    selection
                        .all()
                        .diagonal(Filter::All, figure.skip)
                        .map(crate::math::DiagonalForm::lattice),
                )
            }
            GalleryPicture::Cells(figure) => {
                (self.settings.mode, self.cells.zoom) =
                    (Mode::Cells, figure.zoom.map(|rows| (figure.n, rows)));
                (figure.n, figure.selected)
            }
            GalleryPicture::Shapes(figure) => {
                (self.settings.mode, self.settings.filter, self.shapes.camera) =
                    (Mode::Shapes, figure.filter, figure.camera);
                (figure.n, figure.selected)
            }
        };
        match selected.filter(|lattice| lattice.index() == n) {
            Some(lattice) => selection.select(lattice),
            None => selection.set_index(n),
        }
    }

    fn on_hide(&mut self) {
        self.shapes.pause();
    }
}
