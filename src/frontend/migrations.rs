//! All that is known of older formats. Each migration turns their JSON into today's.
//!
//! A key that was only added needs nothing here, since it takes its default. The JSON is a stranger's:
//! what makes no sense is left for the reader of today's format to refuse.

use serde_json::Value;

use crate::{
    figures::{
        AnyFigure, FigureKind, SailFigure,
        framing::{Framing, extent},
        proof::ProofStep,
        sail::Extra,
    },
    math::Vector,
    notation::parse_slope,
};

/// Whether a link of version 1 can hold a key with this value. Such a link still opens in every release.
pub fn is_in_link_v1(kind: FigureKind, key: &str, json: &str) -> bool {
    let keys: &[&str] = match kind {
        FigureKind::Sail => &["framing", "hidden", "extras", "given"],
        FigureKind::Proof => &["step", "runs", "rows", "along", "slopes_up"],
        FigureKind::Gallery => &["framing"],
        FigureKind::Cells => &["selected"],
        FigureKind::Shapes => &["filter", "selected"],
        FigureKind::Star => &["coprime"],
        FigureKind::Reduce => &["input", "runs", "storyboard"],
        FigureKind::Counts => &["range", "shown", "per_n", "primes"],
        FigureKind::Fraction => &["theta", "terms", "pose", "selected", "max_denominator"],
        FigureKind::Machine => &["theta", "matrix", "terms", "step"],
        FigureKind::Rectangles => &["solution"],
        FigureKind::Dimension => &["dimension"],
        FigureKind::Larger => &["matrix"],
        FigureKind::Gaussian => &["z", "max_norm", "selected"],
    };
    let new_layers = [r#""answer""#, r#""ruled""#];
    keys.contains(&key) && !new_layers.iter().any(|layer| json.contains(layer))
}

/// A link of version 1 that has moved the pair of step 4 means the page on which it moves.
pub fn link_v1(figure: &mut AnyFigure) {
    if let AnyFigure::Proof(proof) = figure
        && (proof.moves.along.is_some() || proof.moves.slopes_up)
        && proof.page == 1
    {
        proof.page = proof.step.main_page().number();
    }
}

/// A figure spec of version 1, 2 or 3.
pub fn spec(stored: &mut Value) {
    if let Some(stored) = stored.get_mut("figure") {
        figure(stored);
    }
}

fn figure(stored: &mut Value) {
    for place in ["/fraction/theta", "/machine/theta"] {
        if let Some(Value::String(theta)) = stored
            .pointer_mut(place)
            .filter(|theta| theta.as_str().is_some_and(|theta| parse_slope(theta).is_err()))
        {
            *theta = with_digits_joined(theta);
        }
    }
    if let Some(sail) = stored.get_mut("sail").filter(|sail| has_camera_on_log_axes(sail)) {
        sail["framing"] = "log".into();
    }
    // A step had one picture.
    if let Some(Value::Object(proof)) = stored.get_mut("proof")
        && let Some(Ok(step)) = proof.get("step").cloned().map(serde_json::from_value::<ProofStep>)
    {
        proof.insert("page".to_owned(), step.main_page().number().into());
    }
    // A link could ask for this series, which was never drawn.
    if let Some(Value::Array(shown)) = stored.pointer_mut("/counts/shown") {
        shown.retain(|quantity| quantity != "plus");
    }
    // The window opened a gallery at its first lattice.
    if let Some(Value::Object(gallery)) = stored.get_mut("gallery")
        && let Some(skip) = gallery.get("skip").filter(|&skip| skip != 0)
    {
        gallery.insert("top".to_owned(), skip.clone());
    }
}

/// Up to version 3 `Auto` took log axes for a thin sail, and a camera is in the units of its axes.
fn has_camera_on_log_axes(sail: &Value) -> bool {
    let Ok(SailFigure { lattice, look, .. }) = serde_json::from_value(sail.clone()) else {
        return false;
    };
    let longer_side = |far: Vector| i128::from(far.x.max(far.y));
    let whole = longer_side(extent(lattice.sail().corners()));
    let centre = longer_side(extent(lattice.kind().vectors()));
    let n = i128::from(lattice.index().get());
    let is_thin = whole > 20 && 8 * n < centre * whole && 30 * n < centre * centre;
    let leaves_the_quadrant = look.extras.contains(&Extra::Given)
        && look.given.iter().any(|vector| vector.x < 0 || vector.y < 0);
    let is_automatic = look.framing == Framing::Auto && look.reach.is_none();
    is_automatic && look.camera.is_some() && is_thin && !leaves_the_quadrant
}

/// Up to version 2 any space joined digits, as in `2*3 101`. That is now refused as in doubt.
fn with_digits_joined(theta: &str) -> String {
    let is_digit = |c: char| c.is_ascii_digit();
    let joins = |at: usize, space: char| {
        space.is_whitespace()
            && theta[..at].ends_with(is_digit)
            && theta[at + space.len_utf8()..].starts_with(is_digit)
    };
    theta.char_indices().filter(|&(at, c)| !joins(at, c)).map(|(_, c)| c).collect()
}

/// Settings of version 1, 2 or 3, which had a part for each view in place of the figures.
#[cfg(feature = "gui")]
pub fn settings(stored: &mut Value) {
    use serde_json::json;

    /// The side of a thumbnail that stood for fitting the window in version 1.
    const FITTING_SIDE: u64 = 80;

    let lattice = &stored["lattice"];
    let views = &stored["views"];
    let [gallery, reduce, fractions, variations] =
        ["gallery", "reduce", "fractions", "variations"].map(|view| &views[view]);
    let machine = &fractions["machine"];
    let fits = gallery["fits"].as_bool().unwrap_or(gallery["side"] == FITTING_SIDE);
    let sailbasis = &reduce["source"]["sailbasis"];
    let start = match &reduce["source"] {
        Value::Object(_) => json!("sailbasis"),
        source if source == "own" => Value::Null,
        source => source.clone(),
    };
    let of_lattice = (machine.get("matrix") == Some(&Value::Null))
        .then(|| stored.get("lattice").cloned().unwrap_or(json!(crate::math::examples::GOOD)));
    // For each figure: its name, its old part, the keys that stood elsewhere, and whether its view showed it.
    let none = &Value::Null;
    let parts = [
        ("sail", &views["sail"], json!({"lattice": lattice, "filter": stored["filter"]}), false),
        ("proof", &views["proof"], json!({}), false),
        (
            "gallery",
            none,
            json!({"framing": gallery["framing"], "side": if fits { none } else { &gallery["side"] }}),
            false,
        ),
        ("cells", none, json!({}), gallery["mode"] == "cells"),
        ("shapes", none, json!({"filter": gallery["filter"]}), gallery["mode"] == "shapes"),
        ("star", &views["matrices"], json!({}), false),
        (
            "reduce",
            &reduce["work"][0],
            json!({"strategy": reduce["strategy"], "start": start, "sailbasis": sailbasis}),
            false,
        ),
        ("counts", &views["counts"], json!({}), false),
        ("fraction", fractions, json!({}), false),
        (
            "machine",
            machine,
            json!({"theta": fractions["theta"], "terms": fractions["terms"], "of_lattice": of_lattice}),
            machine["is_shown"] == true,
        ),
        ("rectangles", none, json!({"orbits": variations["orbits"]}), false),
        (
            "dimension",
            none,
            json!({"dimension": variations["dimension"]}),
            variations["part"] == "dimension",
        ),
        ("larger", none, json!({"matrix": variations["larger"]}), variations["part"] == "larger"),
        ("gaussian", &variations["gaussian"], json!({}), variations["part"] == "gaussian"),
    ];
    let mut figures = Vec::new();
    for (name, part, more, was_shown) in parts {
        let keys = [part, &more].into_iter().filter_map(Value::as_object).flatten();
        let keys = keys
            .filter(|(_, value)| !value.is_null())
            .map(|(key, value)| (key.clone(), value.clone()));
        let mut migrated = json!({name: keys.collect::<serde_json::Map<_, _>>()});
        figure(&mut migrated);
        figures.insert(if was_shown { 0 } else { figures.len() }, migrated);
    }
    if let Some(stored) = stored.as_object_mut() {
        stored.insert("figures".to_owned(), figures.into());
    }
}

#[cfg(test)]
mod tests {
    use crate::{
        figures::{AnyFigure, framing::Framing},
        frontend::spec::Spec,
    };

    #[test]
    fn an_old_zoom_keeps_the_axes_that_it_was_made_on() {
        let camera = r#"{"anchor":[1,1],"offset":[0.0,0.0],"extent":[2.0,2.0]}"#;
        for (version, lattice, camera, framing) in [
            (3, "[1000,0,1]", camera, Framing::Log),
            (3, "[1000,0,1]", "null", Framing::Auto),
            (3, "[1000,377,1]", camera, Framing::Auto),
            (4, "[1000,0,1]", camera, Framing::Auto),
        ] {
            let sail = format!(r#"{{"lattice":{lattice},"framing":"auto","camera":{camera}}}"#);
            let json = format!(
                r#"{{"version":{version},"figure":{{"sail":{sail}}},"theme":"light","transparent":false}}"#
            );
            let AnyFigure::Sail(sail) = Spec::from_json(&json).unwrap().figure else { panic!() };
            assert_eq!(sail.look.framing, framing, "{json}");
        }
    }
}
