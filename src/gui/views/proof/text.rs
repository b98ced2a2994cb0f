//! The panel with the list of steps and the words of one.

use egui::{Button, Frame, Margin, Ui, vec2};
use strum::VariantArray;

use crate::{
    figures::{
        FractionFigure, MachineFigure, ProofFigure,
        machine::doubling,
        proof::{Passage, ProofStep},
    },
    gui::{
        model::{Command, Message, Move, ViewContext, ViewId},
        style::{BODY, RESULT, ROW, STRONG, TITLE, colour},
        widgets::{
            self,
            action::{self, Action},
            rows::Row,
        },
    },
    math::examples,
    scene::{Font, Role},
    text::{Term, ToText, text},
};

/// In a lower panel, the list of steps is a row of numbers.
const ROOM_FOR_LIST: f32 = 700.0;
const READING: Font = Font::regular(15.0);

/// Returns the step that was clicked.
pub fn show(ui: &mut Ui, cx: &mut ViewContext, figure: &ProofFigure) -> Option<ProofStep> {
    let step = figure.step;
    let chosen =
        if ui.available_height() >= ROOM_FOR_LIST { list(ui, step) } else { numbers(ui, step) };
    if !widgets::is_low(ui) {
        widgets::footer(ui, |ui| onwards(ui, cx, step));
    }
    ui.push_id(step.number(), |ui| {
        widgets::scrolled(ui, |ui| {
            let is_narrow = ui.available_width() < 300.0;
            let font = if is_narrow {
                ROW
            } else if ui.available_width() < 380.0 {
                BODY
            } else {
                READING
            };
            ui.spacing_mut().item_spacing.y = 8.0;
            widgets::paragraph(ui, step.title(), if is_narrow { STRONG } else { TITLE }, Role::Ink);
            if let Some(weakness) = figure.weakness(cx.selection.all()) {
                widgets::aside(ui, &weakness);
                if widgets::link(
                    ui,
                    text!("Take a clearer example, with $n = {}$", examples::GOOD.index()),
                )
                .clicked()
                {
                    cx.jump(ViewId::Proof, examples::GOOD);
                }
            }
            let mut new: Vec<Term> = step.introduces().to_vec();
            for passage in figure.words(cx.selection.all()) {
                say(ui, &passage, font, &new);
                new.retain(|&term| passage.text().terms().all(|used| used != term));
            }
            let (_, name) = lead(step);
            action::sends(widgets::link(ui, name), cx, name, Command::Open);
            if step == ProofStep::Sum
                && widgets::link(ui, "Why count them? They are the states of a machine").clicked()
            {
                // Doubling e visits both states, where √2 stays in one.
                let (theta, terms) = ("e".to_owned(), FractionFigure::default().terms);
                cx.send(Message::Show(
                    MachineFigure { theta, matrix: doubling(), terms, step: 0 }.into(),
                ));
            }
            if widgets::is_low(ui) {
                onwards(ui, cx, step);
            }
        });
    });
    chosen
}

/// The view in which a step can be taken further.
pub const fn lead(step: ProofStep) -> (ViewId, &'static str) {
    match step {
        ProofStep::Question | ProofStep::Stuck => (ViewId::Reduce, "Try any matrix in Reduce"),
        ProofStep::Cell | ProofStep::Slope | ProofStep::Crossing | ProofStep::Square => {
            (ViewId::Lattice, "Open this lattice")
        }
        ProofStep::Sorting | ProofStep::Sum => (ViewId::Gallery, "See them all in the Gallery"),
    }
}

fn say(ui: &mut Ui, passage: &Passage, font: Font, new: &[Term]) {
    let is_new = |term: Term| new.contains(&term);
    let text =
        passage.text().clone().styled(|style| style.is_bold |= style.term.is_some_and(is_new));
    match passage {
        Passage::Reason(_) => drop(widgets::paragraph(ui, text, font, Role::Ink)),
        Passage::Task(_) => drop(widgets::paragraph(
            ui,
            text!("▸ {text}", text),
            Font::bold(font.size - 0.5),
            Role::Ink,
        )),
        Passage::Formula(_) => {
            drop(
                Frame::new()
                    .inner_margin(Margin::symmetric(14, 0))
                    .show(ui, |ui| widgets::paragraph(ui, text, RESULT, Role::Good)),
            );
        }
        Passage::Finding(_, role) => {
            let frame = Frame::new().fill(colour(ui, Role::Ground)).inner_margin(Margin {
                left: 11,
                right: 5,
                top: 6,
                bottom: 6,
            });
            let rect = frame
                .show(ui, |ui| {
                    ui.set_min_width(ui.available_width());
                    widgets::paragraph(ui, text, font, Role::Ink);
                })
                .response
                .rect;
            ui.painter().rect_filled(rect.with_max_x(rect.left() + 4.0), 0.0, colour(ui, *role));
        }
    }
}

fn list(ui: &mut Ui, current: ProofStep) -> Option<ProofStep> {
    let mut chosen = None;
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        for &step in ProofStep::VARIANTS {
            let (_, rect) = ui.allocate_space(vec2(ui.available_width(), 21.0));
            let name = text!("Step {}", step.number());
            let mut row = Row::new(ui, rect, step == current, &name);
            let role = if step == current { Role::Ink } else { Role::Muted };
            row.cell(8.0..28.0, 10.5, step.number().to_string(), ROW, role);
            row.cell(28.0..rect.width(), 10.5, step.title(), ROW, role);
            if row.finish(&step.title().to_text()) {
                chosen = Some(step);
            }
        }
    });
    ui.separator();
    chosen
}

fn numbers(ui: &mut Ui, current: ProofStep) -> Option<ProofStep> {
    let width = ((ui.available_width() - 7.0 * 3.0) / 8.0).clamp(1.0, 40.0).floor();
    let mut chosen = None;
    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = 3.0;
        ui.spacing_mut().button_padding.x = 2.0;
        for &step in ProofStep::VARIANTS {
            let button = ui.add_sized(
                [width, 24.0],
                Button::new(step.number().to_string()).selected(step == current),
            );
            if button
                .accessible_name(format!("Step {}", step.number()))
                .on_hover_text(step.title())
                .clicked()
            {
                chosen = Some(step);
            }
        }
    });
    chosen
}

fn onwards(ui: &mut Ui, cx: &mut ViewContext, step: ProofStep) {
    ui.horizontal_wrapped(|ui| {
        let goes_on = step != ProofStep::Sum;
        Action::new("Previous step", Command::Move(Move::PageUp))
            .enabled(step != ProofStep::Question)
            .show(ui, cx);
        Action::new("Next step", Command::Move(Move::PageDown))
            .enabled(goes_on)
            .primary(goes_on)
            .show(ui, cx);
    });
}
