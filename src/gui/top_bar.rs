//! n, the tabs and the menu: one row that never moves, or two in a narrow window.

use egui::{
    Align, Align2, Layout, Panel, Popup, PopupAnchor, Rect, ScrollArea, Sense, Stroke, StrokeKind,
    Ui, UiBuilder, vec2,
};
use strum::VariantArray;

use super::{
    settings::Settings,
    style::{
        Icon, Tone, colour,
        fonts::{CHOSEN, CONTROL, DISPLAY, STRONG},
        measures::{
            BAR_HEIGHT, CONTROL_HEIGHT, FOCUS_RING, GAP, MARGIN, MATRIX_ROW, NARROW, RADIUS, TIGHT,
            WIDE,
        },
    },
    widgets::{self, Button, Choice, access, field::Field, menu, typeset::Typeset},
};
use crate::{
    gui::model::{Appearance, Command, History, Message, Motion, ViewContext, ViewId},
    notation::read_index,
    scene::{Font, Role},
    text::{Term, Text, ToText, text},
};

const STEPPER_WIDTH: f32 = 184.0;
/// In a narrower bar, Find and Help go into the menu, and Export loses its word.
const ROOM_FOR_ALL: f32 = 1100.0;
const MENU_WIDTH: f32 = 264.0;

#[derive(Default)]
pub struct TopBar {
    n: Field,
    /// The tab that was last brought into view, and the width of the tabs then.
    followed: Option<(ViewId, f32)>,
}

/// What the play button does.
#[derive(Clone, Copy)]
pub enum Play {
    N,
    /// Plays what the view has to show.
    Steps,
    Pause,
}

/// What the bar shows of the rest of the window.
#[derive(Clone, Copy)]
pub struct Status<'a> {
    pub history: &'a History,
    pub uses_n: bool,
    pub play: Option<Play>,
    pub appearance: Appearance,
    pub motion: Motion,
}

fn part(ui: &mut Ui, rect: Rect) -> Ui {
    let mut part =
        ui.new_child(UiBuilder::new().max_rect(rect).layout(Layout::left_to_right(Align::Center)));
    part.spacing_mut().item_spacing.x = TIGHT;
    part
}

impl TopBar {
    /// Drops a refused n and its message.
    pub fn forget_typing(&mut self) {
        self.n.reset();
    }

    /// Whether n is being typed, or what was typed has been refused.
    pub const fn is_typing(&self) -> bool {
        self.n.is_in_use()
    }

    pub fn focus_n(&mut self) {
        self.n.focus();
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext, status: Status) {
        let width = ui.available_width();
        let [first_row, second_row] = if width < NARROW {
            [MATRIX_ROW + TIGHT, MATRIX_ROW - TIGHT]
        } else {
            [BAR_HEIGHT, 0.0]
        };
        let panel = Panel::top("top bar")
            .exact_size(first_row + second_row)
            .frame(widgets::panel_frame(ui));
        panel.show(ui, |ui| {
            let bar = ui.max_rect();
            let row = bar.with_max_y(bar.top() + first_row).shrink2(vec2(WIDE, 0.0));
            let mut left = part(ui, row);
            self.stepper(&mut left, cx, status.uses_n);
            let play = match status.play {
                Some(Play::Pause) => Button::icon(Icon::Pause, "Pause"),
                Some(Play::Steps) => Button::icon(Icon::Play, "Play what is shown"),
                Some(Play::N) | None => Button::icon(Icon::Play, text!("Play through $n$")),
            };
            play.enabled(status.play.is_some()).send(&mut left, cx, Command::Play);
            let has_all = width >= ROOM_FOR_ALL;
            let export = if has_all {
                Button::new("Export").with_icon(Icon::Save).primary().named("Export…")
            } else {
                Button::icon(Icon::Save, "Export…")
            };
            let icons = if has_all { 3.0 } else { 1.0 };
            let right =
                row.with_min_x(row.right() - export.width() - icons * (CONTROL_HEIGHT + TIGHT));
            let between =
                bar.with_min_x(left.min_rect().right() + GAP).with_max_x(right.left() - GAP);
            self.tabs(ui, cx, if width < NARROW { bar.with_min_y(row.bottom()) } else { between });
            let ui = &mut part(ui, right);
            if has_all {
                Button::icon(Icon::Find, "Find lattice…").send(ui, cx, Command::Find);
                Button::icon(Icon::Help, "Help").send(ui, cx, Command::Help);
            }
            Button::icon(Icon::Menu, "Menu").menu(ui, |ui| main_menu(ui, cx, status, has_all));
            export.send(ui, cx, Command::Export);
        });
    }

