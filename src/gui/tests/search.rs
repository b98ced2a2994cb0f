use egui::{Key, Modifiers, Role};

use super::{User, lattice, words};

fn best_of_1009() -> User {
    let mut user = User::at("#n=1009");
    user.click("Sort and search");
    user.pick("Sort by", "Shortest vector");
    user
}

#[test]
fn a_sorted_list_starts_at_its_best_and_keys_follow_it() {
    let mut user = best_of_1009();
    user.expect("Length² ↓");
    assert_eq!(user.selected_rows(), ["(1009, 0), (122, 1)  [56 17; 23 25]  min_norm 1153"]);
    for s in [306, 703, 887] {
        user.press(Key::ArrowDown);
        assert_eq!(user.selected(), lattice(1009, s, 1));
    }
    assert_eq!(user.link(), "#lattice=1009,887,1&descending=true&sort=min_norm&v=2");
    assert_eq!(User::at(&user.link()).selected_rows(), user.selected_rows());
    user.click("Largest first; click to turn the order");
    assert!(user.selected_rows()[0].ends_with("min_norm 1"));
    user.click("Back to the plain list");
    assert!(!user.sees("min_norm") && !user.sees("Sort by"));
}

#[test]
fn the_gallery_a_copy_a_file_and_a_series_follow_the_list() {
    let mut user = best_of_1009();
    user.enter("Only", "min_norm > 1150");
    assert_eq!(user.rows().len(), 4);
    user.click("Copy as…");
    let copied = user.copied_by("Sage");
    assert!(
        copied.starts_with("[[1009, 122, 1, \"good\", 56, 25, 17, 23, None, 1153], [1009, 306,"),
        "{copied}"
    );
    user.press(Key::Escape);

    let path = user.folder.path().join("best.csv");
    user.click("Save CSV…");
    user.enter("File", path.to_str().unwrap());
    let saved = std::fs::read_to_string(path).unwrap();
    let offsets: Vec<&str> = saved.lines().map(|line| line.split(',').nth(1).unwrap()).collect();
    assert_eq!(offsets, ["s", "122", "306", "703", "887"]);

    user.press_with(Modifiers::COMMAND, Key::S);
    user.click("Series");
    user.click("Each lattice");
    user.expect("4 frames");
    user.press(Key::Escape);

    user.click("Gallery");
    assert!(user.rows().len() == 4 && user.rows()[3].starts_with("(1009, 0), (887, 1)"));
    user.press(Key::ArrowDown);
    assert_eq!(user.selected(), lattice(1009, 306, 1));
    user.enter("Only", "c = d");
    user.expect("59 found");
    user.click("Lattice");
    assert!(user.link().contains("where=c%20=%20d") && user.selected_rows().len() == 1);
}

#[test]
fn the_field_suggests_names_and_keeps_a_wrong_condition_with_its_cause() {
    let mut user = User::at("#n=360");
    user.click("Sort and search");
    user.fill("Only", "gcd = 1 and sh");
    let offered: Vec<String> = user.with_role(Role::MenuItem).iter().map(words).collect();
    assert_eq!(offered, ["shape: square, rectangular, centred or oblique"]);
    user.window.run_steps(2);
    user.click(&offered[0]);
    user.send(egui::Event::Text("= sqare".to_owned()));
    user.press(Key::Enter);
    user.expect("the nearest is “square” (at character 21)");
    assert_eq!(user.link(), "#n=360");
    user.enter("Only", "gcd > 360");
    user.expect("No lattice of this list has gcd > 360");
}

#[test]
fn a_long_search_can_be_cancelled_and_a_longer_one_shows_its_command() {
    let start = crate::frontend::start::Start::Link("#n=9999991&sort=shape&v=2".to_owned());
    let mut user = User::launched(super::Store::default(), start);
    user.window.run_steps(3);
    user.widget("Cancel").click_accesskit();
    user.window.run_steps(3);
    user.expect("Cancelled. Start again");

    let mut user = User::at("#n=10^12&filter=good&sort=min_norm&descending=true&where=c≠d&v=2");
    assert_eq!(
        user.copied_by("Copy the command"),
        "sailbasis lattices 1000000000000 --only good --where \"c != d\" --sort min_norm --descending --part 1/25 --limit 100"
    );
}
