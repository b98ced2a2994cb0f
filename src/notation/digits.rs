//! Decimal digits for long lists, where writing a number costs as much as finding it.

/// Writes a number and returns its length. `out` has room for it, and for at least eight bytes.
///
/// Up to eight digits take no branch and no copy of varying length, which is where `itoa` is slow.
#[inline]
fn write(out: &mut [u8], value: u64) -> usize {
    if value >= 100_000_000 {
        let mut buffer = itoa::Buffer::new();
        let digits = buffer.format(value).as_bytes();
        out[..digits.len()].copy_from_slice(digits);
        return digits.len();
    }
    // Split into halves, quarters and eighths, all lanes at once, first digit in the lowest byte.
    // 10486/2²⁰ and 103/2¹⁰ divide by 100 and by 10 exactly within a lane's range.
    let halves = (value / 10_000) | ((value % 10_000) << 32);
    let hundreds = ((halves * 10_486) >> 20) & 0x7F_0000_007F;
    let quarters = hundreds | ((halves - 100 * hundreds) << 16);
    let tens = ((quarters * 103) >> 10) & 0x000F_000F_000F_000F;
    let digits = tens | ((quarters - 10 * tens) << 8);
    let leading_zeros = (digits | (1 << 56)).trailing_zeros() / 8;
    out[..8]
        .copy_from_slice(&((digits | 0x3030_3030_3030_3030) >> (8 * leading_zeros)).to_le_bytes());
    8 - leading_zeros as usize
}

/// Appends lines of `width` numbers each.
pub fn lines(out: &mut Vec<u8>, numbers: &[u64], width: usize, separator: u8) {
    let all_bits = numbers.iter().fold(1, |bits, number| bits | number);
    let mut end = out.len();
    out.resize(end + numbers.len() * (all_bits.ilog10() as usize + 2) + 8, 0);
    let bytes = out.as_mut_slice();
    for line in numbers.chunks_exact(width) {
        for &number in line {
            end += write(&mut bytes[end..], number) + 1;
            bytes[end - 1] = separator;
        }
        bytes[end - 1] = b'\n';
    }
    out.truncate(end);
}

#[cfg(test)]
mod tests {
    #[test]
    fn digits_agree_with_the_standard_library() {
        let each_half =
            (0..10_000).flat_map(|k| [k, k * 10_000, k * 10_000 + 9999, 99_990_000 + k]);
        for value in each_half.chain([100_000_000, u64::MAX]) {
            let mut out = b"x".to_vec();
            super::lines(&mut out, &[value, 7, 0, value], 2, b',');
            assert_eq!(out, format!("x{value},7\n0,{value}\n").as_bytes());
        }
    }
}
