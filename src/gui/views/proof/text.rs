//! The panel with the bar of steps and the words of one.

use egui::{Frame, Margin, Sense, Ui, vec2};
use strum::VariantArray;

use super::ProofPane;
use crate::{
    figures::{
        MachineFigure, ProofFigure, RectanglesFigure,
        proof::{Page, Passage, ProofStep, Purpose},
    },
    gui::{
        model::{Command, Message, Move, ViewContext, ViewId},
        style::{
            Icon, Tone, colour,
            fonts::{BODY, READING},
            measures::{GAP, LOW, MARGIN, RADIUS, TARGET, TIGHT, WIDE},
        },
        widgets::{self, Button, access},
    },
    math::examples,
    notation::phrases,
    scene::{Font, Role},
    text::{Term, text},
};

impl ProofPane {
    pub(super) fn explanation(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let page = self.figure.page();
        let is_roomy = ui.available_width() > 400.0;
        widgets::footer(ui, ui.available_height() < LOW, |ui| onwards(ui, cx, page));
        let mut chosen = None;
        widgets::scrolled(ui, page.title(), |ui| {
            let side = if is_roomy { GAP as i8 } else { 0 };
            Frame::new().inner_margin(Margin::symmetric(side, 0)).show(ui, |ui| {
                ui.add_space(-WIDE);
                ui.spacing_mut().item_spacing.y = TIGHT;
                chosen = bar(ui, page);
                let count = page.step().pages().count();
                let of_pages =
                    (count > 1).then(|| text!(", page {} of {count}", page.number(), count));
                widgets::heading(
                    ui,
                    text!("Step {} of 8{of_pages}", page.step().number(), of_pages),
                );
                access::announced(&widgets::title(ui, page.title()));
                ui.spacing_mut().item_spacing.y = WIDE;
                ui.add_space(TIGHT);
                self.passages(ui, cx, if is_roomy { READING } else { BODY });
                self.links(ui, cx);
            });
        });
        self.go_to(chosen.unwrap_or(page), cx);
    }

    fn passages(&mut self, ui: &mut Ui, cx: &mut ViewContext, font: Font) {
        let mut new: Vec<Term> = self.figure.page().introduces().to_vec();
        let mut words = self.figure.words(cx.selection.all());
        let mut pointed = None;
        let top = ui.cursor().top();
        for (k, passage) in words.iter().enumerate() {
            let tint = ui.painter().add(egui::Shape::Noop);
            let rect = ui
                .vertical(|ui| say(ui, passage, font, &new))
                .response
                .rect
                .with_max_x(ui.max_rect().right())
                .expand(TIGHT);
            if !passage.lights.is_empty() && ui.rect_contains_pointer(rect) {
                pointed = Some(k);
                // A finger does not hover, so what it taps stays lit.
                if ui.input(|input| input.pointer.any_click() && input.has_touch_screen()) {
                    self.tapped = Some(k).filter(|_| self.tapped != Some(k));
                }
            }
            if pointed == Some(k) || self.tapped == Some(k) {
                ui.painter()
                    .set(tint, egui::Shape::rect_filled(rect, RADIUS, colour(ui, Role::Tried)));
            }
            // The claim uses a term, and the first reason that has it defines it.
            new.retain(|&term| {
                passage.purpose == Purpose::Claim || passage.text.terms().all(|used| used != term)
            });
            if passage.purpose == Purpose::Task {
                // The words above the buttons change with what those do. The page gives way, and the buttons hold still.
                let (page, size) =
                    (self.figure.page(), vec2(ui.available_width(), ui.cursor().top() - top));
                if let Some((before, old)) = self.toolbar_at.replace((page, size))
                    && before == page
                    && (old.x - size.x).abs() < 0.5
                    && (old.y - size.y).abs() > 0.5
                {
                    ui.scroll_with_delta_animation(
                        vec2(0.0, old.y - size.y),
                        egui::style::ScrollAnimation::none(),
                    );
                }
                ui.horizontal_wrapped(|ui| {
                    ui.spacing_mut().item_spacing.y = GAP;
                    self.toolbar(ui, cx);
                });
            }
        }
        if let Some(passage) = pointed.or(self.tapped).and_then(|k| words.get_mut(k)) {
            self.lights = std::mem::take(&mut passage.lights);
        }
    }

