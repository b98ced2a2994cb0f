//! Rows without brackets of their own, as spreadsheets and data frames save them.

use super::{
    brackets::split,
    cells::{cells, sure_cells, words},
    characters::{LINE_ENDS, starts_with_group},
    doubt::Doubt,
    error::ParseError,
    heading::{Headed, count_up},
    input::{Input, lines, up_to},
    instructions,
    prompt::dangles,
    rows::{Found, Layout},
    words as wording,
};

type Rows<'a> = Vec<Vec<&'a str>>;

/// What a header calls a column that only counts the rows. pandas has one more.
const INDEX_NAMES: &str = "# id index idx row no no. nr nr. k";

/// One row on each line, or between semicolons.
pub(super) fn plain<'a>(input: &Input, text: &'a str) -> Found<'a> {
    let is_filled = |row: &&str| !cells(row).is_empty();
    let mut rows: Vec<&str> = split(text, &LINE_ENDS).into_iter().filter(is_filled).collect();
    if let [line] = rows[..] {
        rows = split(line, &[';']).into_iter().filter(is_filled).collect();
    } else {
        check_lines(input, text, &rows)?;
    }
    if let [line] = rows[..]
        && let Some(rows) = between_commas(input, line)?
    {
        return Ok(Layout::of(rows));
    }
    let cells = rows.iter().map(|row| sure_cells(input, row)).collect::<Result<Rows, _>>()?;
    // In a lone row, an empty cell is a hole and no column.
    Ok(if rows.len() == 1 {
        Layout { is_flat: true, ..Layout::of(cells) }
    } else {
        Layout::of(without_empty_columns(cells))
    })
}

/// `1 1, -1 1`, as surface scientists write a matrix.
fn between_commas<'a>(input: &Input, line: &'a str) -> Result<Option<Rows<'a>>, ParseError> {
    let pieces = split(line, &[',']);
    let rows: Rows = pieces.iter().map(|piece| words(piece)).collect();
    if rows.len() < 2 || rows.iter().any(|row| row.len() != rows[0].len() || row.len() < 2) {
        return Ok(None);
    }
    let is_one_number =
        |row: &Vec<&str>| row[1..].iter().all(|group| group.len() == 3 && starts_with_group(group));
    let is_padded = |group: &&str| group.len() == 3 && group.starts_with('0');
    if rows.iter().flatten().any(is_padded) {
        return Ok(None);
    }
    if rows.len() > 2 && rows.iter().all(is_one_number) {
        Doubt::SpacedRows.raise(input, line, &[&line.replace(' ', ""), &line.replace(',', ";")])?;
        return Ok(None);
    }
    Ok(Some(rows))
}

fn without_empty_columns(mut rows: Rows) -> Rows {
    let mut is_used = vec![false; rows.iter().map(Vec::len).max().unwrap_or(0)];
    for (k, cell) in rows.iter().flat_map(|row| row.iter().enumerate()) {
        is_used[k] |= !cell.is_empty();
    }
    for row in &mut rows {
        let mut is_used = is_used.iter();
        row.retain(|_| is_used.next() == Some(&true));
    }
    rows
}

/// What can be seen only from several lines together.
fn check_lines(input: &Input, text: &str, rows: &[&str]) -> Result<(), ParseError> {
    let Some(&first) = rows.first() else { return Ok(()) };
    if dangles(first) && cells(first).len() == 1 {
        let cause = "above the rows is a factor: multiply it into the entries. In MATLAB, `format long g` does that";
        return Err(input.refusal(first, cause));
    }
    // Tabs may only align. But as many on each line, around different gaps, are a table with holes.
    let filled = |row: &str| -> Vec<bool> {
        input.line_of(row).split('\t').map(|cell| !cell.trim().is_empty()).collect()
    };
    let shape = filled(first);
    if rows.iter().all(|row| filled(row).len() == shape.len())
        && let Some(row) = rows.iter().find(|row| filled(row) != shape)
    {
        let holed = if filled(row).contains(&false) { row } else { first };
        return Err(input.error(holed, "a cell of this row is empty"));
    }
    if rows.iter().all(|row| row.starts_with("- ")) {
        Doubt::Dashes.raise(input, first, &[&first.replacen("- ", "-", 1), &first[2..]])?;
    }
    let text = text.replace("\r\n", "\n");
    let is_blank = |line: &&str| cells(line).is_empty();
    let all: Vec<&str> = text.split(LINE_ENDS).collect();
    if all.split(is_blank).filter(|block| block.len() > 1).count() > 1 {
        input.note("an empty line parts the rows into blocks, which are read together. If they are several matrices, give one");
    }
    Ok(())
}

/// A row, and the words or the number before it.
struct Labelled<'a> {
    label: &'a str,
    row: &'a str,
}

