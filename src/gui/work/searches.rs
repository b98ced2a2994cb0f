//! The searches for a figure, and for the lists beside it.

use serde::{Deserialize, Serialize, de::DeserializeOwned};

use super::{Outcome, Work, as_json};
use crate::{
    figures::{FEW, Figure, MachineFigure},
    math::{
        Filter, Image, Index, Matrix, Plus, Progress, Reach, Sublattices,
        orbits::OrbitPage,
        plus::PlusSurvey,
        search::{Found, Query},
    },
    notation::{self, parse_slope},
    text::Text,
};

/// The mathematics of any figure.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[serde(bound = "")]
pub struct Compute<F: Figure>(#[serde(with = "as_json")] F);

impl<F: Figure> Compute<F> {
    pub fn of(figure: &F) -> Self {
        Self(figure.question())
    }
}

impl<F: Figure<Computed: Serialize + DeserializeOwned>> Work for Compute<F> {
    type Output = F::Computed;

    fn run(self, progress: &Progress) -> Outcome<F::Computed> {
        Ok(self.0.compute(progress)?)
    }

    fn is_quick(&self) -> bool {
        self.0.is_quick()
    }
}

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

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FindLattices {
    pub n: Index,
    pub filter: Filter,
    pub query: Query,
}

impl Work for FindLattices {
    type Output = Found;

    fn run(self, progress: &Progress) -> Outcome<Found> {
        let all = Sublattices::new(self.n);
        Ok(self.query.search(&all, self.filter, 0..all.count(self.filter), None, progress)?)
    }

    fn is_quick(&self) -> bool {
        self.n.get() <= FEW
    }
}
