//! A value in a link: JSON without its quotation marks and its outer brackets.

use serde_json::Value;

/// serde reads a struct from the list of its fields, so their names go too.
pub fn written(json: &str) -> String {
    if let Ok(text) = serde_json::from_str(json) {
        return text;
    }
    // Within a list, only the names of fields and of variants are quoted.
    let pieces: Vec<&str> = json.split('"').collect();
    let is_field_name = |k: usize| pieces.get(k + 1).is_some_and(|next| next.starts_with(':'));
    let bare: String =
        (0..pieces.len()).filter(|&k| !is_field_name(k)).map(|k| pieces[k]).collect();
    let bare = bare.replace(':', "").replace('{', "[").replace('}', "]");
    bare.strip_prefix('[').and_then(|list| list.strip_suffix(']')).unwrap_or(&bare).to_owned()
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
