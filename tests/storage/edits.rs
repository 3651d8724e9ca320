//! An edit is small, exact, and keeps what others have changed meanwhile.

use inner_circle::storage::Edit;

use crate::model::{crowd, listing};

/// As the worker gets it.
fn edit(before: &str, after: &str) -> Edit {
    let sent = serde_json::to_string(&Edit::between(&listing(before), &listing(after))).unwrap();
    serde_json::from_str(&sent).unwrap()
}

#[test]
fn any_change_to_a_list_is_made_exactly() {
    fastrand::seed(1);
    for _ in 0..500 {
        let before = crowd(fastrand::usize(..900)).replace("7\n", "\n\n");
        let mut after = before.clone();
        for _ in 0..fastrand::usize(1..3) {
            let start = after.floor_char_boundary(fastrand::usize(..=after.len()));
            let end = after.floor_char_boundary(start + fastrand::usize(..40));
            after.replace_range(start..end, ["", "\n", "é", "佐\nBo"][fastrand::usize(..4)]);
        }
        assert_eq!(edit(&before, &after).apply(&listing(&before)), listing(&after));
    }
}

#[test]
fn a_change_to_a_long_list_is_small_and_keeps_another_wherever_that_is() {
    let before = crowd(3000).replace("5\n", "5\n\n");
    let ours = |list: &str| list.replace("Family1501\n", "Family1501 # client\n");
    let edit = edit(&before, &ours(&before));
    assert!(serde_json::to_string(&edit).unwrap().len() < 12_000);
    for number in (1..3000).filter(|number| number % 10 != 0 && *number != 1501).step_by(7) {
        let line = format!("Given Family{number}\n");
        for theirs in [before.replace(&line, ""), before.replace(&line, &format!("{line}Bo\n"))] {
            let lines = |list: &str| list.split_whitespace().collect::<String>();
            let merged = edit.apply(&listing(&theirs));
            assert!(lines(&merged.circles[0].list) == lines(&ours(&theirs)), "line {number}");
        }
    }
}
