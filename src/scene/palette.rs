//! Colours, named by what they mean. The hues follow Okabe and Ito's colour-blind-safe set, darkened
//! or lightened until text in them has a contrast of 4.5.

use serde::{Deserialize, Serialize};

use crate::text::Role;

#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, strum::VariantArray,
)]
#[serde(rename_all = "snake_case")]
pub enum Theme {
    /// Colours on white
    #[default]
    Light,
    /// Colours on dark blue-grey
    Dark,
    /// Black, white and greys
    Print,
}

impl Role {
    /// Red, green and blue.
    pub const fn colour(self, theme: Theme) -> [u8; 3] {
        let [light, dark, print]: [u32; 3] = match self {
            Self::Ground => [0xFF_FF_FF, 0x12_16_1C, 0xFF_FF_FF],
            Self::Ink => [0x1A_21_30, 0xE8_EC_F2, 0x00_00_00],
            Self::Muted => [0x56_61_73, 0xA0_AB_BA, 0x44_44_44],
            Self::Faint => [0xBC_C5_D2, 0x46_51_62, 0xB0_B0_B0],
            Self::Dot => [0x55_65_7B, 0x9A_A8_BC, 0x33_33_33],
            Self::Hull => [0xEC_F1_F9, 0x1B_23_30, 0xF0_F0_F0],
            Self::Triangle => [0xFB_F3_C8, 0x2E_32_58, 0xD8_D8_D8],
            Self::Region => [0xE3_F4_EC, 0x15_2E_29, 0xE4_E4_E4],
            Self::Tried => [0xF6_E8_F1, 0x33_22_33, 0xE4_E4_E4],
            Self::U | Self::Good => [0x0B_61_BD, 0x6C_B4_FA, 0x00_00_00],
            Self::V => [0x00_74_51, 0x4F_D1_A1, 0x00_00_00],
            Self::Bad => [0xB2_41_0A, 0xFF_9A_52, 0x00_00_00],
            Self::Accent => [0xA2_38_80, 0xEC_9B_CC, 0x60_60_60],
        };
        let chosen = match theme {
            Theme::Light => light,
            Theme::Dark => dark,
            Theme::Print => print,
        };
        let [_, red, green, blue] = chosen.to_be_bytes();
        [red, green, blue]
    }

    /// What a caption calls its colour, at the start of a sentence.
    pub const fn colour_name(self, theme: Theme) -> &'static str {
        let [light, dark, print] = match self {
            Self::Ground => ["White", "Black", "White"],
            Self::Ink => ["Black", "White", "Black"],
            Self::Muted | Self::Dot => ["Grey"; 3],
            Self::Faint => ["Faint"; 3],
            Self::Hull => ["Pale blue", "Dark blue", "Pale grey"],
            Self::Triangle => ["Yellow", "Violet", "Grey"],
            Self::Region => ["Pale green", "Dark green", "Light grey"],
            Self::Tried => ["Pink", "Purple", "Light grey"],
            Self::U | Self::Good => ["Blue", "Blue", "Black"],
            Self::V => ["Green", "Green", "Black"],
            Self::Bad => ["Orange", "Orange", "Black"],
            Self::Accent => ["Purple", "Pink", "Dark grey"],
        };
        match theme {
            Theme::Light => light,
            Theme::Dark => dark,
            Theme::Print => print,
        }
    }
}
