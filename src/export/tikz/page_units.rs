//! A picture in page units, for any scene.
//!
//! Marks and bars use PGF's basic layer, which is many times faster than TikZ's parser. No macro has
//! a parameter, since # does not survive a Beamer frame.

use std::collections::BTreeSet;

use super::{colours, shielded};
use crate::{
    export::{Page, short},
    scene::{Align, Item, Label, Pen, Point, RectExt, Role, Scene, Stamp},
};

/// Coordinates on one line of the file.
const PER_LINE: usize = 6;
/// TeX holds a picture in its fixed memory, at up to eight words for each byte of ours. A longer
/// figure is cut into parts of about this many bytes.
const PART_BYTES: usize = 250_000;

struct Picture {
    /// Each can stand alone.
    statements: Vec<String>,
    roles: BTreeSet<Role>,
    /// Big points for one unit of the scene.
    scale: f64,
    height: f64,
}

impl Picture {
    fn colour(&mut self, role: Role) -> String {
        self.roles.insert(role);
        format!("sail{}", role.name())
    }

    /// In big points, with y upwards.
    fn coordinates(&self, point: Point) -> [f64; 2] {
        [point.x, self.height - point.y].map(|value| short(value * self.scale))
    }

    fn length(&self, length: f64) -> f64 {
        short(length * self.scale).max(0.01)
    }

    fn path(&self, points: &[Point]) -> String {
        let points: Vec<String> = points
            .iter()
            .map(|&point| self.coordinates(point))
            .map(|[x, y]| format!("({x},{y})"))
            .collect();
        points.chunks(PER_LINE).map(|line| line.join(" -- ")).collect::<Vec<_>>().join("\n  -- ")
    }

    fn area(&mut self, outline: &[Point], role: Role) {
        let colour = self.colour(role);
        self.statements.push(format!("\\fill[{colour}] {} -- cycle;", self.path(outline)));
    }

    /// Fills the paths that `commands` build.
    fn fill_all(&mut self, role: Role, opacity: f32, commands: &[String]) {
        let opacity =
            if opacity < 1.0 { format!("\\pgfsetfillopacity{{{opacity}}}") } else { String::new() };
        let colour = self.colour(role);
        for batch in commands.chunks(100 * PER_LINE) {
            // Each piece makes PGF copy the path so far, so long paths are cut up.
            let paths = batch.chunks(PER_LINE).map(|line| line.concat() + "\\pgfusepath{fill}\n");
            self.statements.push(format!(
                "\\begin{{pgfscope}}\\pgfsetfillcolor{{{colour}}}{opacity}\n{}\\end{{pgfscope}}",
                paths.collect::<String>()
            ));
        }
    }

    fn polygon(&self, corners: impl IntoIterator<Item = Point>) -> String {
        let commands = corners.into_iter().enumerate().map(|(i, corner)| {
            let [x, y] = self.coordinates(corner);
            format!("\\sail{}{{\\sailxy{{{x}}}{{{y}}}}}", if i == 0 { "move" } else { "line" })
        });
        commands.collect()
    }

    fn bar(&self, rect: crate::scene::Rect) -> String {
        let [x, y] = self.coordinates(Point::new(rect.x0, rect.y1));
        let [width, height] = [rect.width(), rect.height()].map(|side| self.length(side));
        format!("\\sailbar{{\\sailxy{{{x}}}{{{y}}}}}{{\\sailxy{{{width}}}{{{height}}}}}")
    }

    fn text(&mut self, label: &Label) {
        let anchor = match label.align {
            Align::Left => "base west",
            Align::Centre => "base",
            Align::Right => "base east",
        };
        let [x, y] = self.coordinates(Point::new(label.at.x, label.baseline()));
        let size = self.length(label.font.size).clamp(0.1, 2000.0);
        let text = super::source(&label.text, &mut self.roles);
        // Without a group of its own, \boldmath ends the node too early.
        let text = if label.font.bold { format!("{{\\bfseries\\boldmath {text}}}") } else { text };
        let colour = self.colour(label.role);
        let scale = (size * 100.0).round() / 1000.0;
        self.statements.push(format!(
            "\\node[anchor={anchor}, text={colour}, scale={scale}] at ({x},{y}) {{{text}}};"
        ));
    }

