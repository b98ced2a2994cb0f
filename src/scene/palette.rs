//! Colours, named by what they mean. The hues follow Okabe and Ito's colour-blind-safe set.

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
            Self::Ground => [0xFF_FF_FF, 0x14_18_1F, 0xFF_FF_FF],
            Self::Ink => [0x1C_24_30, 0xE6_EA_F0, 0x00_00_00],
            Self::Muted => [0x5F_6B_7A, 0x9A_A6_B5, 0x44_44_44],
            Self::Faint => [0xB4_BE_CB, 0x4A_55_66, 0xB0_B0_B0],
            Self::Dot => [0x55_65_7B, 0xA0_B0_C6, 0x33_33_33],
            Self::Hull => [0xE7_EE_F7, 0x1F_2A_3A, 0xF0_F0_F0],
            Self::Triangle => [0xFA_F2_B0, 0x46_3B_7A, 0xD0_D0_D0],
            Self::Region => [0xDD_F0_E8, 0x17_38_31, 0xE4_E4_E4],
            Self::U | Self::Good => [0x00_72_B2, 0x56_B4_E9, 0x00_00_00],
            Self::V => [0x00_85_61, 0x2F_D0_A0, 0x00_00_00],
            Self::Bad => [0xC8_54_00, 0xFF_92_48, 0x00_00_00],
            Self::Accent => [0xB0_4A_8A, 0xE8_93_C4, 0x70_70_70],
        };
        let chosen = match theme {
            Theme::Light => light,
            Theme::Dark => dark,
            Theme::Print => print,
        };
        let [_, red, green, blue] = chosen.to_be_bytes();
        [red, green, blue]
    }
}
