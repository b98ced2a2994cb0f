//! Decimal digits for long lists, where writing a number costs as much as finding it.

/// Appends a number. One of up to eight digits takes no branch and no copy of varying length,
/// which in `itoa` took half the time of a list.
#[inline]
pub fn push(out: &mut Vec<u8>, value: u64) {
    if value >= 100_000_000 {
        return out.extend_from_slice(itoa::Buffer::new().format(value).as_bytes());
    }
    // Split into halves, quarters and eighths, all lanes at once, first digit in the lowest byte.
    // 10486/2²⁰ and 103/2¹⁰ divide by 100 and by 10 exactly within a lane's range.
    let halves = (value / 10_000) | ((value % 10_000) << 32);
    let hundreds = ((halves * 10_486) >> 20) & 0x7F_0000_007F;
    let quarters = hundreds | ((halves - 100 * hundreds) << 16);
    let tens = ((quarters * 103) >> 10) & 0x000F_000F_000F_000F;
    let digits = tens | ((quarters - 10 * tens) << 8);
    let leading_zeros = (digits | (1 << 56)).trailing_zeros() / 8;
    let length = out.len() + 8 - leading_zeros as usize;
    out.extend_from_slice(&((digits | 0x3030_3030_3030_3030) >> (8 * leading_zeros)).to_le_bytes());
    out.truncate(length);
}

/// Appends a line of numbers.
#[inline]
pub fn line(out: &mut Vec<u8>, numbers: &[u64], separator: u8) {
    for (k, &number) in numbers.iter().enumerate() {
        push(out, number);
        out.push(if k + 1 == numbers.len() { b'\n' } else { separator });
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn digits_agree_with_the_standard_library() {
        let each_half =
            (0..10_000).flat_map(|k| [k, k * 10_000, k * 10_000 + 9999, 99_990_000 + k]);
        for value in each_half.chain([100_000_000, u64::MAX]) {
            let mut out = b"x".to_vec();
            super::push(&mut out, value);
            assert_eq!(out, format!("x{value}").as_bytes());
        }
    }
}
