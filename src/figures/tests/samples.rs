//! Seeded random figures of every kind, on random paper.

use fastrand::Rng;
use strum::VariantArray;

use crate::{
    export::{Extent, PaperSize, Pixels, Request},
    figures::{
        AnyFigure, CellsFigure, CountsFigure, DimensionFigure, FractionFigure, GalleryFigure,
        GaussianFigure, LargerFigure, MachineFigure, ProofFigure, RectanglesFigure, ReduceFigure,
        SailFigure, ShapesFigure, StarFigure,
        fraction::Pose,
        framing::Framing,
        proof::Page,
        sail::{Extra, Layer, SailLook},
    },
    math::{
        Dimension, Filter, Index, IndexRange, LargerMatrix, Lattice, Plus, Reduction, Step,
        Strategy, Sublattices, proof,
    },
    notation::counts::Quantity,
    scene::{Theme, font::Typeface},
};

pub const KINDS: usize = crate::figures::FigureKind::VARIANTS.len();

fn pick<T: Copy>(rng: &mut Rng, options: &[T]) -> T {
    options[rng.usize(..options.len())]
}

fn some<T: Copy, C: FromIterator<T>>(rng: &mut Rng, options: &[T]) -> C {
    options.iter().copied().filter(|_| rng.u8(..4) == 0).collect()
}

pub fn lattice(rng: &mut Rng, n: u64) -> Lattice {
    let all = Sublattices::new(Index::clamped(n));
    all.get(Filter::All, rng.u64(..all.count(Filter::All))).unwrap()
}

/// Figure number `kind` of [`KINDS`], about a lattice as far as it has one.
pub fn figure(rng: &mut Rng, kind: usize, lattice: Lattice) -> AnyFigure {
    let (n, small) = (lattice.index(), Index::clamped(lattice.index().get() % 500));
    let unreduced = proof::unreduced(lattice, &[pick(rng, &Step::ALL), pick(rng, &Step::ALL)]);
    let theta = pick(
        rng,
        &["sqrt(2)", "cbrt(2)", "pi", r"\frac{1+\sqrt{5}}{2}", "8/5", "-e/3", "10^30+phi"],
    )
    .to_owned();
    let framing = pick(rng, Framing::VARIANTS);
    match kind {
        0 => {
            let look = SailLook {
                framing,
                hidden: some(rng, Layer::VARIANTS),
                extras: some(rng, Extra::VARIANTS),
                ..SailLook::default()
            };
            SailFigure::new(lattice, look).into()
        }
        1 => ProofFigure::at(pick(rng, Page::VARIANTS), lattice).into(),
        2 => {
            let skip = rng.u64(..Sublattices::new(n).count(Filter::All));
            GalleryFigure { n, skip, limit: Some(rng.u64(1..9)), framing, ..Default::default() }
                .into()
        }
        3 => CellsFigure { n, selected: Some(lattice), zoom: None }.into(),
        4 => ShapesFigure {
            n: small,
            filter: pick(rng, &[Filter::All, Filter::Good]),
            selected: None,
            camera: None,
        }
        .into(),
        5 => StarFigure {
            lattice: self::lattice(rng, small.get()),
            coprime: rng.bool(),
            ..Default::default()
        }
        .into(),
        6 => {
            let runs =
                Reduction::starting_at(unreduced).finished(Strategy::Alternating).runs().to_vec();
            let runs = runs[..rng.usize(..=runs.len())].to_vec();
            ReduceFigure { input: unreduced, runs, storyboard: rng.bool(), ..Default::default() }
                .into()
        }
        7 => {
            let range = IndexRange::between(n, Index::clamped(n.get() + rng.u64(..40)));
            CountsFigure {
                range,
                shown: some(rng, &Quantity::USUAL),
                per_n: rng.bool(),
                share: rng.bool(),
                log: rng.bool(),
                ..CountsFigure::default()
            }
            .into()
        }
        8 => {
            let pose = pick(rng, &[Pose::Turned, Pose::Unturned, Pose::TwoSails, Pose::Log]);
            FractionFigure {
                theta,
                pose,
                selected: Some(rng.usize(..3)),
                ..FractionFigure::default()
            }
            .into()
        }
        9 => MachineFigure {
            theta: theta.replace('-', ""),
            matrix: lattice.basis(),
            terms: 8,
            step: rng.usize(..9),
            of_lattice: None,
        }
        .into(),
        10 => RectanglesFigure {
            solution: Some(Plus::new(small).unwrap().squarest()),
            n: small,
            orbits: false,
        }
        .into(),
        11 => DimensionFigure { n, dimension: Dimension::new(rng.u64(1..30)).unwrap() }.into(),
        12 => {
            let (height, width) = (rng.usize(1..9), rng.usize(1..9));
            let rows: Vec<Vec<u64>> =
                (0..height).map(|_| (0..width).map(|_| rng.u64(..=n.get())).collect()).collect();
            LargerFigure { matrix: LargerMatrix::try_from(rows).unwrap() }.into()
        }
        13 => GaussianFigure {
            z: [rng.i64(-3..4), rng.i64(1..4)],
            max_norm: rng.u64(1..60),
            ..Default::default()
        }
        .into(),
        _ => panic!("figure {kind} has no sample"),
    }
}

pub fn request(rng: &mut Rng) -> Request {
    let [width, height] = [(); 2].map(|()| 4.3 + 14.0 * rng.f64().powi(2));
    let extent = match rng.u8(..5) {
        0 => Extent::Pixels(Pixels::new(rng.u64(300..1600), rng.u64(300..1600)).unwrap()),
        1 | 2 => PaperSize { width, height: None }.into(),
        _ => PaperSize { width, height: Some(height) }.into(),
    };
    Request { typeface: pick(rng, Typeface::VARIANTS), ..Request::new(extent, Theme::Light) }
}
