//! Step 1: subtract until no step is left, and see all the Euclid-reduced matrices.

use super::{
    Board, Card, Choice, Light, Passage, ProofFigure,
    passage::{claim, finding, reason, task},
};
use crate::{
    figures::kit::{
        Body,
        sheet::Sheet,
        style::{LABEL, SMALL, SMALL_NAME},
    },
    math::{Filter, Lattice, Matrix, Quadruple, Reduction, Step, Sublattices},
    notation::{phrases, sentences},
    scene::{
        Align, Font, Missing, Paragraph, Pen, Rect, RectExt, Role, Room, Scene, Size, Vec2, rounded,
    },
    text::{Text, ToText, text},
};

/// A longer run is taken whole.
const SHORT_RUN: u64 = 4;
/// The height of the matrix and its four subtractions.
const LEAST_BODY: f64 = 180.0;

const MOST_SHOWN: u64 = 200;
/// The height of a line of Euclid-reduced matrices with its title.
const LEAST_RESULTS: f64 = 72.0;

/// How often one click takes a step: 0 if it is not allowed.
pub fn times(step: Step, matrix: Matrix) -> u64 {
    let allowed = step.allowed(matrix);
    if allowed > SHORT_RUN { allowed } else { allowed.min(1) }
}

pub fn words(figure: &ProofFigure, all: &Sublattices) -> Vec<Passage> {
    let reduction = figure.reduction();
    let n = Text::number(all.index());
    let matrix = reduction.current().to_text();
    let state = match (reduction.is_reduced(), reduction.runs()) {
        (true, _) => finding(
            text!(
                "{matrix} is [Euclid-reduced]: every subtraction would give a negative entry.",
                matrix
            ),
            Role::Good,
        ),
        (false, []) => {
            finding(text!("{matrix} has determinant $n = {n}$.", matrix, n), Role::Muted)
        }
        (false, _) => finding(
            text!("Now it is {matrix}. Subtracting keeps the determinant, {n}.", matrix, n),
            Role::Muted,
        ),
    };
    let terms = all.terms();
    let divisors =
        Text::join(phrases::ends(terms.len(), 4, |k| all.class(terms.start + k).e), ", ");
    vec![
        claim(text!("The number of [Euclid-reduced] matrices of determinant $n ≥ 1$ is the sum of $e + 1 − n/e$ over the divisors $e$ of $n$ with $e² ≥ n$.")),
        reason(text!("Take a 2×2 matrix of integers ≥ 0. As in Euclid’s algorithm, subtract one row from the other, or one column from the other, but let no entry become negative. When you are stuck, the matrix is called [Euclid-reduced].")).lit(Light::Cards),
        task("Click a subtraction in the picture, and go on until none is left.").lit(Light::Cards),
        state,
        reason(text!("For $n = {n}$ the theorem takes $e = {divisors}$, and gives {}.", sentences::total(all, 4), n, divisors)),
    ]
}

pub fn board(figure: &ProofFigure, all: &Sublattices, room: Room) -> Board {
    let reduction = figure.reduction();
    let left = Step::ALL.iter().filter(|step| step.allowed(reduction.current()) > 0).count();
    let heading = match left {
        0 => text!("[Euclid-reduced]: no subtraction is left"),
        _ => text!(
            "Not [Euclid-reduced]: {} allowed",
            phrases::counted(left as u64, "subtraction", "subtractions")
        ),
    };
    let sheet = figure.titled(Sheet::new(room), heading).with_body_of(LEAST_BODY);
    let (scene, cards) = sheet.fill(|body| draw(body, all, &reduction, room));
    Board::Cards { scene, cards }
}

fn draw(
    Body { scene, rect: room, .. }: &mut Body,
    all: &Sublattices,
    reduction: &Reduction,
    whole: Room,
) -> Vec<Card> {
    let size = scene.size;
    let mut room = *room;
    let enlargement = (size.width / 640.0).min(size.height / 560.0).min(1.45);
    let font = |size: f64| whole.font(Font::regular((size * enlargement).round().max(SMALL.size)));
    let gap = (0.06 * (size.height - 380.0)).max(4.0);
    room.y0 += gap;
    room.y0 += trail(scene, room, reduction, font(26.0), whole) + gap;
    let cards = subtractions(scene, &mut room, reduction.current(), font(18.0));
    room.y0 += gap;
    let size = if all.count(Filter::Good) <= 24 { 17.0 } else { 13.0 };
    all_reduced(scene, room, all, reduction, font(size), whole);
    cards
}

/// The last few matrices, and the determinant. Returns the height that they took.
fn trail(scene: &mut Scene, room: Rect, reduction: &Reduction, font: Font, whole: Room) -> f64 {
    let current = reduction.current();
    let height = font.matrix_height();
    let small = Font { size: (0.7 * font.size).round().max(SMALL.size), ..font };
    let passed: Vec<Matrix> =
        std::iter::once(reduction.input()).chain(reduction.matrices()).collect();
    let last = font.width(current).min(room.width());
    let mut earlier = Text::default();
    for matrix in passed.iter().rev().skip(1) {
        let longer = text!("{matrix}$  →  ${earlier}", matrix, earlier);
        if small.width(&longer) + last > room.width() {
            break;
        }
        earlier = longer;
    }
    let start = room.center().x + (small.width(&earlier) - last) / 2.0;
    let slot = Rect { x0: start, x1: start + last + 0.01, ..room.slot(height / 2.0) };
    scene.text(slot.origin() - Vec2::new(0.1, 0.0), Align::Right, earlier, small, Role::Muted);
    scene.caption(slot, Align::Centre, current, font, Role::Ink);
    let products = phrases::products(Quadruple::of(current), '−');
    let determinant = text!("determinant {} = {}", products, current.determinant());
    let determinant =
        Paragraph::shrinking(&whole.worded(determinant), whole.font(LABEL), room.width());
    determinant.draw(scene, room.slot(height + 5.0).center(), Align::Centre, Role::Ink);
    height + 5.0 + determinant.height()
}

