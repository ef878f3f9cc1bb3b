//! Reed-Solomon and BCH codes.

use crate::common::oracle::{every_sequence, quick_or, random, seeded};
use linrec::codes::{Bch, CodeError, GaloisField, ReedSolomon};
use proptest::prelude::*;

/// Multiplication by shifting and adding, with no tables.
fn times(a: u16, b: u16, polynomial: u32) -> u16 {
    let step = |sum: u32, bit: u32| (sum << 1).min(sum << 1 ^ polynomial) ^ (u32::from(a) * (u32::from(b) >> bit & 1));
    (0..16).rev().fold(0, step) as u16
}

fn bits(value: u64, len: usize) -> Vec<bool> {
    (0..len).rev().map(|i| value >> i & 1 == 1).collect()
}

#[test]
fn only_primitive_polynomials_make_a_field() {
    // There are phi(2^m - 1) / m of each degree m.
    let counts = (1..=8).map(|m| (1 << m..2 << m).filter_map(GaloisField::new).count());
    assert!(counts.eq([1, 1, 2, 2, 6, 6, 18, 16]));
    for polynomial in [0, 1, 0x11b, 0x20009] {
        assert_eq!(ReedSolomon::new(polynomial, 2, 0).err(), Some(CodeError::NotPrimitive(polynomial)));
    }
}

#[test]
fn published_codes() {
    // The generator is the encoding of the message 1.
    assert_eq!(ReedSolomon::new(0x11d, 4, 0).unwrap().encode(&[1]).unwrap(), [1, 15, 54, 120, 64]);
    let (ccsds, field) = (ReedSolomon::with_root_step(0x187, 32, 112, 11).unwrap(), GaloisField::new(0x187).unwrap());
    assert_eq!(ccsds.encode(&[1]).unwrap()[..8], [0, 249, 59, 66, 4, 43, 126, 251].map(|e| field.power(e).val()));
    let (qr_format, pocsag) = (Bch::new(0x13, 3).unwrap(), Bch::new(0x25, 2).unwrap());
    assert_eq!((qr_format.generator(), pocsag.generator()), (bits(0x537, 11), bits(0x769, 11)));
    assert_eq!(qr_format.encode(&bits(3, 5)).unwrap(), bits(0x5b4b ^ 0x5412, 15));
    assert_eq!(pocsag.encode(&bits(0x7cd215d8 >> 11, 21)).unwrap(), bits(0x7cd215d8 >> 1, 31));
}

#[test]
fn every_word_of_bch_15_5() {
    let code = Bch::new(0x13, 3).unwrap();
    let codewords = Vec::from_iter((0..32).map(|message| code.encode(&bits(message, 5)).unwrap()));
    for received in (0..1 << 15).step_by(quick_or(7, 1)).map(|value| bits(value, 15)) {
        let distance = |word: &Vec<bool>| word.iter().zip(&received).filter(|(x, y)| x != y).count();
        let (near, mut word) = (codewords.iter().find(|word| distance(word) <= 3), received.clone());
        assert_eq!(code.decode(&mut word), near.map(distance).ok_or(CodeError::TooManyErrors));
        assert_eq!(&word, near.unwrap_or(&received));
    }
}

#[test]
fn every_pattern_within_the_capacity_of_rs_7_3() {
    let code = ReedSolomon::new(0xb, 4, 1).unwrap();
    let sent = code.encode(&[5, 0, 3]).unwrap();
    // Each position is intact (0), wrong (1) or erased (2).
    for fates in
        every_sequence(7, 3).filter(|fates| fates.iter().map(|&fate| [0, 2, 1][fate as usize]).sum::<u32>() <= 4)
    {
        let [hit, erased] = [1, 2].map(|least| Vec::from_iter((0..7).filter(|&i| fates[i] >= least)));
        for changes in every_sequence(hit.len(), 8).step_by(quick_or(23, 1)) {
            let mut word = sent.clone();
            hit.iter().zip(&changes).for_each(|(&i, &change)| word[i] ^= change as u16);
            assert_eq!(code.decode(&mut word, &erased), Ok(changes.iter().filter(|&&change| change != 0).count()));
            assert_eq!(word, sent);
        }
    }
}

