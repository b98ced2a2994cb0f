//! What holds other things: cards, folds, bars and the stage.

use egui::{
    Align, Align2, CentralPanel, Frame, Key, Layout, Margin, Panel, Rect, ScrollArea, Sense,
    Stroke, Ui, UiBuilder, vec2,
};

use super::{Button, access, paint, typeset::Typeset, words};
use crate::{
    gui::{
        model::{Command, KeyUse, ViewContext},
        style::{
            Icon, Tone, colour,
            fonts::{CONTROL, FORMULA},
            measures::{
                CARD_RADIUS, CONTROL_HEIGHT, GAP, ICON, LOW, MARGIN, NARROW, RADIUS, TEXT_ROW,
                TIGHT, WIDE,
            },
        },
    },
    scene::{Font, Role},
    text::{Text, ToText},
};

/// Whether the window is too low for more than the picture and its controls.
pub fn is_low(ui: &Ui) -> bool {
    ui.ctx().content_rect().height() < LOW
}

/// Whether the panels stand under the picture, as on a phone.
pub fn is_stacked(ui: &Ui) -> bool {
    let size = ui.ctx().content_rect().size();
    size.x < NARROW && (size.y > size.x || size.x < LOW)
}

pub fn panel_frame(ui: &Ui) -> Frame {
    Frame::new().fill(colour(ui, Tone::Panel))
}

fn filling<R>(ui: &mut Ui, frame: Frame, contents: impl FnOnce(&mut Ui) -> R) -> R {
    let shown = frame.corner_radius(CARD_RADIUS).inner_margin(WIDE).show(ui, |ui| {
        ui.set_min_width(ui.available_width());
        contents(ui)
    });
    shown.inner
}

pub fn card<R>(ui: &mut Ui, contents: impl FnOnce(&mut Ui) -> R) -> R {
    let frame = Frame::new()
        .fill(colour(ui, Role::Ground))
        .stroke(Stroke::new(1.0, colour(ui, Tone::Line)));
    filling(ui, frame, contents)
}

/// A card that invites.
pub fn tinted<R>(ui: &mut Ui, contents: impl FnOnce(&mut Ui) -> R) -> R {
    filling(ui, Frame::new().fill(colour(ui, Tone::Selected)), contents)
}

/// A formula on a card of its own.
pub fn formula(ui: &mut Ui, text: impl ToText) {
    let font =
        Font { size: FORMULA.size + 1.5, ..FORMULA }.with_serifs(crate::scene::Serifs::Formulas);
    card(ui, |ui| ui.vertical_centered(|ui| words::paragraph(ui, text, font, Role::Ink)));
}

/// Controls over a picture.
pub fn floating(ui: &Ui) -> Frame {
    Frame::popup(ui.style()).inner_margin(TIGHT)
}

/// The first row of a card: its name, and icons that reach into its margin.
pub fn card_top<R>(ui: &mut Ui, name: impl FnOnce(&mut Ui), icons: impl FnOnce(&mut Ui) -> R) -> R {
    let (_, row) = ui.allocate_space(vec2(ui.available_width().max(0.0), CONTROL_HEIGHT - WIDE));
    let room =
        Rect::from_min_max(row.min - vec2(0.0, WIDE / 2.0), row.max + vec2(WIDE / 2.0, WIDE / 2.0));
    ends(&mut ui.new_child(UiBuilder::new().max_rect(room)), name, icons).1
}

/// A row with something at each end. The right end is laid out first, from the right.
pub fn ends<L, R>(
    ui: &mut Ui,
    left: impl FnOnce(&mut Ui) -> L,
    right: impl FnOnce(&mut Ui) -> R,
) -> (L, R) {
    let (_, rect) = ui.allocate_space(vec2(ui.available_width().max(0.0), CONTROL_HEIGHT));
    let mut end =
        ui.new_child(UiBuilder::new().max_rect(rect).layout(Layout::right_to_left(Align::Center)));
    end.spacing_mut().item_spacing.x = 0.0;
    let right = right(&mut end);
    let rest = rect.with_max_x((end.min_rect().left() - TIGHT).max(rect.left()));
    (
        left(&mut ui.new_child(
            UiBuilder::new().max_rect(rest).layout(Layout::left_to_right(Align::Center)),
        )),
        right,
    )
}

