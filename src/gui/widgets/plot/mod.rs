//! A picture that fills its pane, with its controls floating over it.

mod canvas;
mod host;
mod motion;

pub use self::{
    canvas::{Canvas, Gesture, REACH, Tooltip, zoomed},
    motion::eased,
};

use std::sync::Arc;

use egui::{Align2, Id, Key, Popup, Rect, Response, Shape, Ui, UiBuilder, vec2};

use super::{Button, access, menu, paint, words};
use crate::{
    gui::{
        model::{Command, KeyUse, Message, Notice, ViewContext},
        style::{
            Icon, colour,
            measures::{GAP, LOW, MARGIN, TIGHT, WIDE},
        },
    },
    scene::{Missing, Point, Role, Room, Scene, Size},
    text::{Term, Text, ToText},
};

const HALO: f32 = 12.5;
/// The width of a lit line, and the radius of a lit point.
const GLOW: f32 = 9.0;
/// From the bottom of a plot to its buttons: past the ticks and the legend.
const ABOVE_AXIS: f32 = 66.0;

#[must_use]
pub struct Plot {
    name: Text,
    description: Text,
    has_heading: bool,
    has_zoom_buttons: bool,
    icons: Corner,
    keys: KeyUse,
}

/// A corner in which controls float. It keeps their size from frame to frame.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Corner {
    Top,
    /// For a column of icons.
    Side,
    Bottom,
}

impl Corner {
    fn id(self) -> Id {
        Id::unique(("corner", self as u8))
    }

    fn rect(self, plot: Rect, size: egui::Vec2) -> Rect {
        if self == Self::Bottom {
            Align2::RIGHT_BOTTOM.anchor_size(plot.right_bottom() - vec2(WIDE, ABOVE_AXIS), size)
        } else {
            Align2::RIGHT_TOP.anchor_size(plot.right_top() + vec2(-WIDE, WIDE), size)
        }
    }

    /// The size that it had in the last pass.
    fn size(self, context: &egui::Context) -> Option<egui::Vec2> {
        let (pass, size): (u64, egui::Vec2) = context.data(|data| data.get_temp(self.id()))?;
        (pass + 1 == context.cumulative_pass_nr()).then_some(size)
    }

    fn show(self, ui: &mut Ui, plot: Rect, contents: impl FnOnce(&mut Ui)) {
        let before = self.size(ui.ctx());
        let room = Rect::from_min_size(
            self.rect(plot, before.unwrap_or_default()).min,
            plot.size().max(vec2(MARGIN, MARGIN)) - vec2(MARGIN, MARGIN),
        );
        let mut ui = ui.new_child(UiBuilder::new().id_salt(self.id()).max_rect(room));
        ui.spacing_mut().item_spacing = vec2(TIGHT, 0.0);
        let shown = super::floating(&ui).show(&mut ui, |ui| match self {
            Self::Top => drop(ui.horizontal(contents)),
            Self::Side | Self::Bottom => contents(ui),
        });
        let size = shown.response.rect.size().round();
        let pass = ui.ctx().cumulative_pass_nr();
        ui.data_mut(|data| data.insert_temp(self.id(), (pass, size)));
        if before != Some(size) {
            ui.ctx().request_discard("floating controls changed their size");
        }
    }
}

/// Controls in the top corner of a plot, unless that is shown alone.
pub fn controls(
    ui: &mut Ui,
    cx: &mut ViewContext,
    plot: Rect,
    contents: impl FnOnce(&mut Ui, &mut ViewContext),
) {
    if !cx.is_presenting {
        Corner::Top.show(ui, plot, |ui| contents(ui, cx));
    }
}

pub fn zoom_buttons(ui: &mut Ui, cx: &mut ViewContext, is_moved: bool) {
    let mut buttons = [
        (Button::icon(Icon::Plus, "Zoom in"), Command::ZoomIn),
        (Button::icon(Icon::Minus, "Zoom out"), Command::ZoomOut),
        (Button::icon(Icon::Fit, "Refit").enabled(is_moved), Command::Refit),
    ];
    if ui.layout().prefer_right_to_left() {
        buttons.reverse();
    }
    for (button, command) in buttons {
        button.send(ui, cx, command);
    }
}

