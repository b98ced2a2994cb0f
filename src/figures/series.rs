//! The figures of a series, in order.

use super::{
    AnyFigure, Error, Figure, ReduceFigure, SailFigure,
    sail::{Extra, Framing, SailLook, extent},
};
use crate::{
    math::{self, Filter, IndexRange, Lattice, Sublattices},
    notation::stream::RowSpan,
};

pub const MAX_FRAMES: u64 = 1000;
/// Up to this n, a whole sail leaves its centre plain.
const WHOLE_UP_TO: u64 = 30;

fn check(count: u64) -> Result<(), Error> {
    Ok(math::Error::check("the number of frames", count, MAX_FRAMES)?)
}

/// A lattice for each n, chosen as Play chooses them.
pub fn play(range: IndexRange, model: Lattice, look: &SailLook) -> Result<Vec<AnyFigure>, Error> {
    check(range.count())?;
    let lattices: Vec<Lattice> =
        range.indices().map(|n| Sublattices::new(n).similar_to(model, Filter::All)).collect();
    Ok(sails(&lattices, range, look))
}

pub fn lattices(
    all: &Sublattices,
    filter: Filter,
    span: RowSpan,
    look: &SailLook,
) -> Result<Vec<AnyFigure>, Error> {
    let rows = span.of(all.count(filter));
    if rows.is_empty() {
        return Err(Error::EmptyGallery(all.count(filter)));
    }
    check(rows.end - rows.start)?;
    let lattices: Vec<Lattice> = rows.filter_map(|row| all.get(filter, row)).collect();
    Ok(sails(&lattices, IndexRange::between(all.index(), all.index()), look))
}

/// The start, and the matrix after each run.
pub fn reduction(whole: &ReduceFigure) -> Result<Vec<AnyFigure>, Error> {
    whole.check()?;
    let after = |k: usize| {
        ReduceFigure {
            input: whole.input,
            runs: whole.runs[..k].to_vec(),
            storyboard: false,
            camera: None,
        }
        .into()
    };
    Ok((0..=whole.runs.len()).map(after).collect())
}

/// All at one scale, but for those whose u and v would be out of sight or too small to see.
fn sails(lattices: &[Lattice], range: IndexRange, look: &SailLook) -> Vec<AnyFigure> {
    let last = range.last().get();
    let reach = match look.framing {
        Framing::Log => None,
        Framing::Whole => Some(last),
        Framing::Auto if last <= WHOLE_UP_TO => Some(last),
        Framing::Auto | Framing::Centre => Some(3 * last.isqrt()),
    };
    let mut look = SailLook { camera: None, ..look.clone() };
    look.extras.insert(Extra::Title);
    let figure = |&lattice: &Lattice| {
        let far = extent(lattice.kind().vectors());
        let far = far.x.max(far.y).unsigned_abs();
        let is_readable = |&reach: &u64| {
            look.framing != Framing::Auto || (far <= reach && reach / WHOLE_UP_TO <= far)
        };
        SailFigure { lattice, look: SailLook { reach: reach.filter(is_readable), ..look.clone() } }
            .into()
    };
    lattices.iter().map(figure).collect()
}
