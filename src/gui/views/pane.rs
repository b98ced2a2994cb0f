//! The part of the window that holds one figure.

use egui::Ui;

use crate::{
    figures::AnyFigure,
    gui::model::{Command, Player, Selection, Standing, ViewContext},
    math::Lattice,
};

/// The list of panes writes this for each, from its field `figure`.
pub trait HoldsFigure {
    fn figure(&self) -> AnyFigure;

    fn set_figure(&mut self, figure: AnyFigure);
}

/// It edits its figure, and keeps only what is fleeting beside it, such as a hover or a search.
///
/// The figure may be replaced between any two calls, so `update` works out all else from it.
pub trait Pane: HoldsFigure {
    /// Runs its searches and its clock. It comes before each command, and before drawing.
    fn update(&mut self, _: &mut ViewContext) {}

    /// Acts on a key, a button or a menu entry, whatever is folded or hidden.
    fn command(&mut self, command: Command, cx: &mut ViewContext);

    fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext);

    /// Stops its searches and its clock. The searches start again with the next `update`.
    fn stop(&mut self) {}

    /// Learns what was selected before another figure was opened in it.
    fn opened_from(&mut self, _: Lattice) {}

    /// The lattice to select when its tab is chosen, and the one to select again when another is.
    fn borrow_selection(&mut self, _: &Selection) -> Option<Lattice> {
        None
    }

    fn return_selection(&mut self) -> Option<Lattice> {
        None
    }

    /// Its figure, with what a file needs to look like the screen.
    fn exported(&self) -> AnyFigure {
        self.figure()
    }

    /// That of the list of lattices that it shows.
    fn standing(&self) -> Standing {
        Standing::Plain
    }

    /// The clock of its own steps, if Play is for those rather than for n.
    fn player(&self) -> Option<&Player> {
        None
    }

    /// Whether it has a play button of its own, which the top bar then does not repeat.
    fn has_transport(&self) -> bool {
        false
    }
}
