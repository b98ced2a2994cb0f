//! The solutions of ab + cd = z in the complex plane, and their number against the bound.

use serde::{Deserialize, Serialize};

use super::{
    Error, Figure,
    kit::{
        axes::{self, Tick},
        plane::Plane,
        style::{LABEL, SQUARE},
    },
};
use crate::{
    figures::kit::{Body, sheet::Sheet},
    math::{
        Gaussian, GaussianSearch, GaussianSolution, Progress,
        gaussian::{Listed, survey::GaussianSurvey},
    },
    notation::phrases,
    scene::{
        Mark, Missing, Pen, Point, Rect, RectExt, Role, Room, Scene, Shape, Size, Vec2, Viewport,
    },
    text::{Text, ToText, text},
};

/// The side along which its two plots fit, and the height that the second needs.
const ROOM_FOR_TWO: f64 = 400.0;
const LEAST_GROWTH: f64 = 140.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct GaussianFigure {
    /// Real and imaginary part.
    pub z: [i64; 2],
    pub max_norm: u64,
    /// The parts of a, b, c and d of a solution to point out. It may lie past the bound.
    pub selected: Option<[[i16; 2]; 4]>,
    /// Which solutions are listed beside it, and which member of the infinite family, from 1.
    pub listed: Listed,
    pub member: usize,
}

impl Default for GaussianFigure {
    fn default() -> Self {
        Self { z: [2, 3], max_norm: 10_000, selected: None, listed: Listed::Classes, member: 1 }
    }
}

#[derive(Serialize, Deserialize)]
pub struct GaussianFound {
    pub search: GaussianSearch,
    pub survey: GaussianSurvey,
}

/// `(3+19i)(−15+12i) + …`.
fn identity(solution: GaussianSolution) -> Text {
    text!("{} = {}", solution.value(), crate::notation::family::products(&solution.factors()))
}

impl GaussianFigure {
    pub const fn z(&self) -> Gaussian {
        Gaussian::new(self.z[0], self.z[1])
    }

    pub fn search(&self) -> Result<GaussianSearch, Error> {
        if self.z.iter().any(|part| part.unsigned_abs() > crate::math::Index::MAX.get()) {
            return Err(crate::math::Error::EntryTooLarge.into());
        }
        Ok(GaussianSearch::new(self.z(), self.max_norm)?)
    }

    /// The selected solution, if it is one.
    pub fn solution(&self) -> Option<GaussianSolution> {
        let [a, b, c, d] = self.selected?.map(|[re, im]| Gaussian::new(re.into(), im.into()));
        Some(GaussianSolution { a, b, c, d }).filter(|solution| solution.value() == self.z())
    }

    pub fn select(&mut self, GaussianSolution { a, b, c, d }: GaussianSolution) {
        self.selected = Some([a, b, c, d].map(|x| [x.re as i16, x.im as i16]));
    }

    /// One that is too far out to be drawn leaves nothing selected.
    pub fn select_member(&mut self, member: &crate::math::gaussian::family::Member) {
        let parts =
            member.iter().map(|x| Some([(&x.re).try_into().ok()?, (&x.im).try_into().ok()?]));
        self.selected =
            parts.collect::<Option<Vec<[i16; 2]>>>().and_then(|parts| parts.try_into().ok());
    }

    fn plane(&self, survey: &GaussianSurvey, room: Room) -> Scene {
        let solution = self.solution();
        let reach = (solution.map_or(0, GaussianSolution::largest_norm).max(self.max_norm) as f64)
            .sqrt()
            * 1.12
            + 0.3;
        let view = |rect: Rect| Viewport::fitting(rect, Vec2::splat(-reach), Vec2::splat(reach));
        let heading = solution.map_or_else(|| text!("$ab + cd = {}$", self.z()), identity);
        Sheet::plot(room).heading(heading).plane(view, |plane| self.draw(plane, survey)).scene
    }

    fn draw(&self, plane: &mut Plane, survey: &GaussianSurvey) {
        let view = plane.view;
        let bound = (self.max_norm as f64).sqrt();
        let around = (0..=120).map(|k| f64::from(k) * std::f64::consts::TAU / 120.0);
        let circle: Vec<Point> = around
            .map(|angle| view.place_real(Vec2::new(angle.cos(), angle.sin()) * bound))
            .collect();
        plane.scene.area(circle[1..].to_vec(), Role::Hull);
        plane.legend.area(Role::Hull, text!("searched: norm ≤ {}", self.max_norm));
        plane.axis_lines();
        let radius = (0.44 * view.scale)
            .clamp(if survey.blocks(Listed::All).total() < 5000 { 3.6 } else { 2.2 }, 5.0)
            * plane.scaled(1.0).max(0.8);
        let looks = [
            (Mark::new(Shape::Ring, radius, Role::U), text!("values of $a$, $b$")),
            (Mark::new(Shape::Disc, 0.42 * radius, Role::V), text!("values of $c$, $d$")),
        ];
        match survey.values.as_ref().filter(|[large, _]| view.scale >= 3.0 || large.len() < 2000) {
            Some(values) => {
                for (values, (mark, key)) in values.iter().zip(looks) {
                    plane.marks(values.iter().map(|x| view.place([x.re, x.im])).collect(), mark);
                    plane.legend.key(mark, key);
                }
            }
            None => plane.scene.report_too_dense(text!("the values of $a$, $b$, $c$, $d$")),
        }
        if let Some(GaussianSolution { a, b, c, d }) = self.solution() {
            for (name, x, role) in [
                (text!("$a$"), a, Role::U),
                (text!("$b$"), b, Role::U),
                (text!("$c$"), c, Role::V),
                (text!("$d$"), d, Role::V),
            ] {
                let tip = view.place([x.re, x.im]);
                plane.arrow(vec![view.place([0, 0]), tip], role);
                plane.marks(vec![tip], plane.mark(Shape::Disc, 4.6, role));
                plane.name(tip, vec![text!("{name} = {}", x, name), name.clone()], role);
            }
        }
        plane.legend.note("The complex plane");
    }

