//! The Proof view: a few sentences, and a picture that the reader moves.

mod controls;
mod pointer;
mod text;

use std::sync::Arc;

use egui::Ui;

use super::View;
use crate::{
    figures::{
        Drawing, Figure, ProofFigure,
        proof::{Moves, ProofStep},
    },
    gui::{
        model::{Command, Move, Selection, ViewContext},
        widgets::{
            self,
            panel::{self, PanelSize},
            plot,
        },
    },
    math::Lattice,
};

/// An entry of [a c; d b].
#[derive(Clone, Copy, PartialEq, Eq)]
struct Entry {
    row: usize,
    column: usize,
}

pub struct ProofView {
    figure: ProofFigure,
    /// The entry that the keys change in step 2.
    entry: Entry,
    held: Option<pointer::Held>,
}

impl ProofView {
    pub fn new(figure: Option<ProofFigure>, selected: Lattice) -> Self {
        let figure = figure.filter(|figure| figure.check().is_ok());
        Self {
            figure: figure.unwrap_or_else(|| ProofFigure::new(ProofStep::Question, selected)),
            entry: Entry { row: 1, column: 0 },
            held: None,
        }
    }

    fn go_to(&mut self, step: ProofStep) {
        if step != self.figure.step {
            self.figure = ProofFigure::new(step, self.figure.lattice);
            self.held = None;
        }
    }

    /// Starts afresh on another lattice. While only p moves, the camera stays.
    fn follow(&mut self, lattice: Lattice) {
        let old = std::mem::replace(&mut self.figure.lattice, lattice);
        if old != lattice {
            let only_p = old.index() == lattice.index()
                && old.diagonal_form().e() == lattice.diagonal_form().e();
            let camera = self
                .figure
                .moves
                .camera
                .filter(|_| only_p && self.figure.step >= ProofStep::Sorting);
            self.figure.moves = Moves { camera, ..Moves::default() };
        }
    }

    fn run(&mut self, command: Command, cx: &mut ViewContext) {
        let number = self.figure.step.number();
        let wanted = match command {
            Command::Move(Move::PageUp) => ProofStep::numbered(number - 1),
            Command::Move(Move::PageDown) => ProofStep::numbered(number + 1),
            Command::Move(Move::First) => Some(ProofStep::Question),
            Command::Move(Move::Last) => Some(ProofStep::Sum),
            _ => return self.act(command, cx),
        };
        self.go_to(wanted.unwrap_or(self.figure.step));
    }
}

impl View for ProofView {
    type Settings = ProofFigure;
    type Figure = ProofFigure;

    fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        self.follow(cx.selection.lattice());
        for command in cx.commands.clone() {
            self.run(command, cx);
        }
        let before = self.figure.clone();
        let words = panel::left(ui, cx, PanelSize::new(ui, "Explanation", 0.33, 340.0..=480.0));
        let chosen = words.show(ui, cx, |ui, cx| text::show(ui, cx, &self.figure));
        widgets::stage(ui, |ui| {
            if let Some(command) = widgets::toolbar(ui, cx, |ui, cx| self.toolbar(ui, cx)) {
                self.run(command, cx);
            }
            plot::show(ui, cx, self.figure.step.title(), |canvas, cx| self.plot(canvas, cx));
        });
        self.go_to(chosen.unwrap_or(self.figure.step));
        if self.figure != before {
            // The words were set before the change.
            ui.ctx().request_repaint();
        }
    }

    fn settings(&self) -> ProofFigure {
        self.figure.clone()
    }

    fn drawing(&mut self, selection: &Selection) -> Option<Drawing> {
        self.follow(selection.lattice());
        Some(Drawing::new(self.figure.clone(), Arc::clone(selection.all())))
    }

    fn restore(&mut self, figure: ProofFigure, selection: &mut Selection) {
        selection.select(figure.lattice);
        *self = Self::new(Some(figure), selection.lattice());
    }

    fn on_hide(&mut self) {
        self.held = None;
    }
}
