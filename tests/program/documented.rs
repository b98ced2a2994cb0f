//! Every command in the README, the docs and `--help` runs, and prints what the docs say it does.

use std::{fs, path::Path};

use crate::{command, run, run_in, succeeded, text};

/// Runs an example; of a pipeline, the part up to the first `|`.
fn check(folder: &Path, line: &str, shown: &[&str]) {
    let line = line.split("  ").next().unwrap();
    let is_quoted_for_any_shell =
        line.split('"').step_by(2).all(|bare| !bare.contains(['^', '\'', '(', ';']));
    assert!(is_quoted_for_any_shell, "cmd.exe or PowerShell would misread {line}");
    let (line, is_piped) = line.split_once(" | ").map_or((line, false), |(first, _)| (first, true));
    let line = line.split(" > ").next().unwrap();
    let word = line.split(' ').next().unwrap();
    if word == "gui" || !word.starts_with(|c: char| c.is_alphabetic() || c == '-') {
        // These open the window, which `.ci/window` tries. Here they must get as far as the display.
        if cfg!(all(unix, not(target_os = "macos"))) {
            run_in(folder, "render sail 5,1,2,3 --size 9x9 -o sail.png");
            let output = command(line).current_dir(folder).output().unwrap();
            assert!(String::from_utf8_lossy(&output.stderr).contains("no display"), "{line}");
        }
        return;
    }
    let line = if is_piped { format!("{line} --limit 9") } else { line.to_owned() };
    let output = command(&line).current_dir(folder).output().unwrap();
    assert!(word != "render" || output.stderr.is_empty(), "{line}: {}", text(&output.stderr));
    let output = succeeded(&output);
    if !shown.is_empty() {
        assert_eq!(output.lines().map(str::trim_end).collect::<Vec<_>>(), shown, "{line}");
    }
}

#[test]
fn commands_in_the_docs() {
    let (root, folder) = (Path::new(env!("CARGO_MANIFEST_DIR")), tempfile::tempdir().unwrap());
    let pages = fs::read_dir(root.join("docs"))
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .chain([root.join("README.md")]);
    let mut count = 0;
    for page in pages.filter(|path| path.extension().is_some_and(|extension| extension == "md")) {
        let text = fs::read_to_string(page).unwrap();
        let lines: Vec<&str> = text.lines().collect();
        for (k, line) in lines.iter().enumerate() {
            let shown =
                lines[k + 1..].iter().copied().take_while(|next| !next.starts_with(['$', '`']));
            if let Some(example) = line.strip_prefix("$ sailbasis ") {
                check(folder.path(), example, &shown.collect::<Vec<_>>());
                count += 1;
            } else if let Some((_, job)) =
                line.strip_prefix("$ ").and_then(|line| line.split_once(" sailbasis "))
            {
                check(folder.path(), &job.replace("{}", "2").replace("$TASK", "2"), &[]);
            } else {
                // Inline commands, but not patterns such as `sailbasis count RANGE`.
                let spans = line
                    .split('`')
                    .skip(1)
                    .step_by(2)
                    .filter_map(|span| span.strip_prefix("sailbasis "));
                for example in
                    spans.filter(|span| span.contains(' ') && !span.contains(char::is_uppercase))
                {
                    check(folder.path(), example, &[]);
                    count += 1;
                }
            }
        }
    }
    assert!(count > 25, "only {count} commands were found");
}

#[test]
fn commands_in_the_help() {
    let folder = tempfile::tempdir().unwrap();
    for topic in [
        "",
        "gui",
        "count",
        "lattices",
        "matrices",
        "sail",
        "reduce",
        "fraction",
        "gaussian",
        "render",
        "completions",
        "licences",
    ] {
        let help = run(&format!("{topic} --help"));
        let examples: Vec<&str> =
            help.lines().filter_map(|line| line.strip_prefix("  sailbasis ")).collect();
        assert!(!examples.is_empty(), "{topic} has no example");
        for example in examples {
            check(folder.path(), example, &[]);
        }
    }
}