impl<'a> Labelled<'a> {
    /// `[1,] 5 2`, `row 1: 5 2`, `u = 5 2` or `"b1",5,2`.
    fn of(line: &'a str) -> Option<Self> {
        let by_r = || {
            line.strip_prefix('[')?
                .trim_start_matches(|c: char| c.is_ascii_digit())
                .strip_prefix(",]")
        };
        let by_sign = || {
            let (name, row) = line.split_once([':', '='])?;
            (wording::is_name(name) && !name.contains([',', ';', '\t'])).then_some(row)
        };
        let by_cell = || {
            let cells = cells(line);
            let mut filled = cells.iter().filter(|cell| !cell.is_empty());
            let name = filled
                .next()
                .filter(|cell| wording::is_name(cell) && !cell.contains(['(', '[', '{']))?;
            let rest = &line[up_to(line, name).len() + name.len()..];
            let rest = rest.trim_start_matches(['"', ' ']);
            Some(rest.strip_prefix([',', ';', '|']).unwrap_or(rest))
        };
        let row = by_r().or_else(by_sign).or_else(by_cell)?.trim();
        let label = up_to(line, row).trim_matches(|c: char| c.is_whitespace() || ",;|".contains(c));
        (!row.is_empty() && !row.contains(['[', '⟦']) && !row.starts_with(['(', '{']))
            .then_some(Self { label, row })
    }
}

/// The rows without their labels. `None` unless each has one.
pub(super) fn labelled<'a>(input: &Input, text: &'a str) -> Option<Found<'a>> {
    let all = lines(text).into_iter().map(Labelled::of).collect::<Option<Vec<_>>>();
    let all = all.filter(|all| all.len() > 1)?;
    let row = |line: &Labelled<'a>| {
        instructions::check(input, line.label)?;
        sure_cells(input, line.row)
    };
    Some(all.iter().map(row).collect::<Result<Rows, _>>().map(|rows| {
        input.note(format!(
            "the labels of the rows, from {} on, are left out",
            input.quote(all[0].label)
        ));
        Layout::of(without_empty_columns(rows))
    }))
}

/// Drops a first column that only numbers the rows, and notes a first row that may be a header.
pub(super) fn under_header<'a>(
    input: &Input,
    headed: &Headed,
    mut layout: Layout<'a>,
) -> Found<'a> {
    let Some(first) = layout.rows.first().filter(|row| !row.is_empty()).cloned() else {
        return Ok(layout);
    };
    let column: Vec<&str> = layout.rows.iter().filter_map(|row| row.first().copied()).collect();
    let names = headed.header.map(cells).unwrap_or_default();
    if let (Some(header), 1) = (headed.header, layout.rows.len()) {
        let cause =
            "names the entries of one row, which may be in any order: write a matrix as [a c; d b]";
        return Err(input.refusal(header, cause));
    }
    if names
        .iter()
        .map(|name| name.to_lowercase())
        .filter(|name| name == "x" || name == "y")
        .eq(["y", "x"])
    {
        input.note("the header has y before x, but the first column is read as x. Swap the columns if the names are meant");
    }
    let is_indented = headed.header.is_some_and(|header| {
        !input.line_of(header).starts_with(header) || header.starts_with('"')
    });
    let named = names.iter().filter(|name| !name.is_empty()).count();
    let has_no_name =
        named + 1 == first.len() && (names.first() == Some(&"") || is_indented || count_up(&names));
    let is_called_index = names.first().is_some_and(|name| {
        wording::is_among(name, INDEX_NAMES) || name.eq_ignore_ascii_case("unnamed: 0")
    });
    let is_list =
        column.iter().all(|cell| cell.ends_with('.')) && !first[first.len() - 1].ends_with('.');
    if first.len() > 2 && (has_no_name || ((is_called_index || is_list) && count_up(&column))) {
        input.note(format!(
            "the first column, from {} on, is left out: it numbers the rows",
            input.quote(column[0])
        ));
        layout.rows.iter_mut().for_each(|row| drop(row.drain(..row.len().min(1))));
    } else if headed.header.is_none() && layout.rows.len() > 2 {
        let size = [layout.rows.len() - 1, first.len()].map(|side| side.to_string());
        if count_up(&first) || first == size || (first.iter().rev().eq(&size)) {
            let row = input.quote(input.line_of(first[0]));
            input.note(format!(
                "the first row {row} is read as entries. If it is a header or a size, leave it out"
            ));
        }
    }
    Ok(layout)
}

/// What is in doubt in a cell of a spreadsheet, though not in an expression.
pub(super) fn check_cell(input: &Input, cell: &str) -> Result<(), ParseError> {
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    if wording::is_date(cell) {
        return Err(input.refusal(cell, "looks like a date: format the cell as a number"));
    }
    if let Some(size) = cell
        .strip_prefix('(')
        .and_then(|rest| rest.strip_suffix(')'))
        .filter(|size| is_digits(size))
    {
        Doubt::BracketedCell.raise(input, cell, &[size, &format!("-{size}")])?;
    }
    if let Some(units) =
        cell.strip_suffix(",000").filter(|units| is_digits(units.trim_start_matches('-')))
    {
        Doubt::DecimalCell.raise(input, cell, &[&format!("{units}000"), units])?;
    }
    Ok(())
}
