//! The program for a double click on Windows. It has no console, so it cannot serve a terminal.

#![windows_subsystem = "windows"]

fn main() -> std::process::ExitCode {
    sailbasis::run_windowed()
}
