//! The one layout of every figure: heading, body, legend and notes, from the top down.
//!
//! The heading wraps, and the legend takes the lines that it needs. Where that would leave the body
//! too little, whole parts go, and the scene names them as missing. A bare sheet has only its body.

use super::{
    Body,
    legend::{self, Legend},
    plane::{Picture, Plane},
    style::{HEADING, LABEL, SMALL},
};
use crate::{
    scene::{
        Align, CaptionPart, Font, Meaning, Missing, Paragraph, Point, Rect, RectExt, Role, Room,
        Scene, Size, Viewport,
    },
    text::{Text, ToText},
};

const MARGIN: f64 = 10.0;
const ABOVE_HEADING: f64 = 5.0;
const BELOW_LEGEND: f64 = 4.0;
/// On a narrower sheet, the heading and the legend also take the room of the tick labels.
const NARROW: f64 = 560.0;
/// The room for tick labels: to the left as a share of the width, within bounds, and below.
const LEFT_SHARE: f64 = 0.08;
const LEFT_OF_PLOT: [f64; 2] = [30.0, 56.0];
const BELOW_PLOT: f64 = 28.0;
/// Enough for half of the last tick label.
const RIGHT_OF_PLOT: f64 = 16.0;
/// The body keeps this share of the height, within bounds.
const BODY_SHARE: f64 = 0.5;
const LEAST_BODY: [f64; 2] = [90.0, 240.0];
/// A sheet this many times as wide as high has room for words beside a square body, in this share of its width.
const SLIDE: f64 = 1.5;
const COLUMN_SHARE: f64 = 0.36;
/// The lines that a figure of its own height keeps for notes.
const SPARE_LINES: f64 = 2.0;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Part {
    Subheading,
    Keys,
    Heading,
    Notes,
}

/// What to leave out, from the least loss to the greatest. Notes keep a picture true, so they go last.
const LOSSES: [&[Part]; 6] = {
    use Part::{Heading, Keys, Notes, Subheading};
    [
        &[],
        &[Subheading],
        &[Keys],
        &[Subheading, Keys],
        &[Subheading, Keys, Heading],
        &[Subheading, Keys, Heading, Notes],
    ]
};

const ALL_LOST: usize = LOSSES.len() - 1;

pub struct Sheet {
    pub room: Room,
    has_ticks: bool,
    /// Whether the body reaches the right edge, and the top if there is no heading.
    is_endless: bool,
    /// Kept free, so that a plot holds still when a note comes or goes.
    usual_legend: f64,
    heading: Text,
    heading_font: Font,
    least_heading: f64,
    subheading: Text,
    least_body: f64,
    legend: Legend,
    /// Where the words start, if they stand beside the body.
    column: Option<f64>,
}

/// One try at sharing out the room.
#[derive(Clone, Copy, PartialEq)]
struct Plan {
    loss: usize,
    legend: f64,
    left: f64,
}

impl Sheet {
    pub fn new(room: Room) -> Self {
        Self {
            room,
            has_ticks: false,
            is_endless: false,
            usual_legend: 0.0,
            heading: Text::default(),
            heading_font: HEADING,
            least_heading: 0.0,
            subheading: Text::default(),
            least_body: (BODY_SHARE * room.size.height).clamp(LEAST_BODY[0], LEAST_BODY[1]),
            legend: Legend::default(),
            column: None,
        }
    }

    /// With room for ticks around its body.
    pub fn plot(room: Room) -> Self {
        Self { has_ticks: true, usual_legend: legend::LINE, ..Self::new(room) }
    }

    fn if_headed(&self, text: impl ToText) -> Text {
        if self.room.has_heading { self.room.worded(text.to_text()) } else { Text::default() }
    }

    pub fn heading(self, text: impl ToText) -> Self {
        self.heading_in(HEADING, text)
    }

    pub fn heading_in(self, font: Font, text: impl ToText) -> Self {
        Self { heading: self.if_headed(text), heading_font: font, ..self }
    }

    /// As high as with a matrix in the heading, so that the frames of a series agree.
    pub fn tall_heading(self) -> Self {
        Self { least_heading: self.heading_font.matrix_height() + ABOVE_HEADING, ..self }
    }

    pub fn subheading(self, text: impl ToText) -> Self {
        Self { subheading: self.if_headed(text), ..self }
    }

    pub fn note(mut self, text: impl ToText) -> Self {
        self.legend.note(text);
        self
    }