/// The term of art in the label under the pointer.
fn term_at(scene: &Scene, pointer: Point) -> Option<Term> {
    let label = scene.labels().find(|label| label.bounds().contains(pointer))?;
    let (_, span) = label.spans().take_while(|(start, _)| start.x <= pointer.x).last()?;
    span.style.term
}

/// What a right click on a picture offers, and the menu key while it has the focus.
pub fn picture_menu(response: &Response, cx: &mut ViewContext) -> bool {
    let is_asked = response.has_focus()
        && response.ctx.input(|input| {
            input.key_pressed(Key::Menu) || input.modifiers.shift && input.key_pressed(Key::F10)
        });
    let popup = Popup::context_menu(response);
    let popup = if is_asked
        || Popup::position_of_id(&response.ctx, popup.get_id()).is_none()
            && !response.secondary_clicked()
    {
        let popup = popup.at_position(response.rect.center());
        if is_asked { popup.open_memory(egui::SetOpenCommand::Bool(true)) } else { popup }
    } else {
        popup
    };
    menu::show(popup, "Picture menu", |ui| {
        if menu::entry(ui, "Copy picture", "") {
            cx.send(Message::CopyPicture);
        }
        for (name, command) in [
            ("Export…", Command::Export),
            ("Zoom in", Command::ZoomIn),
            ("Zoom out", Command::ZoomOut),
        ] {
            menu::command(ui, cx, name, command);
        }
        // They would show the answer.
        if cx.is_asking {
            return;
        }
        words::menu_section(ui, "Related views");
        for &view in cx.view.related() {
            menu::command(ui, cx, &format!("Show in {}", view.name()), Command::Show(view));
        }
    })
}

/// Says what a picture has no room for.
fn missing_parts_button(ui: &mut Ui, cx: &mut ViewContext, missing: &[String]) {
    let words = format!(
        "This window has no room for {}. A larger one, or an export, shows more.",
        missing.join(", ")
    );
    if Button::icon(Icon::Warning, &words).clicked(ui) {
        cx.send(Message::Notify(Notice::done(words)));
    }
}

fn glow(ui: &Ui, path: &[Point], corner: egui::Pos2) -> Shape {
    let light = colour(ui, Role::Accent).gamma_multiply(0.3);
    let points: Vec<egui::Pos2> = path.iter().map(|&at| corner + paint::vector(at)).collect();
    match *points {
        [centre] => Shape::circle_filled(centre, GLOW, light),
        _ => Shape::line(points, egui::Stroke::new(GLOW, light)),
    }
}

fn show_tooltip(ui: &Ui, plot: &Response, Tooltip { text, picture }: Tooltip) {
    let tooltip = egui::Tooltip::always_open(
        ui.ctx().clone(),
        ui.layer_id(),
        plot.id,
        super::touch::tapped(plot).map_or(egui::PopupAnchor::Pointer, egui::PopupAnchor::Position),
    );
    tooltip.gap(MARGIN).show(|ui| {
        ui.horizontal(|ui| {
            if let Some(picture) = picture {
                let (_, rect) = ui.allocate_space(paint::vector(picture.size.to_vec2().to_point()));
                paint::scene(ui, &picture, rect.min);
                ui.add_space(GAP - TIGHT);
            }
            ui.vertical(|ui| words::tooltip(ui, text));
        });
    });
}

impl Plot {
    /// The description says what the picture shows, to those who cannot see it.
    pub fn new(name: impl ToText, description: impl ToText) -> Self {
        Self {
            name: name.to_text(),
            description: description.to_text(),
            has_heading: true,
            has_zoom_buttons: false,
            icons: Corner::Side,
            keys: KeyUse::Nothing,
        }
    }

    /// For a picture whose heading the view has said already.
    pub fn without_heading(self) -> Self {
        Self { has_heading: false, ..self }
    }

    /// Those that it keeps while it has the focus.
    pub fn with_keys(self, keys: KeyUse) -> Self {
        Self { keys, ..self }
    }

