//! The tabs: six for the map and what surrounds it, and a menu for the rest.

use egui::{
    Align, Align2, Layout, Rect, Response, ScrollArea, Sense, Ui, UiBuilder, Vec2,
    scroll_area::ScrollBarVisibility, vec2,
};
use strum::VariantArray;

use super::{
    model::{Command, Message, ViewContext, ViewId},
    style::{
        Icon, colour,
        fonts::{CHOSEN, CONTROL},
        measures::{CONTROL_HEIGHT, GAP, ICON, MARGIN, RADIUS, TARGET, TIGHT, WIDE},
    },
    widgets::{self, Button, access, menu, paint, typeset::Typeset},
};
use crate::{scene::Role, text::ToText};

/// How many views have a tab of their own.
const OWN_TABS: usize = 6;
const MORE: &str = "More";

#[derive(Default)]
pub struct Tabs {
    /// The view that was last brought into sight, and the room of the tabs then.
    followed: Option<(ViewId, f32)>,
    /// Whether they are scrolled to the last one.
    is_at_end: bool,
}

/// The measures that all tabs share.
#[derive(Clone, Copy)]
struct Row {
    padding: f32,
    height: f32,
    /// Whether the current tab is to be scrolled into sight.
    is_new: bool,
}

impl Tabs {
    /// In the middle of the window if they can be, and scrolling if they do not fit.
    pub fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext, room: Rect) {
        let (own, others) = ViewId::VARIANTS.split_at(OWN_TABS);
        let count = OWN_TABS as f32 + 1.0;
        let width_of = |view: &ViewId| CHOSEN.width(view.name()) as f32;
        // The last tab takes the name of its view, and the others stay where they are.
        let last = others.iter().map(width_of).fold(0.0, f32::max) + ICON;
        let words = own.iter().map(width_of).sum::<f32>() + last;
        let padding = ((room.width() - words) / count).clamp(WIDE, MARGIN + GAP).floor();
        let padding = if words + count * padding > room.width() { MARGIN + TIGHT } else { padding };
        let width = words + count * padding;
        let left =
            (ui.max_rect().center().x - width / 2.0).min(room.right() - width).max(room.left());
        let mut place = room.with_min_x(left.min(room.right()));
        let mut turn = 0.0;
        if width > room.width() + TARGET {
            place.max.x = (place.max.x - CONTROL_HEIGHT).max(place.min.x);
            let (icon, by) =
                if self.is_at_end { (Icon::Left, width) } else { (Icon::Right, -width) };
            let end = Rect::from_center_size(
                place.right_center() + vec2(CONTROL_HEIGHT / 2.0, 0.0),
                Vec2::splat(CONTROL_HEIGHT),
            );
            if Button::icon(icon, "The other tabs")
                .clicked(&mut ui.new_child(UiBuilder::new().max_rect(end)))
            {
                turn = by;
            }
        }
        let ui = &mut ui.new_child(
            UiBuilder::new().max_rect(place).layout(Layout::left_to_right(Align::Center)),
        );
        ui.spacing_mut().item_spacing.x = 0.0;
        ui.style_mut().always_scroll_the_only_direction = true;
        let state = (cx.view, room.width());
        let is_new = self.followed.replace(state) != Some(state);
        let row = Row { padding, height: room.height().max(0.0), is_new };
        let shown = ScrollArea::horizontal()
            .scroll_bar_visibility(ScrollBarVisibility::AlwaysHidden)
            .show(ui, |ui| {
                if turn != 0.0 {
                    ui.scroll_with_delta(vec2(turn, 0.0));
                }
                access::group(ui, egui::Role::TabList, "Views", |ui| {
                    for (place, &view) in own.iter().enumerate() {
                        let response = row.tab(ui, view.name(), place, view == cx.view);
                        access::name(&response, egui::Role::Tab, view.name());
                        widgets::sends(response, cx, view.explanation(), Command::Show(view));
                    }
                    row.more(ui, cx, others);
                });
            });
        self.is_at_end = shown.state.clamped_offset().x + shown.inner_rect.width()
            > shown.content_size.x - TARGET;
    }
}

impl Row {
    fn tab(self, ui: &mut Ui, name: &str, place: usize, is_current: bool) -> Response {
        let has_menu = place == OWN_TABS;
        let icon = if has_menu { ICON } else { 0.0 };
        let size = vec2(CHOSEN.width(name) as f32 + icon + self.padding, self.height);
        let (rect, response) = ui.allocate_exact_size(size, Sense::click());
        let role = if is_current || response.hovered() { Role::Ink } else { Role::Muted };
        let label =
            Typeset::new(ui, &name.to_text(), if is_current { CHOSEN } else { CONTROL }, role);
        label.paint(ui, rect.center() - vec2(icon / 2.0, 0.0), Align2::CENTER_CENTER);
        if has_menu {
            let centre = rect.right_center() - vec2(self.padding / 2.0 + icon / 2.0 - 2.0, 0.0);
            paint::icon(ui, centre, Icon::Down, role);
        }
        if is_current {
            let underline = rect.with_min_y(rect.bottom() - 3.0);
            ui.painter().rect_filled(underline, 0.0, colour(ui, Role::Good));
            if self.is_new {
                response.scroll_to_me(Some(Align::Center));
            }
        }
        access::one_of(&response, place as u64, OWN_TABS as u64 + 1, is_current);
        access::focus_ring(ui, &response, RADIUS);
        response
    }

    fn more(self, ui: &mut Ui, cx: &mut ViewContext, views: &[ViewId]) {
        let current = views.contains(&cx.view).then(|| cx.view.name());
        let response = self.tab(ui, current.unwrap_or(MORE), OWN_TABS, current.is_some());
        let name = current.map_or(MORE.to_owned(), |current| format!("{MORE}: {current}"));
        access::name(&response, egui::Role::Tab, name);
        menu::under(&response, "More views", |ui| {
            for &view in views {
                let command = Command::Show(view);
                if menu::entry(ui, view.name(), command.key_name_on(cx.is_mac)) {
                    cx.send(Message::Command(command));
                }
            }
        });
    }
}
