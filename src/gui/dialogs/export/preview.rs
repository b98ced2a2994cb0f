//! The small picture of what will be exported.

use egui::{Color32, Rect, Sense, TextureHandle, Ui, WidgetInfo, pos2, vec2};

use super::job::{Job, Painted, in_words};
use crate::{
    export::{Extent, Page, PaperSize, Request, Shortfall},
    gui::{
        style::{
            Tone, colour,
            measures::{CARD_RADIUS, TARGET, WIDE},
        },
        task::Search,
        widgets,
        widgets::Button,
    },
    scene::Theme,
};

const SIDE: f32 = 480.0;

struct Shown {
    texture: TextureHandle,
    page: Option<Page>,
    shortfall: Option<Shortfall>,
}

/// It is made again when its key changes.
pub struct Preview<K>(Search<K, Shown>);

impl<K: PartialEq> Preview<K> {
    pub fn new() -> Self {
        Self(Search::default())
    }

    /// Returns a size that the user has just agreed to.
    pub fn show(&mut self, ui: &mut Ui, key: K, job: Job) -> Option<PaperSize> {
        // In a low window it gives way, so that Save stays in view.
        let side =
            (ui.ctx().content_rect().height() - 290.0).clamp(140.0, SIDE).min(ui.available_width());
        ui.set_min_size(vec2(side, side + TARGET));
        let request = if let Job::Figure(_, request) | Job::Frame(_, request) = &job {
            Some(*request)
        } else {
            None
        };
        let (context, pixels) = (ui.ctx().clone(), f64::from(SIDE * ui.pixels_per_point()));
        let options =
            egui::TextureOptions::LINEAR.with_mipmap_mode(Some(egui::TextureFilter::Linear));
        self.0.run(ui.ctx(), key, move |progress| {
            let Painted { image, page, shortfall } = job.paint(Some(pixels), progress)?;
            Ok(Shown { texture: context.load_texture("preview", image, options), page, shortfall })
        });
        let shown = self.0.show(ui)?;
        picture(ui, &shown.texture, side, shown.page);
        widgets::aside(ui, size(shown.page?, request?));
        let shortfall = shown.shortfall.as_ref()?;
        widgets::complaint(ui, &shortfall.message(in_words));
        shortfall.enough.filter(|_| Button::new("Take that size").clicked(ui))
    }
}

fn size(page: Page, request: Request) -> String {
    if let Extent::Pixels(pixels) = request.extent {
        return format!("{} × {} px", pixels.width(), pixels.height());
    }
    let [width, height] = [page.size.width, page.size.height].map(|points| points * 2.54 / 72.0);
    format!("{width:.1} × {height:.1} cm on paper")
}

fn picture(ui: &mut Ui, texture: &TextureHandle, side: f32, page: Option<Page>) {
    let (room, response) =
        ui.allocate_exact_size(vec2(ui.available_width().max(side), side), Sense::hover());
    response.widget_info(|| WidgetInfo::labeled(egui::Role::Image, true, "Preview"));
    ui.painter().rect_filled(room, CARD_RADIUS, colour(ui, Tone::Track));
    let rect = Rect::from_center_size(
        room.center(),
        texture.size_vec2() * ((side - 2.0 * WIDE) / texture.size_vec2().max_elem()),
    );
    // A chequered ground shows through where the picture is transparent.
    if let Some(page) = page.filter(|page| page.transparent) {
        let grey = if page.theme == Theme::Dark { [45, 65] } else { [225, 245] };
        for (i, j) in (0..20_u8).flat_map(|i| (0..20_u8).map(move |j| (i, j))) {
            let square = Rect::from_min_size(
                rect.min + vec2(i.into(), j.into()) * (side / 20.0),
                egui::Vec2::splat(side / 20.0),
            );
            ui.painter_at(rect).rect_filled(
                square,
                0.0,
                Color32::from_gray(grey[usize::from((i + j) % 2)]),
            );
        }
    }
    ui.painter().image(
        texture.id(),
        rect,
        Rect::from_min_max(pos2(0.0, 0.0), pos2(1.0, 1.0)),
        Color32::WHITE,
    );
    ui.painter().rect_stroke(rect, 0.0, ui.visuals().window_stroke, egui::StrokeKind::Outside);
}
