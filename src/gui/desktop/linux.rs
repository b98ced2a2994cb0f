//! X11 and Wayland, on Linux and the BSDs.

use std::{env::var_os, os::unix::net::UnixStream, path::PathBuf};

use egui::{Context, Theme};
use winit::platform::x11::EventLoopBuilderExtX11;
use zbus::{
    blocking::{Connection, Proxy},
    zvariant::{OwnedValue, Value},
};

const COLOUR_SCHEME: (&str, &str) = ("org.freedesktop.appearance", "color-scheme");

/// winit takes a `WAYLAND_DISPLAY` at its word, though tmux and ssh often leave a stale one.
pub fn fall_back_to_x11(options: &mut eframe::NativeOptions) {
    let socket = var_os("WAYLAND_DISPLAY")
        .map(|name| PathBuf::from(var_os("XDG_RUNTIME_DIR").unwrap_or_default()).join(name));
    if var_os("WAYLAND_SOCKET").is_none()
        && socket.is_some_and(|socket| UnixStream::connect(socket).is_err())
    {
        options.event_loop_builder = Some(Box::new(|builder| {
            builder.with_x11();
        }));
    }
}

/// winit knows no theme here. The desktop's settings portal does, if there is one.
pub fn follow_theme(context: Context) {
    // With no portal the theme stays light.
    std::thread::spawn(move || watch_portal(&context).ok());
}

fn watch_portal(context: &Context) -> zbus::Result<()> {
    let portal = Proxy::new(
        &Connection::session()?,
        "org.freedesktop.portal.Desktop",
        "/org/freedesktop/portal/desktop",
        "org.freedesktop.portal.Settings",
    )?;
    let changes = portal.receive_signal_with_args(
        "SettingChanged",
        &[(0, COLOUR_SCHEME.0), (1, COLOUR_SCHEME.1)],
    )?;
    let apply = |scheme: &OwnedValue| {
        context.options_mut(|options| options.fallback_theme = theme(scheme));
        context.request_repaint();
    };
    apply(&portal.call("Read", &COLOUR_SCHEME)?);
    for change in changes {
        let (_, _, scheme): (String, String, OwnedValue) = change.body().deserialize()?;
        apply(&scheme);
    }
    Ok(())
}

/// 1 asks for dark. `Read` wraps the number once more than the signal does.
fn theme(scheme: &Value) -> Theme {
    match scheme {
        Value::Value(inner) => theme(inner),
        Value::U32(1) => Theme::Dark,
        _ => Theme::Light,
    }
}
