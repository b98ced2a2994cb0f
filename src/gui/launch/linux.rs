//! X11 and Wayland, on Linux and the BSDs.

use std::{
    env::{self, var_os},
    os::unix::{net::UnixStream, process::CommandExt},
    path::PathBuf,
    process::Command,
    sync::mpsc,
    time::Duration,
};

use egui::{Context, Theme};
use winit::platform::x11::EventLoopBuilderExtX11;
use zbus::{
    blocking::{Connection, Proxy},
    zvariant::{OwnedValue, Value},
};

use crate::gui::platform::set_prefers_less_motion;

const APPEARANCE: &str = "org.freedesktop.appearance";
/// The namespaces and keys that are followed. Older GNOME has only its own key for motion.
const SETTINGS: [(&str, &str); 3] = [
    ("org.gnome.desktop.interface", "enable-animations"),
    (APPEARANCE, "reduced-motion"),
    (APPEARANCE, "color-scheme"),
];

const BUS_PATIENCE: Duration = Duration::from_secs(2);

/// Under Wayland, the title bar asks the session bus through a child process, and waits for ever. So if
/// that bus hangs, the program starts afresh without one.
pub fn restart_if_bus_hangs() {
    if var_os("WAYLAND_DISPLAY").or_else(|| var_os("WAYLAND_SOCKET")).is_none() {
        return;
    }
    let (answered, answer) = mpsc::channel();
    // A refusal is an answer too.
    std::thread::spawn(move || answered.send(Connection::session().is_ok()));
    if answer.recv_timeout(BUS_PATIENCE).is_err()
        && let Ok(program) = env::current_exe()
    {
        eprintln!(
            "sailbasis: the session bus does not answer; the desktop's theme, file chooser and screen reader are out of reach"
        );
        let mut again = Command::new(program);
        let error =
            again.args(env::args_os().skip(1)).env("DBUS_SESSION_BUS_ADDRESS", "disabled:").exec();
        eprintln!("sailbasis: cannot start without it: {error}");
    }
}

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

/// winit knows no theme here, and no wish for less motion. The desktop's settings portal does.
pub fn follow_settings(context: Context) {
    // With no portal the theme stays light, and pictures move.
    std::thread::spawn(move || watch_portal(&context).ok());
}

fn watch_portal(context: &Context) -> zbus::Result<()> {
    let portal = Proxy::new(
        &Connection::session()?,
        "org.freedesktop.portal.Desktop",
        "/org/freedesktop/portal/desktop",
        "org.freedesktop.portal.Settings",
    )?;
    let changes = portal.receive_signal("SettingChanged")?;
    let apply = |key: &str, value: &OwnedValue| {
        match (key, unwrapped(value)) {
            ("color-scheme", value) => {
                let theme = if *value == Value::U32(1) { Theme::Dark } else { Theme::Light };
                context.options_mut(|options| options.fallback_theme = theme);
            }
            (_, value) => {
                set_prefers_less_motion(
                    context,
                    matches!(value, Value::U32(1) | Value::Bool(false)),
                );
            }
        }
        context.request_repaint();
    };
    for setting in SETTINGS {
        if let Ok(value) = portal.call("Read", &setting) {
            apply(setting.1, &value);
        }
    }
    for change in changes {
        let (namespace, key, value): (String, String, OwnedValue) = change.body().deserialize()?;
        if SETTINGS.contains(&(&namespace, &key)) {
            apply(&key, &value);
        }
    }
    Ok(())
}

/// `Read` wraps a value once more than the signal does.
fn unwrapped<'a>(value: &'a Value<'a>) -> &'a Value<'a> {
    if let Value::Value(inner) = value { unwrapped(inner) } else { value }
}
