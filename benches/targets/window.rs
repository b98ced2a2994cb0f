//! Frames of the window at 1440×900: layout and tessellation, with no display.

use std::{hint::black_box, process::Command, time::Duration};

use egui::{Context, Event, Key, Modifiers, PointerButton, Pos2, RawInput, Rect, pos2, vec2};
use sailbasis::{internals::App, math::Index};

use crate::{Outcome, header, milliseconds, percentile, timed};

const FRAMES: u16 = 300;
const PLOT: Pos2 = pos2(760.0, 420.0);
const LIST: Pos2 = pos2(120.0, 600.0);

const CELLS: &str = r#""gallery":{"mode":"cells"}"#;
const SHAPES: &str = r#""gallery":{"mode":"shapes"}"#;

struct Window {
    context: Context,
    app: App,
    frames: u32,
    /// When the last frame asked for the next.
    repaint: Duration,
}

fn key(key: Key) -> Vec<Event> {
    let modifiers = Modifiers::NONE;
    [true, false]
        .map(|pressed| Event::Key { key, physical_key: None, pressed, repeat: false, modifiers })
        .to_vec()
}

fn button(pos: Pos2, pressed: bool) -> Vec<Event> {
    vec![
        Event::PointerMoved(pos),
        Event::PointerButton {
            pos,
            button: PointerButton::Primary,
            pressed,
            modifiers: Modifiers::NONE,
        },
    ]
}

