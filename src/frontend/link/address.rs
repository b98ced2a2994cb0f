//! The keys of a link, within what mail, chat and course platforms make of its address.

use percent_encoding::percent_decode_str;

/// Filters that pass through one another each encode the address once more.
const MOST_WRAPPERS: usize = 3;

/// The address in `<…>`, in quotation marks or in Markdown's `[text](…)`, without the stop after it.
fn bare(mut text: &str) -> &str {
    loop {
        text = text.trim();
        let enclosed = [['<', '>'], ['"', '"'], ['“', '”'], ['(', ')'], ['`', '`']]
            .into_iter()
            .find_map(|[open, close]| text.strip_prefix(open)?.strip_suffix(close));
        let marked_up = || Some(text.strip_prefix('[')?.strip_suffix(')')?.split_once("](")?.1);
        let stopped = || text.strip_suffix(['.', ',', ';']).filter(|rest| !rest.ends_with('.'));
        let unopened = || {
            text.strip_suffix(')').filter(|_| text.matches(')').count() > text.matches('(').count())
        };
        match enclosed.or_else(marked_up).or_else(stopped).or_else(unopened) {
            Some(inner) => text = inner,
            None => return text,
        }
    }
}

/// Whether a text is meant as a link, rather than as a number, a matrix or a file.
pub fn is_meant(text: &str) -> bool {
    if text.len() > 2 * super::MAX_BYTES {
        return is_address(text);
    }
    let text = bare(text);
    let is_key = |keys: &str| {
        let rest = keys.trim_start_matches(|c: char| c.is_ascii_lowercase() || c == '_');
        rest.is_empty() || rest.starts_with('=')
    };
    let has_keys = text.split_once('#').is_some_and(|(site, keys)| {
        (site.is_empty()
            || site.contains('/') && site.starts_with(char::is_alphabetic) && !site.contains(' '))
            && is_key(keys)
    });
    !text.contains('\n') && (is_address(text) || has_keys)
}

pub fn is_address(text: &str) -> bool {
    ["http://", "https://", "file://", "www."].iter().any(|scheme| text.starts_with(scheme))
}

/// What may hold keys: `key=value` between the signs `&`.
pub struct Parts {
    /// The site and its path.
    pub site: String,
    /// After `?`, where most keys are those of other programs.
    pub query: String,
    pub fragment: String,
}

impl Parts {
    pub fn of(text: &str) -> Self {
        let decoded = |text: &str| percent_decode_str(text).decode_utf8_lossy().into_owned();
        let mut text = bare(text).to_owned();
        for _ in 0..MOST_WRAPPERS {
            text = text.replace("&amp;", "&").replace("&#38;", "&");
            let is_hidden = |part: &&str| part.contains("%23") || part.contains("%2523");
            text = match (text.split_once('#'), text.split_once('?')) {
                (Some((front, keys)), _) if !keys.contains('=') => {
                    format!("{front}#{}", decoded(keys))
                }
                (Some(_), _) => continue,
                // A mail filter has the whole address as one of its own values.
                (None, Some((_, query))) if let Some(pair) = query.split('&').find(is_hidden) => {
                    decoded(pair.split_once('=').map_or(pair, |(_, value)| value))
                }
                (None, _) => text.replacen("%23", "#", 1),
            };
        }
        let (front, fragment) = text.split_once('#').unwrap_or((&text, ""));
        let (site, query) = front.split_once('?').unwrap_or((front, ""));
        // A tracker may add a query of its own at the very end.
        let fragment = match fragment.rsplit_once('?') {
            Some((keys, added))
                if added
                    .trim_start_matches(|c: char| c.is_ascii_alphanumeric() || c == '_')
                    .starts_with('=') =>
            {
                format!("{keys}&{added}")
            }
            _ => fragment.to_owned(),
        };
        Self { site: site.to_owned(), query: query.to_owned(), fragment }
    }
}
