//! The real binary, run as a script would run it. No test needs a display.

#![allow(clippy::unwrap_used, reason = "a test fails by panicking")]

mod documented;
mod lists;
mod objects;
mod packaged;
mod print;
mod references;
mod refusals;
mod render;
mod search;
mod series;
mod verdict;

use std::{
    io::{Cursor, Write},
    path::Path,
    process::{Command, Output, Stdio},
};

fn command(line: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_sailbasis"));
    command.args(shlex::split(line).unwrap());
    command.env_remove("DISPLAY").env_remove("WAYLAND_DISPLAY").env_remove("WAYLAND_SOCKET");
    command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

fn text(bytes: &[u8]) -> String {
    String::from_utf8(bytes.to_vec()).unwrap()
}

#[track_caller]
fn succeeded(output: &Output) -> String {
    assert!(output.status.success(), "{}", text(&output.stderr));
    text(&output.stdout)
}

/// The standard output of a command that must succeed.
#[track_caller]
fn run(line: &str) -> String {
    succeeded(&command(line).output().unwrap())
}

#[track_caller]
fn run_in(folder: &Path, line: &str) -> String {
    succeeded(&command(line).current_dir(folder).output().unwrap())
}

fn fed(line: &str, input: &[u8]) -> Output {
    let mut child = command(line).stdin(Stdio::piped()).spawn().unwrap();
    // The program may stop reading a text that is too long.
    let _ = child.stdin.take().unwrap().write_all(input);
    child.wait_with_output().unwrap()
}

#[track_caller]
fn json(line: &str) -> serde_json::Value {
    serde_json::from_str(&run(&format!("{line} --format json"))).unwrap()
}

struct Picture {
    size: (u32, u32),
    pixels: Vec<[u8; 4]>,
}

impl Picture {
    fn decode(png: &[u8]) -> Self {
        let mut reader = png::Decoder::new(Cursor::new(png)).read_info().unwrap();
        let mut bytes = vec![0; reader.output_buffer_size().unwrap()];
        reader.next_frame(&mut bytes).unwrap();
        Self { size: reader.info().size(), pixels: bytes.as_chunks().0.to_vec() }
    }
}