impl Window {
    /// `views` is the state of the views, as the settings file has it.
    fn new(n: u64, view: &str, views: &str) -> Result<Self, Box<dyn std::error::Error>> {
        let context = Context::default();
        let settings = format!(r#"{{"view":"{view}","views":{{{views}}}}}"#);
        let app = App::at(&context, Index::new(n)?, &settings)?;
        let mut window = Self { context, app, frames: 0, repaint: Duration::ZERO };
        window.settle();
        Ok(window)
    }

    fn frame(&mut self, events: Vec<Event>) -> Duration {
        self.frames += 1;
        let screen_rect = Some(Rect::from_min_size(Pos2::ZERO, vec2(1440.0, 900.0)));
        let input = RawInput {
            screen_rect,
            time: Some(f64::from(self.frames) / 60.0),
            events,
            ..RawInput::default()
        };
        let draw = || {
            let mut output = self.context.run_ui(input, |ui| self.app.frame(ui));
            output.textures_delta.clear();
            self.repaint = output
                .viewport_output
                .values()
                .map(|viewport| viewport.repaint_delay)
                .min()
                .unwrap_or(Duration::MAX);
            black_box(self.context.tessellate(output.shapes, output.pixels_per_point));
        };
        timed(draw).1
    }

    /// Runs until no further frame is asked for, which a search in the background does.
    fn settle(&mut self) {
        self.frame(Vec::new());
        while self.repaint != Duration::MAX {
            std::thread::sleep(Duration::from_millis(1));
            self.frame(Vec::new());
        }
    }

    /// The slowest of dragging the plot, hovering over it, and turning the wheel over the list and over the plot.
    fn while_moving(&mut self) -> Duration {
        self.frame(button(PLOT, true));
        let around = |k: u16| PLOT + egui::Vec2::angled(f32::from(k) / 15.0) * 120.0;
        let mut worst = percentile(
            (0..FRAMES).map(|k| self.frame(vec![Event::PointerMoved(around(k))])).collect(),
            95,
        );
        self.frame(button(PLOT, false));
        worst = worst.max(percentile(
            (0..FRAMES).map(|k| self.frame(vec![Event::PointerMoved(around(k))])).collect(),
            95,
        ));
        for place in [LIST, PLOT] {
            let wheel = |k: u16| {
                let delta = vec2(0.0, if (k / 20).is_multiple_of(2) { -1.0 } else { 1.0 });
                let (unit, phase, source) = (
                    egui::MouseWheelUnit::Line,
                    egui::TouchPhase::Move,
                    egui::MouseWheelSource::Unknown,
                );
                vec![
                    Event::PointerMoved(place),
                    Event::MouseWheel { unit, delta, phase, source, modifiers: Modifiers::NONE },
                ]
            };
            worst = worst.max(percentile((0..FRAMES).map(|k| self.frame(wheel(k))).collect(), 95));
        }
        worst
    }
}

fn resident_megabytes() -> Result<f64, Box<dyn std::error::Error>> {
    let output =
        Command::new("ps").args(["-o", "rss=", "-p", &std::process::id().to_string()]).output()?;
    Ok(String::from_utf8(output.stdout)?.trim().parse::<f64>()? / 1024.0)
}

fn frames() -> Outcome {
    header(&["View", "n = 12", "n = 720720", "n = 10¹⁸"]);
    let cases = [
        ("Lattice", "lattice", ""),
        ("Lattice, whole sail", "lattice", r#""sail":{"framing":"whole"}"#),
        ("Lattice, log axes", "lattice", r#""sail":{"framing":"log"}"#),
        ("Proof", "proof", r#""proof":{"step":"square","lattice":[14,5,1]}"#),
        ("Gallery", "gallery", ""),
        ("Gallery, Bands", "gallery", CELLS),
        ("Gallery, Shapes", "gallery", SHAPES),
        ("Matrices", "matrices", ""),
        ("Matrices, orbits", "matrices", r#""matrices":{"orbits":true}"#),
        ("Reduce", "reduce", ""),
        ("Counts", "counts", ""),
        ("Counts, 10⁶ values", "counts", r#""counts":{"range":[FIRST,LAST]}"#),
        ("Fractions", "fractions", ""),
        (
            "Fractions, the machine",
            "fractions",
            r#""fractions":{"machine":{"is_shown":true,"matrix":[[5,1],[2,3]],"step":9}}"#,
        ),
        ("Variations, ab + cd", "variations", ""),
        ("Variations, ℤᵈ", "variations", r#""variations":{"part":"dimension"}"#),
        ("Variations, larger", "variations", r#""variations":{"part":"larger"}"#),
        ("Variations, Gaussian", "variations", r#""variations":{"part":"gaussian"}"#),
    ];
    for (name, view, views) in cases {
        let mut cells = Vec::new();
        for n in [12, 720_720, Index::MAX.get()] {
            let last = n.max(1_000_000);
            let views = views
                .replace("FIRST", &(last - 999_999).to_string())
                .replace("LAST", &last.to_string());
            cells.push(milliseconds(Window::new(n, view, &views)?.while_moving()));
        }
        println!("| {name} | {} |", cells.join(" | "));
    }
    Ok(())
}

/// The frames between two lattices, two steps of the proof, and two matrices.
fn motion() -> Outcome {
    header(&["In mid-animation", "n = 12", "n = 60", "n = 720720", "n = 10¹⁸"]);
    let proof = r#""proof":{"step":"sorting","lattice":[14,5,1]}"#;
    for (name, view, views, keys) in [
        ("Lattice", "lattice", "", [Key::ArrowDown, Key::ArrowUp]),
        (
            "Lattice, whole sail",
            "lattice",
            r#""sail":{"framing":"whole"}"#,
            [Key::ArrowLeft, Key::ArrowRight],
        ),
        ("Proof", "proof", proof, [Key::PageDown, Key::PageUp]),
        ("Reduce", "reduce", "", [Key::ArrowDown, Key::ArrowUp]),
    ] {
        let mut cells = Vec::new();
        for n in [12, 60, 720_720, Index::MAX.get()] {
            let (mut window, mut times) = (Window::new(n, view, views)?, Vec::new());
            for pressed in keys.repeat(15) {
                window.frame(key(pressed));
                times.extend((0..10).map(|_| window.frame(Vec::new())));
                window.settle();
            }
            cells.push(milliseconds(percentile(times, 95)));
        }
        println!("| {name} | {} |", cells.join(" | "));
    }
    Ok(())
}

fn steps() -> Outcome {
    header(&[
        "Stepping to n",
        "Lattice",
        "Proof",
        "Gallery",
        "Bands",
        "Shapes",
        "Matrices",
        "Reduce",
        "Counts",
    ]);
    for n in [
        12,
        720_720,
        963_761_198_400,
        10_u64.pow(12),
        897_612_484_786_617_600,
        999_999_866_000_004_473,
        999_999_999_999_999_989,
        10_u64.pow(18),
    ] {
        let mut cells = Vec::new();
        for (view, views) in [
            ("lattice", ""),
            ("proof", ""),
            ("gallery", ""),
            ("gallery", CELLS),
            ("gallery", SHAPES),
            ("matrices", ""),
            ("reduce", ""),
            ("counts", ""),
        ] {
            let mut window = Window::new(n - 1, view, views)?;
            let step = |_| {
                let time = window.frame(key(Key::ArrowRight));
                window.frame(key(Key::ArrowLeft));
                time
            };
            cells.push(milliseconds(percentile((0..10).map(step).collect(), 100)));
        }
        println!("| {n} | {} |", cells.join(" | "));
    }
    Ok(())
}

/// From the key that steps to n = 720720 until the picture is complete.
fn overviews() -> Outcome {
    header(&["All 3.2 million lattices of 720720", "Time", "Resident memory"]);
    for (name, view, views) in [("The star", "matrices", ""), ("Shapes", "gallery", SHAPES)] {
        let mut window = Window::new(720_719, view, views)?;
        let ((), time) = timed(|| {
            window.frame(key(Key::ArrowRight));
            window.settle();
        });
        println!("| {name} | {} | {:.0} MB |", milliseconds(time), resident_megabytes()?);
    }
    Ok(())
}

fn memory() -> Outcome {
    header(&["Steps of n", "Resident memory"]);
    let mut window = Window::new(12, "lattice", "")?;
    for step in 1..=20_000 {
        window.frame(key(Key::ArrowRight));
        if [1000, 10_000, 20_000].contains(&step) {
            println!("| {step} | {:.1} MB |", resident_megabytes()?);
        }
    }
    Ok(())
}

pub fn run() -> Outcome {
    memory()?;
    overviews()?;
    frames()?;
    motion()?;
    steps()
}
