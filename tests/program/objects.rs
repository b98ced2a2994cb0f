use serde_json::json;

use crate::{fed, json, run, succeeded};

#[test]
fn sail() {
    let good = json("sail '[5 2; 1 3]'");
    for (key, value) in [
        ("index", json!(13)),
        ("hermite", json!([13, 9, 1])),
        ("kind", json!("good")),
        ("corners", json!([[13, 0], [1, 3], [0, 13]])),
        ("point_count", json!(5)),
        ("matrix", json!([[5, 2], [1, 3]])),
        ("diagonal_point", json!(null)),
        ("vectors", json!("rows")),
        ("diagonal_form", json!([13, 5])),
        ("form", json!([10, -2, 17])),
        ("short_basis", json!([[1, 3], [-4, 1]])),
        ("shape", json!("oblique")),
    ] {
        assert_eq!(good.get(key), Some(&value), "{key}");
    }
    assert_eq!(json("sail --columns '[5 2; 1 3]'")["hermite"], json!([13, 5, 1]));
    assert_eq!(json("sail '-3 3 2 1'")["hermite"], json!([9, 2, 1]));
    let bad = json("sail '45 0 19 1'");
    assert_eq!(
        [&bad["kind"], &bad["matrix"], &bad["diagonal_point"]],
        [&json!("bad"), &json!(null), &json!([5, 5])]
    );
    assert!(run("sail '45 0 19 1'").contains("45/19 = [3, 2, 3, 2, 3]"));
    assert!(run("sail '[10^18 0; 10^18-1 1]'").contains("[2 (999999999999999999 times)]"));
    assert!(run("sail 5,2,1,3 --format csv").contains("\n13,\"[13,9,1]\",good,"));
    assert!(
        run("sail 5,2,1,3 --format latex")
            .contains("$\\begin{pmatrix} 5 & 2 \\\\ 1 & 3 \\end{pmatrix}$")
    );
}

#[test]
fn reduce() {
    let expected = json!({
        "input": [[2, 1], [2, 2]], "reduced": [[2, 0], [0, 1]], "left": [[1, 1], [1, 2]], "right": [[1, 0], [0, 1]],
        "steps": [
            {"step": "row 2 - row 1", "count": 1, "matrix": [[2, 1], [0, 1]]},
            {"step": "row 1 - row 2", "count": 1, "matrix": [[2, 0], [0, 1]]},
        ],
    });
    assert_eq!(json("reduce '[2 1; 2 2]'"), expected);
    let other = json("reduce '[2 1; 2 2]' --strategy columns-first --all");
    assert_eq!([&other["reduced"], &other["complete"]], [&json!([[1, 0], [0, 2]]), &json!(true)]);
    assert_eq!(other["reachable"], json!([[[1, 0], [0, 2]], [[2, 0], [0, 1]]]));
    assert_eq!(
        json("reduce '[1 10^18; 0 1]' --strategy alternating")["steps"][0]["count"],
        10_u64.pow(18)
    );
    assert!(run("reduce '12 18 20 30'").contains("2 is the gcd"));
    assert!(run("reduce 2,1,2,2 --format csv").starts_with("input,reduced,left,right,steps\n"));
    assert!(
        run("reduce 2,1,2,2 --format latex")
            .contains("\\cdot \\begin{pmatrix} 2 & 0 \\\\ 0 & 1 \\end{pmatrix}")
    );
}

#[test]
fn fraction() {
    let root = json("fraction 'sqrt(2)' --terms 4");
    assert_eq!(
        [&root["terms"], &root["convergents"]],
        [&json!([1, 2, 2, 2]), &json!([[1, 1], [3, 2], [7, 5], [17, 12]])]
    );
    assert_eq!(root["corners"], json!([[12, 17], [2, 3], [0, 1], [-1, 1], [-7, 5]]));
    let (decimal, exact) =
        (json("fraction 1.584962500721156"), json("fraction 'log2(3)' --terms 40"));
    let settled = usize::try_from(decimal["settled_terms"].as_u64().unwrap()).unwrap();
    let agreeing = (0..40).take_while(|&k| decimal["terms"][k] == exact["terms"][k]).count();
    assert!(
        (agreeing - 2..=agreeing).contains(&settled) && decimal["complete"] == true,
        "{settled} of {agreeing}"
    );
    assert!(run("fraction pi").contains("355/113, error −2.67·10⁻⁷"));
    assert!(run("fraction 3/2 --format csv").contains("\"[1,2]\""));
    assert!(run("fraction phi --format latex").contains("[(1)]"));
}

