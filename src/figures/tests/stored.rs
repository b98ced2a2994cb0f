//! What the tests of stored formats share.

use serde_json::Value;

/// Every value of `old` is still in `new`, at the same place. `new` may have more keys, and
/// a later version.
#[track_caller]
pub fn assert_survives(old: &Value, new: &Value) {
    match (old, new) {
        (Value::Object(old), Value::Object(new)) => {
            for (key, value) in old.iter().filter(|(key, _)| *key != "version") {
                assert_survives(value, new.get(key).unwrap_or_else(|| panic!("{key} is lost")));
            }
        }
        (Value::Array(old), Value::Array(new)) if old.len() == new.len() => {
            for (old, new) in old.iter().zip(new) {
                assert_survives(old, new);
            }
        }
        _ => assert_eq!(old, new),
    }
}
