//! The Gallery as a grid of sails with their matrices. Only the lines on screen are computed.

use super::plate::Plate;
use egui::{Rect, Stroke, StrokeKind, Ui};
use std::collections::BTreeSet;

use crate::{
    figures::{
        AnyFigure, Figure, GalleryFigure, ListChoice,
        framing::Framing,
        gallery::{
            self, MAX_THUMBNAILS,
            grid::{Cells, Grid, SIDES},
        },
        range::AxisRange,
        sail::Layer,
    },
    gui::{
        memo::Memo,
        model::{Command, Message, Standing, ViewContext, ViewId},
        style::{
            Icon, colour,
            fonts::{ASIDE, SMALL, STRONG},
            measures::{FOCUS_RING, GAP, RADIUS, TARGET, TIGHT, WIDE},
        },
        views::{
            Pane,
            framing::{FRAMINGS, choose_framing},
            lattice_list::{emptiness, kinds},
            list_search::ListSearch,
        },
        widgets::{
            self, Button, layers,
            list::{self, BAR, Extent, LongList, Slot},
            menu, paint,
            rows::{LazyText, Row},
        },
    },
    math::{DiagonalForm, Filter, Index, Kind, Sublattices, search::List},
    notation::{phrases, sentences},
    scene::{RectExt, Role, Room, Scene, Size},
    text::{Text, ToText, text},
};

const SIDE_STEP: u16 = 16;
/// In a narrower header, the theorem has a line of its own.
const ROOM_FOR_THEOREM: f32 = 960.0;

/// A line as it was drawn, kept while it stays on screen.
struct Drawn {
    grid: Grid,
    choice: ListChoice,
    hidden: BTreeSet<Layer>,
    forms: Vec<DiagonalForm>,
    scene: Scene,
}

#[derive(Default)]
pub struct ThumbnailsPane {
    pub figure: GalleryFigure,
    /// The side of a thumbnail in the last frame.
    side: u16,
    /// How many thumbnails were in view.
    page: u64,
    list: LongList,
    cells: Memo<(Index, Framing, Option<AxisRange>, Option<u8>), Cells>,
    plate: Plate,

    drawn: Vec<Drawn>,
    /// The rows of the diagonal order that were last on screen.
    on_screen: std::ops::Range<u64>,
    /// The figure's top and the columns that the list was last scrolled for.
    scrolled_for: Option<(u64, u64)>,
    hovered: Option<DiagonalForm>,
    search: ListSearch,
}

impl Pane for ThumbnailsPane {
    fn update(&mut self, cx: &mut ViewContext) {
        // Which lattices a file holds is for the next export to say.
        if !self.figure.needs_panels() {
            let GalleryFigure { skip, limit, .. } = GalleryFigure::default();
            self.figure.skip = skip;
            self.figure.limit = limit;
        }
        self.search.update(cx, &self.figure.list);
    }

    fn standing(&self) -> Standing {
        self.search.standing.clone()
    }

    fn stop(&mut self) {
        self.search.stop();
    }

    fn command(&mut self, command: Command, cx: &mut ViewContext) {
        match command {
            Command::NextFraming => {
                self.frame(widgets::following(self.figure.framing, &FRAMINGS));
            }
            Command::ZoomIn => self.resize(self.side + SIDE_STEP),
            Command::ZoomOut => self.resize(self.side.saturating_sub(SIDE_STEP)),
            Command::Refit => self.refit(),
            Command::Move(_) => self.move_selection(command, cx),
            Command::NextList if cx.is_asking => {}
            _ => super::command(command, cx, self.figure.list.filter),
        }
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        widgets::stage(ui, |ui| {
            if self.figure.needs_panels() {
                let standing = self.standing();
                return match standing.list(cx.selection.all(), self.figure.list.filter) {
                    Some(list) => self.plate.show(ui, cx, &self.figure, list),
                    None => self.search.show_wait(ui, cx, &self.figure.list),
                };
            }

            widgets::header(ui, cx, |ui, cx| self.header(ui, cx));
            widgets::footer(ui, true, |ui| self.footer(ui, cx));
            let margin =
                egui::Margin { left: WIDE as i8, right: TIGHT as i8, ..Default::default() };
            let standing = self.standing();
            egui::Frame::new().inner_margin(margin).show(ui, |ui| {
                match standing.list(cx.selection.all(), self.figure.list.filter) {
                    None => self.search.show_wait(ui, cx, &self.figure.list),
                    Some(list) if list.length() == 0 => widgets::aside(ui, emptiness(list)),
                    Some(list) => self.lines(ui, cx, list),
                }
            });
        });
    }

