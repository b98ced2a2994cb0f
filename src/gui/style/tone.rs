//! The colours of the window's own surfaces. Text and pictures have a [`Role`].

use egui::{Color32, Ui};

use crate::scene::{Role, Theme};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    Panel,
    /// Only parts things.
    Line,
    /// The outline by which a control is known.
    Edge,
    /// Under the segments of a choice.
    Track,
    Hovered,
    Selected,
}

pub trait Paint: Copy {
    fn in_theme(self, theme: Theme) -> Color32;
}

impl Paint for Role {
    fn in_theme(self, theme: Theme) -> Color32 {
        let [red, green, blue] = self.colour(theme);
        Color32::from_rgb(red, green, blue)
    }
}

impl Paint for Tone {
    fn in_theme(self, theme: Theme) -> Color32 {
        let [light, dark]: [u32; 2] = match self {
            Self::Panel => [0xF7_F8_FA, 0x19_1E_26],
            Self::Line => [0xE1_E5_EB, 0x2B_33_3F],
            Self::Edge => [0x7D_87_96, 0x74_80_92],
            Self::Track => [0xE9_EB_EF, 0x27_2E_39],
            Self::Hovered => [0xEC_EF_F4, 0x24_2B_36],
            Self::Selected => [0xE3_EE_FC, 0x1D_30_48],
        };
        let [_, red, green, blue] = if theme == Theme::Dark { dark } else { light }.to_be_bytes();
        Color32::from_rgb(red, green, blue)
    }
}

pub fn theme(ui: &Ui) -> Theme {
    if ui.visuals().dark_mode { Theme::Dark } else { Theme::Light }
}

pub fn colour(ui: &Ui, paint: impl Paint) -> Color32 {
    paint.in_theme(theme(ui))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// By WCAG 2.2.
    fn contrast(one: Color32, other: Color32) -> f64 {
        let luminance = |colour: Color32| {
            let [red, green, blue] = [colour.r(), colour.g(), colour.b()].map(|channel| {
                let share = f64::from(channel) / 255.0;
                if share <= 0.04045 { share / 12.92 } else { ((share + 0.055) / 1.055).powf(2.4) }
            });
            0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05
        };
        (luminance(one) / luminance(other)).max(luminance(other) / luminance(one))
    }

    #[test]
    fn text_and_controls_stand_out_from_every_ground() {
        assert!((contrast(Color32::WHITE, Color32::from_gray(0x76)) - 4.54).abs() < 0.01);
        for theme in [Theme::Light, Theme::Dark] {
            let surfaces = [Tone::Panel, Tone::Track, Tone::Hovered, Tone::Selected]
                .map(|tone| tone.in_theme(theme));
            let areas = [Role::Ground, Role::Hull, Role::Triangle, Role::Region]
                .map(|role| role.in_theme(theme));
            for ground in surfaces.into_iter().chain(areas) {
                for ink in [
                    Role::Ink,
                    Role::Muted,
                    Role::Dot,
                    Role::U,
                    Role::V,
                    Role::Good,
                    Role::Bad,
                    Role::Accent,
                ] {
                    assert!(contrast(ink.in_theme(theme), ground) >= 4.5, "{ink:?} on {ground:?}");
                }
            }
            for ground in surfaces.into_iter().chain([areas[0]]) {
                assert!(
                    contrast(Tone::Edge.in_theme(theme), ground) >= 3.0,
                    "an edge on {ground:?}"
                );
            }
        }
    }
}
