//! The Proof view: a few sentences, and a picture that the reader moves.

mod controls;
mod example;
mod pointer;
mod text;

use egui::Ui;

use crate::{
    figures::{
        ProofFigure,
        proof::{Light, Page, ProofStep, Purpose},
    },
    gui::{
        model::{Command, Message, Move, Player, Selection, ViewContext},
        views::Pane,
        widgets::{
            self,
            panel::{self, PanelSize},
            plot::Plot,
        },
    },
    math::Lattice,
};

/// Seconds from one played frame to the next.
const PLAY_PERIOD: f64 = 1.4;

#[derive(Default)]
pub struct ProofPane {
    pub figure: ProofFigure,
    held: Option<pointer::Held>,
    before_drag: ProofFigure,
    /// The page, and the size of the words above its buttons.
    toolbar_at: Option<(Page, egui::Vec2)>,
    examples: example::Examples,
    /// What the sentence under the pointer names, and the number of the one that was last tapped.
    lights: Vec<Light>,
    tapped: Option<usize>,
    player: Player,
    /// The frames that Play has yet to show.
    film: std::vec::IntoIter<ProofFigure>,
    /// The lattice of the last frame. Any other stops Play.
    played: Option<Lattice>,
}

impl ProofPane {
    fn go_to(&mut self, page: Page, cx: &mut ViewContext) {
        if page != self.figure.page() {
            let lattice = self.examples.for_page(&self.figure, page, cx.selection.all());
            cx.messages
                .extend((lattice != self.figure.lattice).then_some(Message::Select(lattice)));
            self.open(page, lattice);
        }
    }

    fn open(&mut self, page: Page, lattice: Lattice) {
        self.figure = ProofFigure::at(page, lattice);
        self.tapped = None;
        self.stop();
    }
}

impl Pane for ProofPane {
    fn update(&mut self, cx: &mut ViewContext) {
        if self.held.is_some() || self.played != Some(self.figure.lattice) {
            self.player.stop();
        }
        if self.player.tick(cx.egui, PLAY_PERIOD) {
            let Some(frame) = self.film.next() else { return self.player.stop() };
            cx.send(Message::Select(frame.lattice));
            self.played = Some(frame.lattice);
            self.figure = frame;
        }
    }

    fn command(&mut self, command: Command, cx: &mut ViewContext) {
        if command == Command::Play {
            self.film = self.figure.film(cx.selection.all()).into_iter();
            self.played = Some(self.figure.lattice);
            return self.player.toggle(cx.egui, 0.0);
        }
        self.player.stop();
        let page = self.figure.page();
        let wanted = match command {
            Command::Move(Move::PageUp) => page.previous(),
            Command::Move(Move::PageDown) => page.next(),
            Command::Move(Move::First) => Some(Page::Theorem),
            Command::Move(Move::Last) => Some(Page::Sum),
            _ => return self.act(command, cx),
        };
        self.go_to(wanted.unwrap_or(page), cx);
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let size = PanelSize { name: "Explanation", share: 0.34, least: 340.0, most: 540.0 };
        self.lights.clear();
        panel::left(ui, cx, size).show(ui, cx, |ui, cx| self.explanation(ui, cx));
        widgets::stage(ui, |ui| {
            let words = self.figure.words(cx.selection.all());
            let finding = words
                .iter()
                .find(|passage| matches!(passage.purpose, Purpose::Finding(_)))
                .or(words.first());
            let has_plane = !matches!(self.figure.step, ProofStep::Question | ProofStep::Sum);
            let plot = Plot::new(self.figure.page().title(), finding.map(|passage| &passage.text))
                .without_heading();
            plot.with_zoom_buttons(has_plane)
                .with_top_taken(self.figure.step == ProofStep::Inequalities)
                .show(ui, cx, |canvas, cx| self.plot(canvas, cx));
        });
    }

    fn opened_from(&mut self, selected: Lattice) {
        self.examples.replaced(selected, self.figure.lattice);
    }

    fn borrow_selection(&mut self, selection: &Selection) -> Option<Lattice> {
        Some(self.examples.on_entering(&self.figure, selection))
    }

    fn return_selection(&mut self) -> Option<Lattice> {
        self.examples.on_leaving(&self.figure)
    }

    fn stop(&mut self) {
        self.held = None;
        self.player.stop();
    }

    fn player(&self) -> Option<&Player> {
        Some(&self.player)
    }
}
