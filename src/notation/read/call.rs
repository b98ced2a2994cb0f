//! Matrices that are written as the call of a function.

use super::{
    brackets::{self, Group, split},
    error::ParseError,
    input::{Input, span},
    instructions,
    number::whole,
    rows::{Found, Layout},
};
use crate::math::LargerMatrix;

/// Reads a matrix that is the argument of a call.
type Grammar = for<'a> fn(&Input, &'a str) -> Found<'a>;

/// `matrix(ZZ, 2, 2, [5, 2, 1, 3])` and its relatives.
pub(super) fn call<'a>(
    input: &Input,
    name: &'a str,
    group: Group<'a>,
    argument: Grammar,
) -> Found<'a> {
    let function = name.rsplit('.').next().unwrap_or(name).to_ascii_lowercase();
    let finish: fn(Layout<'a>) -> Layout<'a> = match function.as_str() {
        "matrix" | "array" | "mat" | "matrixform" | "zz" | "qq" | "rbind" | "vstack" => {
            |layout| layout
        }
        "transpose" | "mattranspose" | "transposedmat" => |layout| layout.flipped(true),
        "column_matrix" | "cbind" | "column_stack" => |layout| layout.of_columns(true),
        "diag" | "diagm" | "diagonal" | "diagonalmatrix" | "diagonal_matrix" | "matdiagonal" => {
            return diagonal(input, group, argument);
        }
        _ => {
            instructions::check_name(input, name)?;
            return Err(input.refusal(name, "is not a known way to write a matrix"));
        }
    };
    let mut arguments = split(group.inner, &[',']);
    if matches!(function.as_str(), "zz" | "qq") {
        return argument(input, group.inner);
    }
    if let Some(vectors) = arguments.first().and_then(|first| r_vector(first)) {
        return r_matrix(input, &function, &vectors, &arguments).map(finish);
    }
    let rings = ["ZZ", "QQ", "Z", "IntegerRing()", "Integers()", "Rationals()", "RationalField()"];
    arguments.retain(|argument| !rings.contains(argument) && !argument.starts_with("dtype"));
    let sides = arguments
        .iter()
        .take_while(|a| !a.is_empty() && a.bytes().all(|b| b.is_ascii_digit()))
        .count();
    let (sides, data) = arguments.split_at(sides);
    let (Some(first), Some(last), ..=2) = (data.first(), data.last(), sides.len()) else {
        return Err(input.error(group.inner, "expected the entries in brackets"));
    };
    if data.len() > 1 && brackets::leading(first).is_none() {
        return Err(input.refusal(first, "is not a ring of integers"));
    }
    let table = brackets::leading(first)
        .filter(|table| table.open == '{' && table.inner.contains('=') && data.len() == 1);
    let mut layout = match table {
        Some(table) => indexed(input, table.inner)?,
        None => argument(input, span(group.inner, first, last))?,
    };
    let side = |text: &str| Ok::<_, ParseError>(usize::try_from(whole(input, text)?).unwrap_or(0));
    if let Some(&height) = sides.first() {
        let count = layout.rows.iter().map(Vec::len).sum::<usize>();
        let height = side(height)?;
        let width = sides.get(1).map_or(Ok(count / height.max(1)), |width| side(width))?;
        if layout.is_flat && width > 0 {
            layout.rows = layout.rows[0].chunks(width).map(<[_]>::to_vec).collect();
        }
        if layout.rows.len() != height || height.checked_mul(width) != Some(count) {
            return Err(input.error(
                sides[0],
                format!("the size {height}×{width} does not fit the entries given"),
            ));
        }
    }
    // To these programs a plain list is a single row.
    Ok(finish(Layout { is_flat: false, ..layout }))
}

