//! Buttons: one primary on a screen, plain ones, and quiet icons.

use egui::{Align2, Rect, Response, Sense, Stroke, StrokeKind, Ui, vec2};

use super::{access, paint, typeset::Typeset, words};
use crate::{
    gui::{
        model::{Command, Message, ViewContext},
        style::{
            Icon, Tone, colour,
            fonts::{CHOSEN, CONTROL},
            measures::{CONTROL_HEIGHT, GAP, ICON, RADIUS, TIGHT, WIDE},
        },
    },
    scene::{Font, Role},
    text::{Text, ToText, text},
};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Look {
    Primary,
    Plain,
    Quiet,
}

#[must_use]
pub struct Button {
    label: Text,
    name: Text,
    before: Option<Icon>,
    after: Option<Icon>,
    look: Look,
    is_enabled: bool,
    least_width: f32,
}

impl Button {
    pub fn new(label: impl ToText) -> Self {
        let name = label.to_text();
        Self {
            label: name.brief_from(7),
            name,
            before: None,
            after: None,
            look: Look::Plain,
            is_enabled: true,
            least_width: 0.0,
        }
    }

    /// Its name is its tooltip.
    pub fn icon(icon: Icon, name: impl ToText) -> Self {
        Self::new("").with_icon(icon).named(name).quiet()
    }

    pub fn with_icon(self, icon: Icon) -> Self {
        Self { before: Some(icon), ..self }
    }

    pub fn followed_by(self, icon: Icon) -> Self {
        Self { after: Some(icon), ..self }
    }

    /// For a label that does not say enough by itself.
    pub fn named(self, name: impl ToText) -> Self {
        Self { name: name.to_text(), ..self }
    }

    pub fn primary(self) -> Self {
        Self { look: Look::Primary, ..self }
    }

    pub fn quiet(self) -> Self {
        Self { look: Look::Quiet, ..self }
    }

    pub fn enabled(self, is_enabled: bool) -> Self {
        Self { is_enabled, ..self }
    }

    pub fn at_least(self, least_width: f32) -> Self {
        Self { least_width, ..self }
    }

    fn font(&self) -> Font {
        if self.look == Look::Primary { CHOSEN } else { CONTROL }
    }

    fn content_width(&self) -> f32 {
        let icons = [self.before, self.after].iter().flatten().count() as f32;
        if self.label.is_empty() {
            ICON
        } else {
            self.font().width(&self.label) as f32 + icons * (ICON + TIGHT)
        }
    }

    pub fn width(&self) -> f32 {
        let padding = if self.look == Look::Quiet { GAP } else { WIDE };
        let natural = if self.label.is_empty() {
            CONTROL_HEIGHT
        } else {
            self.content_width() + 2.0 * padding
        };
        natural.max(self.least_width).ceil()
    }

    fn paint(&self, ui: &Ui, response: &Response) {
        let rect = response.rect;
        let painter = ui.painter();
        let is_lit = response.hovered() && ui.is_enabled();
        match self.look {
            Look::Primary => {
                let fill = colour(ui, Role::Good)
                    .lerp_to_gamma(colour(ui, Role::Ink), if is_lit { 0.2 } else { 0.0 });
                painter.rect_filled(rect, RADIUS, fill);
            }
            Look::Plain => {
                let fill =
                    if is_lit { colour(ui, Tone::Hovered) } else { colour(ui, Role::Ground) };
                painter.rect(
                    rect,
                    RADIUS,
                    fill,
                    Stroke::new(1.0, colour(ui, Tone::Edge)),
                    StrokeKind::Inside,
                );
            }
            Look::Quiet if is_lit => {
                painter.rect_filled(rect, RADIUS, colour(ui, Tone::Track));
            }
            Look::Quiet => {}
        }
        let [ink, icon_ink] =
            if self.look == Look::Primary { [Role::Ground; 2] } else { [Role::Ink, Role::Muted] };
        let content = Rect::from_center_size(rect.center(), vec2(self.content_width(), ICON));
        let half = vec2(ICON / 2.0, 0.0);
        for (icon, centre) in [
            (self.before, content.left_center() + half),
            (self.after, content.right_center() - half),
        ] {
            if let Some(icon) = icon {
                paint::icon(ui, centre, icon, icon_ink);
            }
        }
        let indent = vec2(self.before.map_or(0.0, |_| ICON + TIGHT), 0.0);
        Typeset::new(ui, &self.label, self.font(), ink).paint(
            ui,
            content.left_center() + indent,
            Align2::LEFT_CENTER,
        );
        if self.look == Look::Primary && response.has_focus() {
            painter.rect_stroke(
                rect.shrink(2.0),
                RADIUS - 2.0,
                Stroke::new(1.5, colour(ui, Role::Ground)),
                StrokeKind::Inside,
            );
        }
        access::focus_ring(ui, response, RADIUS);
    }

    fn add(&self, ui: &mut Ui) -> Response {
        let response = ui.add_enabled(self.is_enabled, |ui: &mut Ui| {
            let (_, response) =
                ui.allocate_exact_size(vec2(self.width(), CONTROL_HEIGHT), Sense::click());
            self.paint(ui, &response);
            response
        });
        access::name(&response, egui::Role::Button, &self.name);
        response
    }

    pub fn show(self, ui: &mut Ui) -> Response {
        let response = self.add(ui);
        if self.name == self.label { response } else { words::explain(response, &self.name) }
    }

    pub fn clicked(self, ui: &mut Ui) -> bool {
        self.show(ui).clicked()
    }

    /// It does what the key of a command does.
    pub fn send(self, ui: &mut Ui, cx: &mut ViewContext, command: Command) -> Response {
        sends(self.add(ui), cx, &self.name, command)
    }

    pub fn menu(self, ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
        let button = if self.label.is_empty() { self } else { self.followed_by(Icon::Down) };
        let name = button.name.to_string();
        super::menu::under(&button.show(ui), &name, contents);
    }
}

/// Makes any widget send a command. Its tooltip is `words`, with the key.
pub fn sends(
    response: Response,
    cx: &mut ViewContext,
    words: impl ToText,
    command: Command,
) -> Response {
    if response.clicked() {
        cx.send(Message::Command(command));
    }
    access::amend(&response, |node| node.set_keyboard_shortcut(command.key_name_on(cx.is_mac)));
    if !response.hovered() {
        return response;
    }
    words::explain(response, text!("{} ({})", words, command.key_name_on(cx.is_mac)))
}
