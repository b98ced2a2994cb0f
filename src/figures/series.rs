//! The figures of a series, in order.

use super::{
    AnyFigure, Error, Figure, ReduceFigure, SailFigure,
    sail::{Extra, SailLook},
};
use crate::{
    figures::framing::{Framing, Square, highlight_side},
    math::{self, Filter, IndexRange, Lattice, Sublattices, search::List},
    notation::stream::RowSpan,
};

pub const MAX_FRAMES: u64 = 1000;
/// In axes that are more times as long than this, u and v are too small to see.
const LEAST_SHARE: u64 = 30;

fn check(count: u64) -> Result<(), Error> {
    Ok(math::Error::check("the number of frames", count, MAX_FRAMES)?)
}

/// A lattice for each n, chosen as Play chooses them.
pub fn play(
    range: IndexRange,
    model: Lattice,
    filter: Filter,
    look: &SailLook,
) -> Result<Vec<AnyFigure>, Error> {
    check(range.count())?;
    let lattices: Vec<Lattice> =
        range.indices().map(|n| Sublattices::new(n).similar_to(model, filter)).collect();
    Ok(sails(&lattices, range, look))
}

pub fn lattices(list: List, span: RowSpan, look: &SailLook) -> Result<Vec<AnyFigure>, Error> {
    let rows = super::gallery::rows_of(span, list.length())?;
    check(rows.end - rows.start)?;
    let lattices: Vec<Lattice> = rows.filter_map(|row| list.get(row)).collect();
    Ok(sails(&lattices, IndexRange::between(list.all.index(), list.all.index()), look))
}

/// The start, and the matrix after each run.
pub fn reduction(whole: &ReduceFigure) -> Result<Vec<AnyFigure>, Error> {
    whole.check()?;
    let after = |k: usize| {
        ReduceFigure {
            runs: whole.runs[..k].to_vec(),
            storyboard: false,
            camera: None,
            ..whole.clone()
        }
        .into()
    };
    Ok((0..=whole.runs.len()).map(after).collect())
}

/// All at one scale, but for those whose u and v would be out of sight or too small to see.
fn sails(lattices: &[Lattice], range: IndexRange, look: &SailLook) -> Vec<AnyFigure> {
    let last = range.last().get();
    let reach = match look.framing {
        _ if look.range.is_some() => None,
        Framing::Log => None,
        Framing::Whole => Some(last),
        Framing::Auto => Some(Square::usual(range.last()).side as u64),
        Framing::Centre => Some(3 * last.isqrt()),
    };
    let mut look = SailLook { camera: None, ..look.clone() };
    look.extras.insert(Extra::Title);
    let figure = |&lattice: &Lattice| {
        let far = highlight_side(lattice) as u64;
        let is_readable = |&reach: &u64| {
            look.framing != Framing::Auto || (far <= reach && reach / LEAST_SHARE <= far)
        };
        SailFigure::new(lattice, SailLook { reach: reach.filter(is_readable), ..look.clone() })
            .into()
    };
    lattices.iter().map(figure).collect()
}
