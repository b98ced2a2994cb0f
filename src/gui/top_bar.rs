//! n, the tabs and the menu: one row that never moves, or two in a narrow window.

use egui::{
    Align, Align2, Layout, Panel, Popup, PopupAnchor, Rect, Stroke, StrokeKind, Ui, UiBuilder, vec2,
};

use super::{
    settings::Settings,
    style::{
        Icon, Tone, colour,
        fonts::{CONTROL, DISPLAY, SMALL, STRONG},
        measures::{
            BAR_HEIGHT, CONTROL_HEIGHT, FOCUS_RING, GAP, MATRIX_ROW, NARROW, RADIUS, TIGHT, WIDE,
        },
    },
    tabs::Tabs,
    widgets::{self, Button, Choice, field::Field, menu, typeset::Typeset},
};
use crate::{
    gui::model::{Appearance, Command, Message, Motion, ViewContext},
    notation::read_index,
    scene::{Font, Role},
    text::{Term, Text, ToText, text},
};

const STEPPER_WIDTH: f32 = 184.0;
/// In a narrower bar, Find and Help go into the menu, and Export loses its word.
const ROOM_FOR_ALL: f32 = 1100.0;
/// In a narrower bar, the eye goes there too.
const ROOM_FOR_EYE: f32 = 384.0;
/// In a narrower bar, so do Play and Export, and n gets what room is left.
const ROOM_FOR_PLAY: f32 = 346.0;
/// The interface is not enlarged until the bar is narrower than this.
const LEAST_WIDTH: f32 = 239.0;
/// A low window has no height for a row of tabs, unless it is narrower than this.
const ROOM_FOR_TABS: f32 = 600.0;
/// In a narrower bar, the name of the program is left to the menu.
const ROOM_FOR_NAME: f32 = 1240.0;
const NAME: &str = "sailbasis";
const MENU_WIDTH: f32 = 264.0;

