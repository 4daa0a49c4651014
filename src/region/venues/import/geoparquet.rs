//! Overture's places as they are published, in Parquet. Each row is read as a GeoJSON feature is.

use std::fmt::Display;
use std::fs::File;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Arc;

use parquet::basic::Compression;
use parquet::file::metadata::ParquetMetaData;
use parquet::file::reader::{FileReader, SerializedFileReader};
use parquet::record::{Field, Row};
use parquet::schema::types::Type;
use serde_json::{Value, json};

use super::overture;
use super::record::{RecordContent, RecordSink, Spot, VenueRecord};
use crate::base::text_file::{check_size, damaged, progress_bar};
use crate::base::words;

/// No other column is unpacked.
const COLUMNS: [&str; 8] = [
    "geometry",
    "names",
    "categories",
    "basic_category",
    "taxonomy",
    "confidence",
    "operating_status",
    "sources",
];
/// Of a column's fields, no others are.
const FIELDS: [&str; 3] = ["primary", "main", "hierarchy"];
const WKB_POINT: u32 = 1;
const LONGEST_CAUSE: usize = 200;

pub fn read(file: File, take: RecordSink<'_>) -> Result<(), String> {
    let length = file.metadata().map_err(damaged)?.len();
    let reader = without_panic(|| SerializedFileReader::new(file))?.map_err(unreadable)?;
    let columns = wanted_columns(reader.metadata().file_metadata().schema())?;
    let count = checked_row_count(reader.metadata(), length)?;
    let bar = progress_bar(Some(count));
    without_panic(|| {
        let rows = reader.get_row_iter(Some(columns)).map_err(unreadable)?;
        for (number, row) in (1..).zip(bar.wrap_iter(rows)) {
            let place = overture::place(&feature(&row.map_err(unreadable)?));
            take(VenueRecord {
                spot: Spot::Item(number),
                content: place.map(RecordContent::Overture),
            });
        }
        Ok(())
    })?
}

/// The library asserts much of what a damaged file breaks.
fn without_panic<T>(read: impl FnOnce() -> T) -> Result<T, String> {
    let usual_hook = panic::take_hook();
    panic::set_hook(Box::new(|_| {}));
    let outcome = panic::catch_unwind(AssertUnwindSafe(read));
    panic::set_hook(usual_hook);
    outcome.map_err(|_| damaged("its pages do not fit its schema"))
}

fn unreadable(cause: impl Display) -> String {
    damaged(words::clipped(&cause.to_string(), LONGEST_CAUSE))
}

fn checked_row_count(metadata: &ParquetMetaData, length: u64) -> Result<u64, String> {
    let mut rows: u64 = 0;
    let mut unpacked: u64 = 0;
    for group in metadata.row_groups() {
        rows = rows.saturating_add(group.num_rows().cast_unsigned());
        for column in group.columns() {
            check_compression(column.compression())?;
            unpacked = unpacked.saturating_add(column.uncompressed_size().cast_unsigned());
        }
    }
    check_size(length, unpacked)?;
    if rows > length {
        return Err(damaged("it claims more rows than it has bytes"));
    }
    if rows == 0 {
        return Err("it has no rows. Download it again, for a box that holds your region.".into());
    }
    Ok(rows)
}

fn check_compression(compression: Compression) -> Result<(), &'static str> {
    match compression {
        Compression::UNCOMPRESSED | Compression::SNAPPY | Compression::ZSTD(_) => Ok(()),
        _ => Err("it is compressed with neither zstd nor Snappy. \
                  Write it again with one of those, or as GeoJSON."),
    }
}

fn wanted_columns(schema: &Type) -> Result<Type, String> {
    let mut columns = Vec::new();
    for column in fields_named(schema, &COLUMNS) {
        let fields = fields_named(&column, &FIELDS);
        let info = column.get_basic_info();
        if fields.is_empty() || !info.has_repetition() {
            columns.push(column);
        } else {
            let group = Type::group_type_builder(column.name()).with_repetition(info.repetition());
            let group = group.with_fields(fields).build().map_err(unreadable)?;
            columns.push(Arc::new(group));
        }
    }
    let has_column = |name| columns.iter().any(|column| column.name() == name);
    if !has_column("names") || !has_column("geometry") {
        return Err(
            "it lacks the `names` and `geometry` columns of Overture's places. \
                    Save any other table as CSV."
                .into(),
        );
    }
    let root = Type::group_type_builder(schema.name()).with_fields(columns);
    root.build().map_err(unreadable)
}

fn fields_named(parent: &Type, names: &[&str]) -> Vec<Arc<Type>> {
    if !parent.is_group() {
        return Vec::new();
    }
    let fields = parent.get_fields().iter();
    let wanted = fields.filter(|field| names.contains(&field.name()));
    wanted.cloned().collect()
}

fn feature(row: &Row) -> Value {
    let mut properties = object(row);
    let coordinates = properties["geometry"].take();
    let mut feature = json!({"geometry": {"coordinates": coordinates}});
    feature["properties"] = properties;
    feature
}

fn object(row: &Row) -> Value {
    let fields = row.get_column_iter();
    let pairs = fields.map(|(name, field)| (name.clone(), value(field)));
    Value::Object(pairs.collect())
}

fn value(field: &Field) -> Value {
    match field {
        Field::Str(text) => text.as_str().into(),
        Field::Float(number) => f64::from(*number).into(),
        Field::Double(number) => (*number).into(),
        Field::Int(_) | Field::Long(_) | Field::Decimal(_) => field.to_string().into(),
        Field::Bytes(bytes) => json!(wkb_point(bytes.data())),
        Field::Group(row) => object(row),
        Field::ListInternal(list) => list.elements().iter().map(value).collect(),
        _ => Value::Null,
    }
}

/// The longitude and latitude of a point in well-known binary.
fn wkb_point(bytes: &[u8]) -> Option<[f64; 2]> {
    let (order, rest) = bytes.split_first()?;
    let (kind, rest) = rest.split_first_chunk()?;
    let (x, rest) = rest.split_first_chunk()?;
    let y = rest.first_chunk()?;
    match order {
        0 if u32::from_be_bytes(*kind) == WKB_POINT => Some([*x, *y].map(f64::from_be_bytes)),
        1 if u32::from_le_bytes(*kind) == WKB_POINT => Some([*x, *y].map(f64::from_le_bytes)),
        _ => None,
    }
}
