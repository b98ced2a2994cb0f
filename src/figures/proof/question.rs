//! Step 1: subtract until stuck, and see all the stuck matrices.

use super::{Board, Card, Choice, Passage, ProofFigure, reason, task, title_room};
use crate::{
    figures::kit::{
        caption,
        matrix::SetMatrix,
        style::{LABEL, SMALL, SMALL_NAME},
    },
    math::{Filter, Lattice, Matrix, Quadruple, Reduction, Step, Sublattices},
    notation::{phrases, sentences},
    scene::{Align, Font, Pen, Point, Rect, RectExt, Role, Scene, Size},
    text::{Text, ToText, text},
};

/// A longer run is taken whole.
const SHORT_RUN: u64 = 4;

/// How often one click takes a step: 0 if it is not allowed.
pub fn times(step: Step, matrix: Matrix) -> u64 {
    let allowed = step.allowed(matrix);
    if allowed > SHORT_RUN { allowed } else { allowed.min(1) }
}

pub fn words(figure: &ProofFigure, all: &Sublattices) -> Vec<Passage> {
    let (reduction, n) = (figure.reduction(), Text::number(all.index()));
    let matrix = reduction.current().to_text();
    let finding = match (reduction.is_reduced(), reduction.runs()) {
        (true, _) => Passage::Finding(
            text!(
                "{matrix} is [Euclid-reduced|stuck]: every subtraction gives a negative entry. Another order of steps may end at another one.",
                matrix
            ),
            Role::Good,
        ),
        (false, []) => Passage::Finding(
            text!("{matrix} has the determinant $n = {n}$.", matrix, n),
            Role::Muted,
        ),
        (false, _) => Passage::Finding(
            text!(
                "Now it is {matrix}, and the determinant is still {n}: no subtraction changes it.",
                matrix,
                n
            ),
            Role::Muted,
        ),
    };
    let terms = all.terms();
    let class = |k: usize| all.class(terms.start + k);
    let divisors = Text::join(phrases::ends(terms.len(), 4, |k| class(k).e), ", ");
    let sum = sentences::total(all, 4);
    vec![
        reason(text!(
            "Euclid subtracted one number from another for as long as he could. Do the same with the rows and columns of a matrix, with no negative entry allowed, until it is [Euclid-reduced|stuck]. A stuck matrix is also called Euclid-reduced."
        )),
        task("Click a subtraction in the picture, and go on until none is left."),
        finding,
        reason(text!(
            "How many [Euclid-reduced|stuck] matrices have the determinant $n$? The theorem says: for each divisor $e$ of $n$ with $e² ≥ n$, add"
        )),
        Passage::Formula(text!("$e + 1 − n/e$")),
        reason(text!(
            "For $n = {n}$ that is $e = {divisors}$, which gives {sum}. The next steps show why.",
            n,
            divisors,
            sum
        )),
    ]
}

pub fn board(figure: &ProofFigure, all: &Sublattices, size: Size) -> Board {
    let (mut scene, reduction) = (Scene::new(size), figure.reduction());
    let mut room = size.to_rect().without_margins(12.0, title_room(size) + 6.0, 12.0, 6.0);
    let left = Step::ALL.iter().filter(|step| step.allowed(reduction.current()) > 0).count();
    let finding = match left {
        0 => text!("[Euclid-reduced|Stuck]: no subtraction is left"),
        _ => text!(
            "Not [Euclid-reduced|stuck]: {} allowed",
            phrases::counted(left as u64, "subtraction", "subtractions")
        ),
    };
    figure.title(&mut scene, room, &finding);
    let enlargement = (size.width / 640.0).min(size.height / 560.0).min(1.25);
    let font = |size: f64| Font::bold((size * enlargement).round().max(SMALL.size));
    let gap = (0.06 * (size.height - 380.0)).max(4.0);
    room.y0 += gap / 2.0;
    room.y0 += trail(&mut scene, room, &reduction, font(26.0)) + gap;
    let cards = subtractions(&mut scene, &mut room, reduction.current(), font(18.0));
    room.y0 += gap;
    all_stuck(
        &mut scene,
        room,
        all,
        &reduction,
        Font { bold: false, ..font(if all.count(Filter::Good) <= 24 { 17.0 } else { 13.0 }) },
    );
    Board::Cards { scene, cards }
}

/// The last few matrices, and the determinant. Returns the height that they took.
fn trail(scene: &mut Scene, room: Rect, reduction: &Reduction, font: Font) -> f64 {
    const ARROW: f64 = 34.0;
    let current = reduction.current();
    let last = SetMatrix::new(current, font, 0.9 * room.width());
    let small = Font::regular((0.7 * font.size).round().max(SMALL.size));
    let passed: Vec<Matrix> =
        std::iter::once(reduction.input()).chain(reduction.matrices()).collect();
    let (mut width, mut row) = (last.size().width, vec![last]);
    for &matrix in passed.iter().rev().skip(1) {
        let earlier = SetMatrix::new(matrix, small, room.width()).in_role(Role::Muted);
        if width + ARROW + earlier.size().width > room.width() {
            break;
        }
        width += ARROW + earlier.size().width;
        row.insert(0, earlier);
    }
    let height = font.matrix_height();
    let (mut x, y) = (room.center().x - width / 2.0, room.y0 + height / 2.0);
    for (k, matrix) in row.iter().enumerate() {
        if k > 0 {
            scene.text(Point::new(x - ARROW / 2.0, y), Align::Centre, "→", LABEL, Role::Muted);
        }
        matrix.draw(scene, Point::new(x + matrix.size().width / 2.0, y));
        x += matrix.size().width + ARROW;
    }
    let determinant = text!(
        "determinant {} = {}",
        phrases::products(Quadruple::of(current), '−'),
        current.determinant()
    );
    caption::line(
        scene,
        caption::slot(room, height + 14.0),
        Align::Centre,
        &determinant,
        LABEL,
        Role::Ink,
    );
    height + 24.0
}

