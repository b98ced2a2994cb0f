//! The panels beside the picture, which can be resized and folded. In a narrow window they go under it.

use egui::{CursorIcon, Key, Panel, Rect, Sense, Stroke, Ui, pos2, vec2};

use super::{Button, access, is_stacked, paint, panel_frame};
use crate::{
    gui::{
        model::{Fold, KeyUse, PanelState, ViewContext},
        style::{
            Icon, colour,
            measures::{CONTROL_HEIGHT, FOCUS_RING, MARGIN, TARGET, TIGHT},
        },
    },
    scene::Role,
};

/// Narrower than this, a panel is of no use.
const LEAST_WIDTH: f32 = 250.0;
/// The width of a folded panel.
const STRIP: f32 = CONTROL_HEIGHT + 2.0 * TIGHT;

/// Of the height, for a panel under the picture: as a rule, and for a list with its controls.
const USUAL_SHARE: f32 = 0.42;
const LARGE_SHARE: f32 = 0.68;

/// What a view asks for. Panels of one name are resized and folded together.
#[derive(Clone, Copy)]
pub struct PanelSize {
    pub name: &'static str,
    /// Of the window's width.
    pub share: f32,
    pub least: f32,
    pub most: f32,
}

impl PanelSize {
    fn state(self, cx: &ViewContext) -> PanelState {
        cx.layout.panels.get(self.name).copied().unwrap_or_default()
    }

    fn width(self, cx: &ViewContext) -> f32 {
        let usual = (self.share * cx.egui.content_rect().width()).clamp(self.least, self.most);
        self.state(cx).width.unwrap_or(usual).max(LEAST_WIDTH)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Side {
    Left,
    Right,
}

#[derive(Clone, Copy, PartialEq)]
enum Place {
    Beside {
        width: f32,
    },
    Folded,
    /// With at least this share of the height.
    Under {
        share: f32,
    },

    /// The other panel stands in for it.
    Absent,
}

/// A panel with its place settled.
#[derive(Clone, Copy)]
pub struct SidePanel {
    name: &'static str,
    side: Side,
    place: Place,
    /// The panel on the other side.
    rival: Option<&'static str>,
}

/// The width that all panels together may take.
fn room(ui: &Ui) -> f32 {
    ui.ctx().content_rect().width() / 2.0 - 2.0
}

fn alone(ui: &Ui, cx: &ViewContext, size: PanelSize, side: Side) -> SidePanel {
    let place = match size.state(cx).fold {
        _ if is_stacked(ui) => Place::Under { share: USUAL_SHARE },
        Fold::Folded => Place::Folded,
        _ => Place::Beside { width: size.width(cx).min(room(ui)) },
    };
    SidePanel { name: size.name, side, place, rival: None }
}

pub fn left(ui: &Ui, cx: &ViewContext, size: PanelSize) -> SidePanel {
    alone(ui, cx, size, Side::Left)
}

pub fn right(ui: &Ui, cx: &ViewContext, size: PanelSize) -> SidePanel {
    alone(ui, cx, size, Side::Right)
}

/// A left and a right panel. If only one fits, it is the right, unless the left was opened by hand.
pub fn both(ui: &Ui, cx: &ViewContext, left: PanelSize, right: PanelSize) -> [SidePanel; 2] {
    let mut panels = [
        SidePanel { rival: Some(right.name), ..self::left(ui, cx, left) },
        SidePanel { rival: Some(left.name), ..self::right(ui, cx, right) },
    ];
    match panels.map(|panel| panel.place) {
        [Place::Under { .. }, _] => panels[0].place = Place::Absent,
        [Place::Beside { width: one }, Place::Beside { width: other }]
            if one + other > room(ui) =>
        {
            if room(ui) >= 2.0 * LEAST_WIDTH {
                let share = (room(ui) - 2.0 * LEAST_WIDTH) / (one + other - 2.0 * LEAST_WIDTH);
                for (panel, width) in panels.iter_mut().zip([one, other]) {
                    panel.place =
                        Place::Beside { width: LEAST_WIDTH + share * (width - LEAST_WIDTH) };
                }
            } else if left.state(cx).fold == Fold::Open {
                panels[1].place = Place::Folded;
            } else {
                panels[0].place = Place::Absent;
            }
        }
        _ => {}
    }
    panels
}

impl SidePanel {
    pub const fn is_open(self) -> bool {
        matches!(self.place, Place::Beside { .. } | Place::Under { .. })
    }

    /// Under the picture, it may take most of the height.
    pub const fn tall(mut self, is_tall: bool) -> Self {
        if is_tall && let Place::Under { share } = &mut self.place {
            *share = LARGE_SHARE;
        }
        self
    }

    pub const fn is_absent(self) -> bool {
        matches!(self.place, Place::Absent)
    }

    pub fn show(
        self,
        ui: &mut Ui,
        cx: &mut ViewContext,
        contents: impl FnOnce(&mut Ui, &mut ViewContext),
    ) {
        let beside =
            if self.side == Side::Left { Panel::left("left") } else { Panel::right("right") };
        let (panel, size) = match self.place {
            _ if cx.is_presenting => return,
            Place::Absent => return,
            Place::Beside { width } => (beside, width),
            Place::Folded => (beside, STRIP),
            Place::Under { share } => (
                Panel::bottom("under"),
                (ui.available_height() - ui.available_width()).max(share * ui.available_height()),
            ),
        };
        let panel = panel.resizable(false).exact_size(size.floor().max(0.0)).frame(panel_frame(ui));
        let shown = panel.show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            access::group(ui, egui::Role::Complementary, self.name, |ui| match self.place {
                Place::Folded => self.strip(ui, cx),
                _ => contents(ui, cx),
            });
        });
        // The edge and its knob show only on a hover, so a finger would meet them unseen.
        if let Place::Beside { width } = self.place
            && !super::touch::is_used(ui.ctx())
        {
            self.edge(ui, cx, shown.response.rect, width);
        }
    }

