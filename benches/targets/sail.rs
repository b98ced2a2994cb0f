//! One sail, beside Normaliz, which finds its points as a Hilbert basis.
//!
//! Normaliz runs in its dual mode, which is its fastest here: the default does not finish at 10¹².

use std::{fs, hint::black_box, process::Command};

use sailbasis::math::Lattice;

use crate::{Outcome, header, milliseconds, percentile, timed};

const REPEATS: u32 = 10_000;

pub fn run() -> Outcome {
    let folder = tempfile::tempdir()?;
    header(&[
        "Lattice (w, s, h)",
        "Points",
        "`Lattice::sail`",
        "Normaliz",
        "Speed-up of `sailbasis sail`",
    ]);
    // s/w is near 1/φ², so that Euclid's algorithm takes many steps.
    for [w, s] in [
        [101, 39],
        [1_000_003, 381_967],
        [1_000_000_000_039, 381_966_011_265],
        [999_999_999_999_999_989, 381_966_011_250_105_147],
    ] {
        let lattice = Lattice::new(w, s, 1)?;
        let sail = lattice.sail();
        let mut points: Vec<String> =
            (0..).map_while(|k| sail.point(k)).map(|p| format!("{} {}", p.x, p.y)).collect();
        fs::write(
            folder.path().join("sail.in"),
            format!("amb_space 2\ncone 2\n1 0\n0 1\nlattice 2\n{w} 0\n{s} 1\nHilbertBasis\n"),
        )?;
        let normaliz = || {
            Command::new("normaliz")
                .args(["-d", "--gen", "sail.in"])
                .current_dir(folder.path())
                .output()
        };
        normaliz().map_err(|error| format!("cannot run normaliz: {error}"))?;
        let found = fs::read_to_string(folder.path().join("sail.gen"))?;
        let mut found: Vec<String> = found
            .lines()
            .skip(2)
            .map(|line| line.split_whitespace().collect::<Vec<_>>().join(" "))
            .collect();
        found.retain(|line| !line.is_empty());
        found.sort();
        points.sort();
        if found != points {
            return Err(format!("{lattice:?} disagrees with Normaliz").into());
        }
        let batch = || (0..REPEATS).for_each(|_| drop(black_box(black_box(lattice).sail())));
        let ours = percentile((0..21).map(|_| timed(batch).1 / REPEATS).collect(), 50);
        let peer = percentile((0..5).map(|_| timed(normaliz).1).collect(), 50);
        let process = || {
            Command::new(env!("CARGO_BIN_EXE_sailbasis"))
                .args(["sail", &format!("{w} 0 {s} 1")])
                .output()
        };
        let process = percentile((0..21).map(|_| timed(process).1).collect(), 50);
        println!(
            "| ({w}, {s}, 1) | {} | {:.2} µs | {} | {:.1} |",
            points.len(),
            1e6 * ours.as_secs_f64(),
            milliseconds(peer),
            peer.div_duration_f64(process)
        );
    }
    Ok(())
}
