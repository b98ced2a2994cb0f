//! Opens the native window, and explains a failure to.

use std::{
    panic::{self, AssertUnwindSafe},
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering::Relaxed},
    },
};

use crate::{
    frontend::start::{Start, WindowError},
    gui::{
        app::App,
        platform::desktop::{files::SettingsFile, thread},
        settings::Store,
    },
};

/// Whether windows need an X11 or Wayland server, and libraries that are loaded at run time.
const NEEDS_SERVER: bool = cfg!(all(unix, not(target_os = "macos")));

const LIBRARIES: &str = "A system library is probably missing. On Debian or Ubuntu:
  sudo apt install libx11-6 libx11-xcb1 libxcursor1 libxi6 libxkbcommon0 libxkbcommon-x11-0 libgl1 libglx-mesa0 libgl1-mesa-dri
and under Wayland also libwayland-client0 libwayland-egl1 libegl1. Other systems have the same libraries under similar names.";

fn failed(cause: &str) -> WindowError {
    // The toolkit's errors begin with a place in its own source.
    let cause = cause
        .rsplit_once(".rs:")
        .and_then(|(_, rest)| rest.split_once(": "))
        .map_or(cause, |(_, rest)| rest);
    let advice = if NEEDS_SERVER {
        LIBRARIES
    } else {
        "It needs a graphics driver with OpenGL 2.0 or later."
    };
    WindowError::Failed(format!("the window could not open: {cause}\n{advice}"))
}

/// With no console, an error needs a window of its own.
#[cfg(feature = "windowed")]
pub fn show_failure(cause: &str) {
    rfd::MessageDialog::new()
        .set_title("sailbasis")
        .set_level(rfd::MessageLevel::Error)
        .set_description(crate::notation::phrases::sentence(cause))
        .show();
}

fn icon() -> Option<egui::IconData> {
    eframe::icon_data::from_png_bytes(include_bytes!("../../../assets/sailbasis.png")).ok()
}

pub fn open(start: Start) -> Result<(), WindowError> {
    let is_set = |name: &&str| std::env::var_os(name).is_some_and(|value| !value.is_empty());
    if NEEDS_SERVER && !["DISPLAY", "WAYLAND_DISPLAY", "WAYLAND_SOCKET"].iter().any(is_set) {
        return Err(WindowError::NoDisplay(
            "neither DISPLAY nor WAYLAND_DISPLAY is set".to_owned(),
        ));
    }
    #[cfg(all(unix, not(target_os = "macos")))]
    super::linux::restart_if_bus_hangs();
    let store = Store::open(SettingsFile::usual());
    let viewport = egui::ViewportBuilder::default()
        .with_app_id("sailbasis")
        .with_inner_size(store.settings.window)
        .with_min_inner_size([360.0, 360.0])
        .with_clamp_size_to_monitor_size(true)
        .with_drag_and_drop(true)
        .with_icon(icon().unwrap_or_default());
    #[cfg_attr(any(windows, target_os = "macos"), expect(unused_mut))]
    let mut options = eframe::NativeOptions { viewport, dithering: false, ..Default::default() };
    #[cfg(all(unix, not(target_os = "macos")))]
    super::linux::fall_back_to_x11(&mut options);

    // The toolkit panics when a library is missing. Until the window is up, that is an error message.
    let started = Arc::new(AtomicBool::new(false));
    let usual_hook = panic::take_hook();
    let reports = Arc::clone(&started);
    panic::set_hook(Box::new(move |info| {
        if reports.load(Relaxed) {
            usual_hook(info);
        }
    }));
    let create = Box::new(|creation: &eframe::CreationContext| {
        started.store(true, Relaxed);
        let app = App::new(&creation.egui_ctx, store, start);
        #[cfg(all(unix, not(target_os = "macos")))]
        super::linux::follow_settings(creation.egui_ctx.clone());
        Ok(Box::new(app) as Box<dyn eframe::App>)
    });
    match panic::catch_unwind(AssertUnwindSafe(|| eframe::run_native("sailbasis", options, create)))
    {
        Ok(Ok(())) => Ok(()),
        Ok(Err(eframe::Error::WinitEventLoop(error)))
            if !error.to_string().to_lowercase().contains("librar") =>
        {
            Err(WindowError::NoDisplay(
                "the one that DISPLAY or WAYLAND_DISPLAY names does not answer".to_owned(),
            ))
        }
        Ok(Err(error)) => Err(failed(&error.to_string())),
        Err(panic) if started.load(Relaxed) => panic::resume_unwind(panic),
        Err(panic) => {
            Err(failed(thread::cause_of(&*panic).unwrap_or("the window toolkit gave up")))
        }
    }
}