/// A line that opens what follows it, and sums that up while it is closed. Tells whether it is open.
pub fn fold(ui: &mut Ui, cx: &mut ViewContext, name: &str, summary: impl ToText) -> bool {
    let (_, rect) = ui.allocate_space(vec2(ui.available_width().max(0.0), CONTROL_HEIGHT));
    ui.painter().hline(
        rect.x_range(),
        rect.top() - TIGHT,
        Stroke::new(1.0, colour(ui, Tone::Line)),
    );
    let response = ui.interact(rect, ui.scope_id().with(name), Sense::click());
    if response.clicked() {
        cx.layout.toggle(name);
    }
    let is_open = cx.layout.is_open(name);
    if response.hovered() {
        ui.painter().rect_filled(rect.expand2(vec2(TIGHT, 0.0)), RADIUS, colour(ui, Tone::Hovered));
    }
    let label = Typeset::new(ui, &name.to_text(), CONTROL, Role::Ink);
    let room = rect.width() - label.size().x - ICON - 2.0 * GAP;
    label.paint(ui, rect.left_center(), Align2::LEFT_CENTER);
    let summary: Text = summary.to_text();
    if !is_open {
        let font = CONTROL.with_serifs(crate::scene::Serifs::Formulas);
        let fitted = font.fit_or_cut(&summary.brief_from(7), room.into());
        Typeset::new(ui, &fitted.text, fitted.font, Role::Muted).paint(
            ui,
            rect.right_center() - vec2(ICON + GAP, 0.0),
            Align2::RIGHT_CENTER,
        );
    }
    paint::icon(
        ui,
        rect.right_center() - vec2(ICON / 2.0, 0.0),
        if is_open { Icon::Down } else { Icon::Right },
        Role::Muted,
    );
    access::name(&response, egui::Role::Button, name);
    access::amend(&response, |node| {
        node.set_expanded(is_open);
        node.set_description(summary.to_string());
    });
    access::focus_ring(ui, &response, RADIUS);
    is_open
}

/// The bar over a picture, unless that is shown alone.
pub fn header(ui: &mut Ui, cx: &mut ViewContext, contents: impl FnOnce(&mut Ui, &mut ViewContext)) {
    if !cx.is_presenting {
        let margin =
            if is_low(ui) || is_stacked(ui) { vec2(WIDE, TIGHT) } else { vec2(MARGIN, WIDE) };
        Frame::new().inner_margin(margin).show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = GAP;
            contents(ui, cx);
        });
    }
}

/// The bottom of a panel or of the stage, as high as its contents.
pub fn footer(ui: &mut Ui, has_line: bool, contents: impl FnOnce(&mut Ui)) {
    let frame = Frame::new().inner_margin(vec2(MARGIN, if has_line { TIGHT } else { WIDE }));
    let panel =
        Panel::bottom(ui.scope_id().with("footer")).resizable(false).show_separator_line(has_line);
    panel.frame(frame).show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = GAP;
        contents(ui);
    });
}

/// The rest of a panel, with its margins. If it overflows, it takes the focus and scrolls by keys.
pub fn scrolled(ui: &mut Ui, name: &str, contents: impl FnOnce(&mut Ui)) {
    let (id, rect): (_, Rect) = (ui.scope_id().with(name), ui.available_rect_before_wrap());
    let overflows = ui.data(|data| data.get_temp(id)).unwrap_or(false);
    let stop = ui.interact(
        rect,
        id,
        if overflows { Sense::focusable_noninteractive() } else { Sense::hover() },
    );
    access::name(&stop, egui::Role::ScrollView, name);
    KeyUse::Arrows.claim(&stop);
    let area = ScrollArea::vertical()
        .id_salt(name)
        .auto_shrink(false)
        .min_scrolled_height(0.0)
        .show(ui, |ui| {
            if stop.has_focus() {
                scroll_by_keys(ui);
            }
            Frame::new()
                .inner_margin(Margin { bottom: GAP as i8, ..Margin::same(MARGIN as i8) })
                .show(ui, |ui| {
                    ui.spacing_mut().item_spacing.y = GAP;
                    contents(ui);
                });
        });
    ui.data_mut(|data| data.insert_temp(id, area.content_size.y > area.inner_rect.height() + 1.0));
    access::focus_ring(ui, &stop, 0.0);
}

/// For the contents of a scroll area.
pub fn scroll_by_keys(ui: &Ui) {
    let page = 0.9 * ui.clip_rect().height();
    let steps = [
        (Key::ArrowUp, TEXT_ROW),
        (Key::ArrowDown, -TEXT_ROW),
        (Key::PageUp, page),
        (Key::PageDown, -page),
        (Key::Home, 1e5),
        (Key::End, -1e5),
    ];
    let by: f32 = ui
        .input(|input| steps.iter().map(|&(key, step)| step * input.num_presses(key) as f32).sum());
    if by != 0.0 {
        ui.scroll_with_delta(vec2(0.0, by));
        ui.memory_mut(|memory| memory.move_focus(egui::FocusDirection::None));
    }
}

/// The middle of the window, on the ground of the pictures.
pub fn stage<R>(ui: &mut Ui, contents: impl FnOnce(&mut Ui) -> R) -> R {
    let shown =
        CentralPanel::default().frame(Frame::new().fill(colour(ui, Role::Ground))).show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            access::group(ui, egui::Role::Main, "Picture", contents)
        });
    shown.inner
}

/// The one bar under a picture that steps and plays. `last` may add an icon at its end.
pub fn transport<const N: usize>(
    ui: &mut Ui,
    cx: &mut ViewContext,
    buttons: [(Button, Command); N],
    last: impl FnOnce(&mut Ui),
) {
    let width: f32 = buttons.iter().map(|(button, _)| button.width() + TIGHT).sum();
    footer(ui, true, |ui| {
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = TIGHT;
            ui.add_space(((ui.available_width() - width - CONTROL_HEIGHT) / 2.0).max(0.0));
            for (button, command) in buttons {
                button.send(ui, cx, command);
            }
            last(ui);
        });
    });
}
