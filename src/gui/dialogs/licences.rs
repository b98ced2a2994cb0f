//! The licences of the program and of its parts, each in a fold.

use egui::Ui;

use super::DialogState;
use crate::{
    frontend::licences,
    gui::{model::ViewContext, style::measures::GAP, widgets},
};

pub struct Licences(Vec<Fold>);

struct Fold {
    heading: &'static str,
    paragraphs: Vec<String>,
}

impl Licences {
    pub fn new() -> Self {
        let folds = licences::sections()
            .map(|section| Fold { heading: section.heading, paragraphs: section.paragraphs() });
        Self(folds.collect())
    }

    pub fn show(&self, ui: &mut Ui, cx: &mut ViewContext) -> DialogState {
        widgets::body(
            ui,
            concat!(
                "sailbasis ",
                env!("CARGO_PKG_VERSION"),
                " is free software, and so are the fonts, icons and libraries in it."
            ),
        );
        ui.add_space(GAP);
        for Fold { heading, paragraphs } in &self.0 {
            if widgets::fold(ui, cx, heading, "") {
                for paragraph in paragraphs {
                    widgets::small_print(ui, paragraph);
                }
            }
        }
        DialogState::Open
    }
}