/// A card for each subtraction, with what it gives. They take their height off the top of `room`.
fn subtractions(scene: &mut Scene, room: &mut Rect, matrix: Matrix, font: Font) -> Vec<Card> {
    let columns = if room.width() < 580.0 { 2 } else { 4 };
    // In a low picture the colours alone tell what is allowed.
    let has_status = room.height() > (4 / columns) as f64 * (font.matrix_height() + 56.0);
    let size = Size::new(
        room.width() / columns as f64,
        font.matrix_height() + if has_status { 56.0 } else { 28.0 },
    );
    let mut cards = Vec::new();
    for (k, step) in Step::ALL.into_iter().enumerate() {
        let corner = Point::new(
            room.x0 + (k % columns) as f64 * size.width,
            room.y0 + (k / columns) as f64 * size.height,
        );
        let rect = Rect::from_origin_size(corner, size).grown(-2.0);
        let count = times(step, matrix);
        let result = step.apply(matrix, count.max(1).cast_signed());
        let (role, status) = if count > 0 {
            (Role::Good, "allowed")
        } else {
            (Role::Muted, "negative: not allowed")
        };
        if count > 0 {
            scene.area(rect.corners().to_vec(), Role::Hull);
            cards.push(Card { rect, choice: Choice::Subtract(step) });
        }
        scene.frame(
            rect,
            if count > 0 { Pen::solid(role, 1.6) } else { Pen::solid(Role::Faint, 1.0) },
        );
        let inside = rect.without_margins(2.0, 0.0, 2.0, 0.0);
        let down = if has_status { 14.0 } else { 10.0 };
        let names = ["column", "col"].map(|column| phrases::steps_with(step, count.max(1), column));
        caption::line(
            scene,
            caption::slot(inside, down),
            Align::Centre,
            caption::first_fitting(&names, SMALL, inside.width()),
            SMALL,
            role,
        );
        let entry = |entry: i64| {
            if entry < 0 { entry.to_text().in_role(Role::Bad) } else { entry.to_text() }
        };
        let result = Text::matrix(result.entries().map(|row| row.map(entry)));
        SetMatrix::new(result, font, inside.width() - 8.0)
            .in_role(if count > 0 { Role::Ink } else { Role::Muted })
            .draw(
                scene,
                Point::new(rect.center().x, rect.y0 + 2.0 * down + font.matrix_height() / 2.0),
            );
        if has_status {
            caption::line(
                scene,
                caption::slot(inside, rect.height() - 12.0),
                Align::Centre,
                status,
                SMALL,
                role,
            );
        }
    }
    room.y0 += (4 / columns) as f64 * size.height;
    cards
}

/// As many of the stuck matrices as fit, among them the one that was reached.
fn all_stuck(scene: &mut Scene, room: Rect, all: &Sublattices, reduction: &Reduction, font: Font) {
    const TITLE: f64 = 28.0;
    let (n, total) = (all.index(), all.count(Filter::Good));
    let widest = Matrix::new([[n.get().cast_signed(), 0], [0, n.get().isqrt().cast_signed()]])
        .unwrap_or(Matrix::IDENTITY);
    let width = SetMatrix::new(widest, font, room.width()).size().width + 14.0;
    let height = font.matrix_height() + 12.0;
    let [columns, lines] =
        [room.width() / width, (room.height() - TITLE) / height].map(|count| count.max(0.0) as u64);
    let page = (columns * lines).min(200);
    if page == 0 {
        return;
    }
    let reached = Lattice::from_basis(reduction.current()).ok().filter(|_| reduction.is_reduced());
    let first = reached
        .and_then(|lattice| all.position(Filter::Good, lattice))
        .map_or(0, |row| row - row % page);
    let count = page.min(total - first);
    let title = match total {
        1 => text!("The only [Euclid-reduced|stuck] matrix"),
        _ if count == total => text!("All {total} [Euclid-reduced|stuck] matrices", total),
        _ => text!("{count} of the {} [Euclid-reduced|stuck] matrices", total, count),
    };
    caption::line(
        scene,
        caption::slot(room, TITLE / 2.0),
        Align::Centre,
        text!("{title} with determinant {}", n, title),
        SMALL_NAME,
        Role::Ink,
    );
    let columns = count.div_ceil(count.div_ceil(columns));
    let left = room.center().x - columns as f64 * width / 2.0;
    for (k, form) in (0..count).zip(all.diagonal_from(Filter::Good, first)) {
        let Some(reduced) = form.kind().reduced() else { continue };
        let corner = Point::new(
            left + (k % columns) as f64 * width,
            room.y0 + TITLE + (k / columns) as f64 * height,
        );
        let cell = Rect::from_origin_size(corner, Size::new(width, height));
        if Some(form.lattice()) == reached {
            scene.area(cell.grown(-1.0).corners().to_vec(), Role::Triangle);
        }
        SetMatrix::new(reduced.matrix(), font, width - 8.0).draw(scene, cell.center());
    }
}
