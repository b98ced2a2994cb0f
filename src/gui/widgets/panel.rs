//! Side panels, which can be resized and folded, and which leave half of the window to the picture.

use std::ops::RangeInclusive;

use egui::{Align2, CursorIcon, Panel, Rect, Sense, Ui, WidgetInfo, epaint::TextShape, pos2, vec2};

use super::panel_frame;
use crate::{
    gui::{
        model::{Fold, PanelState, ViewContext},
        style::{ROW, SMALL, colour, font_id},
    },
    scene::Role,
};

/// Narrower than this, a panel is of no use.
const LEAST_WIDTH: f32 = 225.0;
/// The width of a folded panel.
const STRIP: f32 = 20.0;
/// The margins of the stage, with the lines beside it.
const STAGE_MARGINS: f32 = 22.0;
/// In a narrower window, a view with two panels starts with both folded.
const ROOM_FOR_ONE_OF_TWO: f32 = 700.0;

/// What a view asks for.
#[derive(Clone, Copy)]
pub struct PanelSize {
    name: &'static str,
    width: f32,
    is_preferred: bool,
}

impl PanelSize {
    /// A share of the window's width, within bounds. Panels of one name are resized and folded together.
    pub fn new(ui: &Ui, name: &'static str, share: f32, bounds: RangeInclusive<f32>) -> Self {
        let width = share * ui.ctx().content_rect().width();
        Self { name, width: width.clamp(*bounds.start(), *bounds.end()), is_preferred: false }
    }

    /// A left panel that stays open where only one of two fits.
    pub const fn preferred(self) -> Self {
        Self { is_preferred: true, ..self }
    }

    fn state(self, cx: &ViewContext) -> PanelState {
        cx.layout.panels.get(self.name).copied().unwrap_or_default()
    }

    fn width(self, cx: &ViewContext) -> f32 {
        self.state(cx).width.unwrap_or(self.width).max(LEAST_WIDTH)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Side {
    Left,
    Right,
}

/// A panel with its place settled.
#[derive(Clone, Copy)]
pub struct SidePanel {
    name: &'static str,
    side: Side,
    /// `None` while it is folded.
    width: Option<f32>,
    /// The panel on the other side.
    rival: Option<&'static str>,
}

/// The width that all panels together may take.
fn room(ui: &Ui) -> f32 {
    ui.ctx().content_rect().width() / 2.0 - STAGE_MARGINS
}

fn alone(ui: &Ui, cx: &ViewContext, size: PanelSize, side: Side) -> SidePanel {
    let is_open = size.state(cx).fold != Fold::Folded && room(ui) >= LEAST_WIDTH;
    SidePanel {
        name: size.name,
        side,
        width: is_open.then(|| size.width(cx).min(room(ui))),
        rival: None,
    }
}

pub fn left(ui: &Ui, cx: &ViewContext, size: PanelSize) -> SidePanel {
    alone(ui, cx, size, Side::Left)
}

pub fn right(ui: &Ui, cx: &ViewContext, size: PanelSize) -> SidePanel {
    alone(ui, cx, size, Side::Right)
}

/// A left and a right panel. If only one fits, it is the one that was opened by hand, or
/// else a preferred left one, or else the right.
pub fn both(ui: &Ui, cx: &ViewContext, left: PanelSize, right: PanelSize) -> [SidePanel; 2] {
    let (room, sizes) = (room(ui), [left, right]);
    let folds = sizes.map(|size| size.state(cx).fold);
    let mut is_open = folds.map(|fold| fold != Fold::Folded && room - STRIP >= LEAST_WIDTH);
    if room < 2.0 * LEAST_WIDTH {
        let is_narrow = ui.ctx().content_rect().width() < ROOM_FOR_ONE_OF_TWO;
        let is_left = match folds {
            [Fold::Open, _] => true,
            [Fold::Folded, _] | [_, Fold::Open] => false,
            [_, right] => !is_narrow && (right == Fold::Folded || left.is_preferred),
        };
        is_open = [
            is_open[0] && is_left,
            is_open[1] && !is_left && (folds[1] == Fold::Open || !is_narrow),
        ];
    }
    let mut widths = sizes.map(|size| size.width(cx).min(room - STRIP));
    let excess = widths[0] + widths[1] - room;
    if is_open == [true, true] && excess > 0.0 {
        let spare = widths[0] + widths[1] - 2.0 * LEAST_WIDTH;
        widths = widths.map(|width| width - excess * (width - LEAST_WIDTH) / spare);
    }
    [
        SidePanel {
            name: left.name,
            side: Side::Left,
            width: is_open[0].then_some(widths[0]),
            rival: Some(right.name),
        },
        SidePanel {
            name: right.name,
            side: Side::Right,
            width: is_open[1].then_some(widths[1]),
            rival: Some(left.name),
        },
    ]
}

impl SidePanel {
    pub const fn is_open(self) -> bool {
        self.width.is_some()
    }

    pub fn show(
        self,
        ui: &mut Ui,
        cx: &mut ViewContext,
        contents: impl FnOnce(&mut Ui, &mut ViewContext),
    ) {
        if cx.is_presenting {
            return;
        }
        let panel = match self.side {
            Side::Left => Panel::left("left"),
            Side::Right => Panel::right("right"),
        };
        let panel = panel.resizable(false).exact_size(self.width.unwrap_or(STRIP).floor());
        if self.is_open() {
            let shown = panel.frame(panel_frame(ui)).show(ui, |ui| contents(ui, cx));
            self.edge(ui, cx, shown.response.rect);
        } else {
            panel.frame(panel_frame(ui).inner_margin(0)).show(ui, |ui| self.strip(ui, cx));
        }
    }

    fn state<'a>(self, cx: &'a mut ViewContext) -> &'a mut PanelState {
        cx.layout.panels.entry(self.name.to_owned()).or_default()
    }

