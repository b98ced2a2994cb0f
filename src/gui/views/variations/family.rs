//! Why there are infinitely many Gaussian solutions, and the members of a family one by one.

use egui::{Button, Ui};

use crate::{
    gui::{
        model::{Message, ViewContext},
        style::{LEAD, ROW},
        widgets,
    },
    math::gaussian::family::{Family, Member},
    notation::{family, phrases},
    scene::Role,
    text::{Text, text},
};

/// It works out members a little ahead of the one that is shown.
#[derive(Default)]
pub struct FamilyPanel {
    members: Vec<Member>,
    has_all: bool,
    shown: usize,
}

impl FamilyPanel {
    /// Returns the member that the user has just stepped to.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        cx: &mut ViewContext,
        found: Option<&Family>,
    ) -> Option<&Member> {
        let Some(found) = found else {
            widgets::aside(ui, family::NO_WITNESS);
            return None;
        };
        let (before, next) = (self.shown, self.shown + 1);
        if self.members.len() <= next && !self.has_all {
            self.members = found.members().take(2 * next + 1).collect();
            self.has_all = self.members.len() <= 2 * next;
        }
        widgets::paragraph(
            ui,
            "The solutions: infinite, proven",
            if widgets::is_low(ui) { ROW } else { LEAD },
            Role::Good,
        );
        widgets::paragraph(ui, family::reason(found), ROW, Role::Ink);
        ui.horizontal_wrapped(|ui| {
            let onwards = ui.add_enabled(next < self.members.len(), Button::new("Next in family"));
            if onwards
                .on_disabled_hover_text("The limits are 1000 members, and about 4,900 digits")
                .clicked()
            {
                self.shown = next;
            }
            if ui.add_enabled(next > 1, Button::new("Previous")).clicked() {
                self.shown = next - 2;
            }
            if ui.button("Copy").on_hover_text("Copy this member with all its digits").clicked() {
                cx.send(Message::Copy(
                    self.members[before]
                        .iter()
                        .map(phrases::plain_gaussian)
                        .collect::<Vec<_>>()
                        .join(", "),
                ));
            }
        });
        let (k, member) = (self.shown, &self.members[self.shown]);
        let norm = Text::number(member[0].norm_sqr().max(member[1].norm_sqr()));
        widgets::paragraph(
            ui,
            text!("Member {}, of norm {norm}: {}", k + 1, family::products(member), norm)
                .elided(24),
            ROW,
            Role::Good,
        );
        (self.shown != before).then_some(member)
    }
}