    /// Keeps free the lines that a legend of this length would take.
    pub fn keeping_room_for(self, length: f64) -> Self {
        Self { usual_legend: (length / self.words().width()).ceil() * legend::LINE, ..self }
    }

    /// With room for the heading and the notes of another, so that both have their bodies in one place.
    pub fn level_with(self, other: &Self) -> Self {
        Self {
            least_heading: self.least_heading.max(other.paragraph(Part::Heading, &[]).height()),
            usual_legend: self.usual_legend.max(other.legend_height()),
            ..self
        }
    }

    fn legend_height(&self) -> f64 {
        self.legend.height(self.words().width(), self.room.font(SMALL))
    }

    /// On a slide, words above and below would leave a square body a strip, so they stand beside it.
    pub fn for_a_square(self) -> Self {
        let Room { size, is_on_screen, is_bare, .. } = self.room;
        let is_slide =
            size.width >= (SLIDE * size.height).max(NARROW - 60.0) && !is_on_screen && !is_bare;
        Self { column: is_slide.then_some((1.0 - COLUMN_SHARE) * size.width), ..self }
    }

    pub fn with_body_of(self, least_height: f64) -> Self {
        Self { least_body: least_height, ..self }
    }

    /// With a body of just this height, and room for a note more than it has so far.
    pub fn around_body_of(self, height: f64) -> Self {
        let size = Size::new(self.room.size.width, height + self.overhead());
        Self { room: self.room.resized(size), least_body: 0.0, ..self }
    }

    /// The height that all but the body takes, with room for a note more than it has so far.
    pub fn overhead(&self) -> f64 {
        if self.room.is_bare {
            return self.top(LOSSES[ALL_LOST]) + BELOW_LEGEND;
        }

        let legend = self.legend_height().max(self.usual_legend) + SPARE_LINES * legend::LINE;
        self.top(&[]) + legend + BELOW_LEGEND
    }

    fn usual_left(&self) -> f64 {
        let left = (LEFT_SHARE * self.room.size.width).clamp(LEFT_OF_PLOT[0], LEFT_OF_PLOT[1]);
        if self.has_ticks { left } else { MARGIN }
    }

    /// Where the heading and the legend may stand.
    fn words(&self) -> Rect {
        let left = if self.room.size.width < NARROW { MARGIN } else { self.usual_left() };
        let left = self.column.unwrap_or(left);
        Rect::new(
            left,
            ABOVE_HEADING,
            (self.room.size.width - MARGIN).max(left + 1.0),
            self.room.size.height,
        )
    }

    fn paragraph(&self, part: Part, lost: &[Part]) -> Paragraph {
        let (text, font, least_height) = match part {
            _ if lost.contains(&part) => return Paragraph::default(),
            Part::Heading => (&self.heading, self.heading_font, self.least_heading),
            _ => (&self.subheading, LABEL, 0.0),
        };
        let words = self.words();
        let controls = self
            .room
            .covered
            .into_iter()
            .flatten()
            .find(|controls| controls.y0 < words.y0 + 2.0 * font.size);
        let right = controls.map_or(words.x1, |controls| controls.x0.max(words.center().x));
        Paragraph::shrinking(text, self.room.font(font), right - words.x0).at_least(least_height)
    }

    /// Where the body starts.
    fn top(&self, lost: &[Part]) -> f64 {
        let [heading, subheading] =
            [Part::Heading, Part::Subheading].map(|part| self.paragraph(part, lost).height());
        let margins =
            if self.is_endless && heading + subheading == 0.0 { 0.0 } else { 2.0 * ABOVE_HEADING };
        heading + subheading + margins
    }

    /// The height that is left for the legend.
    fn spare(&self, lost: &[Part]) -> f64 {
        self.room.size.height
            - self.top(lost)
            - self.column.map_or(self.least_body, |_| 0.0)
            - BELOW_LEGEND
    }

    fn kept(legend: &Legend, lost: &[Part]) -> Legend {
        legend.only(!lost.contains(&Part::Keys), !lost.contains(&Part::Notes))
    }