    /// Of a large gallery, what is on screen.
    fn exported(&self) -> AnyFigure {
        let mut figure = self.figure.clone();
        let all = Sublattices::new(figure.n);
        if !figure.needs_panels()
            && self
                .search
                .standing
                .list(&all, figure.list.filter)
                .is_some_and(|list| list.length() > gallery::DRAWN_WHOLE)
        {
            figure.skip = self.on_screen.start;
            figure.limit =
                Some((self.on_screen.end - self.on_screen.start).clamp(1, MAX_THUMBNAILS));
        }

        figure.into()
    }
}

impl ThumbnailsPane {
    fn move_selection(&self, command: Command, cx: &mut ViewContext) {
        let Some(list) = self.search.standing.list(cx.selection.all(), self.figure.list.filter)
        else {
            return;
        };
        let row = gallery::position(list, self.figure.order(), cx.selection.lattice());
        if let Some(row) = list::moved(command, row, list.length(), self.page) {
            let forms = gallery::forms(list, self.figure.order(), row..row + 1);
            cx.messages.extend(forms.into_iter().map(|form| Message::Select(form.lattice())));
        }
    }

    fn cells(&mut self, room: Room) -> Cells {
        let GalleryFigure { n, framing, range, across, .. } = self.figure;
        *self.cells.get((n, framing, range, across), || Cells::for_any(&self.figure, room))
    }

    fn header(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        if cx.is_asking {
            let task = text!("Which of these are [good]? Open one to try.");
            widgets::ends(
                ui,
                |ui| widgets::line(ui, task, STRONG, Role::Ink),
                |ui| self.options(ui, cx, false),
            );
            return;
        }

        let all = cx.selection.all();
        let is_beside = ui.available_width() >= ROOM_FOR_THEOREM;
        let beside = |ui: &mut Ui| {
            if is_beside {
                ui.add_space(GAP);
                theorem(ui, all);
            }
        };
        super::controls(ui, cx, beside, |ui, cx, is_roomy| self.options(ui, cx, is_roomy));
        if !is_beside && !widgets::is_low(ui) {
            theorem(ui, all);
        }
        if let Some(choice) = self.search.controls(ui, &self.figure.list) {
            cx.edit(move |figure: &mut GalleryFigure| figure.set_list(choice));
        }
    }

    /// What the cells show, or what is under the pointer. A tooltip would cover the orbit.
    fn footer(&mut self, ui: &mut Ui, cx: &ViewContext) {
        let standing = self.standing();
        let Some(list) = standing.list(cx.selection.all(), self.figure.list.filter) else { return };
        let count = list.found.map(|found| text!("{} found. ", found.total));
        let note = count.to_text()
            + self.cells(brief_room(Size::ZERO)).note(
                list.found.map(|found| &found.query),
                self.figure.hidden.contains(&Layer::Answer),
            );
        let is_thinned = self.drawn.iter().any(|drawn| !drawn.scene.too_dense.is_empty());
        let note = note + is_thinned.then_some(". Dots that would merge are left out");
        if cx.is_presenting && !cx.is_asking {
            theorem(ui, cx.selection.all());
        }
        let words = |form: DiagonalForm| {
            if cx.is_asking { phrases::span(form.lattice()) } else { with_its_orbit(form) }
        };
        ui.spacing_mut().interact_size.y = 0.0;
        // The pointer changes no height, which would move the cells under it.
        if ui.available_width() < ROOM_FOR_THEOREM && !widgets::is_low(ui) {
            widgets::banner(ui, note, SMALL, Role::Muted);
        } else {
            ui.horizontal(|ui| {
                ui.set_height(TARGET - TIGHT);
                widgets::line(ui, self.hovered.map_or(note, words), ASIDE, Role::Muted);
            });
        }
    }

