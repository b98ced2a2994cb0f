//! A list of up to 2⁶⁴ rows. egui's own lists keep an `f32` offset, which fails from 10⁶ rows.

use std::ops::Range;

use egui::{Rect, Sense, Ui, UiBuilder, WidgetInfo, pos2, vec2};

use super::access;
use crate::gui::{
    model::{Command, Move},
    style::{
        Tone, colour,
        measures::{GAP, TARGET, TIGHT},
    },
};

/// The width of the scrollbar.
pub const BAR: f32 = 12.0;
/// In less room, a list keeps this height, and its panel scrolls.
const LEAST_HEIGHT: f32 = 130.0;

/// Where a list is scrolled to.
#[derive(Default)]
pub struct LongList {
    top: u64,
    /// How far the top row is scrolled out of view, in rows.
    part: f32,
    /// Whole rows in view.
    page: u64,
    /// The height of its room, in rows.
    height: f32,
    /// The selection that was last brought into view, with the length and the page of that time.
    followed: Option<[u64; 3]>,
    /// Whether it has just been given its top row.
    is_placed: bool,
    /// Where on the thumb it was taken hold of.
    grip: f32,
}

/// The measures of a list, and its selected row.
#[derive(Clone, Copy)]
pub struct Extent {
    pub length: u64,
    pub row_height: f32,
    pub selected: Option<u64>,
}

/// The place of one row.
#[derive(Clone, Copy)]
pub struct Slot {
    pub rect: Rect,
    pub row: u64,
    pub length: u64,
    pub is_selected: bool,
    /// One row in view is the list's stop for the Tab key.
    pub takes_focus: bool,
}

/// The rows of a page, in a list that has not been on screen.
const USUAL_PAGE: u64 = 10;

/// Where a command leads from `row`, if it moves at all. A page is `page` rows.
pub fn moved(command: Command, row: Option<u64>, length: u64, page: u64) -> Option<u64> {
    let (Command::Move(to), last) = (command, length.checked_sub(1)?) else { return None };
    let target = match (row, to) {
        (_, Move::Last) => last,
        (_, Move::First) | (None, _) => 0,
        (Some(row), Move::Up) => row.saturating_sub(1),
        (Some(row), Move::Down) => row + 1,
        (Some(row), Move::PageUp) => row.saturating_sub(page),
        (Some(row), Move::PageDown) => row.saturating_add(page),
    };
    Some(target.min(last))
}

impl LongList {
    pub const fn page(&self) -> u64 {
        if self.page == 0 { USUAL_PAGE } else { self.page }
    }

    pub fn moved(&self, command: Command, row: Option<u64>, length: u64) -> Option<u64> {
        moved(command, row, length, self.page())
    }

    /// Puts a row at the top, wherever the selection is. With none, it goes to the selection.
    pub const fn scroll_to(&mut self, row: Option<u64>) {
        self.followed = None;
        self.is_placed = row.is_some();
        if let Some(row) = row {
            self.top = row;
            self.part = 0.0;
        }
    }

    /// The rows that are wholly or mostly in view.
    pub fn visible(&self) -> Range<u64> {
        let top = self.top.saturating_add(u64::from(self.part > 0.5));
        top..self
            .top
            .saturating_add(((self.part + self.height + 0.5) as u64).max(self.page()))
            .max(top.saturating_add(1))
    }

