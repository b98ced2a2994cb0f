//! Decimal digits for long lists, where writing a number costs as much as finding it.

/// The four digits of each number below 10⁴, the first in the lowest byte.
static FOUR_DIGITS: [u32; 10_000] = {
    let mut table = [0; 10_000];
    let mut k = 0;
    while k < 10_000 {
        table[k as usize] = (k / 1000) | (k / 100 % 10) << 8 | (k / 10 % 10) << 16 | (k % 10) << 24;
        k += 1;
    }
    table
};

/// Writes a number and the byte after it, and returns their length. `out` has room for them, and
/// for at least nine bytes.
///
/// Up to eight digits take no branch and no copy of varying length, which is where `itoa` is slow.
#[inline]
pub fn write(out: &mut [u8], value: u64, after: u8) -> usize {
    let Ok(value @ ..100_000_000) = u32::try_from(value) else {
        return write_long(out, value, after);
    };
    let four = |half: u32| u64::from(FOUR_DIGITS[half as usize]);
    let digits = four(value / 10_000) | (four(value % 10_000) << 32);
    let leading_zero_bits = (digits | (1 << 56)).trailing_zeros() & !7;
    let text = (digits | 0x3030_3030_3030_3030) >> leading_zero_bits;
    let out = &mut out[..9];
    let length = 8 - leading_zero_bits as usize / 8;
    out[..8].copy_from_slice(&text.to_le_bytes());
    out[length] = after;
    length + 1
}

#[inline(never)]
fn write_long(out: &mut [u8], value: u64, after: u8) -> usize {
    let mut buffer = itoa::Buffer::new();
    let digits = buffer.format(value).as_bytes();
    out[..digits.len()].copy_from_slice(digits);
    out[digits.len()] = after;
    digits.len() + 1
}

/// Appends lines of `width` numbers each.
pub fn lines(out: &mut Vec<u8>, numbers: &[u64], width: usize, separator: u8) {
    let all_bits = numbers.iter().fold(1, |bits, number| bits | number);
    let mut end = out.len();
    out.resize(end + numbers.len() * (all_bits.ilog10() as usize + 2) + 8, 0);
    let bytes = out.as_mut_slice();
    if let (2, (pairs, [])) = (width, numbers.as_chunks()) {
        // A b-file, spelled out: this loop is most of its time.
        for &[n, value] in pairs {
            end += write(&mut bytes[end..], n, separator);
            end += write(&mut bytes[end..], value, b'\n');
        }
    } else {
        for row in numbers.chunks_exact(width) {
            for &number in row {
                end += write(&mut bytes[end..], number, separator);
            }
            bytes[end - 1] = b'\n';
        }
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
            super::lines(&mut out, &[value, 7, value], 3, b' ');
            assert_eq!(out, format!("x{value},7\n0,{value}\n{value} 7 {value}\n").as_bytes());
        }
    }
}
