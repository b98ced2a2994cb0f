//! The solutions of ab + cd = z in the complex plane, and their number against the bound.

use serde::{Deserialize, Serialize};

use super::{
    AnyFigure, Error, Figure,
    kit::{
        axes::{self, Tick},
        caption,
        plane::Plane,
        style::{BELOW_PLOT, LABEL, LEFT_OF_PLOT, LOW, NARROW, ONE_LINE, RIGHT_OF_PLOT, SQUARE},
    },
};
use crate::{
    math::{
        Gaussian, GaussianSearch, GaussianSolution, Progress,
        gaussian::{Listed, survey::GaussianSurvey},
    },
    notation::phrases,
    scene::{Mark, Pen, Point, RectExt, Role, Scene, Shape, Size, Vec2, Viewport},
    text::{Text, ToText, text},
};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct GaussianFigure {
    /// Real and imaginary part.
    pub z: [i64; 2],
    pub max_norm: u64,
    /// The parts of a, b, c and d of a solution to point out. It may lie past the bound.
    pub selected: Option<[[i16; 2]; 4]>,
}

impl Default for GaussianFigure {
    fn default() -> Self {
        Self { z: [2, 3], max_norm: 10_000, selected: None }
    }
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

    fn plane(&self, survey: &GaussianSurvey, size: Size) -> Scene {
        let solution = self.solution();
        let bound = (self.max_norm as f64).sqrt();
        let reach =
            solution.map_or(0.0, |s| (s.largest_norm() as f64).sqrt()).max(bound) * 1.12 + 0.3;
        let view = Viewport::fitting(
            axes::plot_rect(size, ONE_LINE),
            Vec2::new(-reach, -reach),
            Vec2::new(reach, reach),
        );
        let mut plane = Plane::new(size, view, 0.85);
        let wordings: Vec<Text> =
            solution.map(identity).into_iter().chain([text!("$ab + cd = {}$", self.z())]).collect();
        plane.heading_among(&wordings);

        let around = (0..=120).map(|k| f64::from(k) * std::f64::consts::TAU / 120.0);
        let circle: Vec<Point> = around
            .map(|angle| view.place_real(Vec2::new(angle.cos(), angle.sin()) * bound))
            .collect();
        plane.scene.area(circle[1..].to_vec(), Role::Hull);
        // A low picture has one line for its legend.
        let is_low = size.height < LOW;
        let [disc, rings, dots] = if is_low {
            [text!("norm"), text!("$a$, $b$"), text!("$c$, $d$")]
        } else {
            [text!("searched: norm"), text!("values of $a$, $b$"), text!("of $c$, $d$")]
        };
        plane.legend.area(Role::Hull, text!("{disc} ≤ {}", self.max_norm, disc));
        plane.axis_lines();
        let radius = (0.44 * view.scale)
            .clamp(if survey.blocks(Listed::All).total() < 5000 { 3.6 } else { 2.2 }, 5.0);
        let looks = [
            (Mark::new(Shape::Ring, radius, Role::U), rings),
            (Mark::new(Shape::Disc, 0.42 * radius, Role::V), dots),
        ];
        match survey.values.as_ref().filter(|[large, _]| view.scale >= 3.0 || large.len() < 2000) {
            Some(values) => {
                for (values, (mark, key)) in values.iter().zip(looks) {
                    plane.marks(values.iter().map(|x| view.place([x.re, x.im])).collect(), mark);
                    plane.legend.key(mark, key);
                }
            }
            None => plane.legend.merged(text!("the values of $a$, $b$, $c$, $d$")),
        }
        if let Some(GaussianSolution { a, b, c, d }) = solution {
            for (name, x, role) in [
                (text!("$a$"), a, Role::U),
                (text!("$b$"), b, Role::U),
                (text!("$c$"), c, Role::V),
                (text!("$d$"), d, Role::V),
            ] {
                let tip = view.place([x.re, x.im]);
                plane.arrow(vec![view.place([0, 0]), tip], role);
                plane.marks(vec![tip], Mark::new(Shape::Disc, 4.6, role));
                plane.name(tip, vec![text!("{name} = {}", x, name), name.to_owned()], role);
            }
        }
        if !is_low {
            plane.legend.note("Real parts across, imaginary parts up");
        }
        plane.finish().scene
    }

    fn growth(&self, survey: &GaussianSurvey, size: Size) -> Scene {
        let mut scene = Scene::new(size);
        let rect = size.to_rect().without_margins(
            LEFT_OF_PLOT,
            ONE_LINE + 10.0,
            RIGHT_OF_PLOT,
            BELOW_PLOT,
        );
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
        let [top_left, _, bottom_right, bottom_left] = rect.corners();
        scene.line(&[top_left, bottom_left, bottom_right], Pen::solid(Role::Muted, 1.0));
        axes::draw(&mut scene, rect, along_x.collect(), along_y.collect());
        let verdict = if survey.family.is_some() { ": infinite, proven" } else { "" };
        let wordings = [
            text!("Solutions, by the bound on a log axis{verdict}", verdict),
            text!("Solutions, by the bound{verdict}", verdict),
            text!("Solutions, by the bound"),
        ];
        caption::heading(
            &mut scene,
            rect,
            caption::first_fitting(&wordings, LABEL, rect.width()),
            LABEL,
        );
        // One look at each pixel, however large the bound is.
        let (pixels, mut steps, mut level) =
            (rect.width().clamp(1.0, 2000.0) as u32, vec![bottom_left], 0);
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
        scene.line(&steps, Pen::solid(Role::Good, 1.8));
        scene
    }
}

impl Figure for GaussianFigure {
    type Computed = GaussianSurvey;

    fn check(&self) -> Result<(), Error> {
        self.search().map(drop)
    }

    fn compute(&self, progress: &Progress) -> Result<GaussianSurvey, Error> {
        Ok(self.search()?.survey(progress)?)
    }

    fn scene(&self, survey: &GaussianSurvey, size: Size) -> Scene {
        // A very small picture has room for one of the two.
        if size.height < 300.0 && size.width < NARROW {
            return if self.solution().is_some() {
                self.plane(survey, size)
            } else {
                self.growth(survey, size)
            };
        }
        let mut scene = Scene::new(size);
        let (plane, corner) = if size.width > 1.35 * size.height {
            (Size::new(0.58 * size.width, size.height), Point::new(0.58 * size.width, 0.0))
        } else {
            (Size::new(size.width, 0.7 * size.height), Point::new(0.0, 0.7 * size.height))
        };
        scene.insert(Point::ZERO, self.plane(survey, plane));
        scene.insert(
            corner,
            self.growth(survey, Size::new(size.width - corner.x, size.height - corner.y)),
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

    fn into_any(self) -> AnyFigure {
        AnyFigure::Gaussian(self)
    }
}
