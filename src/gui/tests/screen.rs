//! Paints egui's meshes in software, so that the window can be pictured with no display.

use std::{
    collections::HashMap,
    sync::{Arc, Mutex},
};

use egui::{
    Color32, ColorImage, ImageData, Pos2, Rect, TextureId, TexturesDelta,
    epaint::{Primitive, Vertex},
};

use super::User;

#[derive(Clone, Default)]
pub struct Textures(Arc<Mutex<HashMap<TextureId, ColorImage>>>);

impl egui_kittest::TestRenderer for Textures {
    fn handle_delta(&mut self, delta: &mut TexturesDelta) {
        let mut textures = self.0.lock().unwrap();
        for (id, changes) in &delta.set {
            for change in changes {
                let ImageData::Color(image) = &change.image;
                let Some([x, y]) = change.pos else {
                    textures.insert(*id, ColorImage::clone(image));
                    continue;
                };
                let whole = textures.get_mut(id).unwrap();
                for (k, row) in image.pixels.chunks(image.width().max(1)).enumerate() {
                    let start = (y + k) * whole.width() + x;
                    whole.pixels[start..start + row.len()].copy_from_slice(row);
                }
            }
        }
        delta.clear();
    }
}

/// Twice the area of a triangle, with its sign.
fn area(a: Pos2, b: Pos2, c: Pos2) -> f32 {
    (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)
}

fn triangle(screen: &mut ColorImage, clip: Rect, texture: &ColorImage, [a, b, c]: [Vertex; 3]) {
    let (whole, bounds) =
        (area(a.pos, b.pos, c.pos), Rect::from_points(&[a.pos, b.pos, c.pos]).intersect(clip));
    if whole == 0.0 || bounds.is_negative() {
        return;
    }
    let is_flat = a.color == b.color && b.color == c.color && a.uv == b.uv && a.color.is_opaque();
    for y in bounds.top().floor().max(clip.top().round()) as usize
        ..bounds.bottom().ceil().min(clip.bottom().round()) as usize
    {
        // A little off the centre, so that a pixel on an edge belongs to one triangle.
        let level = y as f32 + 0.5003;
        let crossings = [(a.pos, b.pos), (b.pos, c.pos), (c.pos, a.pos)]
            .into_iter()
            .filter(|(p, q)| (p.y < level) != (q.y < level));
        let ends = crossings.map(|(p, q)| p.x + (q.x - p.x) * (level - p.y) / (q.y - p.y));
        let (left, right) =
            ends.fold((f32::MAX, f32::MIN), |(left, right), x| (left.min(x), right.max(x)));
        let [left, right] =
            [left.max(clip.left()), right.min(clip.right())].map(|x| x.round() as usize);
        let start = y * screen.width();
        let Some(row) = screen.pixels.get_mut(start + left.min(right)..start + right) else {
            continue;
        };
        if is_flat {
            row.fill(a.color);
            continue;
        }
        for (x, pixel) in (left..right).zip(row) {
            let at = Pos2::new(x as f32 + 0.5, level);
            let [p, q] = [area(at, b.pos, c.pos) / whole, area(a.pos, at, c.pos) / whole];
            let mix = |a: f32, b: f32, c: f32| p * a + q * b + (1.0 - p - q) * c;
            let texel = |size: usize, share: f32| ((share * size as f32) as usize).min(size - 1);
            let texel = texture[(
                texel(texture.width(), mix(a.uv.x, b.uv.x, c.uv.x)),
                texel(texture.height(), mix(a.uv.y, b.uv.y, c.uv.y)),
            )];
            let ink = |k: usize| {
                mix(a.color[k].into(), b.color[k].into(), c.color[k].into()) * f32::from(texel[k])
                    / 255.0
            };
            let through = 1.0 - ink(3) / 255.0;
            let channel = |k: usize| (ink(k) + through * f32::from(pixel[k])).round() as u8;
            *pixel = Color32::from_rgb(channel(0), channel(1), channel(2));
        }
    }
}

impl User {
    pub fn screenshot(&self) -> ColorImage {
        let window = self.window.ctx.content_rect();
        let mut screen =
            ColorImage::filled([window.width() as usize, window.height() as usize], Color32::BLACK);
        let textures = self.textures.0.lock().unwrap();
        for clipped in self.window.ctx.tessellate(self.window.output().shapes.clone(), 1.0) {
            let Primitive::Mesh(mesh) = clipped.primitive else { continue };
            for corners in mesh.indices.as_chunks::<3>().0 {
                let corners = corners.map(|k| mesh.vertices[k as usize]);
                triangle(
                    &mut screen,
                    clipped.clip_rect.intersect(window),
                    &textures[&mesh.texture_id],
                    corners,
                );
            }
        }
        screen
    }
}
