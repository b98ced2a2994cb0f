//! A picture as a person would write it: in the coordinates of its lattice, with named points and loops.

use super::{colours, shielded, styles::Styles};
use crate::{
    export::Page,
    scene::{
        Align, Exact, Font, Frame, Item, Label, Mark, Meaning, Pen, Point, Rect, RectExt, Role,
        Scene,
    },
    text::{Kind, Run, Text, latex},
};

/// Past these, TikZ's parser is too slow, and nobody would edit the source.
const MOST_ITEMS: usize = 700;
const MOST_POINTS: usize = 4000;
/// More dots of a grid than this become a loop.
const LISTED_DOTS: usize = 24;

fn planes(scene: &Scene) -> impl Iterator<Item = &Frame> {
    scene.items.iter().filter_map(|item| {
        if let Item::Group { meaning: Meaning::Plane(frame), .. } = item {
            Some(&**frame)
        } else {
            None
        }
    })
}

pub fn suits(scene: &Scene) -> bool {
    let leaves = scene.leaves();
    let points = leaves.iter().map(|item| match item {
        Item::Area { outline: points, .. }
        | Item::Line { points, .. }
        | Item::Marks { centres: points, .. } => points.len(),
        Item::Bars { rects, .. } => 4 * rects.len(),
        Item::Image { .. } => MOST_POINTS + 1,
        _ => 1,
    });
    let has_meaning =
        planes(scene).next().is_some() || scene.labels().any(|label| label.text.has_matrix());
    // The whole picture is placed in the units of a plane, and TeX knows no number past 16383.
    let is_in_range =
        planes(scene).all(|frame| scene.size.width.max(scene.size.height) / frame.scale < 8000.0);
    has_meaning && is_in_range && leaves.len() <= MOST_ITEMS && points.sum::<usize>() <= MOST_POINTS
}

/// A number to within a small part of a pixel, when a unit is `scale` pixels.
fn number(value: f64, scale: f64) -> f64 {
    let fineness = 10_f64.powf((2.0 * scale).log10().ceil().max(0.0));
    (value * fineness).round() / fineness + 0.0
}

fn coordinates(frame: &Frame, pixel: Point) -> [f64; 2] {
    [pixel.x - frame.origin.x, frame.origin.y - pixel.y]
        .map(|offset| number(offset / frame.scale, frame.scale))
}

/// The point of ℤ² at a pixel, if there is one.
fn exact(frame: &Frame, pixel: Point) -> Option<Exact> {
    let point = coordinates(frame, pixel);
    point.iter().all(|value| value.fract() == 0.0).then(|| point.map(|value| value as i64))
}

fn place(frame: &Frame, pixel: Point) -> String {
    let name = frame.names.iter().find(|(_, point)| exact(frame, pixel) == Some(*point));
    let [x, y] = coordinates(frame, pixel);
    name.map_or_else(|| format!("({x},{y})"), |(name, _)| format!("({name})"))
}

fn path(frame: &Frame, points: &[Point]) -> String {
    let mut places: Vec<String> = points.iter().map(|&point| place(frame, point)).collect();
    places.dedup();
    places.chunks(8).map(|line| line.join("--")).collect::<Vec<_>>().join("\n  --")
}

fn rectangle(frame: &Frame, rect: Rect) -> String {
    let [_, top_right, _, bottom_left] = rect.corners();
    format!("{} rectangle {}", place(frame, bottom_left), place(frame, top_right))
}

/// `0,2,...,16`, for values at equal steps.
fn series(values: &[i64]) -> String {
    match values {
        [first, second, _, .., last]
            if values.windows(2).all(|pair| pair[1] - pair[0] == second - first) =>
        {
            format!("{first},{second},...,{last}")
        }
        _ => values.iter().map(i64::to_string).collect::<Vec<_>>().join(","),
    }
}

struct Source {
    lines: Vec<String>,
    styles: Styles,
    scale: f64,
}

impl Source {
    /// Adds a path to the last statement if that begins alike.
    fn draw(&mut self, command: &str, path: &str) {
        match self
            .lines
            .last_mut()
            .filter(|last| last.starts_with(&format!("{command} ")) && last.ends_with(';'))
        {
            Some(last) => {
                last.pop();
                let is_full =
                    last.rsplit('\n').next().is_some_and(|line| line.len() + path.len() > 110);
                // A line that starts where the last one ended goes on from there.
                let onward = path.find("--").map(|k| path.split_at(k));
                let (space, path) = match onward {
                    Some((start, rest)) if last.ends_with(&format!("--{start}")) => ("", rest),
                    _ => (" ", path),
                };
                last.extend([if is_full { "\n  " } else { space }, path, ";"]);
            }
            None => self.lines.push(format!("{command} {path};")),
        }
    }

    fn units(&self, frame: &Frame) -> String {
        let unit = (frame.scale * self.scale * 1e4).round() / 1e4;
        format!("x={unit}bp, y={unit}bp")
    }