    fn stepper(&mut self, ui: &mut Ui, cx: &mut ViewContext, uses_n: bool) {
        let name = widgets::label(
            ui,
            text!("$n$"),
            Font { size: 0.75 * DISPLAY.size, ..DISPLAY },
            if uses_n { Role::Ink } else { Role::Muted },
        );
        widgets::explain(
            name,
            text!(
                "The determinant of the matrices, and the index of their lattices. {}",
                Term::Index.meaning()
            ),
        );
        ui.add_space(TIGHT);
        let (_, frame) = ui.allocate_space(vec2(STEPPER_WIDTH, CONTROL_HEIGHT + 2.0));
        if !uses_n {
            // Its room stays, so that the tabs hold still.
            self.n.reset();
            widgets::label(&mut part(ui, frame), "is not used here", CONTROL, Role::Muted);
            return;
        }
        let edge = if self.n.has_focus() {
            Stroke::new(FOCUS_RING, colour(ui, Role::Good))
        } else {
            Stroke::new(1.0, colour(ui, Tone::Edge))
        };
        ui.painter().rect(frame, RADIUS, colour(ui, Role::Ground), edge, StrokeKind::Inside);
        let (inside, n) = (&mut part(ui, frame.shrink(1.0)), Text::number(cx.selection.n()));
        inside.spacing_mut().item_spacing.x = 0.0;
        // A long n that is being typed takes the room of the arrows too.
        let is_long = self.n.has_focus() && n.brief() != n;
        let arrows = if is_long { 0.0 } else { 2.0 * CONTROL_HEIGHT };
        if !is_long {
            Button::icon(Icon::Left, text!("Previous $n$")).send(inside, cx, Command::PreviousN);
        }
        let field = self.n.styled(if is_long { CONTROL } else { STRONG }, Align::Center).bare();
        cx.messages.extend(
            field
                .show(inside, "n", &n, STEPPER_WIDTH - 2.0 - arrows, read_index)
                .map(Message::SetIndex),
        );
        if !is_long {
            Button::icon(Icon::Right, text!("Next $n$")).send(inside, cx, Command::NextN);
        }
        if self.n.error().is_some() {
            let popup = Popup::new(
                ui.scope_id().with("refusal"),
                ui.ctx().clone(),
                PopupAnchor::ParentRect(frame),
                ui.layer_id(),
            );
            popup.gap(TIGHT).width(MENU_WIDTH).interactable(false).show(|ui| self.n.complain(ui));
        }
    }

