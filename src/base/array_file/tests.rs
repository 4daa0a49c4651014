//! Array files, written and read back.

use std::path::Path;

use fastrand::Rng;

use super::layout::BLOCK_BYTES;
use super::{BoxTree, Reader, Spool, Writer, catching_damage, replace_file};
use crate::base::error::Error;
use crate::base::geo::{Bounds, Point};

const PER_BLOCK: usize = BLOCK_BYTES / size_of::<u32>();

fn write_numbers(path: &Path) {
    let numbers: Vec<u32> = (0..3 * PER_BLOCK as u32 + 5).collect();
    let written = replace_file(path, |file| {
        let mut file = Writer::new(file)?;
        file.array("numbers", &numbers)?;
        file.finish(1, &())
    });
    written.unwrap();
}

#[test]
fn a_damaged_block_is_an_error_and_the_others_still_read() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("file");
    write_numbers(&path);
    let mut bytes = std::fs::read(&path).unwrap();
    bytes[BLOCK_BYTES * 3 / 2] ^= 1;
    std::fs::write(&path, bytes).unwrap();

    let (file, ()) = Reader::open(&path).unwrap();
    let numbers = file.array::<u32>("numbers").unwrap();
    let read = |range| catching_damage::<_, Error>(|| Ok(numbers.slice(range).to_vec()));
    assert_eq!(read(7..9), Ok(vec![7, 8]));
    assert_eq!(numbers[3 * PER_BLOCK + 4] as usize, 3 * PER_BLOCK + 4);
    for range in [PER_BLOCK..PER_BLOCK + 1, 0..3 * PER_BLOCK] {
        assert!(read(range).unwrap_err().to_string().contains("is damaged"));
    }
    assert!(file.verify().is_err());
}

#[test]
fn a_spool_on_disk_reads_back_after_its_pages_are_released() {
    let folder = tempfile::tempdir().unwrap();
    let mut spool = Spool::in_folder(folder.path()).unwrap();
    spool.extend(&[1_u64, 2]).unwrap();
    spool.extend(&[3]).unwrap();
    let array = spool.finish().unwrap();
    assert_eq!(array[2], 3);
    array.release();
    assert_eq!(array.whole(), [1, 2, 3]);
    assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 0);
}

#[test]
fn a_tree_finds_the_boxes_that_a_scan_does() {
    let rng = &mut Rng::with_seed(1);
    let mut random_box = || {
        Bounds::of([(); 2].map(|()| Point {
            lat_e7: rng.i32(..1000) % 1000,
            lon_e7: rng.i32(..1000) % 1000,
        }))
    };
    for count in [0, 1, 8, 9, 64, 65, 700] {
        let leaves: Vec<Bounds> = (0..count).map(|_| random_box()).collect();
        let area = random_box();
        let meeting = (0..count).filter(|leaf| leaves[*leaf].meets(area));
        let meeting: Vec<usize> = meeting.collect();
        assert_eq!(BoxTree::over(leaves).leaves_meeting(area), meeting);
    }
}
