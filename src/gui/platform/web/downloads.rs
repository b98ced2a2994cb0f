//! Files, which a browser holds in memory until they are whole.

use std::{
    io::{self, Write},
    path::Path,
};

use zip::{ZipWriter, write::SimpleFileOptions};

use crate::{
    export::{
        self, Format,
        series::{self, Frames, Output},
    },
    gui::platform::{Handover, Written},
};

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

pub fn file(path: &Path, fill: impl FnOnce(&mut (dyn Write + Send)) -> io::Result<()>) -> Written {
    let mut bytes = Bounded::default();
    fill(&mut bytes).map_err(|error| export::Error::Write {
        path: path.to_owned(),
        cause: error.to_string(),
    })?;
    Ok(Some(Handover::Download { name: path.display().to_string(), bytes: bytes.0 }))
}

pub fn of_series(frames: &dyn Frames, path: &Path, delay: f64) -> Written {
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