    fn growth(&self, survey: &GaussianSurvey, room: Room) -> Scene {
        let verdict = match (&survey.family, survey.blocks(Listed::All).total()) {
            (Some(_), 0) => ": all exceed this bound",
            (Some(_), _) => ": infinitely many in all",
            (None, _) => ": finitely many in all",
        };
        Sheet::plot(room)
            .heading_in(
                LABEL,
                text!("The number of solutions up to each bound, on a log axis{verdict}", verdict),
            )
            .keeping_room_for(0.0)
            .scene(|body| self.draw_growth(body, survey))
    }

    fn draw_growth(&self, body: &mut Body, survey: &GaussianSurvey) {
        let rect = body.rect;
        let total = survey.within[survey.within.len() - 1];
        let top = 1.08 * total.max(1) as f64;
        let decades = (self.max_norm.max(2) as f64).log10();
        let (x, y) = (
            |bound: f64| rect.x0 + bound.log10() / decades * rect.width(),
            |count: f64| rect.y1 - count / top * rect.height(),
        );
        let along_x = (0..=self.max_norm.ilog10()).map(|power| Tick {
            at: x(10_f64.powi(power.cast_signed())),
            text: if power < 3 {
                10_u32.pow(power).to_text()
            } else {
                text!("10{}", phrases::superscript(power))
            },
        });
        let along_y = axes::round_values(&(0..=top as i128), rect.height(), 44.0)
            .into_iter()
            .map(|count| Tick { at: y(count as f64), text: phrases::round_number(count) });
        axes::corner(&mut body.scene, rect);
        axes::draw(body, rect, along_x.collect(), along_y.collect());
        // One look at each pixel, however large the bound is.
        let pixels = rect.width().clamp(1.0, 2000.0) as u32;
        let mut steps = vec![rect.corners()[3]];
        let mut level = 0;
        for pixel in 0..=pixels {
            let bound = (10_f64.powf(decades * f64::from(pixel) / f64::from(pixels)) + 1e-6)
                .min(self.max_norm as f64)
                .floor();
            let count = survey.within[bound as usize];
            if count != level {
                steps.extend([level, count].map(|count| Point::new(x(bound), y(count as f64))));
            }
            level = count;
        }
        steps.push(Point::new(rect.x1, y(level as f64)));
        body.scene.line(&steps, Pen::solid(Role::Ink, 1.4));
    }
}

impl Figure for GaussianFigure {
    type Computed = GaussianFound;
    type Picture = Scene;

    fn check(&self) -> Result<(), Error> {
        self.search().map(drop)
    }

    fn question(&self) -> Self {
        Self { z: self.z, max_norm: self.max_norm, ..Self::default() }
    }

    fn is_quick(&self) -> bool {
        false
    }

    fn compute(&self, progress: &Progress) -> Result<GaussianFound, Error> {
        let search = self.search()?;
        Ok(GaussianFound { survey: search.survey(progress)?, search })
    }

    fn picture(&self, GaussianFound { survey, .. }: &GaussianFound, room: Room) -> Scene {
        let size = room.size;
        let is_wide = size.width > 1.35 * size.height && size.width > ROOM_FOR_TWO;
        if !is_wide && size.height < ROOM_FOR_TWO {
            let (mut scene, other) = if self.solution().is_some() || room.is_on_screen {
                (self.plane(survey, room), Missing::SolutionCounts)
            } else {
                (self.growth(survey, room), Missing::ComplexPlane)
            };
            scene.report_missing(other);
            return scene;
        }
        let mut scene = Scene::new(size);
        let (plane, corner) = if is_wide {
            (Size::new(0.58 * size.width, size.height), Point::new(0.58 * size.width, 0.0))
        } else {
            let height = (0.7 * size.height).min(size.height - LEAST_GROWTH);
            (Size::new(size.width, height), Point::new(0.0, height))
        };
        scene.insert(Point::ZERO, self.plane(survey, room.resized(plane)));
        scene.insert(
            corner,
            self.growth(
                survey,
                room.resized(Size::new(size.width - corner.x, size.height - corner.y)),
            ),
        );
        scene
    }

    fn aspect(&self) -> f64 {
        SQUARE
    }

    fn file_stem(&self) -> String {
        let z = phrases::plain_gaussian(&self.z()).replace('-', " minus ");
        format!("gaussian {z} norm{}", self.max_norm)
    }
}