    fn state<'a>(self, cx: &'a mut ViewContext) -> &'a mut PanelState {
        cx.layout.panels.entry(self.name.to_owned()).or_default()
    }

    /// The edge towards the picture. It is dragged or moved by keys, and offers to fold the panel.
    fn edge(self, ui: &mut Ui, cx: &mut ViewContext, panel: Rect, width: f32) {
        let (x, inwards) =
            if self.side == Side::Left { (panel.right(), -1.0) } else { (panel.left(), 1.0) };
        // Inside the panel, where the picture cannot take the drag.
        let rect = Rect::from_x_y_ranges(
            egui::Rangef::point(x + inwards * TIGHT / 2.0).expand(TIGHT / 2.0),
            panel.y_range(),
        );
        let edge = ui.interact(rect, ui.scope_id().with((self.name, "edge")), Sense::drag());
        access::name(&edge, egui::Role::Splitter, format!("Resize {}", self.name));
        access::amend(&edge, |node| node.set_numeric_value(width.into()));
        KeyUse::Arrows.claim(&edge);
        let presses = |key: Key| {
            if edge.has_focus() { ui.input(|input| input.num_presses(key)) as f32 } else { 0.0 }
        };
        let moved = edge.interact_pointer_pos().filter(|_| edge.dragged()).map_or_else(
            || MARGIN * (presses(Key::ArrowRight) - presses(Key::ArrowLeft)),
            |pointer| pointer.x - rect.center().x,
        );
        if moved != 0.0 {
            self.state(cx).width = Some((width - inwards * moved).min(room(ui)).max(LEAST_WIDTH));
            ui.memory_mut(|memory| memory.move_focus(egui::FocusDirection::None));
        }
        if edge.hovered() || edge.has_focus() {
            ui.painter().vline(
                x + inwards * FOCUS_RING,
                panel.y_range(),
                Stroke::new(FOCUS_RING, colour(ui, Role::Good)),
            );
        }
        edge.on_hover_and_drag_cursor(CursorIcon::ResizeHorizontal);

        // It shows once the pointer nears the edge, so that it hides nothing.
        let knob = Rect::from_center_size(
            pos2(x + inwards * TARGET / 2.0, panel.center().y),
            vec2(TARGET, 2.0 * TARGET),
        );
        let name = format!("Fold {}", self.name);
        let button = ui.interact(knob, ui.scope_id().with((self.name, "fold")), Sense::click());
        access::name(&button, egui::Role::Button, &name);
        let is_near = ui.rect_contains_pointer(rect.expand2(vec2(MARGIN, 0.0)));
        if is_near || button.hovered() || button.has_focus() {
            ui.painter().add(super::floating(ui).inner_margin(0).paint(knob.shrink(2.0)));
            paint::icon(
                ui,
                knob.center(),
                if inwards < 0.0 { Icon::Left } else { Icon::Right },
                Role::Muted,
            );
            access::focus_ring(ui, &button, TIGHT);
        }
        if super::explain(button, name).clicked() {
            self.state(cx).fold = Fold::Folded;
        }
    }

    /// What is left of a folded panel: a button that opens it.
    fn strip(self, ui: &mut Ui, cx: &mut ViewContext) {
        let button = Button::icon(Icon::Panel, format!("Show {}", self.name));
        if egui::Frame::new().inner_margin(TIGHT).show(ui, |ui| button.clicked(ui)).inner {
            self.state(cx).fold = Fold::Open;
            if let Some(rival) = self.rival.and_then(|rival| cx.layout.panels.get_mut(rival))
                && rival.fold == Fold::Open
            {
                rival.fold = Fold::Automatic;
            }
        }
    }
}
