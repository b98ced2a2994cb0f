//! Files, which a browser holds in memory until they are whole.

use std::{
    io::{self, Write},
    path::{Path, PathBuf},
};

use zip::{ZipWriter, write::SimpleFileOptions};

use super::host;
use crate::{
    export::{
        self, Format,
        series::{self, Frames, Output},
    },
    gui::platform::{Chooser, Handover, Storage, Target, Written},
};

/// A page is closed with no warning, so settings are written at once.
pub const SAVE_DELAY: f64 = 0.0;
pub const CHOOSER: Option<Chooser> = None;

const MAX_MEGABYTES: usize = 200;

/// Bytes, up to the limit.
#[derive(Default)]
struct Bounded(Vec<u8>);

impl Write for Bounded {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.0.len() + bytes.len() > MAX_MEGABYTES * 1_000_000 {
            return Err(io::Error::other(format!(
                "it is past the limit of {MAX_MEGABYTES} MB for a file in a browser. The desktop app has no such limit"
            )));
        }
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

pub fn folder(_: Option<&Path>) -> PathBuf {
    PathBuf::new()
}

pub fn path(typed: &str) -> Result<PathBuf, String> {
    if typed.is_empty() || typed.contains(['/', '\\']) {
        return Err("type the name of a file, with no folder: the browser chooses that".to_owned());
    }
    Ok(typed.into())
}

/// True: the browser asks for the picture, which then arrives.
pub fn pick_picture() -> bool {
    host::pick_picture();
    true
}

pub fn write(
    target: &Target,
    fill: impl FnOnce(&mut (dyn Write + Send)) -> io::Result<()>,
) -> Written {
    file(&target.path, fill)
}

fn file(path: &Path, fill: impl FnOnce(&mut (dyn Write + Send)) -> io::Result<()>) -> Written {
    let mut bytes = Bounded::default();
    fill(&mut bytes).map_err(|error| export::Error::Write {
        path: path.to_owned(),
        cause: error.to_string(),
    })?;
    Ok(Some(Handover::Download { name: path.display().to_string(), bytes: bytes.0 }))
}

pub fn write_series(frames: &dyn Frames, Target { path, .. }: &Target, delay: f64) -> Written {
    match Output::of(path)? {
        Output::Gif => series::gif_into(frames, delay, |fill| file(path, fill)),
        Output::Pages => {
            series::pages(frames).and_then(|pdf| file(path, |out| out.write_all(&pdf)))
        }
        Output::Numbered(format) => {
            let stem =
                path.with_extension("").display().to_string().replace(series::NUMBER, "frames");
            file(Path::new(&format!("{stem}.zip")), |out| archive(frames, path, format, out))
        }
    }
}

/// A browser asks before each of many downloads, so numbered files come as one.
fn archive(
    frames: &dyn Frames,
    path: &Path,
    format: Format,
    out: &mut dyn Write,
) -> io::Result<()> {
    let mut archive = ZipWriter::new_stream(out);
    for (k, name) in series::paths(path, frames.count()).into_iter().enumerate() {
        archive.start_file(name.display(), SimpleFileOptions::default())?;
        archive.write_all(&series::encode_frame(frames, k, format).map_err(io::Error::other)?)?;
    }
    Ok(archive.finish().map(drop)?)
}

pub struct LocalStorage;

impl Storage for LocalStorage {
    fn read(&self) -> Result<Option<Vec<u8>>, String> {
        // Where a browser keeps nothing, the first write says so.
        Ok(host::read_settings().unwrap_or_default().map(String::into_bytes))
    }

    fn write(&self, json: &[u8]) -> Result<(), String> {
        host::write_settings(&String::from_utf8_lossy(json)).map_err(|thrown| host::cause(&thrown))
    }

    fn set_aside(&self) -> Result<String, String> {
        host::set_settings_aside().map_err(|_| "it is".to_owned())
    }
}