    fn name_points(&mut self, frame: &Frame) {
        let names: Vec<String> = frame
            .names
            .iter()
            .map(|(name, [x, y])| format!("({x},{y}) coordinate ({name})"))
            .collect();
        if !names.is_empty() {
            self.lines.push(format!("\\path {};", names.join(" ")));
        }
    }

    fn items(&mut self, frame: &Frame, items: &[Item]) {
        for item in items {
            self.item(frame, item);
        }
    }

    fn item(&mut self, frame: &Frame, item: &Item) {
        match item {
            Item::Area { outline, role } => {
                self.fill(*role, 1.0, &format!("{}--cycle", path(frame, outline)));
            }
            Item::Arrow(arrow) => {
                let style = self.styles.arrow(arrow.pen, arrow.gap());
                self.lines
                    .push(format!("\\draw[{style}] {};", path(frame, &[arrow.shaft[0], arrow.to])));
            }
            Item::Bars { rects, role, opacity } => {
                for &rect in rects {
                    self.fill(*role, *opacity, &rectangle(frame, rect));
                }
            }
            Item::Line { points, pen } => self.stroke(*pen, &path(frame, points)),
            Item::Circle { centre, radius, pen } => self.stroke(
                *pen,
                &format!(
                    "{} circle[radius={}]",
                    place(frame, *centre),
                    self.styles.length(*radius)
                ),
            ),
            Item::Marks { centres, mark } => self.marks(frame, centres, *mark),
            Item::Text(label) => self.text(frame, label),
            Item::Image { .. } => unreachable!("a scene with an image is written in page units"),
            Item::Group { meaning: Meaning::Leader | Meaning::Surroundings, items } => {
                self.items(frame, items);
            }
            Item::Group { meaning: Meaning::Ticks, items } => self.ticks(frame, items),

            Item::Group { meaning: Meaning::Plane(inner), items } if **inner == *frame => {
                self.name_points(frame);
                self.items(frame, items);
            }
            Item::Group { meaning: Meaning::Plane(inner), items } => {
                let [x, y] = coordinates(frame, inner.origin);
                let units = if self.units(inner) == self.units(frame) {
                    String::new()
                } else {
                    format!(", {}", self.units(inner))
                };
                self.lines.push(format!("\\begin{{scope}}[shift={{({x},{y})}}{units}]"));
                self.name_points(inner);
                self.items(inner, items);
                self.lines.push("\\end{scope}".to_owned());
            }
        }
    }

    fn fill(&mut self, role: Role, opacity: f32, path: &str) {
        let style = self.styles.area(role, opacity);
        self.draw(&format!("\\fill[{style}]"), path);
    }

    fn stroke(&mut self, pen: Pen, path: &str) {
        let style = self.styles.line(pen);
        self.draw(&format!("\\draw[{style}]"), path);
    }

    fn marks(&mut self, frame: &Frame, centres: &[Point], mark: Mark) {
        let node = format!("\\node[{}] at", self.styles.mark(mark));
        let grid = frame
            .grids
            .iter()
            .find(|(role, _)| *role == mark.role)
            .filter(|_| centres.len() > LISTED_DOTS);
        let points: Option<Vec<Exact>> =
            centres.iter().map(|&centre| exact(frame, centre)).collect();
        let steps = |points: &[Exact]| {
            points.windows(2).all(|pair| pair[1] == [pair[0][0] + 1, pair[0][1] + 1])
        };
        let statement = match (grid, points.as_deref()) {
            (Some(&(_, hermite)), Some(points)) => grid_loop(frame, &node, points, hermite),
            (_, Some(points @ [[x, y], _, _, _, ..])) if steps(points) => format!(
                "\\foreach \\t in {{0,...,{}}} {node} ({x}+\\t,{y}+\\t) {{}};",
                points.len() - 1
            ),
            _ if centres.len() == 1 => format!("{node} {} {{}};", place(frame, centres[0])),
            _ => {
                let places: Vec<String> =
                    centres.iter().map(|&centre| place(frame, centre)).collect();
                let lines: Vec<String> = places.chunks(12).map(|line| line.join(",")).collect();
                format!("\\foreach \\p in {{{}}} {node} \\p {{}};", lines.join(",\n  "))
            }
        };
        self.lines.push(statement);
    }

    fn text(&mut self, frame: &Frame, label: &Label) {
        let side = match label.align {
            Align::Left => ", right",
            Align::Centre => "",
            Align::Right => ", left",
        };
        let style = self.styles.text(label.font);
        let colour = self.styles.colour(label.role);
        let node = format!("\\node[{style}, {colour}{side}] at");
        if let [Run { kind: Kind::Matrix(entries), style, .. }] = label.text.runs()
            && style.role.is_none()
            && entries
                .as_flattened()
                .iter()
                .flat_map(Text::runs)
                .all(|run| run.style.role.is_none())
        {
            return self.matrix(&node, coordinates(frame, label.at), entries);
        }
        let source = super::source(&label.text, &mut self.styles.roles);
        self.lines.push(format!("{node} {} {{{source}}};", place(frame, label.at)));
    }

