//! The panel with the bar of steps and the words of one.

use egui::{Frame, Margin, Sense, Ui, vec2};
use strum::VariantArray;

use super::ProofPane;
use crate::{
    figures::{
        MachineFigure,
        proof::{Passage, ProofStep},
    },
    gui::{
        model::{Command, Message, Move, ViewContext, ViewId},
        style::{
            Icon, Tone, colour,
            fonts::{BODY, READING},
            measures::{GAP, LOW, TARGET, TIGHT, WIDE},
        },
        widgets::{self, Button, access},
    },
    notation::phrases,
    scene::{Font, Role},
    text::{Term, Text, text},
};

impl ProofPane {
    pub(super) fn explanation(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let step = self.figure.step;
        let is_roomy = ui.available_width() > 400.0;
        widgets::footer(ui, ui.available_height() < LOW, |ui| onwards(ui, cx, step));
        let mut chosen = None;
        widgets::scrolled(ui, step.title(), |ui| {
            let side = if is_roomy { WIDE as i8 } else { 0 };
            Frame::new().inner_margin(Margin::symmetric(side, 0)).show(ui, |ui| {
                ui.add_space(if is_roomy { 0.0 } else { -WIDE });
                ui.spacing_mut().item_spacing.y = TIGHT;
                chosen = bar(ui, step);
                widgets::heading(ui, text!("Step {} of 8", step.number()));
                access::announced(&widgets::title(ui, step.title()));
                ui.spacing_mut().item_spacing.y = WIDE;
                ui.add_space(GAP);
                self.passages(ui, cx, if is_roomy { READING } else { BODY });
            });
        });
        self.go_to(chosen.unwrap_or(step));
    }

    fn passages(&mut self, ui: &mut Ui, cx: &mut ViewContext, font: Font) {
        let step = self.figure.step;
        if let Some(weakness) = self.figure.weakness(cx.selection.all()) {
            widgets::tinted(ui, |ui| {
                ui.spacing_mut().item_spacing.y = TIGHT;
                widgets::aside(ui, &weakness);
                if widgets::link(ui, "Take a clearer example").clicked() {
                    cx.send(Message::proof_at(step));
                }
            });
        }
        if let Some(own) = self.own.filter(|&own| own != self.figure.lattice) {
            let offer =
                text!("Use your own example, with $n = {}$", Text::number(own.index()).brief());
            if widgets::link(ui, offer).clicked() {
                self.own = None;
                cx.jump(ViewId::Proof, own);
            }
        }
        let mut new: Vec<Term> = step.introduces().to_vec();
        for passage in self.figure.words(cx.selection.all()) {
            say(ui, &passage, font, &new);
            new.retain(|&term| passage.text().terms().all(|used| used != term));
            if matches!(passage, Passage::Task(_)) {
                ui.horizontal_wrapped(|ui| {
                    ui.spacing_mut().item_spacing.y = GAP;
                    self.toolbar(ui, cx);
                });
            }
        }
        if matches!(step, ProofStep::Question | ProofStep::Sum)
            && widgets::link(ui, "Watch the machine double a number").clicked()
        {
            cx.send(Message::Show(MachineFigure::example().into()));
        }
        let (_, name) = lead(step);
        widgets::sends(widgets::link(ui, name), cx, name, Command::Open);
    }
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
    let text = phrases::in_colours(passage.text())
        .styled(|style| style.is_bold |= style.term.is_some_and(is_new));
    match passage {
        Passage::Reason(_) => drop(widgets::paragraph(ui, text, font, Role::Ink)),
        Passage::Task(_) => widgets::aside(ui, text),
        Passage::Formula(_) => widgets::formula(ui, text),
        Passage::Finding(_, role) => {
            barred(ui, *role, |ui| {
                access::announced(&widgets::paragraph(ui, text, font, Role::Ink));
            });
        }
        Passage::OtherCase(_) => {
            barred(ui, Role::Faint, |ui| drop(widgets::paragraph(ui, text, font, Role::Muted)));
        }
    }
}

fn barred(ui: &mut Ui, role: Role, add: impl FnOnce(&mut Ui)) {
    let frame = Frame::new().inner_margin(Margin { left: WIDE as i8, ..Margin::ZERO });
    let rect = frame.show(ui, add).response.rect;
    ui.painter().rect_filled(rect.with_max_x(rect.left() + 3.0), TIGHT, colour(ui, role));
}

/// A stretch for each step. Returns the one that was clicked.
fn bar(ui: &mut Ui, current: ProofStep) -> Option<ProofStep> {
    let count = ProofStep::VARIANTS.len();
    let width = ((ui.available_width() + TIGHT) / count as f32 - TIGHT).max(1.0);
    let mut chosen = None;
    access::group(ui, egui::Role::TabList, "Steps", |ui| {
        ui.spacing_mut().interact_size.y = TARGET;
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = TIGHT;
            for &step in ProofStep::VARIANTS {
                let (rect, response) = ui.allocate_exact_size(vec2(width, TARGET), Sense::click());
                let height = if response.hovered() || step == current { GAP - 1.0 } else { TIGHT };
                let fill =
                    if step <= current { colour(ui, Role::Good) } else { colour(ui, Tone::Edge) };
                ui.painter().rect_filled(
                    rect.shrink2(vec2(0.0, (TARGET - height) / 2.0)),
                    TIGHT,
                    fill,
                );
                access::name(&response, egui::Role::Tab, text!("Step {}", step.number()));
                access::one_of(&response, step.number() - 1, count as u64, step == current);
                access::focus_ring(ui, &response, TIGHT);
                chosen =
                    chosen.or(widgets::explain(response, step.title()).clicked().then_some(step));
            }
        });
    });
    chosen
}

fn onwards(ui: &mut Ui, cx: &mut ViewContext, step: ProofStep) {
    ui.horizontal(|ui| {
        let back = Button::new("Back").named("Previous step").enabled(step != ProofStep::Question);
        back.send(ui, cx, Command::Move(Move::PageUp));
        let Some(next) = ProofStep::numbered(step.number() + 1) else { return };
        let button = |label: &str| {
            Button::new(label).primary().followed_by(Icon::Onwards).named("Next step")
        };
        let button = if button(next.title()).width() <= ui.available_width() {
            button(next.title())
        } else {
            button("Next")
        };
        ui.add_space((ui.available_width() - button.width()).max(0.0));
        button.send(ui, cx, Command::Move(Move::PageDown));
    });
}
