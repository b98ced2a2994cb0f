//! The small picture of what will be exported.

use std::sync::Arc;

use egui::{Color32, Rect, Sense, TextureHandle, Ui, WidgetInfo, pos2, vec2};

use crate::{
    export::{Advice, Extent, Format, Page, Request},
    gui::{
        style::{
            Tone, colour,
            measures::{CARD_RADIUS, TARGET, WIDE},
        },
        task::Search,
        widgets,
        widgets::Button,
        work::{Job, Paint, Painted, in_words},
    },
    scene::Theme,
    text::Text,
};

const SIDE: f32 = 480.0;

/// It is made again when its job changes.
#[derive(Default)]
pub struct Preview {
    painting: Search<Paint>,
    texture: Option<Texture>,
}

struct Texture {
    of: Arc<Painted>,
    handle: TextureHandle,
}

impl Texture {
    fn new(ui: &Ui, of: &Arc<Painted>) -> Self {
        let size = [of.image.pixels.width(), of.image.pixels.height()].map(|side| side as usize);
        let image = egui::ColorImage::from_rgba_unmultiplied(size, &of.image.rgba);
        let options =
            egui::TextureOptions::LINEAR.with_mipmap_mode(Some(egui::TextureFilter::Linear));
        Self { of: Arc::clone(of), handle: ui.ctx().load_texture("preview", image, options) }
    }
}

impl Preview {
    /// What a bare figure leaves out.
    pub fn caption(&self) -> Option<&Text> {
        Some(&self.texture.as_ref()?.of.report.caption).filter(|caption| !caption.is_empty())
    }

    /// Returns a size that the user has just agreed to.
    pub fn show(&mut self, ui: &mut Ui, job: Job, format: Format) -> Option<Advice> {
        // In a low window it gives way, so that Save stays in view.
        let side =
            (ui.ctx().content_rect().height() - 290.0).clamp(140.0, SIDE).min(ui.available_width());
        ui.set_min_size(vec2(side, side + TARGET));
        let request = if let Job::Figure(_, request) | Job::Frame(_, request) = &job {
            Some(*request)
        } else {
            None
        };
        self.painting
            .run(ui.ctx(), Paint { job, format, side: f64::from(SIDE * ui.pixels_per_point()) });
        let shown = self.painting.show(ui)?;
        self.texture.take_if(|texture| !Arc::ptr_eq(&texture.of, &shown));
        let texture = self.texture.get_or_insert_with(|| Texture::new(ui, &shown));
        picture(ui, &texture.handle, side, shown.page);
        let pages =
            (shown.page_count > 1).then(|| format!(", the first of {} pages", shown.page_count));
        widgets::aside(ui, size(shown.page?, request?) + &pages.unwrap_or_default());
        for warning in shown.report.warnings(in_words) {
            widgets::complaint(ui, &warning);
        }
        shown
            .report
            .shortfall
            .as_ref()?
            .advice
            .filter(|_| Button::new("Take that size").clicked(ui))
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