    /// Each tick is a short line, and then its label.
    fn ticks(&mut self, frame: &Frame, items: &[Item]) {
        let mut along = [Vec::new(), Vec::new()];
        let mut font = Font::regular(Font::LEAST_SIZE);
        for pair in items.windows(2) {
            if let [Item::Line { points, .. }, Item::Text(label)] = pair {
                let axis = usize::from(label.align == Align::Right);
                along[axis].push(coordinates(frame, points[0])[axis].round() as i64);
                font = label.font;
            }
        }
        let [left, bottom] = coordinates(frame, frame.rect.corners()[3]);
        let line = self.styles.line(Pen::solid(Role::Muted, 0.8));
        let text = self.styles.text(font);
        let colour = self.styles.colour(Role::Muted);
        let length = self.styles.length(4.0);
        let gap = self.styles.length(4.0);
        let ways = [
            (format!("(\\k,{bottom})--++(0,-{length})"), "below"),
            (format!("({left},\\k)--++(-{length},0)"), "left"),
        ];
        for (values, (tick, side)) in
            along.iter().zip(ways).filter(|(values, _)| !values.is_empty())
        {
            self.lines.push(format!("\\foreach \\k in {{{}}} \\draw[{line}] {tick} node[{text}, {colour}, {side}={gap}] {{$\\k$}};", series(values)));
        }
    }

    /// Matrices that follow each other in one style share a loop.
    fn matrix(&mut self, node: &str, [x, y]: [f64; 2], entries: &[[Text; 2]; 2]) {
        let entry = |entry: &Text| latex::formula(entry.runs(), latex::Setting::Figure);
        let [[a, c], [d, b]] = entries.each_ref().map(|row| row.each_ref().map(entry));
        let row = format!("{x}/{y}/{a}/{c}/{d}/{b}");
        let end = format!(
            "}}\n  {node} (\\x,\\y) {{$\\begin{{bmatrix}}\\a&\\c\\\\\\d&\\b\\end{{bmatrix}}$}};"
        );
        match self.lines.last_mut().filter(|last| last.ends_with(&end)) {
            Some(last) => last.insert_str(last.len() - end.len(), &format!(",\n  {row}")),
            None => self.lines.push(format!("\\foreach \\x/\\y/\\a/\\c/\\d/\\b in {{{row}{end}")),
        }
    }
}

/// The points of ℤ(w, 0) + ℤ(s, h) that lie among `points`, a row at a time.
fn grid_loop(frame: &Frame, node: &str, points: &[Exact], [w, s, h]: [u64; 3]) -> String {
    let [w, s, h] = [w, s, h].map(u64::cast_signed);
    let span = |axis: usize| {
        points.iter().fold([i64::MAX, i64::MIN], |[low, high], point| {
            [low.min(point[axis]), high.max(point[axis])]
        })
    };
    let [left, right] = span(0);
    let [bottom, top] = span(1);
    if s == 0 {
        let [across, up] = [(left, right, w), (bottom, top, h)].map(|(first, last, step)| {
            series(&(first..=last).step_by(step as usize).collect::<Vec<_>>())
        });
        return format!(
            "\\foreach \\x in {{{across}}} \\foreach \\y in {{{up}}} {node} (\\x,\\y) {{}};"
        );
    }
    format!(
        "\\begin{{scope}} \\clip {};\n  \\foreach \\i in {{{},...,{}}} \\foreach \\j in {{{},...,{}}} {node} ({{{w}*\\i+Mod({s}*\\j,{w})}},{h}*\\j) {{}};\n\\end{{scope}}",
        rectangle(frame, frame.rect),
        left.div_euclid(w),
        right.div_euclid(w),
        bottom / h,
        top / h
    )
}

pub fn picture(scene: &Scene, page: Page) -> String {
    let scale = page.scale(scene);
    // A line that the user adds is in the units of the last plane.
    let whole = scene.size.to_rect();
    let page_frame = Frame {
        origin: whole.corners()[3],
        scale: 1.0,
        rect: whole,
        names: Vec::new(),
        grids: Vec::new(),
    };
    let frame = planes(scene).last().unwrap_or(&page_frame);
    let outside = Frame { names: Vec::new(), grids: Vec::new(), ..frame.clone() };
    let mut source = Source { lines: Vec::new(), styles: Styles::new(scale), scale };
    source.lines.push(format!("\\useasboundingbox {};", rectangle(&outside, whole)));
    if !page.transparent {
        source.fill(Role::Ground, 1.0, &rectangle(&outside, whole));
    }
    for item in &scene.items {
        let is_plane = matches!(item, Item::Group { meaning: Meaning::Plane(_), .. });
        source.item(if is_plane { frame } else { &outside }, item);
    }
    let styles: Vec<String> = source
        .styles
        .defined
        .iter()
        .map(|(name, definition)| format!("  {name}/.style={{{definition}}}"))
        .collect();
    shielded(&format!(
        "\\begin{{tikzpicture}}[{}, line join=round, inner sep=0pt,\n{}]\n{}\n\\setlength\\arraycolsep{{0.3em}}\n{}\n\\end{{tikzpicture}}%\n",
        source.units(frame),
        styles.join(",\n"),
        colours(&source.styles.roles, page.theme),
        source.lines.join("\n")
    ))
}
