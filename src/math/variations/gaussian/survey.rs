//! What a whole search finds, in bounded memory.

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

use num_traits::Zero;
use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use super::{
    Gaussian, GaussianSearch, GaussianSolution, Listed, UNITS,
    family::{Family, Witness},
    search::square,
};
use crate::math::{Error, Progress, blocks::Blocks};

/// More values than this could not be told apart in a picture.
const MOST_VALUES: usize = 20_000;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct GaussianSurvey {
    all: Blocks,
    classes: Blocks,
    /// A proof that there are infinitely many solutions, if one was found.
    pub family: Option<Family>,
    /// For each bound from 0, the number of solutions within it.
    #[serde(with = "crate::bulk")]
    pub within: Vec<u64>,
    /// The values that a and b take, and those of c and d, unless there are very many.
    pub values: Option<[Vec<Gaussian>; 2]>,
}

impl GaussianSurvey {
    pub const fn blocks(&self, listed: Listed) -> &Blocks {
        match listed {
            Listed::All => &self.all,
            Listed::Classes => &self.classes,
        }
    }
}

fn slot(value: i64) -> usize {
    usize::try_from(value).expect("it lies within the bound")
}

/// A set of Gaussian integers that many threads fill. With a value, it holds its associates.
struct Values {
    radius: i64,
    taken: Vec<AtomicBool>,
}

impl Values {
    fn new(radius: i64) -> Self {
        Self { radius, taken: square(radius).map(|_| AtomicBool::new(false)).collect() }
    }

    fn flag(&self, x: Gaussian) -> &AtomicBool {
        &self.taken[slot((x.re + self.radius) * (2 * self.radius + 1) + x.im + self.radius)]
    }

    fn insert(&self, x: Gaussian) {
        for unit in UNITS {
            self.flag(x * unit).store(true, Relaxed);
        }
    }

    fn few(&self) -> Option<Vec<Gaussian>> {
        let values: Vec<_> =
            square(self.radius).filter(|&x| self.flag(x).load(Relaxed)).take(MOST_VALUES).collect();
        (values.len() < MOST_VALUES).then_some(values)
    }
}

impl GaussianSearch {
    /// Runs the whole search on all cores.
    pub(crate) fn survey(&self, progress: &Progress) -> Result<GaussianSurvey, Error> {
        let [large, small] = [self.max_norm.isqrt(); 2].map(Values::new);
        let by_norm: Vec<_> = (0..=self.max_norm).map(|_| AtomicU64::new(0)).collect();
        let mut lengths = vec![[0_u32; 2]; self.block_count()];
        progress.start((0..lengths.len()).map(|block| self.cost(block)).sum());
        let blocks = lengths.par_iter_mut().with_max_len(256).enumerate();
        let witnesses = blocks.map(|(block, [all, classes])| {
            let found = self.visit(block);
            for &solution @ GaussianSolution { a, b, c, d } in &found {
                let images =
                    if c.is_zero() { 4 } else { 16 } * (1 + u32::from(a.norm_sqr() < b.norm_sqr()));
                *all += images;
                *classes += u32::from(solution == solution.representative());
                by_norm[slot(b.norm_sqr())].fetch_add(images.into(), Relaxed);
                for (values, value) in [(&large, a), (&large, b), (&small, c), (&small, d)] {
                    values.insert(value);
                }
            }
            progress.advance(self.cost(block))?;
            Ok(found.into_iter().filter_map(Witness::of).min_by_key(Witness::rank))
        });
        let witness = witnesses.try_reduce(
            || None,
            |one, other| Ok(one.into_iter().chain(other).min_by_key(Witness::rank)),
        )?;
        let family = Family::of_the_paper(self.z).or_else(|| {
            witness.or_else(|| super::verdict::witness(self.z)).map(Family::of_witness)
        });
        let mut total = 0;
        let within = by_norm.into_iter().map(|count| {
            total += count.into_inner();
            total
        });
        let [all, classes] =
            [0, 1].map(|k| Blocks::new(lengths.iter().map(|length| length[k].into())));
        Ok(GaussianSurvey {
            all,
            classes,
            family,
            within: within.collect(),
            values: large.few().zip(small.few()).map(Into::into),
        })
    }
}
