//! Step 8: one square for each divisor, whose dots add up to the theorem.

use super::{
    Board, Card, Choice, Light, Passage, ProofFigure, Purpose,
    passage::{claim, finding, formula, task},
    places,
};
use crate::{
    figures::kit::{
        Body,
        plane::Plane,
        sheet::Sheet,
        style::{HEADING, SMALL, SMALL_NAME},
    },
    math::{Filter, Sublattices, sublattices::DivisorClass},
    notation::{phrases, sentences},
    scene::{Align, Axes, Missing, Pen, Point, Rect, RectExt, Role, Room, Scene, Shape, Size},
    text::{Text, text},
};

const MOST_SQUARES: usize = 12;
/// The room for the two lines under a square.
const CAPTION: f64 = 36.0;
/// A smaller square shows nothing, so fewer are drawn.
const LEAST_SIDE: f64 = 44.0;

pub fn words(all: &Sublattices) -> Vec<Passage> {
    let n = Text::number(all.index());
    let [lattices, bad] =
        [Filter::All, Filter::Bad].map(|filter| sentences::rough_count(all.count(filter)));
    let state = if all.factors().is_prime() {
        text!("A prime $n$ has one [bad] [lattice], for $e = 1$, and $n$ [good] ones, for $e = n$.")
    } else {
        text!(
            "For $n = {n}$, the number of all [lattice]s is {lattices}, and that of the [bad] ones {bad}.",
            n,
            lattices,
            bad
        )
    };
    let chain = [
        text!("We count the [Euclid-reduced] matrices of determinant $n$."),
        text!(
            "They are the neighbours on a [sail] that lie on opposite sides of the diagonal (steps 2 to 4)."
        ),
        text!("Each [good] [lattice] of [index] $n$ has one (step 5)."),
        text!(
            "A good lattice is fixed by a divisor $e$ and a choice of $p$ in its square (steps 6 and 7)."
        ),
        text!("There are $e + 1 − n/e$ such choices if $e² ≥ n$. Their sum is the theorem."),
    ];
    let chain =
        (1..).zip(chain).map(|(k, words)| Passage::new(Purpose::Item(k), words).lit(Light::Cards));
    let start =
        claim(text!("Adding up the [good] [lattice]s of all divisors $e$ proves the theorem."))
            .lit(Light::Cards);
    let end = [
        formula(sentences::total(all, 6)),
        task(text!(
            "Step $n$ with the arrows at the top, and try a prime. Click a square to open it."
        )),
        finding(state, Role::Good),
    ];
    std::iter::once(start).chain(chain).chain(end).collect()
}

/// How `count` squares best fill a room.
struct Tiling {
    count: usize,
    columns: usize,
    cell: Size,
    side: f64,
}

impl Tiling {
    fn new(count: usize, room: Rect) -> Self {
        let tiling = |columns: usize| {
            let cell = Size::new(
                room.width() / columns as f64,
                room.height() / count.div_ceil(columns) as f64,
            );
            Self {
                count,
                columns,
                cell,
                side: (cell.width - 12.0).min(cell.height - CAPTION - 8.0),
            }
        };
        // Of equals the last is taken: that with the fewest columns.
        (1..=count)
            .rev()
            .map(tiling)
            .max_by(|one, other| one.side.total_cmp(&other.side))
            .expect("there is a square")
    }
}

pub fn board(figure: &ProofFigure, all: &Sublattices, room: Room) -> Board {
    let noun = if all.count(Filter::Good) == 1 { "matrix" } else { "matrices" };
    let totals =
        [8, 3].map(|most| text!("{} [Euclid-reduced] {noun}", sentences::total(all, most), noun));
    let sheet = figure
        .titled(Sheet::new(room), room.font(HEADING).first_fitting(totals, room.size.width - 20.0));
    let (scene, cards) =
        sheet.note("Each square has its own scale").fill(|body| draw(body, figure, all, room));
    Board::Cards { scene, cards }
}

fn draw(
    Body { scene, rect: room, legend, .. }: &mut Body,
    figure: &ProofFigure,
    all: &Sublattices,
    whole: Room,
) -> Vec<Card> {
    let divisors = all.divisors().len();
    let room = *room;
    // Wide enough for its captions, unless even one square is not.
    let caption = whole
        .font(SMALL_NAME)
        .smaller(SMALL.size)
        .width(whole.worded(text!("{} good", all.index())))
        + 6.0;
    let mut tilings = (1..=divisors.min(MOST_SQUARES)).rev().map(|count| Tiling::new(count, room));
    let Some(Tiling { count, columns, cell, side }) = tilings
        .find(|tiling| tiling.side >= LEAST_SIDE && tiling.cell.width >= caption.min(room.width()))
    else {
        scene.report_missing(Missing::Squares);
        return Vec::new();
    };
    let selected = all.rank(figure.lattice.diagonal_form().e());
    // A file has no selection, and shows the largest terms.
    let middle = if whole.is_on_screen { selected } else { divisors };
    let first = middle.saturating_sub(count / 2).min(divisors - count);
    let mut cards = Vec::new();
    for k in 0..count {
        let class = all.class(first + k);
        let rect =
            room.cell(k, columns, cell).inflate(-2.0, (side + CAPTION + 8.0 - cell.height) / 2.0);
        if whole.is_on_screen && first + k == selected && count > 1 {
            scene.frame(rect, Pen::solid(Role::Faint, 1.0));
        }
        scene.insert(
            Point::new(rect.center().x - side / 2.0, rect.y0 + 4.0),
            one_square(class, side),
        );
        let role = if class.good() > 0 { Role::Good } else { Role::Muted };
        scene.caption(
            rect.slot(side + 14.0),
            Align::Centre,
            whole.worded(text!("$e = {}$", phrases::round_number(class.e))),
            SMALL,
            Role::Ink,
        );
        scene.caption(
            rect.slot(side + 31.0),
            Align::Centre,
            whole.worded(text!("{} [good]", class.good())),
            SMALL_NAME,
            role,
        );
        cards.push(Card { rect, choice: Choice::Divisor(class.e) });
    }
    if count < divisors {
        legend.note(text!("{count} of the {divisors} divisors", count, divisors));
    }
    cards
}

fn one_square(class: DivisorClass, pixels: f64) -> Scene {
    let mut plane = Plane::small(pixels, Axes::Linear, 1.02 * places::reach(class).x);
    plane.axis_lines();
    plane.diagonal(false);
    places::square(&mut plane, class.e);
    places::line(&mut plane, class);
    places::draw(&mut plane, class, 0..class.good(), Shape::Disc, Role::Good);
    places::draw(&mut plane, class, class.good()..class.e, Shape::Diamond, Role::Bad);
    plane.bare()
}