#[test]
fn standard_input_in_any_encoding() {
    let text = "\u{feff}5\t−2\r\n1\t3\r\n";
    let utf16 =
        |bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    for input in [text.as_bytes().to_vec(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
        assert_eq!(succeeded(&fed("sail -", &input)), run("sail '5 -2 1 3'"));
    }
    assert_eq!(succeeded(&fed("count - --format bfile", b"12\n")), "12 19\n");
}

#[test]
fn completions() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        assert!(run(&format!("completions {shell}")).contains("max-norm"));
    }
}

/// Elsewhere a window always opens.
#[cfg(all(unix, not(target_os = "macos")))]
#[test]
fn with_no_display() {
    use crate::{command, text};
    for (line, census) in
        [("", "28 sublattices = 19 good + 9 bad"), ("10^18", "2499995207803650784 good")]
    {
        let output = command(line).output().unwrap();
        assert!(succeeded(&output).contains(census) && text(&output.stdout).lines().count() < 40);
        assert!(
            text(&output.stderr).contains("no display") && text(&output.stderr).contains("render")
        );
    }
    let output = command("gui 12").output().unwrap();
    assert!(output.status.code() == Some(1) && text(&output.stderr).contains("no display"));
}

#[test]
fn other_forms_and_the_note_for_pari_users() {
    let found = json("sail '1/7(1,5)'");
    assert_eq!(
        [&found["hermite"], &found["singularity"], &found["dual"]],
        [&json!([7, 3, 1]), &json!([7, 5]), &json!([[2, 1], [4, 1]])]
    );
    assert_eq!(json("sail --columns '[2 0 1; 0 2 1]'")["hermite"], json!([2, 1, 1]));
    let note = |line: &str| crate::text(&fed(line, b"[13 9]\n\n[ 0 1]\n").stderr);
    assert!(note("sail -").contains("--columns") && note("sail - --columns").is_empty());
}

#[test]
fn a_matrix_is_applied_to_theta() {
    let found = json("fraction e --terms 4 --apply '[2 0; 0 1]'");
    assert_eq!(
        [&found["image"], &found["states"]],
        [&json!([5, 2, 3, 2]), &json!([[[2, 0], [0, 1]], [[1, 0], [0, 2]]])]
    );
}

#[test]
fn a_table_opens_with_what_was_read_and_notes_go_to_standard_error() {
    for (command, opening) in [
        (r#"fraction "ln 10^6""#, "ln(10⁶)"),
        (r#"sail "2*[5 2; 1 3]""#, "[10 4; 2 6], with the rows (10, 4) and (2, 6)"),
        (r#"lattices "2(3+4)""#, "2·(3 + 4) = 14"),
    ] {
        let table = run(command);
        let first = table.lines().next().unwrap();
        assert!(first.starts_with("read as") && first.ends_with(opening), "{first}");
    }
    assert!(!run("lattices 14").contains("read as"));
    let doubted = fed("fraction - --format json", b"(2e-1)/3");
    assert!(succeeded(&doubted).starts_with(r#"{"terms":[0,15]"#));
    assert!(crate::text(&doubted.stderr).contains("“2*e-1”"));
}

#[test]
fn new_keys_of_a_fraction_follow_the_old() {
    let csv =
        run("fraction pi --terms 5 --apply '[35 -27; 12 -5]' --max-denominator 100 --format csv");
    let (keys, cells) = csv.trim_end().split_once('\n').unwrap();
    assert!(
        keys.ends_with("settled_terms,image,states,is_periodic,image_complete,closest,below,above")
    );
    assert!(
        cells.ends_with(r#""[2,1,1,6,3]",,false,false,"[311,99]","[311,99]","[22,7]""#),
        "{cells}"
    );
    let past = fed("fraction - --format json", b"sqrt(999999999989)");
    assert!(
        succeeded(&past).contains(r#""period":null"#)
            && crate::text(&past.stderr).contains("stopped")
    );
}

#[test]
fn latex_says_what_was_read_as_mathematics() {
    assert!(run("fraction 'sqrt(0.(3))' --format latex").contains(r"$\sqrt{0.(3)}=\sqrt{3}/3$"));
    let verdict = run("gaussian '(1+i)^2' --verdict --format latex");
    assert!(verdict.contains(r"read as & $(1+i)^{2}=2i$"), "{verdict}");
    assert!(!run("gaussian 2i --verdict").contains("read as"));
}