    /// In the middle of the window if they can be, and scrolling if they do not fit.
    fn tabs(&mut self, ui: &mut Ui, cx: &mut ViewContext, room: Rect) {
        let (views, count) = (ViewId::VARIANTS, ViewId::VARIANTS.len() as f32);
        let words: f32 = views.iter().map(|view| CHOSEN.width(view.name()) as f32).sum();
        let padding = ((room.width() - words) / count).clamp(WIDE, MARGIN + GAP).floor();
        let padding = if words + count * padding > room.width() { MARGIN + TIGHT } else { padding };
        let width = words + count * padding;
        let left =
            (ui.max_rect().center().x - width / 2.0).min(room.right() - width).max(room.left());
        let ui = &mut part(ui, room.with_min_x(left.min(room.right())));
        ui.spacing_mut().item_spacing.x = 0.0;
        ui.style_mut().always_scroll_the_only_direction = true;
        let is_new =
            self.followed.replace((cx.view, room.width())) != Some((cx.view, room.width()));
        let area = ScrollArea::horizontal()
            .scroll_bar_visibility(egui::scroll_area::ScrollBarVisibility::AlwaysHidden);
        area.show(ui, |ui| {
            access::group(ui, egui::Role::TabList, "Views", |ui| {
                for (k, &view) in (0..).zip(views) {
                    let size =
                        vec2(CHOSEN.width(view.name()) as f32 + padding, room.height().max(0.0));
                    let (rect, response) = ui.allocate_exact_size(size, Sense::click());
                    let is_current = view == cx.view;
                    let role =
                        if is_current || response.hovered() { Role::Ink } else { Role::Muted };
                    let label = Typeset::new(
                        ui,
                        &view.name().to_text(),
                        if is_current { CHOSEN } else { CONTROL },
                        role,
                    );
                    label.paint(ui, rect.center(), Align2::CENTER_CENTER);
                    if is_current {
                        ui.painter().rect_filled(
                            rect.with_min_y(rect.bottom() - 3.0),
                            0.0,
                            colour(ui, Role::Good),
                        );
                    }
                    if is_current && is_new {
                        response.scroll_to_me(Some(Align::Center));
                    }
                    access::name(&response, egui::Role::Tab, view.name());
                    access::one_of(&response, k, views.len() as u64, is_current);
                    access::focus_ring(ui, &response, RADIUS);
                    widgets::sends(response, cx, view.explanation(), Command::Show(view));
                }
            });
        });
    }
}

fn main_menu(ui: &mut Ui, cx: &mut ViewContext, status: Status, has_icons: bool) {
    ui.set_width(MENU_WIDTH);
    let entries = [
        ("Find lattice…", Command::Find, !has_icons),
        ("Open…", Command::OpenPicture, true),
        ("Back", Command::Back, !status.history.behind.is_empty()),
        ("Forward", Command::Forward, !status.history.ahead.is_empty()),
        ("Picture alone", Command::Present, true),
        ("Help", Command::Help, !has_icons),
    ];
    for (name, command, _) in entries.into_iter().filter(|&(.., is_offered)| is_offered) {
        menu::command(ui, cx, name, command);
    }
    if menu::entry(ui, "Copy link", "") {
        cx.send(Message::CopyLink);
    }
    menu::section(ui, "Theme");
    let themes =
        [(Appearance::System, "System"), (Appearance::Light, "Light"), (Appearance::Dark, "Dark")];
    cx.messages.extend(
        Choice::new("Theme", &themes)
            .filling()
            .show(ui, status.appearance)
            .map(Message::Appearance),
    );
    menu::section(ui, "Motion");
    let motions = [(Motion::System, "System"), (Motion::On, "On"), (Motion::Off, "Off")];
    cx.messages.extend(
        Choice::new("Motion", &motions).filling().show(ui, status.motion).map(Message::Motion),
    );
    menu::section(ui, "Size of the interface");
    let zoom = ui.ctx().zoom_factor();
    ui.horizontal(|ui| {
        let buttons = [
            (Button::icon(Icon::Minus, "Smaller"), zoom - 0.1),
            (Button::new(format!("{:.0} %", 100.0 * zoom)).quiet().named("Normal size"), 1.0),
            (Button::icon(Icon::Plus, "Larger"), zoom + 0.1),
        ];
        for (button, target) in buttons {
            if button.clicked(ui) {
                let [least, most] = Settings::ZOOM_LIMITS;
                ui.ctx().set_zoom_factor(((10.0 * target).round() / 10.0).clamp(least, most));
            }
        }
    });
}
