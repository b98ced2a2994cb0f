//! The Gallery as thumbnails. Only the lines on screen are computed.

use egui::{Rect, Stroke, StrokeKind, Ui};

use super::GallerySettings;
use crate::{
    figures::{
        GalleryFigure,
        gallery::{self, GalleryLayout, Line, MAX_THUMBNAILS},
        sail::Framing,
    },
    gui::{
        model::{Command, Message, ViewContext, ViewId},
        style::{
            Icon, colour,
            fonts::{ASIDE, STRONG},
            measures::{FOCUS_RING, GAP, MARGIN, NARROW, RADIUS, TIGHT},
        },
        task::Memo,
        views::sail_pane::{FRAMINGS, choose_best_fit, choose_framing},
        widgets::{
            self, Button,
            list::{BAR, Extent, LongList, Slot},
            menu, paint,
            rows::{LazyText, Row},
        },
    },
    math::{DiagonalForm, Filter, Index, Kind, Sublattices, blocks::Blocks},
    notation::{phrases, sentences},
    scene::{RectExt, Role, Scene, Size},
    text::{Text, text},
};

const SIDES: std::ops::RangeInclusive<u16> = 52..=288;
const SIDE_STEP: u16 = 16;
pub const USUAL_SIDE: u16 = 80;
/// A gallery of up to this many lattices is exported whole; of a larger one, what is on screen.
const EXPORTED_WHOLE: u64 = 200;

/// The classes of one n, wrapped into lines.
struct Lines {
    blocks: Blocks,
    columns: u64,
}

impl Lines {
    fn new(all: &Sublattices, columns: u64) -> Self {
        Self { blocks: Blocks::new(all.divisors().iter().map(|e| e.div_ceil(columns))), columns }
    }

    fn get(&self, all: &Sublattices, k: u64) -> Option<Line> {
        let rank = self.blocks.block_of(k)?;
        let (class, first) = (all.class(rank), (k - self.blocks.start(rank)) * self.columns);
        Some(Line { class, offsets: first..class.e.min(first + self.columns), headed: first == 0 })
    }

    fn holding(&self, all: &Sublattices, form: DiagonalForm) -> u64 {
        self.blocks.start(all.rank(form.e())) + form.t() / self.columns
    }
}

/// A line as it was drawn, kept while it stays on screen.
struct Drawn {
    layout: GalleryLayout,
    line: Line,
    scene: Scene,
}

pub struct Thumbnails {
    /// The side of a thumbnail in the last frame.
    side: u16,
    /// How many thumbnails were in view.
    pub page: u64,
    list: LongList,
    lines: Memo<(Index, u64), Lines>,
    drawn: Vec<Drawn>,
    /// The rows of the diagonal order that were last on screen.
    on_screen: std::ops::Range<u64>,
    hovered: Option<DiagonalForm>,
}

impl Thumbnails {
    pub fn new() -> Self {
        Self {
            side: USUAL_SIDE,
            page: 1,
            list: LongList::default(),
            lines: Memo::default(),
            drawn: Vec::new(),
            on_screen: 0..1,
            hovered: None,
        }
    }

    pub fn figure(&self, all: &Sublattices, framing: Framing) -> GalleryFigure {
        let whole = GalleryFigure { n: all.index(), skip: 0, limit: None, framing };
        let limit = Some((self.on_screen.end - self.on_screen.start).clamp(1, MAX_THUMBNAILS));
        if all.count(Filter::All) <= EXPORTED_WHOLE {
            whole
        } else {
            GalleryFigure { skip: self.on_screen.start, limit, ..whole }
        }
    }

    /// The layout whose thumbnails fill the width, at about this side.
    fn filling(n: Index, framing: Framing, width: f64, side: u16) -> GalleryLayout {
        let near = GalleryLayout::filling(n, framing, width, 1);
        let columns =
            ((near.side() + gallery::GAP) / (f64::from(side) + gallery::GAP)).round().max(1.0);
        GalleryLayout::filling(n, framing, width, columns as u64)
    }

