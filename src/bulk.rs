//! serde for a long list of plain numbers, as one block of memory. Taken one by one, a million of
//! them would hold a page for a tenth of a second when they come from its worker.

use bytemuck::Pod;
use serde::{Deserializer, Serializer};

pub fn serialize<T: Pod, S: Serializer>(values: &[T], out: S) -> Result<S::Ok, S::Error> {
    out.serialize_bytes(bytemuck::cast_slice(values))
}

pub fn deserialize<'de, T: Pod, D: Deserializer<'de>>(input: D) -> Result<Vec<T>, D::Error> {
    let bytes: std::borrow::Cow<'de, [u8]> = serde_bytes::deserialize(input)?;
    Ok(bytemuck::pod_collect_to_vec(&bytes))
}
