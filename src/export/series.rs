//! Many frames: as an animation, as the pages of a PDF, or as numbered files.

use std::{
    io::{self, Write},
    path::{Path, PathBuf},
};

use rayon::prelude::*;

use super::{
    Error, Format, Page,
    file::{self, Existing, Staged},
    gif::Palette,
    pdf, raster,
};
use crate::scene::Scene;

/// What stands for the number of a frame in a file name.
pub const NUMBER: &str = "{}";

/// The frames of a series, each made when it is needed.
pub trait Frames: Sync {
    fn count(&self) -> usize;

    /// Frame `k`, with the spec for a PNG. An error, such as [`Error::Cancelled`], ends the series.
    fn frame(&self, k: usize) -> Result<(Scene, Page, String), Error>;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Output {
    Gif,
    Pages,
    Numbered(Format),
}

impl Output {
    pub fn of(path: &Path) -> Result<Self, Error> {
        let has_number =
            path.file_name().is_some_and(|name| name.to_string_lossy().contains(NUMBER));
        match Format::of(path) {
            Ok(format) if has_number => Ok(Self::Numbered(format)),
            Ok(Format::Pdf) => Ok(Self::Pages),
            _ if !has_number
                && path.extension().is_some_and(|end| end.eq_ignore_ascii_case("gif")) =>
            {
                Ok(Self::Gif)
            }
            _ => Err(Error::SeriesName),
        }
    }

    /// The format that a frame is drawn for.
    pub const fn format(self) -> Format {
        match self {
            Self::Gif => Format::Png,
            Self::Pages => Format::Pdf,
            Self::Numbered(format) => format,
        }
    }
}

/// The files that `path` stands for: numbered from 1 with leading zeros, or just itself.
pub fn paths(path: &Path, count: usize) -> Vec<PathBuf> {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    if !name.contains(NUMBER) {
        return vec![path.to_owned()];
    }
    let width = count.to_string().len();
    (1..=count)
        .map(|k| path.with_file_name(name.replace(NUMBER, &format!("{k:0width$}"))))
        .collect()
}

/// Nothing gets its name before every frame is on disk. `delay` is the seconds of a frame of a GIF.
pub fn write(
    frames: &dyn Frames,
    path: &Path,
    existing: Existing,
    delay: f64,
) -> Result<(), Error> {
    match Output::of(path)? {
        Output::Numbered(format) => {
            let stage = |(k, path): (usize, PathBuf)| {
                let bytes = encode_frame(frames, k, format)?;
                Staged::new(&path, |out| out.write_all(&bytes))
            };
            let staged: Vec<Staged> = paths(path, frames.count())
                .into_par_iter()
                .enumerate()
                .map(stage)
                .collect::<Result<_, _>>()?;
            staged.into_iter().try_for_each(|file| file.commit(existing))
        }
        Output::Pages => file::write(path, existing, &pages(frames)?),
        Output::Gif => gif_into(frames, delay, |fill| file::write_with(path, existing, fill)),
    }
}

/// The bytes of the file of frame `k`.
pub fn encode_frame(frames: &dyn Frames, k: usize, format: Format) -> Result<Vec<u8>, Error> {
    let (scene, page, spec) = frames.frame(k)?;
    super::encode(&scene, page, format, &spec)
}

/// A PDF with a page for each frame.
pub fn pages(frames: &dyn Frames) -> Result<Vec<u8>, Error> {
    let (first, page, _) = frames.frame(0)?;
    let rest = (1..frames.count()).map(|k| Ok(frames.frame(k)?.0));
    pdf::encode(std::iter::once(Ok(first)).chain(rest), page)
}

/// What fills a file.
pub type Fill<'a> = dyn FnMut(&mut (dyn Write + Send)) -> io::Result<()> + 'a;

/// An animation, which `write` puts where it belongs.
pub fn gif_into<T>(
    frames: &dyn Frames,
    delay: f64,
    write: impl FnOnce(&mut Fill) -> Result<T, Error>,
) -> Result<T, Error> {
    let mut failure = None;
    let written = write(&mut |out| {
        animate(frames, delay, out)
            .unwrap_or_else(|error| Err(io::Error::other(failure.insert(error).to_string())))
    });
    failure.map_or(written, Err)
}

/// The outer error is a frame's, and the inner one the file's.
fn animate(frames: &dyn Frames, delay: f64, out: &mut dyn Write) -> Result<io::Result<()>, Error> {
    let (_, page, _) = frames.frame(0)?;
    if page.transparent {
        return Err(Error::Encoding(
            "GIF",
            "it has no smooth edges on a transparent ground; use numbered PNG files".to_owned(),
        ));
    }
    let pixels = page.pixels()?;
    let palette = Palette::new(page.theme);
    let as_io = |error: gif::EncodingError| match error {
        gif::EncodingError::Io(error) => error,
        other => io::Error::other(other),
    };
    let started =
        gif::Encoder::new(out, pixels.width() as u16, pixels.height() as u16, palette.bytes());
    let mut encoder = match started
        .and_then(|mut encoder| encoder.set_repeat(gif::Repeat::Infinite).map(|()| encoder))
    {
        Ok(encoder) => encoder,
        Err(error) => return Ok(Err(as_io(error))),
    };
    let encode = |k: usize| {
        Ok(palette.frame(
            &raster::draw(&frames.frame(k)?.0, page, pixels),
            (100.0 * delay).round() as u16,
        ))
    };
    // A few at a time, so that memory does not grow with their number.
    let batch = 4 * rayon::current_num_threads();
    for first in (0..frames.count()).step_by(batch) {
        let done: Vec<gif::Frame> = (first..frames.count().min(first + batch))
            .into_par_iter()
            .map(encode)
            .collect::<Result<_, Error>>()?;
        if let Err(error) =
            done.iter().try_for_each(|frame| encoder.write_lzw_pre_encoded_frame(frame))
        {
            return Ok(Err(as_io(error)));
        }
    }
    Ok(encoder.into_inner().map(drop).map_err(as_io))
}
