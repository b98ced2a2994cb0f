//! The `sailbasis` program: a window, and commands for scripts.

fn main() -> std::process::ExitCode {
    sailbasis::run()
}