    fn lines(&mut self, ui: &mut Ui, cx: &mut ViewContext, list: List) {
        let length = list.length();
        let room = brief_room(Size::new(
            (ui.available_width() - BAR - 2.0).max(8.0).into(),
            ui.available_height().max(8.0).into(),
        ));
        cx.canvas = room;
        cx.picture = Some(ui.available_rect_before_wrap());
        let grid = self.cells(room).on_screen(self.figure.side, length, room.size);
        let columns = grid.columns;
        self.side = grid.side as u16;
        self.page = columns * self.list.page();

        let selected = cx.selection.lattice().diagonal_form();
        let selected_row = gallery::position(list, self.figure.order(), cx.selection.lattice());
        let extent = Extent {
            length: length.div_ceil(columns),
            row_height: grid.line_height() as f32,
            selected: selected_row.map(|row| row / columns),
        };
        let wanted = self.figure.top.map(|row| (row, columns));
        if self.scrolled_for != wanted {
            self.list.scroll_to(self.figure.top.map(|row| row / columns));
        }
        let before = self.list.visible().start;
        let framed = self.hovered.take().filter(|_| !cx.is_asking).map_or_else(Vec::new, orbit);
        let mut earlier = std::mem::take(&mut self.drawn);
        let is_scrolled = self.list.show(ui, "Gallery", extent, |ui, slot| {
            let first = slot.row * columns;
            let forms = gallery::forms(list, self.figure.order(), first..first + columns);
            for (column, &form) in forms.iter().enumerate() {
                let [corner, _, far, _] =
                    grid.cell(column).corners().map(|corner| slot.rect.min + paint::vector(corner));
                let place = Slot {
                    rect: Rect::from_min_max(corner, far),
                    row: first + column as u64,
                    length,
                    is_selected: form == selected,
                    takes_focus: slot.takes_focus
                        && if slot.is_selected { form == selected } else { column == 0 },
                };
                if cell(ui, cx, place, form, framed.contains(&form)).hovered() {
                    self.hovered = Some(form);
                }
            }
            let kept = earlier.iter().position(|old| {
                old.grid == grid
                    && old.choice == self.figure.list
                    && old.hidden == self.figure.hidden
                    && old.forms == forms
            });
            let scene = kept.map_or_else(
                || grid.line(list, &forms, &self.figure.hidden, room),
                |k| earlier.swap_remove(k).scene,
            );
            paint::scene(ui, &scene, slot.rect.min);
            self.drawn.push(Drawn {
                grid,
                choice: self.figure.list.clone(),
                hidden: self.figure.hidden.clone(),
                forms,
                scene,
            });
        });
        let visible = self.list.visible();
        let row_of = |line: u64| line.saturating_mul(columns).min(length);
        self.on_screen = row_of(visible.start)..row_of(visible.end);
        if is_scrolled
            || (self.scrolled_for == wanted && wanted.is_some() && visible.start != before)
        {
            self.figure.top = Some(self.on_screen.start);
        }
        self.scrolled_for = self.figure.top.map(|row| (row, columns));
    }

    const fn frame(&mut self, framing: Framing) {
        self.figure.framing = framing;
        self.figure.range = None;
    }

    const fn refit(&mut self) {
        self.figure.side = None;
        self.figure.across = None;
    }

    fn resize(&mut self, side: u16) {
        self.side = side.clamp(*SIDES.start(), *SIDES.end());
        self.figure.side = Some(self.side);
    }

