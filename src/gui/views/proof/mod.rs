//! The Proof view: a few sentences, and a picture that the reader moves.

mod controls;
mod pointer;
mod text;

use egui::Ui;

use super::View;
use crate::{
    figures::{
        Drawing, Figure, ProofFigure,
        proof::{Moves, Passage, ProofStep},
    },
    gui::{
        model::{Command, Move, Selection, ViewContext},
        widgets::{
            self,
            panel::{self, PanelSize},
            plot::Plot,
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
}

impl View for ProofView {
    type Settings = ProofFigure;
    type Figure = ProofFigure;

    fn update(&mut self, cx: &mut ViewContext) {
        self.follow(cx.selection.lattice());
    }

    fn command(&mut self, command: Command, cx: &mut ViewContext) {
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

    fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let size = PanelSize { name: "Explanation", share: 0.34, least: 340.0, most: 540.0 };
        panel::left(ui, cx, size).show(ui, cx, |ui, cx| self.explanation(ui, cx));
        widgets::stage(ui, |ui| {
            let words = self.figure.words(cx.selection.all());
            let finding = words.iter().find(|passage| matches!(passage, Passage::Finding(..)));
            let has_plane = !matches!(self.figure.step, ProofStep::Question | ProofStep::Sum);
            let plot =
                Plot::new(self.figure.step.title(), finding.map(Passage::text)).without_heading();
            plot.with_zoom_buttons(has_plane).show(ui, cx, |canvas, cx| self.plot(canvas, cx));
        });
    }

    fn settings(&self) -> ProofFigure {
        self.figure.clone()
    }

    fn drawing(&self, _: &Selection) -> Option<Drawing> {
        Some(Drawing::new(self.figure.clone()))
    }

    fn restore(&mut self, figure: ProofFigure, selection: &mut Selection) {
        selection.select(figure.lattice);
        *self = Self::new(Some(figure), selection.lattice());
    }

    fn on_hide(&mut self) {
        self.held = None;
    }
}
