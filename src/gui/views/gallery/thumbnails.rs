//! The Gallery as thumbnails. Only the lines on screen are computed.

use egui::{Rect, Sense, Stroke, StrokeKind, Ui, WidgetInfo, vec2};

use super::GallerySettings;
use crate::{
    figures::{
        GalleryFigure,
        gallery::{GalleryLayout, Line, MAX_THUMBNAILS},
        sail::Framing,
    },
    gui::{
        model::{Command, Message, ViewContext, ViewId},
        style::{RESULT, colour},
        task::Memo,
        views::{
            preview,
            sail_pane::{FRAMINGS, choose_framing},
        },
        widgets::{
            self,
            list::{BAR, Extent, LongList},
            paint,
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

    /// The largest side at which all lattices are in view, or else the usual one.
    fn fitting_side(all: &Sublattices, framing: Framing, room: Size) -> u16 {
        let fits = |&side: &u16| {
            let layout = GalleryLayout::new(all.index(), framing, side.into());
            let lines = Lines::new(all, layout.columns(room.width - f64::from(BAR))).blocks.total();
            lines as f64 * layout.line_height() <= room.height
        };
        (*SIDES.start()..=160)
            .rev()
            .step_by(2)
            .filter(|_| all.count(Filter::All) <= EXPORTED_WHOLE)
            .find(fits)
            .unwrap_or(USUAL_SIDE)
    }

    /// The theorem's sum, and what is under the pointer. A tooltip would cover the orbit.
    fn footer(&self, ui: &mut Ui, all: &Sublattices, framing: Framing) {
        ui.spacing_mut().item_spacing.y = 3.0;
        let sums = [16, 10, 6, 3].map(|most| sentences::theorem(all, most));
        let fitting =
            sums.iter().find(|sum| RESULT.width(sum) < f64::from(ui.available_width()) - 6.0);
        preview::line(ui, fitting.unwrap_or(&sums[3]), RESULT, Role::Good);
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
        if !widgets::is_low(ui) {
            preview::line(ui, &remark, crate::gui::style::ROW, Role::Muted);
        }
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext, settings: GallerySettings) {
        let (all, lattice) = (cx.selection.all(), cx.selection.lattice());
        widgets::footer(ui, |ui| self.footer(ui, all, settings.framing));
        cx.canvas =
            Size::new(ui.available_width().max(8.0).into(), ui.available_height().max(8.0).into());
        self.side = if settings.fits() {
            Self::fitting_side(all, settings.framing, cx.canvas)
        } else {
            settings.side.clamp(*SIDES.start(), *SIDES.end())
        };
        let layout = GalleryLayout::new(all.index(), settings.framing, self.side.into());
        let columns = layout.columns(f64::from(ui.available_width() - BAR));
        let lines = self.lines.get((all.index(), columns), || Lines::new(all, columns));

        let selected = lattice.diagonal_form();
        self.page = columns * self.list.page();
        let marks = Marks { selected, orbit: self.hovered.map_or_else(Vec::new, orbit) };
        let mut hovered = None;
        let extent = Extent {
            length: lines.blocks.total(),
            row_height: layout.line_height() as f32,
            selected: Some(lines.holding(all, selected)),
        };
        let (top, mut earlier) = (ui.cursor().top(), std::mem::take(&mut self.drawn));
        self.list.show(ui, "Gallery", extent, |ui, k, rect| {
            let Some(mut line) = lines.get(all, k) else { return };
            // A long row keeps its heading in view.
            line.headed |= (top - 8.0..top + rect.height() - 8.0).contains(&rect.top());
            for (column, t) in (0..).zip(line.offsets.clone()) {
                let [corner, _, far, _] =
                    layout.cell(column).corners().map(|corner| rect.min + paint::vector(corner));
                let form = line.class.member(t);
                let response = marks.cell(ui, Rect::from_min_max(corner, far), form);
                if response.secondary_clicked() {
                    cx.send(Message::Select(form.lattice()));
                }
                response.context_menu(|ui| widgets::plot::picture_menu(ui, cx));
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

    pub fn toolbar(&mut self, ui: &mut Ui, cx: &ViewContext, settings: &mut GallerySettings) {
        settings.framing = choose_framing(ui, settings.framing, settings.shown_framing(cx))
            .unwrap_or(settings.framing);
        ui.add_space(12.0);
        ui.label("Size");
        let slider = ui.add(egui::Slider::new(&mut self.side, SIDES).show_value(false));
        if slider.accessible_name("Thumbnail size").changed() {
            self.resize(self.side, settings);
        }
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

/// The thumbnails that stand out.
struct Marks {
    selected: DiagonalForm,
    orbit: Vec<DiagonalForm>,
}

impl Marks {
    fn cell(&self, ui: &Ui, rect: Rect, form: DiagonalForm) -> egui::Response {
        let response = ui.interact(
            rect,
            ui.scope_id().with([rect.left() as i32, rect.top() as i32]),
            Sense::CLICK,
        );
        let in_orbit = self.orbit.contains(&form);
        let name = || {
            text!(
                "{}{}",
                phrases::outcome(form.kind()),
                if in_orbit { text!(", in the [orbit]") } else { Text::default() }
            )
        };
        response.widget_info(|| {
            WidgetInfo::selected(egui::Role::ListBoxOption, true, form == self.selected, name())
        });
        if form == self.selected {
            ui.painter().rect_filled(rect, 5.0, ui.visuals().selection.bg_fill);
            let side = rect.width() - 14.0;
            ui.painter().rect_filled(
                Rect::from_min_size(rect.min + vec2(7.0, 4.0), vec2(side, side)),
                0.0,
                colour(ui, Role::Ground),
            );
        }
        if in_orbit {
            ui.painter().rect_stroke(
                rect,
                5.0,
                Stroke::new(2.0, colour(ui, Role::Accent)),
                StrokeKind::Inside,
            );
        }
        response.on_hover_cursor(egui::CursorIcon::PointingHand)
    }
}