    /// To another example, and to the views that go further.
    fn links(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let page = self.figure.page();
        ui.spacing_mut().item_spacing.y = 0.0;
        if page == Page::Motive {
            if widgets::link(ui, "See all 7 solutions for 13").clicked() {
                cx.send(Message::Show(RectanglesFigure::two_squares().into()));
            }
            if widgets::link(ui, "Watch the machine double a number").clicked() {
                cx.send(Message::Show(MachineFigure::example().into()));
            }
            return;
        }
        let weakness = self.figure.weakness(cx.selection.all());
        if let Some(weakness) = &weakness {
            widgets::aside(ui, weakness);
        }
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing = vec2(MARGIN, 0.0);
            if weakness.is_some() && widgets::link(ui, "Take a clearer example").clicked() {
                cx.send(Message::Show(ProofFigure::at(page, examples::GOOD).into()));
            }
            let (_, name) = lead(page.step());
            widgets::sends(widgets::link(ui, name), cx, name, Command::Open);
            if let Some(own) = self.examples.own(self.figure.lattice).filter(|_| weakness.is_none())
            {
                let link = widgets::link(ui, "Use your own lattice");
                if widgets::explain(link, text!("{}, of index {}", phrases::span(own), own.index()))
                    .clicked()
                {
                    self.examples.keep(own);
                    cx.jump(ViewId::Proof, own);
                }
            }
        });
    }
}

/// The view in which a step can be taken further.
pub const fn lead(step: ProofStep) -> (ViewId, &'static str) {
    match step {
        ProofStep::Question | ProofStep::Inequalities => {
            (ViewId::Reduce, "Try any matrix in Reduce")
        }
        ProofStep::Cell | ProofStep::Slope | ProofStep::Crossing | ProofStep::Square => {
            (ViewId::Lattice, "Open this lattice")
        }
        ProofStep::Sorting | ProofStep::Sum => (ViewId::Gallery, "See them all in the Gallery"),
    }
}

fn say(ui: &mut Ui, passage: &Passage, font: Font, new: &[Term]) {
    let defines = |term: Term| new.contains(&term) && passage.purpose != Purpose::Claim;
    let text = phrases::in_colours(&passage.text)
        .styled(|style| style.is_bold |= style.term.is_some_and(defines));
    match passage.purpose {
        Purpose::Claim => {
            drop(widgets::tinted(ui, |ui| widgets::paragraph(ui, text, font, Role::Ink)));
        }
        Purpose::Reason => drop(widgets::paragraph(ui, text, font, Role::Ink)),
        Purpose::Item(number) => {
            ui.horizontal_top(|ui| {
                widgets::label(ui, text!("{number}.", number), font, Role::Muted);
                ui.vertical(|ui| widgets::paragraph(ui, text, font, Role::Ink));
            });
        }
        Purpose::Task => widgets::aside(ui, text),
        Purpose::Formula => widgets::formula(ui, text),
        Purpose::Finding(role) => {
            barred(ui, role, |ui| {
                access::announced(&widgets::paragraph(ui, text, font, Role::Ink));
            });
        }
        Purpose::OtherCase => {
            barred(ui, Role::Faint, |ui| drop(widgets::paragraph(ui, text, font, Role::Muted)));
        }
    }
}

fn barred(ui: &mut Ui, role: Role, add: impl FnOnce(&mut Ui)) {
    let frame = Frame::new().inner_margin(Margin { left: WIDE as i8, ..Margin::ZERO });
    let rect = frame.show(ui, add).response.rect;
    ui.painter().rect_filled(rect.with_max_x(rect.left() + 3.0), TIGHT, colour(ui, role));
}

/// A stretch for each step, filled as far as it has been read. Returns the first page of the one that was clicked.
fn bar(ui: &mut Ui, page: Page) -> Option<Page> {
    let current = page.step();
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
                let stretch = rect.shrink2(vec2(0.0, (TARGET - height) / 2.0));
                let read = step.pages().filter(|&other| other <= page).count() as f32
                    / step.pages().count() as f32;
                ui.painter().rect_filled(stretch, TIGHT, colour(ui, Tone::Edge));
                if read > 0.0 {
                    ui.painter().rect_filled(
                        stretch.with_max_x(stretch.left() + read * width),
                        TIGHT,
                        colour(ui, Role::Good),
                    );
                }
                let first = step.pages().next();
                access::name(&response, egui::Role::Tab, text!("Step {}", step.number()));
                access::one_of(&response, step.number() - 1, count as u64, step == current);
                access::focus_ring(ui, &response, TIGHT);
                if widgets::explain(response, first.map(Page::title)).clicked() {
                    chosen = first;
                }
            }
        });
    });
    chosen
}

fn onwards(ui: &mut Ui, cx: &mut ViewContext, page: Page) {
    ui.horizontal(|ui| {
        let back = Button::new("Back").named("Previous page").enabled(page.previous().is_some());
        back.send(ui, cx, Command::Move(Move::PageUp));
        let Some(next) = page.next() else { return };
        let button = |label: &str| {
            Button::new(label).primary().followed_by(Icon::Onwards).named("Next page")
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