    /// The largest side at which all lattices are in view, or else the usual one.
    fn fitting_side(all: &Sublattices, framing: Framing, room: Size) -> u16 {
        let fits = |&side: &u16| {
            let layout = Self::filling(all.index(), framing, room.width, side);
            Lines::new(all, layout.columns(room.width)).blocks.total() as f64 * layout.line_height()
                <= room.height
        };
        let sides = (*SIDES.start()..=*SIDES.end()).rev().step_by(4);
        let mut sides =
            sides.filter(|_| all.count(Filter::All) <= EXPORTED_WHOLE).filter(fits).peekable();
        let Some(&largest) = sides.peek() else { return USUAL_SIDE };
        // Unbroken rows are worth somewhat smaller thumbnails.
        let is_unbroken = |&side: &u16| {
            Self::filling(all.index(), framing, room.width, side).columns(room.width)
                >= all.index().get()
        };
        sides.take_while(|&side| 5 * side >= 4 * largest).find(is_unbroken).unwrap_or(largest)
    }

    /// The theorem's sum, and what is under the pointer. A tooltip would cover the orbit.
    fn footer(&self, ui: &mut Ui, all: &Sublattices, framing: Framing) {
        let sums = [12, 8, 5, 3].map(|most| sentences::theorem(all, most).brief_from(7));
        let sum = STRONG.first_fitting(sums, 0.8 * f64::from(ui.available_width()).min(700.0));
        let remark = self.hovered.map_or_else(
            || {
                let is_thinned = self.drawn.iter().any(|drawn| !drawn.scene.too_dense.is_empty());
                GalleryLayout::new(all.index(), framing, 1.0).scale_note()
                    + is_thinned.then_some(". Dots that would merge are left out")
            },
            |form| {
                let others: Vec<Text> = orbit(form)
                    .into_iter()
                    .filter(|&other| other != form)
                    .map(|other| phrases::outcome(other.kind()))
                    .collect();
                let rest = if others.is_empty() {
                    Text::default()
                } else {
                    text!(". The rest of its [orbit] is framed too: {}", Text::join(&others, ", "))
                };
                text!(
                    "{}: {}{rest}",
                    phrases::span(form.lattice()),
                    phrases::outcome(form.kind()),
                    rest
                )
            },
        );
        let is_wide = ui.available_width() > NARROW;
        let beside = |ui: &mut Ui| drop(widgets::line(ui, &remark, ASIDE, Role::Muted));
        ui.spacing_mut().item_spacing.y = 0.0;
        ui.horizontal(|ui| {
            widgets::line(ui, sum, STRONG, Role::Ink);
            if is_wide {
                ui.add_space(MARGIN);
                beside(ui);
            }
        });
        if !is_wide && !widgets::is_low(ui) {
            beside(ui);
        }
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext, settings: GallerySettings) {
        widgets::footer(ui, true, |ui| self.footer(ui, cx.selection.all(), settings.framing));
        let margin = egui::Margin { left: MARGIN as i8, right: TIGHT as i8, ..Default::default() };
        egui::Frame::new().inner_margin(margin).show(ui, |ui| self.lines(ui, cx, settings));
    }