    pub fn with_zoom_buttons(self, has_zoom_buttons: bool) -> Self {
        Self { has_zoom_buttons, ..self }
    }

    /// Its icons stand at the top, away from the end of a sail, unless that corner is taken.
    pub fn with_top_taken(self, is_taken: bool) -> Self {
        Self { icons: if is_taken { Corner::Bottom } else { Corner::Side }, ..self }
    }

    fn room(&self, response: &Response, cx: &ViewContext) -> Room {
        let plot = response.rect.translate(-response.rect.min.to_vec2());
        let covered = [Corner::Top, self.icons].map(|corner| {
            let rect = corner.rect(plot, corner.size(cx.egui)?).expand(TIGHT);
            Some(crate::scene::Rect::from_points(
                paint::point(rect.min.to_vec2()),
                paint::point(rect.max.to_vec2()),
            ))
        });
        let size = Size::new(plot.width().into(), plot.height().into());
        Room {
            has_heading: self.has_heading || cx.is_presenting,
            is_on_screen: true,
            covered,
            ..size.into()
        }
    }

    /// Fills the available room with the scene that `draw` makes, and returns that room.
    pub fn show(
        self,
        ui: &mut Ui,
        cx: &mut ViewContext,
        draw: impl FnOnce(&mut Canvas, &mut ViewContext) -> Scene,
    ) -> Rect {
        let mut is_moved = false;
        let mut missing = Vec::new();
        let mut tooltip = None;
        let response = host::show(ui, |response| {
            cx.canvas = self.room(response, cx);
            let mut canvas = Canvas {
                room: cx.canvas,
                response: response.clone(),
                is_moved: false,
                tooltip: None,
                halos: Vec::new(),
                glows: Vec::new(),
                keyframe: None,
            };
            let scene = Arc::new(draw(&mut canvas, cx));

            missing.extend(
                scene.missing.iter().filter(|part| part.is_a_loss()).map(Missing::to_string),
            );
            missing.extend(scene.too_dense.iter().map(Text::to_string));
            let meaning = canvas
                .pointer()
                .filter(|_| !response.dragged())
                .and_then(|pointer| term_at(&scene, pointer));
            is_moved = canvas.is_moved;
            tooltip = canvas
                .tooltip
                .or_else(|| Some(Tooltip { text: meaning?.meaning(), picture: None }));
            let may_move = cx.has_motion && !response.dragged() && !response.drag_stopped();
            let moment = canvas
                .keyframe
                .and_then(|keyframe| motion::moment(cx.egui, &scene, keyframe, may_move));
            Box::new(move |ui, corner, shapes| {
                if let Some(moment) = moment {
                    return paint::faded(ui, &moment, corner, shapes);
                }
                paint::shapes(ui, &scene, corner, shapes);
                let halo = |halo: &canvas::Halo| {
                    Shape::circle_filled(
                        corner + paint::vector(halo.at),
                        HALO,
                        colour(ui, halo.role).gamma_multiply(0.16),
                    )
                };
                shapes.extend(canvas.halos.iter().map(halo));
                shapes.extend(canvas.glows.iter().map(|path| glow(ui, path, corner)));
            })
        });
        cx.picture = Some(response.rect);
        access::name(&response, egui::Role::Figure, &self.name);
        access::amend(&response, |node| node.set_description(self.description.to_string()));
        self.keys.claim(&response);
        access::focus_ring(ui, &response, 0.0);
        let is_roomy = response.rect.size().min_elem() > LOW - ABOVE_AXIS;
        let has_buttons = self.has_zoom_buttons && (is_roomy || is_moved);
        if !cx.is_presenting && (has_buttons || !missing.is_empty()) {
            self.icons.show(ui, response.rect, |ui| {
                if !missing.is_empty() {
                    missing_parts_button(ui, cx, &missing);
                }
                if has_buttons {
                    zoom_buttons(ui, cx, is_moved);
                }
            });
        }
        if !picture_menu(&response, cx)
            && access::allows_tooltips(cx.egui)
            && let Some(tooltip) = tooltip
        {
            show_tooltip(ui, &response, tooltip);
        }
        response.rect
    }
}