    /// The plan that holds a legend. It never gives less than `earlier`, so that the tries come to an end.
    fn plan(&self, legend: &Legend, left: f64, earlier: Plan) -> Plan {
        if self.room.is_bare {
            return Plan { loss: ALL_LOST, legend: 0.0, left: left.max(earlier.left) };
        }
        let needed = |loss: usize| {
            Self::kept(legend, LOSSES[loss]).height(self.words().width(), self.room.font(SMALL))
        };

        let loss = (earlier.loss..ALL_LOST)
            .find(|&loss| needed(loss) <= self.spare(LOSSES[loss]))
            .unwrap_or(ALL_LOST);

        let least = if loss == earlier.loss { earlier.legend.max(self.usual_legend) } else { 0.0 };
        Plan {
            loss,
            legend: least.min(self.spare(LOSSES[loss])).max(needed(loss)),
            left: left.max(earlier.left),
        }
    }

    /// Only a plane moves its labels from under floating controls, so any other body stays clear of them.
    fn right_margin(&self, least: f64) -> f64 {
        let covered = self.room.covered.into_iter().flatten();
        covered.map(|controls| self.room.size.width - controls.x0).fold(least, f64::max)
    }

    /// Draws the body, and again if its legend or its ticks need more room than was kept.
    pub fn fill<T>(&self, draw: impl Fn(&mut Body) -> T) -> (Scene, T) {
        let [right, below] = match (self.is_endless, self.has_ticks) {
            (true, _) => [0.0, BELOW_PLOT],
            (false, true) => [self.right_margin(RIGHT_OF_PLOT), BELOW_PLOT],
            (false, false) => [self.right_margin(MARGIN), 0.0],
        };
        let mut plan =
            self.plan(&self.legend, self.usual_left(), Plan { loss: 0, legend: 0.0, left: 0.0 });
        loop {
            let top = self.top(LOSSES[plan.loss]);
            let whole = self.room.size.to_rect();
            let rect = match self.column {
                Some(x) => {
                    whole.without_margins(plan.left, MARGIN, whole.x1 - x + 2.0 * MARGIN, below)
                }
                None => {
                    whole.without_margins(plan.left, top, right, below + plan.legend + BELOW_LEGEND)
                }
            };
            let mut body =
                Body { scene: self.room.scene(), rect, legend: self.legend.clone(), left: 0.0 };
            let result = draw(&mut body);
            body.legend.reword(|text| self.room.worded(text));
            body.legend.note_too_dense(&mut body.scene);
            let next = self.plan(&body.legend, body.left, plan);
            if next == plan {
                let under = if self.column.is_some() { top + MARGIN } else { body.rect.y1 + below };
                return (self.finish(body, LOSSES[plan.loss], under), result);
            }
            plan = next;
        }
    }

    fn finish(&self, Body { mut scene, legend, .. }: Body, lost: &[Part], under: f64) -> Scene {
        if self.room.is_bare {
            let headings =
                [&self.heading, &self.subheading].into_iter().filter(|text| !text.is_empty());
            scene.left_out =
                headings.cloned().map(CaptionPart::Sentence).chain(legend.caption()).collect();
            return scene;
        }
        for (part, is_asked, name) in [
            (Part::Heading, !self.heading.is_empty(), Missing::Title),
            (Part::Subheading, !self.subheading.is_empty(), Missing::Subtitle),
            (Part::Keys, !legend.only(true, false).is_empty(), Missing::Legend),
            (Part::Notes, !legend.only(false, true).is_empty(), Missing::Notes),
        ] {
            if is_asked && lost.contains(&part) {
                scene.report_missing(name);
            }
        }
        let words = self.words();
        let first = scene.items.len();
        let mut corner = words.origin();
        for (part, role) in [(Part::Heading, Role::Ink), (Part::Subheading, Role::Muted)] {
            let paragraph = self.paragraph(part, lost);
            paragraph.draw(&mut scene, corner, Align::Left, role);
            corner.y += paragraph.height();
        }
        Self::kept(&legend, lost).draw(&mut scene, Point::new(words.x0, under), words.width());
        scene.group_from(first, Meaning::Surroundings);
        scene
    }

    pub fn scene(&self, draw: impl Fn(&mut Body)) -> Scene {
        self.fill(draw).0
    }

    /// With a plane for its body. `view` fits that into the room.
    pub fn plane(mut self, view: impl Fn(Rect) -> Viewport, draw: impl Fn(&mut Plane)) -> Picture {
        self.is_endless = true;
        let (scene, picture) = self.fill(|body| {
            let mut plane = Plane::new(self.room, view(body.rect));
            draw(&mut plane);
            body.rect = plane.view.rect;
            plane.finish(body)
        });
        Picture { scene, ..picture }
    }
}
