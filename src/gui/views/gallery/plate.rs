//! A plate or a problem sheet that came from a PNG or a link, as one picture.

use egui::Ui;

use crate::{
    figures::{Figure, GalleryFigure},
    gui::{
        memo::Memo,
        model::{Message, ViewContext},
        style::fonts::CONTROL,
        widgets::{self, Button, plot::Plot},
    },
    math::search::List,
    notation::phrases,
    scene::{Role, Room, Scene},
    text::Text,
};

#[derive(Default)]
pub struct Plate {
    scene: Memo<(GalleryFigure, Room), Scene>,
}

impl Plate {
    pub fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext, figure: &GalleryFigure, list: List) {
        widgets::header(ui, cx, |ui, cx| {
            let words = |ui: &mut Ui| {
                widgets::line(
                    ui,
                    "This layout is for print. The export dialog has its options.",
                    CONTROL,
                    Role::Muted,
                )
            };
            if widgets::ends(ui, words, |ui| Button::new("Back to the gallery").clicked(ui)).1 {
                let mut plain = GalleryFigure::default();
                plain.follow(figure.lattices.first().copied().unwrap_or(cx.selection.lattice()));
                cx.send(Message::Show(plain.into()));
            }
        });
        if !figure.is_plate()
            && let Err(error) = figure.rows(list.length())
        {
            return widgets::complaint(ui, &error.to_string());
        }
        let bases =
            Text::join(figure.lattices.iter().map(|&lattice| phrases::basis(lattice)), "; ");
        Plot::new("Lattices on one scale", bases).show(ui, cx, |canvas, _| {
            let room = canvas.room;
            let draw =
                || figure.shown(list).map_or(room.scene(), |shown| figure.picture(&shown, room));
            self.scene.get((figure.clone(), room), draw).clone()
        });
    }
}
