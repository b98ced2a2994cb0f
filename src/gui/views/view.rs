use egui::Ui;

use crate::{
    figures::Drawing,
    gui::model::{Selection, ViewContext},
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

    fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext);

    fn settings(&self) -> Self::Settings
    where
        Self: Sized;

    /// Its picture, for export; `None` while there is none.
    fn drawing(&mut self, selection: &Selection) -> Option<Drawing>;

    /// Shows a checked figure.
    fn restore(&mut self, figure: Self::Figure, selection: &mut Selection)
    where
        Self: Sized;

    /// Stops its searches. They start again when it is next shown.
    fn on_hide(&mut self);

    /// Whether Play is for its own steps, rather than for n.
    fn plays_itself(&self) -> bool {
        false
    }
}
