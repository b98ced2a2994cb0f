//! PNG files, and the figure spec that travels in them.

use std::{
    fs::File,
    io::{BufRead, BufReader, Seek},
    path::Path,
};

use super::{Error, raster::Image};

/// The keyword of the iTXt chunk that holds the spec.
const KEYWORD: &str = "sailbasis";
/// No spec is longer, even once unpacked.
const MAX_SPEC: usize = 1 << 18;

pub fn encode(image: &Image, dpi: u32, spec: Option<&str>) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, image.pixels.width, image.pixels.height);
    encoder.set_color(png::ColorType::Rgba);
    encoder.set_source_srgb(png::SrgbRenderingIntent::Perceptual);
    encoder.set_deflate_compression(png::DeflateCompression::Level(3));
    let per_metre = (f64::from(dpi) / 0.0254).round() as u32;
    encoder.set_pixel_dims(Some(png::PixelDimensions {
        xppu: per_metre,
        yppu: per_metre,
        unit: png::Unit::Meter,
    }));
    encoder.set_filter(png::Filter::Up);
    let write = || {
        if let Some(spec) = spec {
            encoder.add_itxt_chunk(KEYWORD.to_owned(), spec.to_owned())?;
        }
        let mut writer = encoder.write_header()?;
        writer.write_image_data(&image.rgba)?;
        writer.finish()
    };
    write().map_err(|error| Error::Encoding("PNG", error.to_string()))?;
    Ok(bytes)
}

/// The spec in an exported PNG file.
pub fn read_spec(path: &Path) -> Result<String, Error> {
    spec_in_file(path).map_err(|cause| Error::Read { path: path.to_owned(), cause })
}

/// The same, or only why there is none.
pub fn spec_in_file(path: &Path) -> Result<String, String> {
    // Opening a pipe or a device could wait for ever.
    if !std::fs::metadata(path).map_err(|error| error.to_string())?.is_file() {
        return Err("it is not a file".to_owned());
    }
    spec_in(BufReader::new(File::open(path).map_err(|error| error.to_string())?))
}

/// The spec in the bytes of a PNG, or why there is none.
pub fn spec_in(mut bytes: impl BufRead + Seek) -> Result<String, String> {
    if !bytes.fill_buf().is_ok_and(|start| start.starts_with(b"\x89PNG")) {
        return Err(
            "it is not a PNG file; only a PNG exported by sailbasis carries a view".to_owned()
        );
    }
    let damaged = |error: png::DecodingError| format!("the PNG is damaged ({error})");
    let mut decoder = png::Decoder::new(bytes);
    decoder.set_ignore_iccp_chunk(true);
    let mut reader = decoder.read_info().map_err(damaged)?;
    // This finds a cut-off file, and a chunk that another program has moved behind the pixels.
    reader.finish().map_err(damaged)?;
    let chunk = reader.info().utf8_text.iter().find(|chunk| chunk.keyword == KEYWORD);
    let mut chunk = chunk.cloned().ok_or(
        "it carries no view: sailbasis did not export it, or it was edited or damaged since",
    )?;
    chunk.decompress_text_with_limit(MAX_SPEC).and_then(|()| chunk.get_text()).map_err(damaged)
}
