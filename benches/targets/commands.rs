//! Whole processes, beside PARI/GP. GNU time reports their memory.

use std::{
    error::Error,
    fs::{self, File},
    io::{Read, Write},
    path::Path,
    process::{Command, Stdio},
    time::Duration,
};

use crate::{Outcome, header, milliseconds, percentile, timed};

const SAILBASIS: &str = env!("CARGO_BIN_EXE_sailbasis");

const ROUNDS: usize = 7;

/// A command line, with its standard input.
struct Job {
    words: Vec<String>,
    input: &'static str,
    /// Whether its output goes into a pipe, which this program empties, and not to a file.
    is_piped: bool,
}

struct Measure {
    median: Duration,
    megabytes: f64,
}

impl Job {
    fn ours(line: &str) -> Self {
        Self {
            words: std::iter::once(SAILBASIS).chain(line.split(' ')).map(str::to_owned).collect(),
            input: "",
            is_piped: false,
        }
    }

    fn pari(script: &str, input: &'static str) -> Self {
        let script = format!("{}/benches/{script}", env!("CARGO_MANIFEST_DIR"));
        Self {
            words: ["gp", "-q", "-s", "1G", &script].map(str::to_owned).to_vec(),
            input,
            is_piped: false,
        }
    }

    fn cat(file: &str) -> Self {
        Self { words: vec!["cat".to_owned(), file.to_owned()], input: "", is_piped: false }
    }

    fn piped(self) -> Self {
        Self { is_piped: true, ..self }
    }

    /// Runs in `folder` behind the words of `wrapper`, with its output in the file `out` there.
    fn run(&self, folder: &Path, wrapper: &[&str]) -> Result<Duration, Box<dyn Error>> {
        let words: Vec<&str> =
            wrapper.iter().copied().chain(self.words.iter().map(String::as_str)).collect();
        // A new file each time: some file systems flush one that was cut short and written again.
        let _ = fs::remove_file(folder.join("out"));
        let mut command = Command::new(words[0]);
        command.args(&words[1..]).current_dir(folder).stdin(Stdio::piped()).stdout(
            if self.is_piped { Stdio::piped() } else { File::create(folder.join("out"))?.into() },
        );
        let (status, time) = timed(|| {
            let mut child = command.spawn()?;
            child
                .stdin
                .take()
                .map_or(Ok(()), |mut input| input.write_all(self.input.as_bytes()))?;
            if let Some(mut output) = child.stdout.take() {
                let mut buffer = vec![0; 1 << 17];
                while output.read(&mut buffer)? > 0 {}
            }
            child.wait()
        });
        let status = status.map_err(|error| format!("cannot run {}: {error}", words[0]))?;
        if status.success() { Ok(time) } else { Err(format!("{words:?} failed").into()) }
    }

    fn sorted_lines(&self, folder: &Path) -> Result<Vec<String>, Box<dyn Error>> {
        self.run(folder, &[])?;
        let output = fs::read_to_string(folder.join("out"))?;
        let mut lines: Vec<String> =
            output.lines().filter(|&line| line != "a,b,c,d").map(str::to_owned).collect();
        lines.sort_unstable();
        Ok(lines)
    }

    fn megabytes(&self, folder: &Path) -> Result<f64, Box<dyn Error>> {
        self.run(folder, &["time", "--format=%M", "--output=memory"])?;
        Ok(fs::read_to_string(folder.join("memory"))?.trim().parse::<f64>()? / 1024.0)
    }
}

/// The jobs take turns, so that a change in the machine's load falls on all alike.
fn measure<const N: usize>(jobs: [&Job; N], folder: &Path) -> Result<[Measure; N], Box<dyn Error>> {
    let mut times = [const { Vec::new() }; N];
    for _ in 0..ROUNDS {
        for (job, times) in jobs.iter().zip(&mut times) {
            times.push(job.run(folder, &[])?);
        }
    }
    let mut measures = times.map(|times| Measure { median: percentile(times, 50), megabytes: 0.0 });
    for (job, measure) in jobs.iter().zip(&mut measures) {
        measure.megabytes = job.megabytes(folder)?;
    }
    Ok(measures)
}

impl std::fmt::Display for Measure {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}, {:.0} MB", milliseconds(self.median), self.megabytes)
    }
}

/// `count` into a file and into a pipe, beside `cat` of the same bytes as the limit.
fn file_and_pipe(folder: &Path) -> Outcome {
    let jobs = || {
        [
            Job::ours("count 1..1000000 --format bfile"),
            Job::pari("counts.gp", "counts(10^6)\n"),
            Job::cat("counts"),
        ]
    };
    jobs()[0].run(folder, &[])?;
    fs::rename(folder.join("out"), folder.join("counts"))?;
    header(&["`count 1..1000000 --format bfile`", "sailbasis", "PARI/GP", "Speed-up", "`cat`"]);
    for (name, jobs) in [("To a file", jobs()), ("Into a pipe", jobs().map(Job::piped))] {
        let [ours, peer, cat] = measure(jobs.each_ref(), folder)?.map(|measure| measure.median);
        let lead = peer.div_duration_f64(ours);
        println!(
            "| {name} | {} | {} | {lead:.0} | {} |",
            milliseconds(ours),
            milliseconds(peer),
            milliseconds(cat)
        );
    }
    Ok(())
}

/// The lines of the output, but for a header.
fn lines(line: &str, folder: &Path) -> Result<Vec<String>, Box<dyn Error>> {
    Job::ours(line).sorted_lines(folder)
}

