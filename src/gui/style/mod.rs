//! The design system: every size, space, colour and icon of the window has its one name here.

pub mod fonts;
mod icon;
pub mod measures;
mod tone;

use std::sync::Arc;

use egui::{
    Color32, Context, FontData, FontDefinitions, FontFamily, FontId, Shadow, Stroke, TextStyle,
    Visuals, vec2,
};

use self::{
    fonts::{BODY, CONTROL, SMALL, TITLE},
    measures::{CARD_RADIUS, CONTROL_HEIGHT, FOCUS_RING, GAP, RADIUS, TIGHT},
};
pub use self::{
    icon::Icon,
    tone::{Paint, Tone, colour, theme},
};
use crate::scene::{Font, Role, Theme, font::Face};

const ICONS: &str = "Icons";

pub fn face_id(face: Face, size: f64) -> FontId {
    let family = if face == Face::Sans {
        FontFamily::Proportional
    } else {
        FontFamily::Name(face.name().into())
    };
    FontId::new(size as f32, family)
}

pub fn font_id(font: Font) -> FontId {
    face_id(font.face(false), font.size)
}

pub fn icon_font(size: f32) -> FontId {
    FontId::new(size, FontFamily::Name(ICONS.into()))
}

fn visuals(theme: Theme) -> Visuals {
    let [ink, ground, accent] =
        [Role::Ink, Role::Ground, Role::Good].map(|role| role.in_theme(theme));
    let mut visuals = if theme == Theme::Dark { Visuals::dark() } else { Visuals::light() };
    visuals.panel_fill = Tone::Panel.in_theme(theme);
    visuals.window_fill = if theme == Theme::Dark { visuals.panel_fill } else { ground };
    visuals.window_stroke = Stroke::new(1.0, Tone::Line.in_theme(theme));
    visuals.menu_corner_radius = CARD_RADIUS.into();
    visuals.popup_shadow =
        Shadow { offset: [0, 2], blur: 10, spread: 0, color: Color32::from_black_alpha(26) };
    visuals.extreme_bg_color = ground;
    visuals.weak_text_color = Some(Role::Muted.in_theme(theme));
    visuals.selection.bg_fill = accent.gamma_multiply(0.2);
    visuals.selection.stroke = Stroke::new(FOCUS_RING, accent);
    // A blinking cursor would repaint a window that is left alone.
    visuals.text_cursor.blink = false;
    let widgets = &mut visuals.widgets;
    for widget in [
        &mut widgets.noninteractive,
        &mut widgets.inactive,
        &mut widgets.hovered,
        &mut widgets.active,
        &mut widgets.open,
    ] {
        widget.weak_bg_fill = ground;
        widget.bg_fill = Tone::Edge.in_theme(theme);
        widget.bg_stroke = Stroke::new(1.0, Tone::Edge.in_theme(theme));
        widget.fg_stroke.color = ink;
        widget.corner_radius = RADIUS.into();
        widget.expansion = 0.0;
    }
    widgets.noninteractive.bg_stroke = visuals.window_stroke;
    visuals
}

pub fn install(context: &Context) {
    let mut fonts = FontDefinitions::empty();
    let sans = Face::Sans.name().to_owned();
    for face in Face::ON_SCREEN {
        let mut data = FontData::from_static(face.data());
        // egui takes it as a share of a space, where figures take it from the font.
        data.tweak.thin_space_width = 0.74;
        fonts.font_data.insert(face.name().to_owned(), Arc::new(data));
        fonts
            .families
            .insert(face_id(face, 1.0).family, vec![face.name().to_owned(), sans.clone()]);
    }
    fonts.font_data.insert(ICONS.to_owned(), Arc::new(FontData::from_static(Icon::FONT)));
    fonts.families.insert(icon_font(1.0).family, vec![ICONS.to_owned(), sans.clone()]);
    fonts.families.insert(FontFamily::Monospace, vec![sans]);
    context.set_fonts(fonts);
    context.set_visuals_of(egui::Theme::Light, visuals(Theme::Light));
    context.set_visuals_of(egui::Theme::Dark, visuals(Theme::Dark));
    context.options_mut(|options| options.fallback_theme = egui::Theme::Light);
    context.all_styles_mut(|style| {
        let sizes = [
            (TextStyle::Small, SMALL),
            (TextStyle::Body, BODY),
            (TextStyle::Button, CONTROL),
            (TextStyle::Monospace, BODY),
            (TextStyle::Heading, TITLE),
        ];
        style.text_styles = sizes.map(|(style, font)| (style, font_id(font))).into();
        style.spacing.item_spacing = vec2(GAP, GAP);
        style.spacing.menu_margin = GAP.into();
        style.spacing.interact_size.y = CONTROL_HEIGHT;
        style.spacing.scroll = egui::style::ScrollStyle {
            floating_width: TIGHT,
            bar_width: GAP,
            bar_outer_margin: TIGHT,
            dormant_handle_opacity: 1.0,
            active_handle_opacity: 1.0,
            active_background_opacity: 0.0,
            interact_background_opacity: 0.0,
            foreground_color: false,
            ..egui::style::ScrollStyle::floating()
        };
        // Only pictures move, and only to explain.
        style.animation_time = 0.0;
        style.scroll_animation = egui::style::ScrollAnimation::none();
        style.interaction.tooltip_delay = 0.3;
    });
}