    fn item(&mut self, item: &Item) {
        match item {
            Item::Area { outline, role } => self.area(outline, *role),
            Item::Arrow(arrow) => arrow.taken_apart().iter().for_each(|part| self.item(part)),
            Item::Bars { rects, role, opacity } => {
                let bars: Vec<String> = rects.iter().map(|&rect| self.bar(rect)).collect();
                self.fill_all(*role, *opacity, &bars);
            }
            Item::Line { points, pen } => {
                let [dash, gap] = Pen::DASHES.map(|length| self.length(length));
                let dashes = if pen.dashed {
                    format!(", dash pattern=on {dash}bp off {gap}bp")
                } else {
                    String::new()
                };
                let colour = self.colour(pen.role);
                let width = self.length(pen.width);
                self.statements.push(format!(
                    "\\draw[{colour}, line width={width}bp{dashes}] {};",
                    self.path(points)
                ));
            }
            Item::Marks { centres, mark } => {
                for stamp in mark.stamps() {
                    let command = |&centre: &Point| match &stamp {
                        Stamp::Polygon { corners, .. } => {
                            self.polygon(corners.iter().map(|&corner| centre + corner))
                        }
                        Stamp::Circle { radius, .. } => {
                            let [x, y] = self.coordinates(centre);
                            format!(
                                "\\saildot{{\\sailxy{{{x}}}{{{y}}}}}{{{}bp}}",
                                self.length(*radius)
                            )
                        }
                    };
                    let commands: Vec<String> = centres.iter().map(command).collect();
                    let (Stamp::Circle { role, .. } | Stamp::Polygon { role, .. }) = stamp;
                    self.fill_all(role, 1.0, &commands);
                }
            }
            Item::Image { density, rect, clip } => {
                for bars in crate::export::mosaic::bars(density, *rect, *clip) {
                    self.item(&bars);
                }
            }
            Item::Circle { centre, radius, pen } => {
                let [x, y] = self.coordinates(*centre);
                let colour = self.colour(pen.role);
                self.statements.push(format!(
                    "\\draw[{colour}, line width={}bp] ({x},{y}) circle[radius={}bp];",
                    self.length(pen.width),
                    self.length(*radius)
                ));
            }
            Item::Group { items, .. } => {
                for item in items {
                    self.item(item);
                }
            }
            Item::Text(label) if label.text.has_matrix() => {
                label.taken_apart().iter().for_each(|part| self.item(part));
            }
            Item::Text(label) => self.text(label),
        }
    }

    fn parts(&self) -> Vec<String> {
        let mut parts: Vec<String> = Vec::new();
        for statement in &self.statements {
            match parts.last_mut() {
                Some(part) if part.len() < PART_BYTES => part.extend(["\n", statement]),
                _ => parts.push(statement.clone()),
            }
        }
        parts
    }
}

pub fn picture(scene: &Scene, page: Page) -> String {
    let scale = page.scale(scene);
    let height = scene.size.height;
    let mut picture = Picture { statements: Vec::new(), roles: BTreeSet::new(), scale, height };
    if !page.transparent {
        picture.area(&scene.size.to_rect().corners(), Role::Ground);
    }
    for item in &scene.items {
        picture.item(item);
    }
    let colours = colours(&picture.roles, page.theme);
    let [width, height] = picture.coordinates(Point::new(scene.size.width, 0.0));
    let environment = |part: &str| {
        shielded(&format!(
            r"\begin{{tikzpicture}}[x=1bp, y=1bp, line join=round, inner sep=0pt, font=\fontsize{{10}}{{12}}\selectfont]
{colours}
\let\sailxy\pgfqpointxy \let\sailmove\pgfpathmoveto \let\sailline\pgfpathlineto
\let\saildot\pgfpathcircle \let\sailbar\pgfpathrectangle
\useasboundingbox (0,0) rectangle ({width},{height});
{part}
\end{{tikzpicture}}%
"
        ))
    };
    let mut parts = picture.parts();
    let last = environment(&parts.pop().unwrap_or_default());
    // As a form, an earlier part goes to the PDF at once and frees its memory. LuaTeX needs no such help.
    let earlier = parts.iter().map(|part| {
        let flush = r"\ifdefined\pdfxform\immediate\pdfxform resources{\the\pdfpageresources}0\pdfrefxform\pdflastxform\else\box0 \fi";
        format!("\\rlap{{\\setbox0\\hbox{{%\n{}}}{flush}}}%\n", environment(part))
    });
    earlier.chain([last]).collect()
}