    fn lines(&mut self, ui: &mut Ui, cx: &mut ViewContext, settings: GallerySettings) {
        let (all, lattice) = (cx.selection.all(), cx.selection.lattice());
        let room = Size::new(
            (ui.available_width() - BAR - 2.0).max(8.0).into(),
            ui.available_height().max(8.0).into(),
        );
        cx.canvas = room.into();
        self.side = if settings.fits() {
            Self::fitting_side(all, settings.framing, room)
        } else {
            settings.side.clamp(*SIDES.start(), *SIDES.end())
        };
        let layout = Self::filling(all.index(), settings.framing, room.width, self.side);
        let columns = layout.columns(room.width);
        let lines = self.lines.get((all.index(), columns), || Lines::new(all, columns));

        let selected = lattice.diagonal_form();
        self.page = columns * self.list.page();
        let framed = self.hovered.map_or_else(Vec::new, orbit);
        let mut hovered = None;
        let extent = Extent {
            length: lines.blocks.total(),
            row_height: layout.line_height() as f32,
            selected: Some(lines.holding(all, selected)),
        };
        let (top, mut earlier) = (ui.cursor().top(), std::mem::take(&mut self.drawn));
        self.list.show(ui, "Gallery", extent, |ui, slot| {
            let rect = slot.rect;
            let Some(mut line) = lines.get(all, slot.row) else { return };
            // A long row keeps its heading in view.
            line.headed |= (top - 8.0..top + rect.height() - 8.0).contains(&rect.top());
            for (column, t) in (0..).zip(line.offsets.clone()) {
                let [corner, _, far, _] =
                    layout.cell(column).corners().map(|corner| rect.min + paint::vector(corner));
                let form = line.class.member(t);
                let place = Slot {
                    rect: Rect::from_min_max(corner, far),
                    row: all.rows_before(Filter::All, form),
                    length: all.count(Filter::All),
                    is_selected: form == selected,
                    takes_focus: slot.takes_focus
                        && if slot.is_selected { form == selected } else { column == 0 },
                };
                let response = cell(ui, place, form, framed.contains(&form));
                if response.secondary_clicked() {
                    cx.send(Message::Select(form.lattice()));
                }
                widgets::plot::picture_menu(&response, cx);
                hovered = hovered.or(response.hovered().then_some(form));
                if response.clicked() {
                    cx.jump(ViewId::Lattice, form.lattice());
                }
            }
            let kept = earlier.iter().position(|old| old.layout == layout && old.line == line);
            let scene = kept.map_or_else(|| layout.draw(&line), |k| earlier.swap_remove(k).scene);
            paint::scene(ui, &scene, rect.min);
            self.drawn.push(Drawn { layout, line, scene });
        });
        let start = |k: u64| {
            lines
                .get(all, k)
                .map(|line| all.rows_before(Filter::All, line.class.member(line.offsets.start)))
        };
        let visible = self.list.visible();
        self.on_screen =
            start(visible.start).unwrap_or(0)..start(visible.end).unwrap_or(all.count(Filter::All));
        self.hovered = hovered;
    }

    pub const fn start_at_selection(&mut self) {
        self.list.start_at_selection();
    }

    pub fn command(&mut self, command: Command, cx: &ViewContext, settings: &mut GallerySettings) {
        match command {
            Command::NextFraming => {
                settings.framing = widgets::following(settings.shown_framing(cx), &FRAMINGS);
            }
            Command::ZoomIn => self.resize(self.side + SIDE_STEP, settings),
            Command::ZoomOut => self.resize(self.side - SIDE_STEP, settings),
            Command::Refit => settings.fits = Some(true),
            _ => {}
        }
    }

    fn resize(&mut self, side: u16, settings: &mut GallerySettings) {
        self.side = side.clamp(*SIDES.start(), *SIDES.end());
        (settings.side, settings.fits) = (self.side, Some(false));
    }

    /// For the right end of a row.
    pub fn options(
        &mut self,
        ui: &mut Ui,
        cx: &ViewContext,
        settings: &mut GallerySettings,
        is_roomy: bool,
    ) {
        let (shown, mut chosen) = (settings.shown_framing(cx), None);
        Button::icon(Icon::Options, "Options").menu(ui, |ui| {
            if !is_roomy {
                chosen = choose_framing(ui, shown);
            }
            chosen = choose_best_fit(ui, settings.framing, shown).or(chosen);
            menu::section(ui, "Size");
            let mut side = self.side.into();
            if widgets::slider(
                ui,
                "Thumbnail size",
                &mut side,
                u32::from(*SIDES.start())..=u32::from(*SIDES.end()),
                false,
            ) {
                self.resize(side as u16, settings);
            }
            if menu::entry(ui, "Fit the window", Command::Refit.key_name_on(cx.is_mac)) {
                settings.fits = Some(true);
            }
        });
        if is_roomy {
            ui.add_space(GAP);
            chosen = choose_framing(ui, shown).or(chosen);
        }
        settings.framing = chosen.unwrap_or(settings.framing);
    }
}

impl GallerySettings {
    fn shown_framing(self, cx: &ViewContext) -> Framing {
        GalleryLayout::new(cx.selection.n(), self.framing, 1.0).framing()
    }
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

/// What lies under a thumbnail.
fn cell(ui: &Ui, slot: Slot, form: DiagonalForm, is_in_orbit: bool) -> egui::Response {
    let name = LazyText(|| phrases::outcome(form.kind()) + is_in_orbit.then_some(", in the orbit"));
    let response = Row::new(ui, slot, name).response;
    if is_in_orbit {
        ui.painter().rect_stroke(
            slot.rect,
            RADIUS,
            Stroke::new(FOCUS_RING, colour(ui, Role::Accent)),
            StrokeKind::Inside,
        );
    }
    response.on_hover_cursor(egui::CursorIcon::PointingHand)
}
