use egui::Ui;

use crate::{
    figures::{AnyFigure, Drawing},
    gui::model::{Command, Player, Selection, ViewContext},
};

/// One tab of the window. It draws from the shared selection, and sends messages to change it.
pub trait View {
    /// What it keeps between launches.
    type Settings
    where
        Self: Sized;
    /// What it can be set to from an exported picture.
    type Figure
    where
        Self: Sized;

    /// Follows the selection, and runs its searches and its clock. It comes before all else.
    fn update(&mut self, cx: &mut ViewContext);

    /// Acts on a key, a button or a menu entry, whatever is folded or hidden.
    fn command(&mut self, command: Command, cx: &mut ViewContext);

    fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext);

    fn settings(&self) -> Self::Settings
    where
        Self: Sized;

    /// Its picture, for export; `None` while there is none.
    fn drawing(&self, selection: &Selection) -> Option<Drawing>;

    /// The same figure, also while its search is not done.
    fn figure(&self, selection: &Selection) -> Option<AnyFigure> {
        self.drawing(selection).map(|drawing| drawing.figure)
    }

    /// Shows a checked figure.
    fn restore(&mut self, figure: Self::Figure, selection: &mut Selection)
    where
        Self: Sized;

    /// Stops its searches. They start again when it is next shown.
    fn on_hide(&mut self) {}

    /// The clock of its own steps, if Play is for those rather than for n.
    fn player(&self) -> Option<&Player> {
        None
    }

    /// Whether what it shows depends on n.
    fn uses_n(&self) -> bool {
        true
    }

    /// Whether it has a play button of its own, which the top bar then does not repeat.
    fn has_transport(&self) -> bool {
        false
    }
}