    /// Fills the available room. `row` draws one row into its rectangle. Tells whether the user has scrolled it.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        name: &str,
        extent: Extent,
        mut row: impl FnMut(&mut Ui, Slot),
    ) -> bool {
        let Extent { length, row_height, selected } = extent;
        let height = ui.available_height().max(LEAST_HEIGHT.min(length as f32 * row_height));
        let (_, rect) =
            ui.allocate_space(vec2(ui.available_width().max(BAR + 2.0), height.max(1.0)));
        let response = ui.interact(rect, ui.scope_id().with((name, "swipe")), Sense::DRAG);
        self.height = rect.height() / row_height;
        self.page = (self.height as u64).max(1);
        let last_top = length.saturating_sub(self.page);
        if let Some(selected) = selected {
            self.follow(selected, length);
        }
        let wheel = if response.contains_pointer() {
            ui.input(egui::InputState::smooth_scroll_delta).y
        } else {
            0.0
        };
        let before = (self.top, self.part);
        let rows = self.part - (wheel + response.drag_delta().y) / row_height;
        (self.top, self.part) = match self.top.checked_add_signed(rows.floor() as i64) {
            Some(top) => (top, rows - rows.floor()),
            None => (0, 0.0),
        };
        let mut rows_rect = rect;
        if last_top > 0 {
            self.scrollbar(ui, name, rect.with_min_x(rect.right() - BAR), last_top);
            rows_rect.max.x -= BAR + 2.0;
        }
        let is_scrolled = (self.top, self.part) != before;
        // At the end, the last row rests on the bottom edge.
        let spare = (rect.height() / row_height - self.page as f32).clamp(0.0, 0.99);
        let end =
            if last_top > 0 && spare > 0.0 { (last_top - 1, 1.0 - spare) } else { (last_top, 0.0) };
        if (self.top, self.part) > end {
            (self.top, self.part) = end;
        }
        if wheel != 0.0 && (self.top, self.part) != before {
            // Only at its ends does the wheel go on to the panel around it.
            ui.input_mut(|input| input.smooth_scroll_delta.y = 0.0);
        }
        let builder = UiBuilder::new().id_salt(name).max_rect(rows_rect);
        let mut inner =
            ui.new_child(builder.accessibility_role(egui::Role::ListBox).accessibility_label(name));
        inner.set_clip_rect(rows_rect.intersect(ui.clip_rect()));
        inner.set_min_size(rows_rect.size());
        access::set_bounds(&inner.response().with_new_rect(rows_rect));
        let top_of =
            |k: u64| (rect.top() + ((k - self.top) as f32 - self.part) * row_height).round();
        let in_view = || {
            (self.top..length.min(self.top + self.page + 2)).filter(|&k| top_of(k) < rect.bottom())
        };
        let stop = in_view().find(|&k| Some(k) == selected).unwrap_or(self.top);
        for k in in_view() {
            let rect = Rect::from_min_size(
                pos2(rect.left(), top_of(k)),
                vec2(rows_rect.width(), row_height),
            );
            row(
                &mut inner,
                Slot {
                    rect,
                    row: k,
                    length,
                    is_selected: selected == Some(k),
                    takes_focus: k == stop,
                },
            );
        }
        is_scrolled && (self.top, self.part) != before
    }

    /// Brings the selection into view whenever it, or the list, has changed.
    fn follow(&mut self, selected: u64, length: u64) {
        let state = Some([selected, length, self.page]);
        if std::mem::replace(&mut self.followed, state) == state
            || std::mem::take(&mut self.is_placed)
        {
            return;
        }
        let nearest = self.top.clamp((selected + 1).saturating_sub(self.page), selected);
        if nearest != self.top || selected == self.top {
            let is_far = nearest.abs_diff(self.top) > self.page;
            self.top = if is_far { selected.saturating_sub(self.page / 2) } else { nearest };
            self.part = 0.0;
        }
    }

    /// The thumb goes anywhere roughly, and the track moves by pages.
    fn scrollbar(&mut self, ui: &mut Ui, name: &str, rect: Rect, last_top: u64) {
        /// Positions of the thumb; its two ends are the exact ends of the list.
        const FINE: f32 = 65536.0;
        let id = ui.scope_id().with(name);
        let track = rect;
        let height = (track.height() * self.page as f32 / (last_top + self.page) as f32)
            .max(28.0)
            .min(0.9 * track.height());
        let travel = (track.height() - height).max(1.0);
        let row = (self.top.saturating_add(u64::from(self.part > 0.0))).min(last_top);
        let thumb_top = track.top() + travel * (row as f64 / last_top as f64) as f32;
        let response = ui.interact(
            track.expand2(vec2((TARGET - BAR) / 2.0, 0.0)),
            id.with("track"),
            Sense::CLICK | Sense::DRAG,
        );
        response.widget_info(|| {
            WidgetInfo::labeled(egui::Role::ScrollBar, true, format!("Scroll {name}"))
        });
        if let Some(pointer) = response.interact_pointer_pos() {
            if response.drag_started() {
                let grip =
                    ui.input(|input| input.pointer.press_origin()).unwrap_or(pointer).y - thumb_top;
                self.grip = if (0.0..=height).contains(&grip) { grip } else { height / 2.0 };
            }
            if response.dragged() {
                let share = ((pointer.y - self.grip - track.top()) / travel).clamp(0.0, 1.0) * FINE;
                self.top = (u128::from(last_top) * share as u128 / FINE as u128) as u64;
                self.part = 0.0;
            } else if response.clicked() && pointer.y < thumb_top {
                self.top = self.top.saturating_sub(self.page);
            } else if response.clicked() && pointer.y > thumb_top + height {
                self.top += self.page;
            }
        }
        let width = if response.hovered() || response.dragged() { GAP } else { TIGHT };
        let thumb =
            Rect::from_min_size(pos2(track.right() - width, thumb_top), vec2(width, height));
        ui.painter().rect_filled(thumb, TIGHT, colour(ui, Tone::Edge));
    }
}
