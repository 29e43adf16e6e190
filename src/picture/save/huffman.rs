//! Codes a JPEG's scan again with tables that fit the picture, which takes about a tenth off its size.
//!
//! The encoder can do this only for a whole picture on one core, holding every coefficient.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

const LONGEST: usize = 16;

/// How often each symbol occurs: for luma DC, luma AC, chroma DC and chroma AC.
pub type Counts = [[u64; 256]; 4];

/// As a DHT segment has it: how many codes there are of each length, and their symbols.
#[derive(Clone, Default)]
pub struct Table {
    pub lengths: [u8; LONGEST],
    pub symbols: Vec<u8>,
}

impl Table {
    /// By Annex K.2 of the JPEG standard.
    pub fn fitting(counts: &[u64; 256]) -> Self {
        let mut used: Vec<u8> = (0..=255).filter(|&symbol| counts[usize::from(symbol)] > 0).collect();
        used.sort_by_key(|&symbol| Reverse(counts[usize::from(symbol)]));
        // Each tree is its weight and its leaves' depths. The extra leaf keeps the code of all ones unused.
        let weights = used.iter().map(|&symbol| counts[usize::from(symbol)]).chain([0]);
        let mut trees: BinaryHeap<_> = weights.map(|weight| Reverse((weight, vec![0_usize]))).collect();
        let mut lengths = [0_u16; 258];
        while let Some(Reverse((weight, depths))) = trees.pop() {
            match trees.pop() {
                Some(Reverse((other, more))) => {
                    trees.push(Reverse((weight + other, depths.iter().chain(&more).map(|depth| depth + 1).collect())))
                }
                None => depths.into_iter().for_each(|depth| lengths[depth] += 1),
            }
        }
        for long in (LONGEST + 1..lengths.len()).rev() {
            while lengths[long] > 0 {
                let short = (1..long - 1).rfind(|&length| lengths[length] > 0).unwrap_or(1);
                lengths[long] -= 2;
                lengths[long - 1] += 1;
                lengths[short] -= 1;
                lengths[short + 1] += 2;
            }
        }
        if let Some(longest) = lengths.iter_mut().rfind(|count| **count > 0) {
            *longest -= 1;
        }
        Self { lengths: std::array::from_fn(|at| lengths[at + 1] as u8), symbols: used }
    }

    /// Each symbol's code and its length.
    pub fn codes(&self) -> [(u32, u32); 256] {
        let (mut codes, mut symbols, mut code) = ([(0, 0); 256], self.symbols.iter(), 0);
        for (length, &count) in (1..).zip(&self.lengths) {
            for &symbol in symbols.by_ref().take(count.into()) {
                codes[usize::from(symbol)] = (code, length);
                code += 1;
            }
            code <<= 1;
        }
        codes
    }
}

/// Reads the scans that our own encoder wrote.
pub struct Reader {
    /// For each table and each next 16 bits: the symbol, and the length of its code.
    lookups: [Vec<(u8, u8)>; 4],
    /// For each block of a unit, its DC table. Its AC table is the next.
    blocks: Vec<usize>,
}

impl Reader {
    pub fn new(tables: &[Table; 4], blocks: Vec<usize>) -> Self {
        let lookup = |table: &Table| {
            let mut lookup = vec![(0, 0); 1 << LONGEST];
            for (symbol, (code, length)) in (0..=255).zip(table.codes()).filter(|&(_, (_, length))| length > 0) {
                let spare = LONGEST - length as usize;
                lookup[(code as usize) << spare..][..1 << spare].fill((symbol, length as u8));
            }
            lookup
        };
        Self { lookups: tables.each_ref().map(lookup), blocks }
    }

    /// Calls `each` with every table, symbol, and the plain bits that follow it with their count.
    fn walk(&self, scan: &[u8], units: usize, mut each: impl FnMut(usize, u8, (u32, u32))) {
        let (mut bytes, mut window, mut held) = (scan.iter(), 0_u64, 0);
        for &dc in self.blocks.iter().cycle().take(units * self.blocks.len()) {
            let mut coefficient = 0;
            while coefficient < 64 {
                while held < 32 {
                    let byte = bytes.next().copied().unwrap_or(0);
                    // A zero is stuffed after each 0xff.
                    if byte == 0xff {
                        bytes.next();
                    }
                    (window, held) = (window << 8 | u64::from(byte), held + 8);
                }
                let table = dc + usize::from(coefficient > 0);
                let (symbol, length) = self.lookups[table][usize::from((window >> (held - 16)) as u16)];
                let size = u32::from(symbol & 15);
                held -= u32::from(length) + size;
                each(table, symbol, ((window >> held) as u32 & ((1 << size) - 1), size));
                // An AC symbol of zero ends the block; any other skips its high half.
                coefficient += if coefficient > 0 && symbol == 0 { 64 } else { 1 + (symbol >> 4) };
            }
        }
    }

    pub fn count(&self, scan: &[u8], units: usize, mut counts: Counts) -> Counts {
        self.walk(scan, units, |table, symbol, _| counts[table][usize::from(symbol)] += 1);
        counts
    }

    pub fn recode(&self, scan: &[u8], units: usize, codes: &[[(u32, u32); 256]; 4]) -> Vec<u8> {
        let (mut out, mut window, mut held) = (Vec::with_capacity(scan.len()), 0_u64, 0);
        let mut put = |(bits, count): (u32, u32)| {
            (window, held) = (window << count | u64::from(bits), held + count);
            while held >= 8 {
                held -= 8;
                out.push((window >> held) as u8);
                if out.last() == Some(&0xff) {
                    out.push(0);
                }
            }
        };
        self.walk(scan, units, |table, symbol, (bits, size)| {
            let (code, length) = codes[table][usize::from(symbol)];
            put((code << size | bits, length + size));
        });
        // The last byte is padded with ones.
        put((0x7f, 7));
        out
    }
}
