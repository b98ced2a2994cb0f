//! The ticks for the layers of a sail.

use std::collections::BTreeSet;

use egui::Ui;

use crate::{
    figures::sail::{Extra, Layer},
    text::{Text, ToText, text},
};

/// A tick for whether a set holds a value, or for whether it lacks it.
fn tick<T: Ord>(ui: &mut Ui, set: &mut BTreeSet<T>, value: T, name: impl ToText, is_held: bool) {
    let mut is_ticked = set.contains(&value) == is_held;
    if super::tick(ui, &mut is_ticked, name).changed() && !set.remove(&value) {
        set.insert(value);
    }
}

fn layer_name(layer: Layer) -> Text {
    match layer {
        Layer::Grid => text!("Points of ℤ²"),
        Layer::Lattice => text!("Lattice points"),
        Layer::Hull => text!("Convex hull"),
        Layer::Sail => text!("Sail"),
        Layer::Diagonal => text!("Diagonal"),
        Layer::Basis => text!("Arrows $u$ and $v$"),
        Layer::Labels => text!("Labels"),
        Layer::Axes => text!("Axes"),
        Layer::Legend => text!("Legend"),
        Layer::Answer => text!("Answer"),
    }
}

const fn extra_name(extra: Extra) -> &'static str {
    match extra {
        Extra::Title => "Title",
        Extra::Ruled => "Ruled lines",
        Extra::Terms => "Hirzebruch–Jung terms",
        Extra::ShortBasis => "Shortest basis",
        Extra::Given => "The vectors that you gave",
    }
}

pub fn layers(ui: &mut Ui, hidden: &mut BTreeSet<Layer>, offered: impl IntoIterator<Item = Layer>) {
    for layer in offered {
        tick(ui, hidden, layer, layer_name(layer), false);
    }
}

pub fn extras(ui: &mut Ui, shown: &mut BTreeSet<Extra>, offered: impl IntoIterator<Item = Extra>) {
    for extra in offered {
        tick(ui, shown, extra, extra_name(extra), true);
    }
}
