//! The searches of the views.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Outcome, Work, as_json};
use crate::{
    figures::{
        DimensionFigure, Figure, FractionFigure, MachineFigure, counts::table::CountTable,
        dimension::Growth, fraction::SlopeSail, machine,
    },
    math::{
        Gaussian, GaussianSearch, Image, Index, IndexRange, Matrix, Plus, PrimePower, Progress,
        Reach, Sublattices, gaussian::survey::GaussianSurvey, orbits::OrbitPage, plus::PlusSurvey,
    },
    notation::{self, parse_slope},
    text::{Text, ToText, text},
};

/// A search over no more numbers than this is quick.
const FEW: u64 = 2000;

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct ScanOrbits {
    pub n: Index,
    pub coprime: bool,
    pub first: u64,
}

impl Work for ScanOrbits {
    type Output = OrbitPage;

    fn run(self, progress: &Progress) -> Outcome<OrbitPage> {
        Ok(OrbitPage::scan(&Sublattices::new(self.n), self.coprime, self.first, progress)?)
    }

    fn is_quick(&self) -> bool {
        self.n.get() <= FEW
    }
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct CountRange(pub IndexRange);

impl Work for CountRange {
    type Output = CountTable;

    fn run(self, progress: &Progress) -> Outcome<CountTable> {
        Ok(CountTable::compute(self.0, progress)?)
    }

    fn is_quick(&self) -> bool {
        self.0.last().get() <= FEW
    }
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct FindReach(pub Matrix);

impl Work for FindReach {
    type Output = Reach;

    fn run(self, progress: &Progress) -> Outcome<Reach> {
        Ok(Reach::search(self.0, progress)?)
    }

    fn is_quick(&self) -> bool {
        self.0.entries().as_flattened().iter().all(|entry| entry.unsigned_abs() <= FEW.isqrt())
    }
}

/// It leaves out how the figure is looked at, so that a pan starts no search.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Expand(#[serde(with = "as_json")] FractionFigure);

impl Expand {
    pub fn of(figure: &FractionFigure) -> Self {
        let FractionFigure { theta, terms, max_denominator, .. } = figure.clone();
        Self(FractionFigure { theta, terms, max_denominator, ..FractionFigure::default() })
    }
}

impl Work for Expand {
    type Output = SlopeSail;

    fn run(self, progress: &Progress) -> Outcome<SlopeSail> {
        Ok(self.0.compute(progress)?)
    }

    fn is_quick(&self) -> bool {
        !self.0.is_slow()
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct RunMachine(#[serde(with = "as_json")] pub MachineFigure);

impl Work for RunMachine {
    type Output = machine::Work;

    fn run(self, progress: &Progress) -> Outcome<machine::Work> {
        Ok(self.0.compute(progress)?)
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ApplyMatrix(#[serde(with = "as_json")] pub MachineFigure);

/// An image that the machine cannot find, and why it cannot.
#[derive(Serialize, Deserialize)]
pub struct ImageAlone {
    pub terms: Text,
    pub absence: Option<Text>,
}

impl Work for ApplyMatrix {
    type Output = ImageAlone;

    fn run(self, progress: &Progress) -> Outcome<ImageAlone> {
        let MachineFigure { theta, matrix, terms, .. } = self.0;
        let image = Image::watched(matrix, &parse_slope(&theta)?, terms, progress)?;
        Ok(ImageAlone {
            terms: notation::machine::image(matrix, &image, usize::MAX),
            absence: image.machine().err().map(notation::machine::absence),
        })
    }
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct SurveyPlus(pub Index);

#[derive(Serialize, Deserialize)]
pub struct PlusFound {
    pub equation: Plus,
    pub survey: PlusSurvey,
}

impl Work for SurveyPlus {
    type Output = PlusFound;

    fn run(self, progress: &Progress) -> Outcome<PlusFound> {
        let equation = Plus::new(self.0)?;
        Ok(PlusFound { equation, survey: equation.survey(progress)? })
    }

    fn is_quick(&self) -> bool {
        self.0.get() <= FEW || Plus::new(self.0).is_err()
    }
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct SurveyGaussian {
    pub z: [i64; 2],
    pub max_norm: u64,
}

impl SurveyGaussian {
    pub fn search(self) -> Result<GaussianSearch, crate::math::Error> {
        GaussianSearch::new(Gaussian::new(self.z[0], self.z[1]), self.max_norm)
    }
}

#[derive(Serialize, Deserialize)]
pub struct GaussianFound {
    pub search: GaussianSearch,
    pub survey: Arc<GaussianSurvey>,
}

impl Work for SurveyGaussian {
    type Output = GaussianFound;

    fn run(self, progress: &Progress) -> Outcome<GaussianFound> {
        let search = self.search()?;
        Ok(GaussianFound { survey: search.survey(progress)?.into(), search })
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct CountInDimension(pub DimensionFigure);

impl Work for CountInDimension {
    type Output = DimensionCount;

    fn run(self, progress: &Progress) -> Outcome<DimensionCount> {
        DimensionCount::new(&self.0, progress)
    }

    fn is_quick(&self) -> bool {
        self.0.n.get() <= FEW && self.0.dimension.get() <= FEW.isqrt()
    }
}

/// Longer numbers are shown by their ends, and copied whole.
const SHOWN_DIGITS: usize = 240;

/// A count, written out.
#[derive(Serialize, Deserialize)]
pub struct DimensionCount {
    pub growth: Growth,
    pub digits: String,
    pub shown: Text,
    /// A line for the q-binomial of each prime.
    pub factors: Vec<Text>,
}

impl DimensionCount {
    fn new(figure: &DimensionFigure, progress: &Progress) -> Outcome<Self> {
        let (dimension, factors, growth) =
            (figure.dimension, figure.n.factors(), figure.compute(progress)?);
        let line = |&power: &PrimePower| {
            let (d, value) =
                (dimension.get(), Text::number(dimension.q_binomial(power)).elided(40));
            let top = u64::from(power.exponent) + d - 1;
            text!(
                "{} gives $[{top}, {}]${} = {value}",
                power,
                d - 1,
                power.prime.to_text().lowered(),
                top,
                value
            )
        };
        let digits = growth.count.to_string();
        Ok(Self {
            growth,
            shown: Text::number(&digits).elided(SHOWN_DIGITS),
            digits,
            factors: factors.powers().iter().map(line).collect(),
        })
    }
}
