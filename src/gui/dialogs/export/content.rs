//! The part of the export dialog that chooses what is in the picture. It is folded away.

use egui::Ui;
use strum::VariantArray;

use super::form::line;
use crate::{
    figures::{
        AnyFigure, GalleryFigure, SailFigure,
        gallery::MAX_ACROSS,
        range::AxisRange,
        sail::{Extra, Layer},
    },
    gui::{
        style::measures::{GAP, MEDIUM_FIELD},
        widgets::{self, Button, field::Field, layers},
    },
    math::Lattice,
    notation::{ParseError, Reading, lattice::Given, phrases, read_count},
    text::{Text, ToText, text},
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

/// One on each line.
fn read_lattices(text: &str) -> Result<Reading<Vec<Lattice>>, ParseError> {
    let mut all = Reading::plain(Vec::new(), "");
    for (k, line) in text.lines().enumerate().filter(|(_, line)| !line.trim().is_empty()) {
        let read = Given::read(line, false)
            .and_then(|given| Ok(given.try_map(|given| given.lattice(false))?));
        let read = read.map_err(|error| ParseError::new(format!("in line {}, {error}", k + 1)))?;
        all.value.push(read.value);
        all.notes.extend(read.notes);
    }
    all.shown = Text::join(all.value.iter().map(|&lattice| phrases::span(lattice)), "; ");
    Ok(all)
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
        for field in self.fields() {
            field.complain(ui);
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
        let shown =
            Text::join(gallery.lattices.iter().map(|&lattice| phrases::basis(lattice)), "\n");
        let mut chosen = line(ui, "Only", |ui| {
            let field = self.lattices.lines(2).hinted("chosen lattices, one on each line");
            field.show(
                ui,
                "Chosen lattices",
                shown.ungrouped().to_text(),
                ui.available_width(),
                read_lattices,
            )
        });
        if !gallery.lattices.contains(&selected)
            && line(ui, "", |ui| widgets::link(ui, text!("Add {}", phrases::basis(selected))))
                .clicked()
        {
            chosen = Some([&gallery.lattices[..], &[selected]].concat());
        }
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
