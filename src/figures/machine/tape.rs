//! A word in R and L, with a box for each term.

use num_bigint::BigInt;
use num_traits::Signed;

use crate::{
    figures::kit::style::{LABEL, SMALL},
    math::{Transduction, raney::Head},
    notation::{machine, real::Terms},
    scene::{
        Align, Font, Missing, Pen, Point, Rect, RectExt, Role, Scene, Size, Vec2, font::Typeface,
    },
    text::{Text, ToText, text},
};

/// A longer term is written as a power.
const SPELLED_OUT: usize = 8;
const PAD: f64 = 5.0;
const GAP: f64 = 4.0;

pub struct Tape<'a> {
    runs: &'a [BigInt],
    /// The last move went from one to the other.
    from: &'a Head,
    to: &'a Head,
    /// Whether the letters past the head are there already, as on the tape that is read.
    is_given: bool,
    /// The term that is an infinite run.
    endless: Option<usize>,
    /// How much larger than the least it is drawn.
    scale: f64,
    typeface: Typeface,
}

#[derive(Clone, Copy, PartialEq)]
enum When {
    Earlier,
    Now,
    Later,
}

/// The box of one term.
struct Group {
    letters: Vec<(Text, When)>,
    term: Text,
    scale: f64,
    typeface: Typeface,
}

impl Group {
    fn font(&self, size: f64) -> Font {
        Font { typeface: self.typeface, ..Font::mathematics((size * self.scale).round()) }
    }

    fn letter_width(&self, letter: &Text) -> f64 {
        self.font(14.0).width(letter) + 3.0 * self.scale
    }

    fn letters_width(&self) -> f64 {
        self.letters.iter().map(|(letter, _)| self.letter_width(letter)).sum()
    }

    fn width(&self) -> f64 {
        self.letters_width().max(self.font(13.0).width(&self.term)) + 2.0 * PAD
    }

    fn draw(&self, scene: &mut Scene, rect: Rect) {
        let mut x = rect.center().x - self.letters_width() / 2.0;
        for (letter, when) in &self.letters {
            let cell = Rect { x0: x, x1: x + self.letter_width(letter), ..rect.grown(-3.0) };
            if *when == When::Now {
                scene.area(cell.corners().to_vec(), Role::Triangle);
            }
            let role = if *when == When::Later { Role::Muted } else { Role::Ink };
            scene.text(cell.center(), Align::Centre, letter, self.font(14.0), role);
            x = cell.x1;
        }
        let is_reached = self.letters.first().is_none_or(|(_, when)| *when != When::Later);
        scene
            .rounded_frame(rect, Pen::solid(if is_reached { Role::Ink } else { Role::Faint }, 1.0));
        let under = Point::new(rect.center().x, rect.y1 + 11.0 * self.scale);
        scene.text(
            under,
            Align::Centre,
            &self.term,
            self.font(13.0),
            if is_reached { Role::Ink } else { Role::Muted },
        );
    }
}

impl<'a> Tape<'a> {
    pub const HEIGHT: f64 = 72.0;

    /// The tape that is read, and the one that is written.
    pub fn both(run: &'a Transduction, step: usize, scale: f64, typeface: Typeface) -> [Self; 2] {
        let (before, after) = (&run.moments[step.saturating_sub(1)], &run.moments[step]);
        let has_ended = run.has_ended && step + 1 == run.moments.len();
        [
            Self {
                runs: &run.input,
                from: &before.read,
                to: &after.read,
                is_given: true,
                endless: run.is_rational.then_some(run.input.len()),
                scale,
                typeface,
            },
            Self {
                runs: &run.output,
                from: &before.written,
                to: &after.written,
                is_given: false,
                endless: has_ended.then_some(after.written.term),
                scale,
                typeface,
            },
        ]
    }

    fn group(&self, term: usize) -> Option<Group> {
        if self.endless == Some(term) {
            let when = if term == self.to.term { When::Now } else { When::Later };
            let letters = [machine::letter(term), machine::letter(term), text!("…")]
                .map(|letter| (letter, when));
            return Some(Group {
                letters: letters.to_vec(),
                term: text!("end"),
                scale: self.scale,
                typeface: self.typeface,
            });
        }
        let whole = self.runs.get(term).filter(|_| self.is_given || term <= self.to.term)?;
        let before = |head: &Head| match term.cmp(&head.term) {
            std::cmp::Ordering::Less => whole.clone(),
            std::cmp::Ordering::Equal => head.letters.clone(),
            std::cmp::Ordering::Greater => BigInt::ZERO,
        };
        let (from, to) = (before(self.from), before(self.to));
        let length = if self.is_given { whole.clone() } else { to.clone() };
        let stretches =
            [(&length - &to, When::Later), (to - &from, When::Now), (from, When::Earlier)];
        let mut letters = Vec::new();
        for (count, when) in stretches.into_iter().rev().filter(|(count, _)| count.is_positive()) {
            match usize::try_from(&count) {
                Ok(count) if length <= SPELLED_OUT.into() => {
                    letters.extend(vec![(machine::letter(term), when); count]);
                }
                _ => letters.push((machine::power(term, &count), when)),
            }
        }
        let is_open = !self.is_given && term == self.to.term;
        if is_open && letters.is_empty() {
            return None;
        }
        let number = Text::number(length).rounded(19);
        Some(Group {
            letters,
            term: if is_open { text!("≥ {number}", number) } else { number },
            scale: self.scale,
            typeface: self.typeface,
        })
    }

    /// Under a line that gives the number `name` by its `terms`.
    pub fn draw(
        &self,
        scene: &mut Scene,
        room: Rect,
        name: impl ToText,
        terms: &[BigInt],
        is_complete: bool,
    ) {
        let terms = Terms::with_no_period(terms, is_complete);
        let wordings =
            [12, 8, 5, 3, 1].map(|most| text!("{} = {}", name, terms.written(most)).rounded(19));
        let font = scene.font(Font::regular((LABEL.size * self.scale.sqrt()).round()));
        scene.caption(
            room.slot(10.0 * self.scale),
            Align::Left,
            font.first_fitting(wordings, 0.9 * room.width()),
            font,
            Role::Ink,
        );
        // The head stays in view, with as much of the past as fits.
        let mut first = self.to.term;
        let mut used = self.group(self.to.term).map_or(0.0, |group| group.width());
        while let Some(group) = first.checked_sub(1).and_then(|term| self.group(term))
            && used + group.width() + GAP
                < if self.is_given { 0.7 * room.width() } else { room.width() - 40.0 }
        {
            first -= 1;
            used = used + group.width() + GAP;
        }
        let mut corner = Point::new(room.x0, room.y0 + 22.0 * self.scale);
        let dots = |scene: &mut Scene, corner: Point| {
            scene.text(
                corner + Vec2::new(0.0, 14.0 * self.scale),
                Align::Left,
                "…",
                SMALL,
                Role::Muted,
            );
        };
        if first > 0 {
            dots(scene, corner);
            corner.x += 16.0;
        }
        for (term, group) in (first..).map_while(|term| Some((term, self.group(term)?))) {
            if corner.x + group.width() > room.x1 - 14.0 {
                if term <= self.to.term {
                    scene.report_missing(Missing::LastLetters);
                }
                return dots(scene, corner);
            }
            group.draw(
                scene,
                Rect::from_origin_size(corner, Size::new(group.width(), 27.0 * self.scale)),
            );
            corner.x += group.width() + GAP;
        }
    }
}
