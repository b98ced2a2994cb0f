//! Lights the part of the plot that a link of the chain speaks of.

use crate::{
    figures::kit::plane::Picture,
    gui::{views::chain::Link, widgets::plot::Canvas},
    math::{Kind, Lattice, Vector},
    scene::FAR,
};

const ORIGIN: Vector = Vector::new(0, 0);

pub fn light(canvas: &mut Canvas, picture: &Picture, lattice: Lattice, link: Link) {
    let view = &picture.view;
    let kind = lattice.kind();
    let [u, v] = kind.vectors();
    let (segments, points) = match (link, kind) {
        (Link::Lattice, _) => {
            let drawn = picture.spots.iter().map(|spot| spot.point);
            let basis = lattice.basis().rows().map(|vector| [ORIGIN, vector]);
            (basis.to_vec(), drawn.filter(|&point| lattice.contains(point)).collect())
        }
        (Link::Sailbasis, Kind::Good(_)) => (vec![[u, v]], vec![u, v]),
        (Link::Sailbasis, Kind::Bad(_)) => (vec![[ORIGIN, Vector::new(FAR, FAR)]], vec![u]),
        (Link::Matrix, _) => (vec![[ORIGIN, u], [ORIGIN, v]], vec![u, v]),
    };
    for [from, to] in segments {
        canvas.glow(view, &view.path(from.into(), to.into()));
    }
    canvas.glow_points(view, points);
}
