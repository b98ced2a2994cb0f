//! A value in a link: JSON without its quotation marks and its outer brackets.

use serde_json::Value;

fn items(value: &Value) -> Option<Vec<&Value>> {
    match value {
        Value::Array(items) => Some(items.iter().collect()),
        // serde reads a struct from the list of its fields. Of a run, the step comes first.
        Value::Object(fields) => {
            let others = fields.iter().filter(|(key, _)| *key != "step").map(|(_, value)| value);
            Some(fields.get("step").into_iter().chain(others).collect())
        }
        _ => None,
    }
}

pub fn written(value: &Value) -> String {
    let item = |item: &Value| {
        if items(item).is_some() { format!("[{}]", written(item)) } else { written(item) }
    };
    match (value, items(value)) {
        (_, Some(items)) => items.into_iter().map(item).collect::<Vec<_>>().join(","),
        (Value::String(text), _) => text.clone(),
        _ => value.to_string(),
    }
}

/// What a text may stand for: one value, a list, or itself. The figure takes the first that fits.
pub fn readings(text: &str) -> impl Iterator<Item = Value> {
    let quote = |piece: &str| {
        let word = piece.trim_end_matches([',', '[', ']']);
        let is_name =
            word.starts_with(char::is_alphabetic) && !["true", "false", "null"].contains(&word);
        if is_name {
            format!("{}{}", Value::from(word), &piece[word.len()..])
        } else {
            piece.to_owned()
        }
    };
    let json: String = text.split_inclusive([',', '[', ']']).map(quote).collect();
    let one = serde_json::from_str::<Value>(&json).ok().filter(|value| !value.is_string());
    let list = serde_json::from_str(&format!("[{json}]")).ok();
    one.into_iter().chain(list).chain([Value::from(text)])
}
