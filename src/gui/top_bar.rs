//! n, its counts, and the tabs.

use egui::{Align, Button, Layout, Panel, RichText, Sense, Ui, WidgetInfo, vec2};
use strum::VariantArray;

use super::{
    settings::Settings,
    style::{BODY, colour, font_id},
    widgets::{
        self,
        action::{self, Action},
        field::Field,
    },
};
use crate::{
    gui::{
        model::{Appearance, Command, History, Message, ViewContext, ViewId},
        style::RESULT,
    },
    math::Sublattices,
    notation::{parse_index, sentences},
    scene::{Font, Role},
    text::{Term, Text, text},
};

/// In a narrower bar, the buttons become one menu and the tabs close up.
const ROOM_FOR_BUTTONS: f32 = 800.0;

const FILES: [(&str, Command); 3] = [
    ("Find lattice…", Command::Find),
    ("Open…", Command::OpenPicture),
    ("Export…", Command::Export),
];

#[derive(Default)]
pub struct TopBar {
    n: Field,
}

fn factorisation(all: &Sublattices) -> Text {
    match all.factors().powers() {
        [] => Text::default(),
        _ if all.factors().is_prime() => text!("prime"),
        _ => text!("= {}", all.factors()),
    }
}

const CENSUS: Font = Font::regular(15.0);

/// `28 sublattices = 19 good + 9 bad`, in colour and with the marks of the list.
fn census_text(all: &Sublattices) -> Text {
    let [lattices, good, bad] = sentences::census(all);
    let part = |text: Text, role: Role| {
        text.in_role(role).styled(|style| (style.is_bold, style.term) = (true, None))
    };
    text!(
        "{} = {} + {}",
        lattices,
        part(text!("● {}", good), Role::Good),
        part(text!("◆ {}", bad), Role::Bad)
    )
}

fn census(ui: &mut Ui, all: &Sublattices) {
    let label = widgets::line(ui, census_text(all), CENSUS, Role::Ink);
    let [lattices, good, bad] = sentences::census(all);
    label.widget_info(|| {
        WidgetInfo::labeled(egui::Role::Label, true, format!("{lattices} = {good} + {bad}"))
    });
    widgets::explain(
        label,
        Text::join([Term::Index, Term::Good, Term::Bad].map(Term::meaning), " "),
    );
}

fn census_width(all: &Sublattices) -> f64 {
    CENSUS.width(census_text(all)) + 6.0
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

    pub fn show(
        &mut self,
        ui: &mut Ui,
        cx: &mut ViewContext,
        history: &History,
        playing: bool,
        appearance: Appearance,
    ) {
        let frame = widgets::panel_frame(ui).inner_margin(egui::Margin {
            left: 12,
            right: 12,
            top: 8,
            bottom: 0,
        });
        Panel::top("top bar").frame(frame).show(ui, |ui| {
            let all = cx.selection.all();
            let factors = factorisation(all);
            let (mut remark_shown, mut census_shown) = (false, false);
            let is_narrow = ui.available_width() < ROOM_FOR_BUTTONS;
            ui.spacing_mut().item_spacing.y = if is_narrow { 2.0 } else { 6.0 };
            ui.horizontal(|ui| {
                self.stepper(ui, cx, playing, is_narrow);
                let room = f64::from(ui.available_width()) - if is_narrow { 80.0 } else { 424.0 };
                let remark_width =
                    self.n.error().map_or(BODY.width(&factors), |error| BODY.width(error)) + 10.0;
                remark_shown = remark_width <= room;
                census_shown = remark_width + census_width(all) + 24.0 <= room;
                if remark_shown {
                    self.remark(ui, &factors);
                }
                if census_shown {
                    let spare = room - remark_width - census_width(all);
                    ui.add_space((170.0 - remark_width).clamp(12.0, spare - 12.0) as f32);
                    census(ui, all);
                }
                ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                    if is_narrow {
                        one_menu(ui, cx, appearance);
                    } else {
                        buttons(ui, cx, appearance);
                    }
                });
            });
            let has_room = !widgets::is_low(ui);
            if !remark_shown && (has_room || self.n.error().is_some()) {
                self.remark(ui, &factors);
            }
            if !census_shown && has_room {
                census(ui, all);
            }
            ui.horizontal_wrapped(|ui| tabs(ui, cx, history));
        });
    }

    fn stepper(&mut self, ui: &mut Ui, cx: &mut ViewContext, playing: bool, is_narrow: bool) {
        let play =
            ui.add(Button::new(if playing { "Pause" } else { "Play" }).min_size(vec2(58.0, 0.0)));
        if play.on_hover_text("Step through n (Space)").clicked() {
            cx.send(Message::PlayN);
        }
        ui.add_space(6.0);
        let n = Text::number(cx.selection.n());
        let name = widgets::paragraph(ui, text!("$n$"), Font::regular(18.0), Role::Ink);
        widgets::explain(
            name,
            text!(
                "The determinant of the matrices, and the index of their lattices. {}",
                Term::Index.meaning()
            ),
        );
        Action::new("◀", Command::PreviousN).named(text!("Previous $n$")).show(ui, cx);
        let width = (RESULT.width(&n) as f32 + 22.0).max(if is_narrow { 70.0 } else { 110.0 });
        if let Some(n) = self.n.styled(RESULT, Align::Center).show(ui, "n", &n, width, parse_index)
        {
            cx.send(Message::SetIndex(n));
        }
        Action::new("▶", Command::NextN).named(text!("Next $n$")).show(ui, cx);
    }

    /// What is wrong with the typed n, or else the factors of n.
    fn remark(&self, ui: &mut Ui, factors: &Text) {
        match self.n.error() {
            Some(error) => widgets::complaint(ui, error),
            None if factors.is_empty() => {}
            None => drop(widgets::paragraph(ui, factors, BODY, Role::Muted)),
        }
    }
}

