//! Fonts, colours and spacing of the window.

use std::sync::Arc;

use egui::{
    Color32, Context, FontData, FontDefinitions, FontFamily, FontId, Stroke, TextStyle, Ui,
    Visuals, vec2,
};

use crate::scene::{Font, Role, Theme, font::Face};

pub const TITLE: Font = Font::bold(18.0);
/// n, and the line that a view adds up to.
pub const RESULT: Font = Font::bold(16.0);
/// The line that a panel leads with.
pub const LEAD: Font = Font::bold(15.0);
pub const STRONG: Font = Font::bold(14.0);
pub const BODY: Font = Font::regular(14.0);
pub const BUTTON: Font = Font::regular(13.5);
/// Rows of lists, and asides.
pub const ROW: Font = Font::regular(13.0);
/// Names of columns, and the table of keys.
pub const SMALL: Font = Font::regular(12.5);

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

pub fn theme(ui: &Ui) -> Theme {
    if ui.visuals().dark_mode { Theme::Dark } else { Theme::Light }
}

fn in_theme(role: Role, theme: Theme) -> Color32 {
    let [red, green, blue] = role.colour(theme);
    Color32::from_rgb(red, green, blue)
}

pub fn colour(ui: &Ui, role: Role) -> Color32 {
    in_theme(role, theme(ui))
}

fn visuals(theme: Theme) -> Visuals {
    let hex = |light: u32, dark: u32| {
        let [_, red, green, blue] = if theme == Theme::Dark { dark } else { light }.to_be_bytes();
        Color32::from_rgb(red, green, blue)
    };
    let (ink, ground, border) =
        (in_theme(Role::Ink, theme), in_theme(Role::Ground, theme), hex(0xD3_D9_E1, 0x39_42_50));
    let mut visuals = if theme == Theme::Dark { Visuals::dark() } else { Visuals::light() };
    visuals.panel_fill = hex(0xF5_F7_F9, 0x1B_20_29);
    visuals.window_fill = visuals.panel_fill;
    visuals.window_stroke = Stroke::new(1.0, border);
    visuals.extreme_bg_color = ground;
    visuals.hyperlink_color = in_theme(Role::Good, theme);
    visuals.weak_text_color = Some(in_theme(Role::Muted, theme));
    visuals.selection.bg_fill = hex(0xD3_E6_F5, 0x24_46_63);
    visuals.selection.stroke = Stroke::new(1.0, ink);
    // A blinking cursor would repaint a window that is left alone.
    visuals.text_cursor.blink = false;
    let (button, hovered) = (hex(0xFF_FF_FF, 0x27_2E_3A), hex(0xE9_F0_F7, 0x31_3B_4A));
    let widgets = &mut visuals.widgets;
    let accent = in_theme(Role::Good, theme);
    for (widget, fill, edge) in [
        (&mut widgets.noninteractive, button, border),
        (&mut widgets.inactive, button, border),
        (&mut widgets.hovered, hovered, in_theme(Role::Faint, theme)),
        (&mut widgets.active, hovered, accent),
        (&mut widgets.open, hovered, border),
    ] {
        widget.weak_bg_fill = fill;
        widget.bg_fill = fill;
        widget.bg_stroke = Stroke::new(1.0, edge);
        widget.fg_stroke.color = ink;
        widget.corner_radius = 4.into();
        widget.expansion = 0.0;
    }
    visuals.widgets.inactive.bg_fill = hex(0xD6_DC_E4, 0x3C_47_58);
    visuals
}

pub fn install(context: &Context) {
    let mut fonts = FontDefinitions::empty();
    let regular = Face::Sans.name().to_owned();
    for face in Face::ON_SCREEN {
        let mut data = FontData::from_static(face.data());
        // A quarter of an em, as figures are laid out with.
        data.tweak.thin_space_width = 0.74;
        fonts.font_data.insert(face.name().to_owned(), Arc::new(data));
        fonts
            .families
            .insert(face_id(face, 1.0).family, vec![face.name().to_owned(), regular.clone()]);
    }
    fonts.families.insert(FontFamily::Monospace, vec![regular]);
    context.set_fonts(fonts);
    context.set_visuals_of(egui::Theme::Light, visuals(Theme::Light));
    context.set_visuals_of(egui::Theme::Dark, visuals(Theme::Dark));
    context.options_mut(|options| options.fallback_theme = egui::Theme::Light);
    context.all_styles_mut(|style| {
        let sizes = [
            (TextStyle::Small, Font::regular(12.0)),
            (TextStyle::Body, BODY),
            (TextStyle::Button, BUTTON),
            (TextStyle::Monospace, BODY),
            (TextStyle::Heading, TITLE),
        ];
        style.text_styles = sizes.map(|(style, font)| (style, font_id(font))).into();
        style.spacing.item_spacing = vec2(6.0, 6.0);
        style.spacing.button_padding = vec2(9.0, 4.0);
        style.spacing.interact_size.y = 26.0;
        style.spacing.scroll = egui::style::ScrollStyle::solid();
        style.interaction.tooltip_delay = 0.3;
    });
}