    /// The edge towards the picture: it can be dragged, and has a button that folds the panel.
    fn edge(self, ui: &Ui, cx: &mut ViewContext, panel: Rect) {
        let (x, outer, arrow) = match self.side {
            Side::Left => (panel.right(), panel.left(), "◂"),
            Side::Right => (panel.left(), panel.right(), "▸"),
        };
        let id = ui.scope_id().with(self.name);
        let edge = ui.interact(
            Rect::from_x_y_ranges(x - 4.0..=x + 4.0, panel.y_range()),
            id.with("edge"),
            Sense::DRAG,
        );
        edge.widget_info(|| {
            WidgetInfo::labeled(egui::Role::Splitter, true, format!("Resize {}", self.name))
        });
        if let Some(pointer) = edge.interact_pointer_pos().filter(|_| edge.dragged()) {
            self.state(cx).width = Some((pointer.x - outer).abs().min(room(ui)).max(LEAST_WIDTH));
        }
        edge.on_hover_and_drag_cursor(CursorIcon::ResizeHorizontal);

        // Inside the panel's margin, where the stage cannot paint over it.
        let inwards = if self.side == Side::Left { -5.5 } else { 5.5 };
        let knob = Rect::from_center_size(pos2(x + inwards, panel.center().y), vec2(9.0, 44.0));
        let name = format!("Fold {}", self.name);
        let button = ui.interact(knob.expand(3.0), id.with("fold"), Sense::click());
        button.widget_info(|| WidgetInfo::labeled(egui::Role::Button, true, &name));
        let is_lit = button.hovered() || button.has_focus();
        let fill = if is_lit {
            ui.visuals().selection.bg_fill
        } else {
            ui.visuals().widgets.inactive.bg_fill
        };
        ui.painter().rect_filled(knob, 3.0, fill);
        ui.painter().text(
            knob.center(),
            Align2::CENTER_CENTER,
            arrow,
            font_id(ROW),
            colour(ui, Role::Muted),
        );
        if button.on_hover_text(name).clicked() {
            self.state(cx).fold = Fold::Folded;
        }
    }

    /// What is left of a folded panel: its name, sideways. A click opens it.
    fn strip(self, ui: &mut Ui, cx: &mut ViewContext) {
        let (rect, button) =
            ui.allocate_exact_size(ui.available_size().max(vec2(1.0, 1.0)), Sense::click());
        let name = format!("Show {}", self.name);
        button.widget_info(|| WidgetInfo::labeled(egui::Role::Button, true, &name));
        if button.hovered() || button.has_focus() {
            ui.painter().rect_filled(rect, 0.0, ui.visuals().selection.bg_fill);
        }
        let (ink, arrow) =
            (colour(ui, Role::Muted), if self.side == Side::Left { "▸" } else { "◂" });
        ui.painter().text(
            rect.center_top() + vec2(0.0, 14.0),
            Align2::CENTER_CENTER,
            arrow,
            font_id(ROW),
            ink,
        );
        let galley = ui.painter().layout_no_wrap(self.name.to_owned(), font_id(SMALL), ink);
        let start = rect.center_top() + vec2(-galley.size().y / 2.0, 28.0 + galley.size().x);
        ui.painter()
            .add(TextShape::new(start, galley, ink).with_angle(-std::f32::consts::FRAC_PI_2));
        if button.on_hover_text(name).clicked() {
            self.state(cx).fold = Fold::Open;
            if let Some(rival) = self.rival.and_then(|rival| cx.layout.panels.get_mut(rival))
                && rival.fold == Fold::Open
            {
                rival.fold = Fold::Automatic;
            }
        }
    }
}
