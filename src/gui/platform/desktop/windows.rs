//! The console that a double click brings along.
//!
//! A terminal would not wait for a windowed program or see its exit code, so this is a console
//! program. From Windows 11 24H2 on, its manifest tells the system to make no console for it.

#![expect(unsafe_code, reason = "the standard library cannot ask about the console or leave it")]

use windows_sys::Win32::System::Console::{FreeConsole, GetConsoleProcessList};

/// Closes the console, unless a shell shares it.
pub fn leave_own_console() {
    let mut process = 0;
    // SAFETY: the list has room for the one number that is asked for, and FreeConsole takes nothing.
    unsafe {
        if GetConsoleProcessList(&raw mut process, 1) == 1 {
            FreeConsole();
        }
    }
}

/// With no console, an error needs a window of its own.
pub fn report_without_console(message: &str) {
    let mut process = 0;
    // SAFETY: as above.
    if unsafe { GetConsoleProcessList(&raw mut process, 1) } == 0 {
        rfd::MessageDialog::new()
            .set_title("sailbasis")
            .set_level(rfd::MessageLevel::Error)
            .set_description(message)
            .show();
    }
}