    /// For the right end of a row.
    fn options(&mut self, ui: &mut Ui, cx: &mut ViewContext, is_roomy: bool) {
        let all = cx.selection.all();
        let GalleryFigure { list: ListChoice { filter, .. }, framing, .. } = self.figure;
        let mut chosen = None;
        Button::icon(Icon::Options, "Options").menu(ui, |ui| {
            if !is_roomy && !cx.is_asking {
                chosen = kinds(all).show(ui, filter);
            }
            widgets::menu_section(ui, "Scale");
            if let Some(framing) = choose_framing(ui, framing, self.figure.range) {
                self.frame(framing);
            }
            widgets::menu_section(ui, "Size");
            let mut side = self.side.into();
            let sides = u32::from(*SIDES.start())..=u32::from(*SIDES.end());
            if widgets::slider(ui, "Size of a sail", &mut side, sides, false) {
                self.resize(side as u16);
            }
            if menu::entry(ui, "Fit the window", Command::Refit.key_name_on(cx.is_mac)) {
                self.refit();
            }
            widgets::menu_section(ui, "Show");
            layers::layers(
                ui,
                &mut self.figure.hidden,
                [Layer::Lattice, Layer::Hull, Layer::Sail, Layer::Diagonal, Layer::Labels],
            );
        });
        if !cx.is_asking
            && let Some(choice) = self.search.icon(ui, &self.figure.list)
        {
            cx.edit(move |figure: &mut GalleryFigure| figure.set_list(choice));
        }
        if is_roomy {
            ui.add_space(GAP);
            chosen = kinds(all).without_long_counts().show(ui, filter);
        }
        if let Some(filter) = chosen {
            let lattice = all.similar_to(cx.selection.lattice(), filter);
            cx.edit(move |figure: &mut GalleryFigure| {
                figure.follow(lattice);
                figure.set_list(ListChoice { filter, ..figure.list.clone() });
            });
        }
    }
}

/// Long numbers are rounded, since the footer has them whole.
fn brief_room(size: Size) -> Room {
    Room { is_on_screen: true, ..size.into() }
}

fn theorem(ui: &mut Ui, all: &Sublattices) {
    let [count, good] = [Filter::All, Filter::Good].map(|filter| all.count(filter));
    let lattices = phrases::counted(count, "lattice gives", "lattices give");
    // Terms with their middle digits left out would hide their sizes.
    let sums = [12, 8, 5, 3].into_iter().filter(|_| count < 1_000_000);
    let sums = sums.map(|most| text!("{} {}", &lattices, sentences::theorem(all, most)));
    let [count, good] = [count, good].map(sentences::rough_count);
    let rough = text!("{count} lattices give {good} [Euclid-reduced|matrices]", count, good);
    let room = f64::from(ui.available_width()) - 2.0;
    let mut wordings =
        sums.chain(Some(sentences::theorem(all, 3)).filter(|sum| sum.brief_from(7) == *sum));
    widgets::line(
        ui,
        wordings.find(|words| STRONG.width(words) <= room).unwrap_or(rough),
        STRONG,
        Role::Ink,
    );
}

fn with_its_orbit(form: DiagonalForm) -> Text {
    let others = orbit(form).into_iter().filter(|&other| other != form);
    let others: Vec<Text> = others.map(|other| phrases::outcome(other.kind())).collect();
    let rest = (!others.is_empty())
        .then(|| text!(". The rest of its [orbit] is framed too: {}", Text::join(&others, ", ")));
    text!("{}: {}{rest}", phrases::span(form.lattice()), phrases::outcome(form.kind()), rest)
}

/// The lattices of the orbit of a good lattice's matrix.
fn orbit(form: DiagonalForm) -> Vec<DiagonalForm> {
    match form.kind() {
        Kind::Good(reduced) => {
            reduced.orbit().iter().map(|member| member.lattice().diagonal_form()).collect()
        }
        Kind::Bad(_) => vec![form],
    }
}

/// What lies under a sail. A click opens its lattice.
fn cell(
    ui: &Ui,
    cx: &mut ViewContext,
    slot: Slot,
    form: DiagonalForm,
    is_in_orbit: bool,
) -> egui::Response {
    let is_asking = cx.is_asking;
    let name = LazyText(|| {
        if is_asking {
            return phrases::basis(form.lattice());
        }

        let remark = is_in_orbit.then_some(", in the orbit");
        text!(
            "{}  {}{remark}",
            phrases::basis(form.lattice()),
            phrases::outcome(form.kind()),
            remark
        )
    });
    let response = Row::new(ui, slot, name).response;
    if is_in_orbit {
        ui.painter().rect_stroke(
            slot.rect,
            RADIUS,
            Stroke::new(FOCUS_RING, colour(ui, Role::Accent)),
            StrokeKind::Inside,
        );
    }
    if response.secondary_clicked() || response.clicked() {
        cx.send(Message::Select(form.lattice()));
    }
    widgets::plot::picture_menu(&response, cx);
    if response.clicked() {
        cx.jump(ViewId::Lattice, form.lattice());
    }
    response.on_hover_cursor(egui::CursorIcon::PointingHand)
}
