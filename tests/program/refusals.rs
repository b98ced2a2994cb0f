use crate::{command, fed, succeeded, text};

#[test]
fn bad_input_exits_2_names_the_cause_and_writes_nothing() {
    let folder = tempfile::tempdir().unwrap();
    for (line, cause) in [
        ("-5", "at least 1"),
        ("cuont", "lists the commands"),
        ("--fast", "no option --fast"),
        ("gui 0", "at least 1"),
        ("gui none.png", "none.png"),
        ("count 10^18+1", "limit of 10^18"),
        ("count 9..3", "backwards"),
        ("count 1.000", "in doubt"),
        ("count 5 --of good", "possible values"),
        ("count 1..10^7+1 --of plus", "limit of 10000000"),
        ("count 5 --dimension 1001", "limit of 1000"),
        ("count 5 --dimension 0", "from 1"),
        ("count 5 --dimension 3 --of bad", "only lattices"),
        ("count 5 --of bad,reduced --format bfile", "one sequence"),
        ("count 5 --of bad,bad", "repeats"),
        ("lattices 5 --format bfile", "possible values"),
        ("lattices ''", "empty"),
        ("lattices 5 --skip -1", "from 0"),
        ("matrices 10^7+1 --plus", "limit of 10000000"),
        ("matrices 5 --plus --sailbases", "cannot be used"),
        ("sail '1 2 2 4'", "determinant is 0"),
        ("sail '10^18 0 0 2'", "limit of 10^18"),
        ("sail '1 2 3'", "1×3"),
        ("sail 5 2 1 3", "in quotes"),
        ("reduce '1 3 5 2'", "swap the rows"),
        ("reduce '-1 3 5 2'", "negative entry"),
        ("reduce '10^18+1 0 0 1'", "limit of 10^18"),
        ("fraction 'log(8)/log(2)'", "no precision"),
        ("fraction pi --terms 1001", "limit of 1000"),
        ("fraction 'sin(2)'", "not a number"),
        ("gaussian 2+3i --max-norm 1000001", "limit of 1000000"),
        ("gaussian 1/2 --max-norm 5", "Gaussian integer"),
        ("gaussian 2", "--max-norm"),
        ("render sail 5,2,1,3", "-o FILE"),
        ("render sail 5,2,1,3 -o a.jpg", ".png, .svg"),
        ("render sail 5,2,1,3 -o a.png --size 8193x9", "limit of 8192"),
        ("render sail 5,2,1,3 -o a.png --size 0x9", "from 1"),
        ("render sail 5,2,1,3 -o a.png --size 90", "WxH"),
        ("render sail 5,2,1,3 -o a.pdf --width 2cm", "too small for text of 9 pt"),
        ("render sail 5,2,1,3 -o a.pdf --width 8", "needs a unit"),
        ("render sail 5,2,1,3 -o a.pdf --width 8em", "not a known unit"),
        ("render sail 5,2,1,3 -o a.pdf --width 900cm", "past the limit"),
        ("render sail 5,2,1,3 -o a.pdf --size 8cmx90", "both sides"),
        ("render sail 5,2,1,3 -o a.png --width 40cm --dpi 1200", "limit of 8192"),
        ("render play 1..1001 -o a.gif", "limit of 1000"),
        ("render play 1..5 -o a.png", "a series is written to"),
        ("render lattices 1 --only bad -o a.gif", "has no lattice"),
        ("render play 1..5 -o a.gif --delay 0", "from 0.02"),
        ("render proof 12 --step 9 -o a.png", "limit of 8"),
        ("render proof 12 --lattice 5,2,1,3 -o a.png", "index 13"),
        ("render gallery 360 -o a.png", "limit of 1000"),
        ("render gallery 10^18 --limit 1001 -o a.png", "limit of 1000"),
        ("render gallery 2 --skip 3 -o a.png", "none of the 3"),
        ("render counts 1..10^6+1 -o a.png", "limit of 1000000"),
        ("render counts 1..9 --of plus -o a.png", "not plotted"),
        ("render reduce '10^18 0 0 2' -o a.png", "limit of 10^18"),
        ("render larger '1 2 3 4 5 6 7 8 9' -o a.png", "limit of 8"),
        ("render plus 5 --skip 3 -o a.png", "no solution"),
    ] {
        let output = command(line).current_dir(folder.path()).output().unwrap();
        assert_eq!(
            (output.status.code(), text(&output.stdout)),
            (Some(2), String::new()),
            "{line}"
        );
        assert!(text(&output.stderr).contains(cause), "{line}: {}", text(&output.stderr));
    }
    assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 0);
}

#[test]
fn standard_input_has_a_limit_and_an_encoding() {
    let longest = " ".repeat(65_534) + "12";
    assert_eq!(succeeded(&fed("count - --format bfile", longest.as_bytes())), "12 19\n");
    for (input, cause) in [
        (vec![b' '; 65_537], "64 KiB"),
        (vec![b'1'; 1 << 20], "64 KiB"),
        (b"5\xA02".to_vec(), "UTF-8"),
        (b"1\x002\x00".to_vec(), "UTF-16"),
    ] {
        let output = fed("count -", &input);
        assert!(output.status.code() == Some(2) && text(&output.stderr).contains(cause), "{cause}");
    }
}

#[test]
fn a_missing_folder_exits_1() {
    let folder = tempfile::tempdir().unwrap();
    let output = command("render sail 5,2,1,3 --size 9x9 -o none/a.png")
        .current_dir(folder.path())
        .output()
        .unwrap();
    assert!(
        output.status.code() == Some(1)
            && text(&output.stderr).contains("the folder none does not exist")
    );
}
