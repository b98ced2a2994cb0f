//! The command line: one file for each command.

mod count;
mod fraction;
mod gaussian;
mod input;
mod lattices;
mod matrices;
mod object;
mod output;
mod reduce;
mod render;
mod sail;
mod search;
mod start;
mod values;

use std::{io, path::PathBuf, process::ExitCode};

use clap::{
    CommandFactory, Parser, Subcommand,
    error::{ContextKind, ContextValue, ErrorKind},
};

use crate::{
    export, figures,
    frontend::{
        licences,
        start::{Start, WindowError},
    },
    math,
    notation::ParseError,
};

const EXAMPLES: &str = "Examples:
  sailbasis 13                             open the window at n = 13
  sailbasis count 1..20                    the counts of each n
  sailbasis lattices 1e18 --limit 5        the first rows of a very long list
  sailbasis matrices 12 --orbits           a table like the paper's
  sailbasis sail \"[5 2; 1 3]\"              all about one lattice
  sailbasis render gallery 12 -o g12.pdf   a figure, with no display

Numbers may be written 720720, 720,720, 1e6, 10^12+39 or 2^4*3^2, and matrices as PARI/GP, Sage,
Mathematica, Python, MATLAB, Maple or LaTeX write them. The argument - reads standard input.
In cmd.exe, put double quotes around anything with a ^ in it.";

/// Sublattices of ℤ², their sails and the Euclid-reduced matrices, after Bacher's "Euclid meets Popeye"
#[derive(Parser)]
#[command(name = "sailbasis", version, after_help = EXAMPLES, args_conflicts_with_subcommands = true)]
struct Arguments {
    /// Open the window at this index; with no display, print a summary instead
    #[arg(allow_hyphen_values = true)]
    n: Option<String>,
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    /// Open the window, or fail and say what is missing
    #[command(
        after_help = "Examples:\n  sailbasis gui 720720\n  sailbasis gui sail.png\n  sailbasis gui \"#view=proof&n=12&step=7\""
    )]
    Gui {
        /// An index, a PNG that sailbasis exported, or a link
        #[arg(value_name = "N | FILE.png | LINK", allow_hyphen_values = true)]
        start: Option<std::ffi::OsString>,
    },
    Count(count::Count),
    Lattices(lattices::Lattices),
    Matrices(matrices::Matrices),
    Sail(sail::Sail),
    Reduce(reduce::Reduce),
    Fraction(fraction::Fraction),
    Gaussian(gaussian::Gaussian),
    Render(render::Render),
    /// Print a completion script for a shell
    #[command(after_help = "Examples:\n  sailbasis completions bash")]
    Completions {
        shell: clap_complete::Shell,
    },
    /// Print the licences of the program, and of the fonts, icons and crates in it
    #[command(alias = "licenses", after_help = "Examples:\n  sailbasis licences")]
    Licences,
    /// Write the man pages into a folder, for a package
    #[command(hide = true)]
    ManPages {
        folder: PathBuf,
    },
}

/// Why a command did not finish.
#[derive(Debug)]
enum Failure {
    /// Exit code 2.
    Input(String),
    /// Exit code 1.
    Other(String),
    /// The reader has all that it wants.
    ClosedPipe,
}

type Outcome = Result<(), Failure>;

macro_rules! bad_input {
    ($($error:ty),*) => {$(
        impl From<$error> for Failure {
            fn from(error: $error) -> Self {
                Self::Input(error.to_string())
            }
        }
    )*};
}
bad_input!(ParseError, math::Error, figures::Error);

impl From<export::Error> for Failure {
    fn from(error: export::Error) -> Self {
        match error {
            export::Error::Write { .. } | export::Error::Encoding(..) => {
                Self::Other(error.to_string())
            }
            _ => Self::Input(error.to_string()),
        }
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::Other(format!("cannot write the output: {error}")),
        }
    }
}

/// Opens the window and returns when it is closed.
pub type OpenWindow = fn(Start) -> Result<(), WindowError>;

/// The arguments of the process, with `-oFILE` as two. A basis may start with a minus, so clap would
/// take it for one.
fn words() -> Vec<std::ffi::OsString> {
    let is_render = std::env::args_os().nth(1).is_some_and(|command| command == "render");
    let parts =
        |word: std::ffi::OsString| match word.to_str().and_then(|word| word.strip_prefix("-o")) {
            Some(file) if is_render && !file.is_empty() => {
                vec!["-o".into(), file.strip_prefix('=').unwrap_or(file).into()]
            }
            _ => vec![word],
        };
    std::env::args_os().flat_map(parts).collect()
}

/// Opens the window on its one argument, if any, and leaves a failure to `report`.
#[cfg(feature = "windowed")]
pub fn run_windowed(window: OpenWindow, report: fn(&str)) -> ExitCode {
    let outcome = match &std::env::args_os().collect::<Vec<_>>()[..] {
        [] | [_] => start::window_only(None, window),
        [_, argument] => start::window_only(Some(argument), window),
        _ => Err(Failure::Input("this program opens one picture, link or n; the one in the folder “terminal” takes commands".to_owned())),
    };
    exit_code(outcome, report)
}

fn exit_code(outcome: Outcome, report: fn(&str)) -> ExitCode {
    let (message, code) = match outcome {
        Ok(()) | Err(Failure::ClosedPipe) => return ExitCode::SUCCESS,
        Err(Failure::Input(message)) => (message, 2),
        Err(Failure::Other(message)) => (message, 1),
    };
    report(&message);
    ExitCode::from(code)
}

/// Runs the program with the arguments of the process.
pub fn run(window: OpenWindow) -> ExitCode {
    let arguments = Arguments::try_parse_from(words()).unwrap_or_else(|mut error| {
        if error.kind() == ErrorKind::UnknownArgument
            && error.get(ContextKind::SuggestedArg).is_none()
        {
            let tip = "put a matrix or an expression in quotes, as in \"[5 2; 1 3]\"";
            error.insert(ContextKind::Suggested, ContextValue::StyledStrs(vec![tip.into()]));
        }
        error.exit()
    });
    let outcome = match arguments.command {
        None => start::window_or_summary(arguments.n.as_deref(), window),
        Some(Command::Gui { start }) => start::window_only(start.as_deref(), window),
        Some(Command::Count(command)) => command.run(),
        Some(Command::Lattices(command)) => command.run(),
        Some(Command::Matrices(command)) => command.run(),
        Some(Command::Sail(command)) => command.run(),
        Some(Command::Reduce(command)) => command.run(),
        Some(Command::Fraction(command)) => command.run(),
        Some(Command::Gaussian(command)) => command.run(),
        Some(Command::Render(command)) => command.run(),
        Some(Command::Completions { shell }) => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "sailbasis", &mut script);
            output::print(&String::from_utf8_lossy(&script))
        }
        Some(Command::Licences) => output::print(licences::ALL),
        Some(Command::ManPages { folder }) => {
            clap_mangen::generate_to(Arguments::command(), &folder).map_err(Failure::from)
        }
    };
    exit_code(outcome, output::remark)
}
