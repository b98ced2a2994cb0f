//! The part of the export dialog that chooses what is in the picture. It is folded away.

use egui::Ui;
use strum::VariantArray;

use super::form::{line, row};
use crate::{
    figures::{
        AnyFigure, GalleryFigure, SailFigure,
        gallery::{Handout, MAX_ACROSS},
        range::AxisRange,
        sail::{Extra, Layer},
    },
    gui::{
        style::{
            Icon,
            measures::{GAP, MEDIUM_FIELD},
        },
        widgets::{self, Button, field::Field, layers},
    },
    math::Lattice,
    notation::{ParseError, Reading, lattice::Given, phrases, read_count},
    text::text,
};

#[derive(Default)]
pub struct ContentForm {
    range: Field,
    across: Field,
    lattices: Field,
    /// The gallery that a plate was made from, for when its lattices are taken away again.
    before_plate: Option<GalleryFigure>,
}

/// An empty field leaves the choice to the figure.
fn optional<T>(
    text: &str,
    read: impl Fn(&str) -> Result<Reading<T>, ParseError>,
) -> Result<Reading<Option<T>>, ParseError> {
    if text.trim().is_empty() {
        Ok(Reading::plain(None, "to fit"))
    } else {
        Ok(read(text)?.map(Some))
    }
}

fn read_lattice(text: &str) -> Result<Reading<Lattice>, ParseError> {
    let lattice = Given::read(text, false)?.try_map(|given| given.lattice(false))?;
    Ok(Reading { shown: phrases::span(lattice.value), ..lattice })
}

fn layers_menu(ui: &mut Ui, ticks: impl FnOnce(&mut Ui)) {
    ui.add_space(GAP);
    Button::new("Layers").menu(ui, ticks);
}

impl ContentForm {
    pub const fn fields(&self) -> [&Field; 3] {
        [&self.range, &self.across, &self.lattices]
    }

    pub fn show(&mut self, ui: &mut Ui, figure: &mut AnyFigure, selected: Lattice) {
        let was_typing = self.fields().into_iter().any(Field::has_focus);
        match figure {
            AnyFigure::Sail(SailFigure { look, .. }) => line(ui, "Range", |ui| {
                if self.range(ui, &mut look.range) {
                    look.camera = None;
                }
                layers_menu(ui, |ui| {
                    layers::layers(ui, &mut look.hidden, Layer::VARIANTS.iter().copied());
                    layers::extras(
                        ui,
                        &mut look.extras,
                        [Extra::Terms, Extra::ShortBasis, Extra::Ruled],
                    );
                });
            }),
            AnyFigure::Reduce(reduce) => line(ui, "Range", |ui| {
                if self.range(ui, &mut reduce.range) {
                    reduce.camera = None;
                }
            }),
            AnyFigure::Gallery(gallery) => self.gallery(ui, gallery, selected),
            _ => {}
        }
        for field in [&mut self.range, &mut self.across, &mut self.lattices] {
            field.complain(ui);
        }
        // Here Enter shows the result, and saves nothing yet.
        if was_typing {
            ui.input_mut(|input| input.consume_key(egui::Modifiers::NONE, egui::Key::Enter));
        }
    }

    /// Tells whether it has changed.
    fn range(&mut self, ui: &mut Ui, range: &mut Option<AxisRange>) -> bool {
        let shown = range.map(|range| range.to_string());
        let read = |text: &str| optional(text, AxisRange::read);
        let typed = self.range.hinted("8, or 20x6").show(ui, "Range", shown, MEDIUM_FIELD, read);
        typed.map(|typed| *range = typed).is_some()
    }

    fn gallery(&mut self, ui: &mut Ui, gallery: &mut GalleryFigure, selected: Lattice) {
        line(ui, "Range", |ui| {
            self.range(ui, &mut gallery.range);
            layers_menu(ui, |ui| {
                layers::layers(ui, &mut gallery.hidden, Layer::VARIANTS.iter().copied());
                layers::extras(
                    ui,
                    &mut gallery.extras,
                    [Extra::Terms, Extra::ShortBasis, Extra::Ruled],
                );
            });
        });
        line(ui, "Across", |ui| {
            let count =
                |text: &str| read_count(text, "the number of cells across", 1, MAX_ACROSS.into());
            let field = self.across.hinted("cells in a row");
            if let Some(across) =
                field.show(ui, "Across", gallery.across, MEDIUM_FIELD, |text| optional(text, count))
            {
                gallery.across = across.and_then(|across| u8::try_from(across).ok());
            }
        });
        let mut added = line(ui, "Only", |ui| {
            let field = self.lattices.hinted("a lattice to add, such as [12 0; 7 1]");
            field.show(ui, "Add a lattice", "", ui.available_width(), read_lattice)
        });
        let mut chosen = None;
        line(ui, "", |ui| {
            for (k, &lattice) in gallery.lattices.iter().enumerate() {
                let basis = phrases::basis(lattice);
                if Button::new(&basis)
                    .followed_by(Icon::Close)
                    .named(text!("Remove {basis}", basis))
                    .clicked(ui)
                {
                    chosen = Some([&gallery.lattices[..k], &gallery.lattices[k + 1..]].concat());
                }
            }
            if !gallery.lattices.contains(&selected)
                && widgets::link(ui, text!("Add {}", phrases::basis(selected))).clicked()
            {
                added = Some(selected);
            }
        });
        let chosen = added.map(|lattice| [&gallery.lattices[..], &[lattice]].concat()).or(chosen);
        let Some(lattices) = chosen else { return };
        let whole = self.before_plate.get_or_insert_with(|| gallery.clone()).clone();
        let plate = gallery.plate(lattices);
        let GalleryFigure { n, list, skip, limit, selected, top, .. } = whole;
        *gallery = if plate.is_plate() {
            plate
        } else {
            GalleryFigure { n, list, skip, limit, selected, top, ..plate }
        };
    }
}

/// Which kind of handout a gallery is. Tells whether that has changed.
pub fn handout(ui: &mut Ui, gallery: &mut GalleryFigure) -> bool {
    let kinds = [
        (Handout::Overview, "Overview"),
        (Handout::Problems, "Problem sheet"),
        (Handout::Key, "Its key"),
    ];
    row(ui, "As", gallery.handout(), &kinds).map(|kind| gallery.set_handout(kind)).is_some()
}