/// A card for each subtraction, with what it gives. They take their height off the top of `room`.
fn subtractions(scene: &mut Scene, room: &mut Rect, matrix: Matrix, font: Font) -> Vec<Card> {
    let columns = if room.width() < 580.0 { 2 } else { 4 };
    // In a low picture the colours alone tell what is allowed, which leaves room for the results.
    let has_status =
        room.height() - LEAST_RESULTS > (4 / columns) as f64 * (font.matrix_height() + 56.0);
    let size = Size::new(
        room.width() / columns as f64,
        font.matrix_height() + if has_status { 56.0 } else { 28.0 },
    );
    let mut cards = Vec::new();
    if room.height() < (4 / columns) as f64 * size.height {
        scene.report_missing(Missing::Subtractions);
        return cards;
    }
    for (k, step) in Step::ALL.into_iter().enumerate() {
        let rect = room.cell(k, columns, size).inflate(-4.0, -2.0);
        let count = times(step, matrix);
        let result = step.apply(matrix, count.max(1).cast_signed());
        let (role, status) = if count > 0 {
            (Role::Good, "allowed")
        } else {
            (Role::Muted, "negative: not allowed")
        };
        if count > 0 {
            scene.area(rounded(rect), Role::Hull);
            cards.push(Card { rect, choice: Choice::Subtract(step) });
        }
        scene.rounded_frame(rect, Pen::solid(if count > 0 { role } else { Role::Faint }, 1.0));
        let inside = rect.without_margins(2.0, 0.0, 2.0, 0.0);
        let down = if has_status { 14.0 } else { 10.0 };
        let names = ["column", "col"].map(|column| phrases::steps_with(step, count.max(1), column));
        scene.caption(
            inside.slot(down),
            Align::Centre,
            scene.font(SMALL).first_fitting(names, inside.width()),
            SMALL,
            role,
        );
        let entry = |entry: i64| {
            if entry < 0 { entry.to_text().in_role(Role::Bad) } else { entry.to_text() }
        };
        let result = Text::matrix(result.entries().map(|row| row.map(entry)));
        let slot = inside.inflate(-3.0, 0.0).slot(2.0 * down + font.matrix_height() / 2.0);
        scene.caption(
            slot,
            Align::Centre,
            result,
            font,
            if count > 0 { Role::Ink } else { Role::Muted },
        );
        if has_status {
            scene.caption(inside.slot(rect.height() - 12.0), Align::Centre, status, SMALL, role);
        }
    }
    room.y0 += (4 / columns) as f64 * size.height;
    cards
}

/// As many of the Euclid-reduced matrices as fit, among them the one that was reached.
fn all_reduced(
    scene: &mut Scene,
    room: Rect,
    all: &Sublattices,
    reduction: &Reduction,
    font: Font,
    whole: Room,
) {
    // The determinant stands above as well, so a small picture says it once.
    let is_brief = room.width() < 380.0;
    let n = all.index();
    let total = all.count(Filter::Good);
    let title = |count: u64| {
        let title = match total {
            1 => text!("The only [Euclid-reduced] matrix"),
            _ if count == total => text!("All {total} [Euclid-reduced] matrices", total),
            _ => text!("{count} of the {} [Euclid-reduced] matrices", total, count),
        };
        let title = if is_brief { title } else { text!("{title} with determinant {n}", title, n) };
        Paragraph::shrinking(&whole.worded(title), whole.font(SMALL_NAME), room.width())
    };
    let title_room = title(total.clamp(2, MOST_SHOWN + 1) - 1).height() + 10.0;
    let widest = Matrix::new([[n.get().cast_signed(), 0], [0, n.get().isqrt().cast_signed()]])
        .unwrap_or(Matrix::IDENTITY);
    let width = (font.width(whole.worded(widest.to_text())) + 16.0).min(room.width());
    let height = font.matrix_height() + if is_brief { 4.0 } else { 12.0 };
    let [columns, lines] = [room.width() / width, (room.height() - title_room) / height]
        .map(|count| count.max(0.0) as u64);
    let page = (columns * lines).min(if n.get() > 9999 { columns * 2 } else { MOST_SHOWN });
    if page == 0 {
        return scene.report_missing(Missing::ReducedMatrices);
    }
    let reached = Lattice::from_basis(reduction.current()).ok().filter(|_| reduction.is_reduced());
    let first = reached
        .and_then(|lattice| all.position(Filter::Good, lattice))
        .map_or(0, |row| row - row % page);
    let count = page.min(total - first);
    let title = title(count);
    title.draw(scene, room.slot(4.0).center(), Align::Centre, Role::Ink);
    let columns = count.div_ceil(count.div_ceil(columns)) as usize;
    let cells = Rect {
        x0: room.center().x - columns as f64 * width / 2.0,
        y0: room.y0 + title.height() + 10.0,
        ..room
    };
    for (k, form) in all.diagonal_from(Filter::Good, first).take(count as usize).enumerate() {
        let cell = cells.cell(k, columns, Size::new(width, height));
        if Some(form.lattice()) == reached {
            scene.area(rounded(cell.grown(-1.0)), Role::Triangle);
        }
        scene.caption(
            cell.inflate(-3.0, 0.0),
            Align::Centre,
            whole.worded(form.kind().reduced().to_text()),
            font,
            Role::Ink,
        );
    }
}
