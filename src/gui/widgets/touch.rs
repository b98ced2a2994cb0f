//! What a finger does in place of a hover.

use egui::{Context, Id, InputState, Pos2, Response};

pub fn is_used(context: &Context) -> bool {
    context.input(InputState::has_touch_screen)
}

/// Whether a second finger is down, which turns any drag into a pinch.
pub fn is_pinching(context: &Context) -> bool {
    context.input(|input| input.multi_touch().is_some())
}

#[derive(Clone, Copy)]
struct Tap {
    widget: Id,
    at: Pos2,
    pass: u64,
}

/// Where a widget was tapped. That lasts until the next press, or until the widget is not asked.
pub fn tapped(response: &Response) -> Option<Pos2> {
    let context = &response.ctx;
    if !is_used(context) {
        return None;
    }
    let (key, pass) = (Id::unique("the last tap"), context.cumulative_pass_nr());
    let (click, is_pressed) = context.input(|input| {
        (
            input.pointer.interact_pos().filter(|_| input.pointer.primary_clicked()),
            input.pointer.any_pressed(),
        )
    });
    let new = click.filter(|&at| {
        response.interact_rect.contains(at) && context.layer_id_at(at) == Some(response.layer_id)
    });
    let old = context
        .data(|data| data.get_temp::<Tap>(key))
        .filter(|tap| tap.widget == response.id && tap.pass + 1 >= pass && !is_pressed);
    let at = new.or(old.map(|tap| tap.at))?;
    context.data_mut(|data| data.insert_temp(key, Tap { widget: response.id, at, pass }));
    Some(at)
}
