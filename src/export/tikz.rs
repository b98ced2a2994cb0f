//! TikZ: a document that compiles by itself, whose picture can be lifted into a paper.
//!
//! Marks and bars use PGF's basic layer, which is many times faster than TikZ's parser and keeps a
//! gallery of 1,000 thumbnails within the memory of pdflatex.

use std::collections::BTreeSet;

use super::{Page, latex::formula, pdf::POINTS, short};
use crate::scene::{Align, Item, Label, Pen, Point, Role, Scene, Stamp};

/// Coordinates on one line of the file.
const PER_LINE: usize = 6;

struct Picture {
    lines: Vec<String>,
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
        self.lines.push(format!("\\fill[{colour}] {} -- cycle;", self.path(outline)));
    }

    /// Fills the paths that `commands` build.
    fn fill_all(&mut self, role: Role, opacity: f32, commands: &[String]) {
        let opacity =
            if opacity < 1.0 { format!("\\pgfsetfillopacity{{{opacity}}}") } else { String::new() };
        let colour = self.colour(role);
        self.lines.push(format!("\\begin{{pgfscope}}\\pgfsetfillcolor{{{colour}}}{opacity}"));
        // Each piece makes PGF copy the path so far, so long paths are cut up.
        self.lines
            .extend(commands.chunks(PER_LINE).map(|line| line.concat() + "\\pgfusepath{fill}"));
        self.lines.push("\\end{pgfscope}".to_owned());
    }

    fn polygon(&self, corners: impl IntoIterator<Item = Point>) -> String {
        let commands = corners.into_iter().enumerate().map(|(i, corner)| {
            let [x, y] = self.coordinates(corner);
            format!("\\sail{}{{{x}}}{{{y}}}", if i == 0 { "move" } else { "line" })
        });
        commands.collect()
    }

    fn text(&mut self, label: &Label) {
        let anchor = match label.align {
            Align::Left => "base west",
            Align::Centre => "base",
            Align::Right => "base east",
        };
        let [x, y] = self.coordinates(Point::new(label.at.x, label.origin().y));
        // TeX's letters are smaller for their size than DejaVu's.
        let size = self.length(label.font.size * 1.05).clamp(0.1, 2000.0);
        let text = formula(&label.text);
        // Without a group of its own, \boldmath ends the node too early.
        let text = if label.font.bold { format!("{{\\bfseries\\boldmath{text}}}") } else { text };
        let colour = self.colour(label.role);
        let scale = (size * 100.0).round() / 1000.0;
        self.lines.push(format!(
            "\\node[anchor={anchor}, text={colour}, scale={scale}] at ({x},{y}) {{{text}}};"
        ));
    }

    fn item(&mut self, item: &Item) {
        match item {
            Item::Area { outline, role } => self.area(outline, *role),
            Item::Tip { corners, role } => self.area(corners, *role),
            Item::Bars { rects, role, opacity } => {
                let bars: Vec<String> =
                    rects.iter().map(|rect| self.polygon(rect.corners())).collect();
                self.fill_all(*role, *opacity, &bars);
            }
            Item::Line { points, pen } => {
                let [dash, gap] = Pen::DASHES.map(|length| self.length(length));
                let dashes = if pen.dashed {
                    format!(", dash pattern=on {dash}bp off {gap}bp")
                } else {
                    String::new()
                };
                let (colour, width) = (self.colour(pen.role), self.length(pen.width));
                self.lines.push(format!(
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
                            format!("\\saildot{{{x}}}{{{y}}}{{{}}}", self.length(*radius))
                        }
                    };
                    let commands: Vec<String> = centres.iter().map(command).collect();
                    let (Stamp::Circle { role, .. } | Stamp::Polygon { role, .. }) = stamp;
                    self.fill_all(role, 1.0, &commands);
                }
            }
            Item::Text(label) => self.text(label),
        }
    }
}

pub fn encode(scene: &Scene, page: Page) -> String {
    let scale = page.scale(scene) * POINTS;
    let mut picture =
        Picture { lines: Vec::new(), roles: BTreeSet::new(), scale, height: scene.size.height };
    if !page.transparent {
        picture.area(&scene.size.rect().corners(), Role::Ground);
    }
    for item in &scene.items {
        picture.item(item);
    }
    let colours = picture.roles.iter().map(|role| {
        let [red, green, blue] = role.colour(page.theme);
        format!("\\definecolor{{sail{}}}{{RGB}}{{{red},{green},{blue}}}", role.name())
    });
    let [width, height] = picture.coordinates(Point::new(scene.size.width, 0.0));
    format!(
        r"% Made by sailbasis. Compile this file with pdflatex, or copy the tikzpicture into a paper
% that loads tikz, amsmath and amssymb.
\documentclass{{article}}
\usepackage{{tikz,amsmath,amssymb}}
\begin{{document}}
\pdfpagewidth={width}bp \pdfpageheight={height}bp \hoffset=-1in \voffset=-1in
\shipout\hbox{{%
\begin{{tikzpicture}}[x=1bp, y=1bp, line join=round, inner sep=0pt, font=\fontsize{{10}}{{12}}\selectfont]
{}
\def\sailmove#1#2{{\pgfpathmoveto{{\pgfqpointxy{{#1}}{{#2}}}}}}
\def\sailline#1#2{{\pgfpathlineto{{\pgfqpointxy{{#1}}{{#2}}}}}}
\def\saildot#1#2#3{{\pgfpathcircle{{\pgfqpointxy{{#1}}{{#2}}}}{{#3bp}}}}
\useasboundingbox (0,0) rectangle ({width},{height});
{}
\end{{tikzpicture}}%
}}
\end{{document}}
",
        colours.collect::<Vec<_>>().join("\n"),
        picture.lines.join("\n")
    )
}