fn buttons(ui: &mut Ui, cx: &mut ViewContext, appearance: Appearance) {
    Action::new("Help", Command::Help).show(ui, cx);
    widgets::menu(ui, "Display", |ui| display(ui, cx, appearance));
    for (name, command) in FILES.into_iter().rev() {
        Action::new(name, command).show(ui, cx);
    }
}

/// The same, for a narrow window.
fn one_menu(ui: &mut Ui, cx: &mut ViewContext, appearance: Appearance) {
    widgets::menu(ui, "Menu", |ui| {
        let others =
            [("Help", Command::Help), ("Back", Command::Back), ("Forward", Command::Forward)];
        for (name, command) in FILES.into_iter().chain(others) {
            action::entry(ui, cx, name, command);
        }
        ui.menu_button("Display", |ui| display(ui, cx, appearance));
    });
}

fn display(ui: &mut Ui, cx: &mut ViewContext, appearance: Appearance) {
    action::entry(ui, cx, "Picture alone", Command::Present);
    widgets::heading(ui, "Theme");
    let themes = [
        (Appearance::System, "As the system"),
        (Appearance::Light, "Light"),
        (Appearance::Dark, "Dark"),
    ];
    for (choice, name) in themes {
        if ui.radio(choice == appearance, name).clicked() {
            cx.send(Message::Appearance(choice));
        }
    }
    let zoom = ui.ctx().zoom_factor();
    widgets::heading(ui, format!("Interface zoom: {:.0} %", 100.0 * zoom));
    ui.horizontal(|ui| {
        for (name, target) in [("Smaller", zoom - 0.1), ("Normal", 1.0), ("Larger", zoom + 0.1)] {
            if ui.button(name).clicked() {
                let [least, most] = Settings::ZOOM_LIMITS;
                ui.ctx().set_zoom_factor(((10.0 * target).round() / 10.0).clamp(least, most));
            }
        }
    });
}

fn tabs(ui: &mut Ui, cx: &mut ViewContext, history: &History) {
    let is_narrow = ui.max_rect().width() < ROOM_FOR_BUTTONS;
    let (size, padding) = if is_narrow { (13.0, 7.0) } else { (14.0, 22.0) };
    ui.spacing_mut().item_spacing.x = 2.0;
    for (arrow, name, command, places) in [
        ("←", "Back", Command::Back, &history.behind),
        ("→", "Forward", Command::Forward, &history.ahead),
    ] {
        if !is_narrow {
            let button = Button::new(RichText::new(arrow).size(16.0)).frame_when_inactive(false);
            action::sends(
                ui.add_enabled(!places.is_empty(), button).accessible_name(name),
                cx,
                name,
                command,
            );
        }
    }
    for &view in ViewId::VARIANTS {
        let width = Font::bold(size).width(view.name()) as f32 + padding;
        let (rect, response) = ui
            .allocate_exact_size(vec2(width, if is_narrow { 26.0 } else { 32.0 }), Sense::click());
        let is_current = view == cx.view;
        response
            .widget_info(|| WidgetInfo::selected(egui::Role::Tab, true, is_current, view.name()));
        let is_lit = is_current || response.hovered() || response.has_focus();
        let font = font_id(Font { bold: is_current, ..Font::regular(size) });
        let ink = colour(ui, if is_lit { Role::Ink } else { Role::Muted });
        ui.painter().text(rect.center(), egui::Align2::CENTER_CENTER, view.name(), font, ink);
        if is_lit {
            let underline = colour(ui, if is_current { Role::Good } else { Role::Faint });
            ui.painter().rect_filled(
                rect.with_min_y(rect.bottom() - 3.0).shrink2(vec2(4.0, 0.0)),
                0.0,
                underline,
            );
        }
        action::sends(response, cx, view.explanation(), Command::Show(view));
    }
}
