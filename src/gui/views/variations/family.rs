//! Why there are infinitely many Gaussian solutions, and the members of a family one by one.

use egui::Ui;

use crate::{
    figures::GaussianFigure,
    gui::{
        model::{Message, ViewContext},
        style::{Icon, fonts::BODY, measures::GAP},
        widgets::{self, Button},
    },
    math::gaussian::family::{Family, MAX_MEMBERS, Member},
    notation::{family, phrases},
    scene::Role,
    text::{Text, text},
};

/// It works out members a little ahead of the one that is shown.
#[derive(Default)]
pub struct FamilyPanel {
    members: Vec<Member>,
    has_all: bool,
}

impl FamilyPanel {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        cx: &mut ViewContext,
        found: &Family,
        figure: &mut GaussianFigure,
    ) {
        let next = figure.member.clamp(1, MAX_MEMBERS as usize);
        if self.members.len() <= next && !self.has_all {
            self.members = found.members().take(2 * next + 1).collect();
            self.has_all = self.members.len() <= 2 * next;
        }
        // A link may ask for a member past the last.
        let next = next.min(self.members.len());
        let Some(before) = next.checked_sub(1) else { return };
        let mut shown = before;
        if next >= self.members.len() && self.members.len() < MAX_MEMBERS as usize {
            widgets::aside(ui, family::TOO_LONG);
        }
        ui.add_space(GAP);
        if !widgets::fold(ui, cx, "An infinite family", text!("member {}", next)) {
            return;
        }
        widgets::aside(ui, family::reason(found));
        ui.horizontal_wrapped(|ui| {
            if Button::icon(Icon::Left, "Previous in family").enabled(before > 0).clicked(ui) {
                shown = before - 1;
            }
            if Button::new("Next in family").enabled(next < self.members.len()).clicked(ui) {
                shown = next;
            }
            if Button::icon(Icon::Copy, "Copy this member with all its digits").clicked(ui) {
                cx.send(Message::Copy(
                    self.members[before].each_ref().map(phrases::plain_gaussian).join(", "),
                ));
            }
        });
        let k = shown;
        let member = &self.members[shown];
        let norm = Text::number(member[0].norm_sqr().max(member[1].norm_sqr()));
        widgets::paragraph(
            ui,
            text!("Member {}, with norms up to {norm}: {}", k + 1, family::products(member), norm)
                .elided(24),
            BODY,
            Role::Ink,
        );
        if shown != before {
            figure.member = shown + 1;
            figure.select_member(member);
        }
    }
}