/// Commands whose target is a ratio. Their outputs are compared first.
fn ratios(folder: &Path) -> Outcome {
    let lists = ["matrices 1000003 --format csv", "lattices 1000003 --format csv"];
    let matrix_of =
        |row: &String| Some(row.split_once(",good,")?.1.trim_end_matches(',').to_owned());
    let mut good: Vec<String> = lines(lists[1], folder)?.iter().filter_map(matrix_of).collect();
    good.sort_unstable();
    let searches = [
        "gaussian 2+3i --max-norm 10^5 --format csv",
        "gaussian 2+3i --max-norm 10^6 --format csv",
    ];
    let tallies =
        ["count 1..10^4 --of plus --format bfile", "count 1..10^5 --of plus --format bfile"];
    let (tallied, searched) =
        (lines(tallies[1], folder)?, lines("count 99990..10^5 --of plus --format bfile", folder)?);
    // The number of Gaussian solutions is from a separate program.
    if good != lines(lists[0], folder)?
        || lines(searches[1], folder)?.len() != 1560
        || !searched.iter().all(|line| tallied.contains(line))
    {
        return Err("a list is wrong".into());
    }
    header(&["Command", "Time and memory", "Beside", "Time and memory", "Ratio"]);
    for [base, line] in [lists, searches, tallies] {
        let [small, large] = measure([&Job::ours(base), &Job::ours(line)], folder)?;
        println!(
            "| `{line}` | {large} | `{base}` | {small} | {:.1} |",
            large.median.div_duration_f64(small.median)
        );
    }
    Ok(())
}

/// The best ten lattices of a prime index. PARI/GP takes long, so it runs once, and its list is compared.
pub fn search() -> Outcome {
    let folder = tempfile::tempdir()?;
    let folder = folder.path();
    let best =
        |n: &str| format!("lattices {n} --sort min_norm --descending --limit 10 --format csv");
    let line = best("10000019");
    let peer = Job::pari("shortest.gp", "print(best(10000019, 10))\n").run(folder, &[])?;
    let theirs = fs::read_to_string(folder.join("out"))?.replace([' ', '\n'], "");
    let [ours] = measure([&Job::ours(&line)], folder)?;
    let as_theirs = |row: &str| {
        let cells: Vec<&str> = row.split(',').collect();
        format!("[{},{}]", cells[9], cells[..3].join(","))
    };
    let rows: Vec<String> =
        fs::read_to_string(folder.join("out"))?.lines().skip(1).map(as_theirs).collect();
    if theirs != format!("[{}]", rows.join(",")) {
        return Err(format!("`{line}` disagrees with PARI/GP").into());
    }
    header(&["Command", "sailbasis", "PARI/GP", "Speed-up"]);
    println!(
        "| `{line}` | {ours} | {} | {:.0} |",
        milliseconds(peer),
        peer.div_duration_f64(ours.median)
    );
    header(&["Command", "Time and memory"]);
    for line in [
        "lattices 10000019 --sort corner_count --descending --limit 10",
        "lattices 10000019 --where c=d --format csv",
        "lattices 9999991 --sort min_norm --format csv",
    ] {
        println!("| `{line}` | {} |", measure([&Job::ours(line)], folder)?[0]);
    }
    let line = best("1000000007");
    let (megabytes, median) = timed(|| Job::ours(&line).megabytes(folder));
    println!("| `{line}` | {} |", Measure { median, megabytes: megabytes? });
    Ok(())
}

pub fn run() -> Outcome {
    let folder = tempfile::tempdir()?;
    let folder = folder.path();
    header(&[
        "Command",
        "sailbasis",
        "PARI/GP",
        "Speed-up",
        "At ten times the size",
        "Growth in time",
    ]);
    for (line, tenfold, peer) in [
        (
            "matrices 1000003 --format csv",
            "matrices 10000019 --format csv",
            Job::pari("matrices.gp", "matrices(1000003)\n"),
        ),
        (
            "count 1..1000000 --format bfile",
            "count 1..10000000 --format bfile",
            Job::pari("counts.gp", "counts(10^6)\n"),
        ),
    ] {
        let ours = Job::ours(line);
        if ours.sorted_lines(folder)? != peer.sorted_lines(folder)? {
            return Err(format!("`{line}` disagrees with PARI/GP").into());
        }
        let [ours, peer, tenfold] = measure([&ours, &peer, &Job::ours(tenfold)], folder)?;
        let (lead, growth) = (
            peer.median.div_duration_f64(ours.median),
            tenfold.median.div_duration_f64(ours.median),
        );
        println!("| `{line}` | {ours} | {peer} | {lead:.0} | {tenfold} | {growth:.1} |");
    }
    file_and_pipe(folder)?;
    ratios(folder)?;
    header(&["Command", "Time and memory"]);
    for line in [
        "render sail 5,1,2,3 --size 1600x1600 -o a.png",
        "render sail 10^18,0,381966011250105151,1 --size 1600x1600 -o a.png",
        "render play 1..100 --size 800x800 -o a.gif",
        "render play 1..1000 --size 800x800 -o a.gif",
        "render play 1..1000 -o a.pdf",
        "render matrices 720720 -o a.pdf",
        "render shapes 720720 -o a.pdf",
        "fraction log2(3) --terms 1000 --format json",
        "count 10^7 --of plus",
        "render gaussian 2+3i --max-norm 10^6 -o a.png",
        "fraction 10^18+sqrt(2) --apply 999999937,0,1,10^9+7 --terms 1000 --format json",
        "lattices 10^18 --skip 10^18 --limit 10",
    ] {
        println!("| `{line}` | {} |", measure([&Job::ours(line)], folder)?[0]);
    }
    Ok(())
}