#[derive(Default)]
pub struct TopBar {
    n: Field,
    tabs: Tabs,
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
pub struct Status {
    pub can_go_back: bool,
    pub can_go_forward: bool,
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
        let has_two_rows = width < if widgets::is_low(ui) { ROOM_FOR_TABS } else { NARROW };
        let [first_row, second_row] = if has_two_rows {
            [MATRIX_ROW + TIGHT, MATRIX_ROW - TIGHT]
        } else {
            [if widgets::is_low(ui) { MATRIX_ROW } else { BAR_HEIGHT }, 0.0]
        };
        let panel = Panel::top("top bar")
            .exact_size(first_row + second_row)
            .frame(widgets::panel_frame(ui));
        panel.show(ui, |ui| {
            let bar = ui.max_rect();
            let row = bar.with_max_y(bar.top() + first_row).shrink2(vec2(WIDE, 0.0));
            let mut left = part(ui, row);
            let has_play = width >= ROOM_FOR_PLAY;
            self.stepper(&mut left, cx, status.uses_n);
            let play = match status.play {
                Some(Play::Pause) => Button::icon(Icon::Pause, "Pause"),
                Some(Play::Steps) => Button::icon(Icon::Play, "Play what is shown"),
                Some(Play::N) | None => Button::icon(Icon::Play, text!("Play through $n$")),
            };
            if has_play {
                play.enabled(status.play.is_some()).send(&mut left, cx, Command::Play);
            }
            let has_all = width >= ROOM_FOR_ALL;
            let export = if has_all {
                Button::new("Export").with_icon(Icon::Save).primary().named("Export…")
            } else {
                Button::icon(Icon::Save, "Export…")
            };
            let has_eye = width >= ROOM_FOR_EYE;
            let icons = if has_all {
                4.0
            } else if has_eye {
                2.0
            } else {
                1.0
            };
            let export = has_play.then_some(export);
            let right = row.with_min_x(
                row.right()
                    - export.as_ref().map_or(-TIGHT, Button::width)
                    - icons * (CONTROL_HEIGHT + TIGHT),
            );
            if width >= ROOM_FOR_NAME {
                let name = Typeset::new(ui, &NAME.to_text(), SMALL, Role::Muted);
                name.paint(ui, right.left_center() - vec2(WIDE, 0.0), Align2::RIGHT_CENTER);
            }
            let between =
                bar.with_min_x(left.min_rect().right() + GAP).with_max_x(right.left() - GAP);
            self.tabs.show(
                ui,
                cx,
                if has_two_rows { bar.with_min_y(row.bottom()) } else { between },
            );
            let ui = &mut part(ui, right);
            if has_eye {
                let eye = Button::icon(
                    if cx.is_asking { Icon::EyeShut } else { Icon::Eye },
                    eye_name(cx),
                );
                if cx.is_asking { eye.primary() } else { eye }.send(ui, cx, Command::Ask);
            }
            if has_all {
                Button::icon(Icon::Find, "Find lattice…").send(ui, cx, Command::Find);
                Button::icon(Icon::Help, "Help").send(ui, cx, Command::Help);
            }
            Button::icon(Icon::Menu, "Menu").menu(ui, |ui| main_menu(ui, cx, status, width));
            if let Some(export) = export {
                export.send(ui, cx, Command::Export);
            }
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
        let width = (ui.available_width() - CONTROL_HEIGHT - GAP)
            .clamp(3.0 * CONTROL_HEIGHT, STEPPER_WIDTH);
        let (_, frame) = ui.allocate_space(vec2(width, CONTROL_HEIGHT + 2.0));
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
        let inside = &mut part(ui, frame.shrink(1.0));
        let n = Text::number(cx.selection.n());
        inside.spacing_mut().item_spacing.x = 0.0;
        // A long n that is being typed takes the room of the arrows too.
        let is_long = self.n.has_focus() && n.brief() != n;
        let arrows = if is_long { 0.0 } else { 2.0 * CONTROL_HEIGHT };
        if !is_long {
            Button::icon(Icon::Left, text!("Previous $n$")).send(inside, cx, Command::PreviousN);
        }
        let field = self.n.styled(if is_long { CONTROL } else { STRONG }, Align::Center).bare();
        cx.messages.extend(
            field.show(inside, "n", &n, width - 2.0 - arrows, read_index).map(Message::SetIndex),
        );
        if !is_long {
            Button::icon(Icon::Right, text!("Next $n$")).send(inside, cx, Command::NextN);
        }
        if self.n.is_refused() {
            let popup = Popup::new(
                ui.scope_id().with("refusal"),
                ui.ctx().clone(),
                PopupAnchor::ParentRect(frame),
                ui.layer_id(),
            );
            popup.gap(TIGHT).show(|ui| {
                ui.set_width(menu_width(ui));
                self.n.complain(ui);
            });
        }
    }
}

const fn eye_name(cx: &ViewContext) -> &'static str {
    if cx.is_asking { "Show the answers" } else { "Hide the answers" }
}

fn menu_width(ui: &Ui) -> f32 {
    (ui.ctx().content_rect().width() - 2.0 * WIDE).clamp(CONTROL_HEIGHT, MENU_WIDTH)
}

/// It has what a bar of this width has no room for. No entry comes or goes, so none moves under the finger.
fn main_menu(ui: &mut Ui, cx: &mut ViewContext, status: Status, width: f32) {
    ui.set_width(menu_width(ui));
    let play = if matches!(status.play, Some(Play::Pause)) { "Pause" } else { "Play" };
    let entries = [
        ("Export…", Command::Export, ROOM_FOR_PLAY, true),
        (play, Command::Play, ROOM_FOR_PLAY, status.play.is_some()),
        ("Find lattice…", Command::Find, ROOM_FOR_ALL, true),
        ("Open…", Command::OpenPicture, f32::INFINITY, true),
        ("Back", Command::Back, f32::INFINITY, status.can_go_back),
        ("Forward", Command::Forward, f32::INFINITY, status.can_go_forward),
        (eye_name(cx), Command::Ask, ROOM_FOR_ALL, true),
        ("Picture alone", Command::Present, f32::INFINITY, true),
        ("Help", Command::Help, ROOM_FOR_ALL, true),
    ];
    for (name, command, _, is_enabled) in entries.into_iter().filter(|&(.., room, _)| width < room)
    {
        ui.add_enabled_ui(is_enabled, |ui| menu::command(ui, cx, name, command));
    }
    if menu::entry(ui, "Copy link", "") {
        cx.send(Message::CopyLink);
    }
    widgets::menu_section(ui, "Theme");
    let themes =
        [(Appearance::System, "System"), (Appearance::Light, "Light"), (Appearance::Dark, "Dark")];
    cx.messages.extend(
        Choice::new("Theme", &themes)
            .filling()
            .show(ui, status.appearance)
            .map(Message::Appearance),
    );
    widgets::menu_section(ui, "Motion");
    let motions = [(Motion::System, "System"), (Motion::On, "On"), (Motion::Off, "Off")];
    cx.messages.extend(
        Choice::new("Motion", &motions).filling().show(ui, status.motion).map(Message::Motion),
    );
    widgets::menu_section(ui, "Size of the interface");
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
                let most = most.min((10.0 * zoom * width / LEAST_WIDTH).floor() / 10.0).max(1.0);
                ui.ctx().set_zoom_factor(((10.0 * target).round() / 10.0).clamp(least, most));
            }
        }
    });
    widgets::menu_section(ui, format!("{NAME} {}", env!("CARGO_PKG_VERSION")));
}