#[test]
fn bad_input_is_an_error() {
    let (code, mut word) = (ReedSolomon::new(0x13, 4, 0).unwrap(), [1; 9]);
    assert_eq!(code.encode(&[0; 12]), Err(CodeError::BadLength(12, 1..=11)));
    assert_eq!(code.encode(&[0, 16]), Err(CodeError::BadSymbol(1)));
    assert_eq!(code.decode(&mut [0; 4], &[]), Err(CodeError::BadLength(4, 5..=15)));
    assert_eq!(code.decode(&mut [0, 0, 0, 0, 99], &[]), Err(CodeError::BadSymbol(4)));
    assert_eq!(code.decode(&mut word, &[2, 2]), Err(CodeError::BadErasure(2)));
    assert_eq!(code.decode(&mut word, &[9]), Err(CodeError::BadErasure(9)));
    assert_eq!(code.decode(&mut word, &[0, 1, 2, 3, 4]), Err(CodeError::TooManyErrors));
    assert_eq!(ReedSolomon::with_root_step(0x13, 4, 0, 5).err(), Some(CodeError::BadRootStep(5)));
    assert_eq!(
        [0, 8].map(|errors| Bch::new(0x13, errors).err()),
        [Some(CodeError::BadParity), Some(CodeError::BadParity)]
    );
    assert_eq!(Bch::new(0x13, 3).unwrap().decode(&mut [false; 14]), Err(CodeError::BadLength(14, 15..=15)));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn reed_solomon_within_and_past_capacity(
        (polynomial, step) in prop::sample::select(&[(0x25u32, 1usize), (0x11d, 1), (0x187, 11), (0x409, 2), (0x1100b, 7)][..]),
        parity in 1..12usize, len in 1..20usize, first in 0..300usize, erased in 0..6usize, wrong in 0..8usize, seed: u64,
    ) {
        let (code, size) = (ReedSolomon::with_root_step(polynomial, parity, first, step).unwrap(), 1 << polynomial.ilog2());
        let sent = code.encode(&Vec::from_iter(random(len, size, seed).into_iter().map(|x| x as u16))).unwrap();
        let is_codeword = |word: &[u16]| (first..first + parity).all(|j| {
            let root = (0..j * step).fold(1, |power, _| times(power, 2, polynomial));
            word.iter().fold(0, |sum, &symbol| times(sum, root, polynomial) ^ symbol) == 0
        });
        prop_assert!(is_codeword(&sent));

        let (mut places, keys) = (Vec::from_iter(0..sent.len()), random(sent.len(), size - 1, !seed));
        places.sort_by_key(|&i| keys[i]);
        places.truncate(erased + wrong);
        let (erasures, mut received) = (&places[..erased.min(places.len())], sent.clone());
        places.iter().for_each(|&i| received[i] ^= keys[i] as u16 + 1);
        let mut word = received.clone();
        let outcome = code.decode(&mut word, erasures);
        let errors = (0..word.len()).filter(|i| word[*i] != received[*i] && !erasures.contains(i)).count();
        if 2 * places.len() - erasures.len() <= parity {
            prop_assert_eq!((outcome, word), (Ok(places.len()), sent));
        } else if outcome.is_ok() {
            prop_assert!(is_codeword(&word) && 2 * errors + erasures.len() <= parity);
        } else {
            prop_assert_eq!(word, received);
        }
    }

    #[test]
    fn bch_within_capacity(polynomial in prop::sample::select(&[0x25u32, 0x89, 0x409][..]), errors in 1..15usize, seed: u64) {
        let code = Bch::new(polynomial, errors).unwrap();
        let sent = code.encode(&Vec::from_iter(random(code.dimension(), 2, seed).into_iter().map(|x| x == 1))).unwrap();
        let mut word = sent.clone();
        random(errors, code.length() as u128, !seed).into_iter().for_each(|i| word[i as usize] ^= true);
        let flipped = word.iter().zip(&sent).filter(|(x, y)| x != y).count();
        prop_assert_eq!((code.decode(&mut word), word), (Ok(flipped), sent));
    }
}

/// `LINREC_CODE_TABLES` names a folder with two tab-separated tables: `bch_generators.tsv` (n, k, t,
/// field, generator in octal) and `rs_codewords.tsv` (name, field, first root, data, parity).
#[test]
#[ignore = "needs published tables that are not part of the repository"]
fn published_tables() {
    let folder = std::path::PathBuf::from(std::env::var("LINREC_CODE_TABLES").unwrap());
    let rows = |name: &str| {
        let text = std::fs::read_to_string(folder.join(name)).unwrap();
        let binary = text.lines().filter(|line| line.contains("\t0x"));
        let rows = Vec::from_iter(binary.map(|line| Vec::from_iter(line.split('\t').map(String::from))));
        assert!(!rows.is_empty());
        rows
    };
    let field = |text: &str| u32::from_str_radix(&text[2..], 16).unwrap();
    for row in rows("bch_generators.tsv") {
        let code = Bch::new(field(&row[3]), row[2].parse().unwrap()).unwrap();
        let generator = row[4].bytes().flat_map(|digit| bits((digit - b'0').into(), 3)).skip_while(|bit| !bit);
        assert_eq!((code.dimension().to_string(), code.generator()), (row[1].clone(), generator.collect()));
    }
    for row in rows("rs_codewords.tsv") {
        let [data, parity] = [3, 4].map(|i| Vec::from_iter(row[i].split(',').map(|x| x.parse::<u16>().unwrap())));
        let code = ReedSolomon::new(field(&row[1]), parity.len(), row[2].parse().unwrap()).unwrap();
        let sent = code.encode(&data).unwrap();
        assert_eq!(sent[data.len()..], parity, "{}", row[0]);
        let mut word = sent.clone();
        word[..parity.len() / 2].iter_mut().for_each(|symbol| *symbol ^= 1);
        assert_eq!((code.decode(&mut word, &[]), word), (Ok(parity.len() / 2), sent));
    }
}

/// Parity that was read off a disc whose audio repeats one byte, so that interleaving changes nothing.
/// The bytes are those posted at <https://coderapp.vercel.app/answer/54252636>.
#[test]
fn compact_disc_frames() {
    let code = ReedSolomon::new(0x11d, 4, 0).unwrap();
    for (byte, on_disc) in [(0x01, [0xe5, 0x6e, 0x4e, 0xc5]), (0xa5, [0x6b, 0xbc, 0xa5, 0x72])] {
        let mut inner = vec![byte; 28];
        code.decode(&mut inner, &[12, 13, 14, 15]).unwrap();
        assert_eq!(inner[12..16], on_disc.map(|stored: u16| stored ^ 0xff));
        assert_eq!(code.encode(&inner).unwrap()[28..], [0; 4], "the disc has 0xff four times");
    }
}
