//! The segmented control. Where its segments do not fit, it is a menu.

use egui::{Align2, Rect, Sense, Stroke, StrokeKind, Ui, UiBuilder, accesskit::Toggled, vec2};

use super::{Button, access, menu, typeset::Typeset, words};
use crate::{
    gui::style::{
        Tone, colour,
        fonts::{CHOSEN, CONTROL, SMALL},
        measures::{CONTROL_HEIGHT, MATRIX_ROW, RADIUS, TIGHT, WIDE},
    },
    scene::Role,
    text::{Text, ToText, text},
};

/// From the track to a segment.
const INSET: f32 = 2.0;

pub struct Segment<T> {
    pub value: T,
    pub name: Text,
    /// Before the name, and after or under it.
    pub mark: Text,
    pub count: Text,
    pub hint: Text,
}

impl<T> Segment<T> {
    pub fn new(value: T, name: impl ToText) -> Self {
        Self {
            value,
            name: name.to_text(),
            mark: Text::default(),
            count: Text::default(),
            hint: Text::default(),
        }
    }

    pub fn explained(self, hint: Text) -> Self {
        Self { hint, ..self }
    }
}

impl Segment<()> {
    /// Its label, and what stands under that.
    fn lines(&self, is_tall: bool) -> [Text; 2] {
        let label = self.mark.clone() + self.name.brief_from(7);
        if is_tall || self.count.is_empty() {
            [label, self.count.clone()]
        } else {
            [text!("{} {}", label, self.count), Text::default()]
        }
    }

    fn width(&self, is_tall: bool) -> f32 {
        let [label, under] = self.lines(is_tall);
        CHOSEN.width(label).max(SMALL.width(under)) as f32
    }
}

#[must_use]
pub struct Choice<'a, T> {
    values: Vec<T>,
    track: Track<'a>,
}

/// It knows segments by their places, so it is compiled once, and not for each type of value.
struct Track<'a> {
    name: &'a str,
    segments: Vec<Segment<()>>,
    is_filling: bool,
}

impl<'a, T: Copy + PartialEq> Choice<'a, T> {
    pub fn new(name: &'a str, options: &[(T, impl ToText)]) -> Self {
        Self::of(name, options.iter().map(|(value, name)| Segment::new(*value, name)))
    }

    pub fn of(name: &'a str, segments: impl IntoIterator<Item = Segment<T>>) -> Self {
        let (values, segments) = segments
            .into_iter()
            .map(|Segment { value, name, mark, count, hint }| {
                (value, Segment { value: (), name, mark, count, hint })
            })
            .unzip();
        Self { values, track: Track { name, segments, is_filling: false } }
    }

    /// As wide as its room.
    pub fn filling(mut self) -> Self {
        self.track.is_filling = true;
        self
    }

    /// For a row that it shares, where long counts would crowd out the rest. The hints have them.
    pub fn without_long_counts(mut self) -> Self {
        if self.track.segments.iter().any(|segment| segment.count.to_string().chars().count() > 6) {
            self.track.segments.iter_mut().for_each(|segment| segment.count = Text::default());
        }
        self
    }

    /// Changes a value, and tells whether it was clicked.
    pub fn set(self, ui: &mut Ui, value: &mut T) -> bool {
        let chosen = self.show(ui, *value);
        *value = chosen.unwrap_or(*value);
        chosen.is_some()
    }

    /// Returns the option that was clicked.
    pub fn show(self, ui: &mut Ui, current: T) -> Option<T> {
        self.track.show(ui, self.place_of(current)).map(|k| self.values[k])
    }

    pub fn show_as_menu(self, ui: &mut Ui, current: T) -> Option<T> {
        self.track.show_as_menu(ui, self.place_of(current)).map(|k| self.values[k])
    }

    fn place_of(&self, current: T) -> Option<usize> {
        self.values.iter().position(|&value| value == current)
    }
}

impl Track<'_> {
    fn show(&self, ui: &mut Ui, current: Option<usize>) -> Option<usize> {
        let room = ui.available_width() - 2.0 * INSET;
        let count = self.segments.len() as f32;
        let needed =
            |is_tall: bool| self.segments.iter().map(|segment| segment.width(is_tall)).sum::<f32>();
        let Some(is_tall) =
            [false, true].into_iter().find(|&is_tall| needed(is_tall) + count * WIDE <= room)
        else {
            return self.show_as_menu(ui, current);
        };
        let spare = (room - needed(is_tall)) / count;
        let padding = if self.is_filling { spare } else { spare.min(2.0 * WIDE - TIGHT) };
        let size = vec2(
            needed(is_tall) + count * padding + 2.0 * INSET,
            if is_tall { MATRIX_ROW } else { CONTROL_HEIGHT },
        );
        let (_, track) = ui.allocate_space(size);
        ui.painter().rect_filled(track, RADIUS, colour(ui, Tone::Track));
        let builder = UiBuilder::new().id_salt(self.name).max_rect(track);
        let ui = ui.new_child(
            builder.accessibility_role(egui::Role::RadioGroup).accessibility_label(self.name),
        );
        let mut left = track.left() + INSET;
        let mut chosen = None;
        for (k, segment) in self.segments.iter().enumerate() {
            let rect = Rect::from_x_y_ranges(
                left..=left + segment.width(is_tall) + padding,
                track.shrink(INSET).y_range(),
            );
            left = rect.right();
            let response = ui.interact(rect, ui.scope_id().with(k), Sense::click());
            let is_current = Some(k) == current;
            if is_current {
                let edge = Stroke::new(1.0, colour(&ui, Tone::Edge));
                ui.painter().rect(
                    rect,
                    RADIUS - INSET,
                    colour(&ui, Role::Ground),
                    edge,
                    StrokeKind::Inside,
                );
            }
            let role = if is_current || response.hovered() { Role::Ink } else { Role::Muted };
            let [label, under] = segment.lines(is_tall);
            let apart = vec2(0.0, if is_tall { 8.0 } else { 0.0 });
            Typeset::new(&ui, &label, if is_current { CHOSEN } else { CONTROL }, role).paint(
                &ui,
                rect.center() - apart,
                Align2::CENTER_CENTER,
            );
            Typeset::new(&ui, &under, SMALL, role).paint(
                &ui,
                rect.center() + apart,
                Align2::CENTER_CENTER,
            );
            access::name(&response, egui::Role::RadioButton, &segment.name);
            access::amend(&response, |node| node.set_toggled(Toggled::from(is_current)));
            access::focus_ring(&ui, &response, RADIUS - INSET);
            chosen = chosen.or(words::explain(response, &segment.hint).clicked().then_some(k));
        }
        chosen
    }

    fn show_as_menu(&self, ui: &mut Ui, current: Option<usize>) -> Option<usize> {
        let label = current.map(|k| &self.segments[k]);
        let button = label.map_or_else(
            || Button::new(self.name),
            |segment| Button::new(&segment.name).named(self.name),
        );
        let mut chosen = None;
        button.menu(ui, |ui| {
            for (k, segment) in self.segments.iter().enumerate() {
                let entry = menu::option(ui, &segment.name, Some(k) == current);
                chosen = chosen.or(words::explain(entry, &segment.hint).clicked().then_some(k));
            }
        });
        chosen
    }
}

/// The option after `current`, round and round.
pub fn following<T: Copy + PartialEq>(current: T, options: &[(T, impl ToText)]) -> T {
    let position = options.iter().position(|&(option, _)| option == current);
    options[position.map_or(0, |k| (k + 1) % options.len())].0
}