/// `diag(2, 3)` or `diag([2, 3])`.
fn diagonal<'a>(input: &Input, group: Group<'a>, argument: Grammar) -> Found<'a> {
    let Layout { rows, factor, .. } = match r_vector(group.inner) {
        Some(entries) => Layout::of(vec![entries]),
        None => argument(input, group.inner)?,
    };
    // Of one number R makes an identity, and of a matrix MATLAB takes the diagonal.
    let [entries] = &rows[..] else { return Err(no_diagonal(input, group)) };
    if !(2..=LargerMatrix::MAX_SIDE).contains(&(entries.len() as u64)) {
        return Err(no_diagonal(input, group));
    }
    let row =
        |i: usize| (0..entries.len()).map(|j| if i == j { entries[i] } else { "0" }).collect();
    Ok(Layout { factor, ..Layout::of((0..entries.len()).map(row).collect()) })
}

fn no_diagonal(input: &Input, group: Group) -> ParseError {
    let most = LargerMatrix::MAX_SIDE;
    input.error(
        group.inner,
        format!("a diagonal is a list of 2 to {most} entries, as in diag(2, 3)"),
    )
}

/// The entries of R's `c(5, 1, 2, 3)`.
fn r_vector(text: &str) -> Option<Vec<&str>> {
    let group =
        brackets::leading(text.strip_prefix('c')?).filter(|group| group.after.is_empty())?;
    Some(split(group.inner, &[',']).into_iter().map(|entry| entry.trim_end_matches('L')).collect())
}

/// R's `matrix` fills by columns, unless `byrow=TRUE`.
fn r_matrix<'a>(
    input: &Input,
    function: &str,
    entries: &[&'a str],
    arguments: &[&'a str],
) -> Found<'a> {
    let unknown = |argument: &str| input.refusal(argument, "is not understood here");
    if function != "matrix" {
        return Ok(Layout::of(
            arguments
                .iter()
                .map(|argument| r_vector(argument).ok_or_else(|| unknown(argument)))
                .collect::<Result<_, _>>()?,
        ));
    }
    let mut sides = [None, None];
    let mut by_row = false;
    for (position, argument) in arguments[1..].iter().enumerate() {
        let (name, value) = argument
            .split_once('=')
            .unwrap_or((["nrow", "ncol", "byrow"].get(position).unwrap_or(&""), argument));
        match (name.trim(), value.trim()) {
            ("nrow", value) => {
                sides[0] = Some(value.parse::<usize>().map_err(|_| unknown(argument))?);
            }
            ("ncol", value) => {
                sides[1] = Some(value.parse::<usize>().map_err(|_| unknown(argument))?);
            }
            ("byrow", flag @ ("TRUE" | "T" | "FALSE" | "F")) => by_row = flag.starts_with('T'),
            _ => return Err(unknown(argument)),
        }
    }
    let other = |side: Option<usize>| entries.len().checked_div(side?);
    let height = sides[0].or(other(sides[1])).unwrap_or(entries.len());
    let width = sides[1].or(other(Some(height))).unwrap_or(0);
    if height.checked_mul(width) != Some(entries.len()) {
        return Err(input.error(
            arguments[0],
            format!("the size {height}×{width} does not fit the entries given"),
        ));
    }
    Ok(Layout::of(entries.chunks(if by_row { width } else { height }).map(<[_]>::to_vec).collect())
        .flipped(!by_row))
}

/// Maple's `(1, 1) = 5, (1, 2) = 2, …`, in any order. Every entry must be there.
fn indexed<'a>(input: &Input, text: &'a str) -> Found<'a> {
    let entry = |item: &'a str| {
        let place = brackets::leading(item)?;
        let (row, column) = place.inner.split_once(',')?;
        Some((
            [row.trim().parse::<usize>().ok()?, column.trim().parse::<usize>().ok()?],
            place.after.trim_start().strip_prefix('=')?.trim(),
        ))
    };
    let malformed = || input.error(text, "expected every entry once, as (row, column) = value");
    let mut entries: Vec<([usize; 2], &str)> =
        split(text, &[',']).into_iter().map(entry).collect::<Option<_>>().ok_or_else(malformed)?;
    entries.sort_unstable();
    let width = entries.last().map_or(1, |([_, column], _)| *column).max(1);
    if entries.iter().enumerate().any(|(k, (place, _))| *place != [k / width + 1, k % width + 1]) {
        return Err(malformed());
    }
    Ok(Layout::of(
        entries.chunks(width).map(|row| row.iter().map(|(_, value)| *value).collect()).collect(),
    ))
}
