//! `venues import` of Overture's places, QRank, saved places and workbooks, and of bad files.

use std::io::{Cursor, Write};
use std::sync::Arc;

use flate2::write::GzEncoder;
use parquet::basic::Compression;
use parquet::data_type::{ByteArray, ByteArrayType};
use parquet::file::properties::WriterProperties;
use parquet::file::writer::SerializedFileWriter;
use parquet::schema::parser::parse_message_type;
use serde_json::{Value, json};
use zip::write::{SimpleFileOptions, ZipWriter};

use crate::support::assert_has;
use crate::support::map::{Map, STREET};
use crate::support::town::Town;

const STORED: &str = "data/regions/town.venues.jsonl";

/// Nothing is mapped at `N`.
fn town() -> Town {
    Map::draw(100.0, "K--M--N--a--b")
        .way("KMNab", STREET)
        .node('K', "amenity=cafe | name=Café Crème")
        .node('M', "tourism=museum | name=Tower Museum | wikidata=Q42")
        .node('a', "amenity=bar | name=Chain")
        .node('b', "amenity=bar | name=Chain")
        .install()
}

fn import(town: &Town, file: impl AsRef<[u8]>) -> String {
    town.ok(&["venues", "import", &town.write("file", file)])
}

fn names(town: &Town, activity: &str) -> Vec<Value> {
    let venues = town.json(&["venues", "list", "--activity", activity]);
    let venues = venues.unwrap();
    let venues = venues.as_array().unwrap().iter();
    venues.map(|venue| venue["name"].clone()).collect()
}

fn stored(town: &Town) -> Vec<Value> {
    let bytes = town.read(STORED);
    let lines = serde_json::Deserializer::from_slice(&bytes).into_iter();
    lines.map(Result::unwrap).collect()
}

fn feature(town: &Town, node: char, properties: Value) -> Value {
    let at = town.map.degrees(node);
    let geometry = json!({"type": "Point", "coordinates": [at.lon, at.lat]});
    json!({"type": "Feature", "geometry": geometry, "properties": properties})
}

fn collection(features: &[Value]) -> String {
    format!(
        "{:#}",
        json!({"type": "FeatureCollection", "features": features})
    )
}

fn place(town: &Town, node: char, name: &str, category: &str, status: &str) -> Value {
    let properties = json!({
        "names": {"primary": name},
        "basic_category": category,
        "operating_status": status,
        "sources": [{"dataset": "meta"}],
    });
    feature(town, node, properties)
}

fn gzipped(bytes: &[u8]) -> Vec<u8> {
    let mut packer = GzEncoder::new(Vec::new(), flate2::Compression::default());
    packer.write_all(bytes).unwrap();
    packer.finish().unwrap()
}

fn zipped(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in parts {
        zip.start_file(*name, SimpleFileOptions::default()).unwrap();
        zip.write_all(text.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

#[test]
fn overture_fills_gaps_in_either_schema_and_as_a_sequence() {
    let town = town();
    let old = json!({"names": {"primary": "Siam"}, "categories": {"primary": "thai_restaurant"}});
    let new = json!({
        "names": {"primary": "Bean"},
        "taxonomy": {"primary": "unheard_of", "hierarchy": ["cafe", "unheard_of"]},
        "sources": [{"dataset": "Foursquare"}],
    });
    let mut doubtful = place(&town, 'N', "Perhaps", "cafe", "open");
    doubtful["properties"]["confidence"] = 0.3.into();
    let mut far = place(&town, 'N', "Far", "cafe", "open");
    far["geometry"]["coordinates"][1] = 50.81.into();
    let places = [
        feature(&town, 'N', old),
        feature(&town, 'N', new),
        place(&town, 'N', "Bean Cafe", "coffee_shop", "open"),
        place(&town, 'K', "Cafe Creme", "bar", "open"),
        place(&town, 'N', "Teeth", "dental_clinic", "open"),
        place(&town, 'N', "Resting", "cafe", "temporarily_closed"),
        doubtful,
        far,
    ];
    let report = import(&town, collection(&places));
    assert_has(&report, "2 matched, 2 added, 0 rejected.");
    assert_has(&report, "Skipped 1: of too low a confidence.");
    assert_eq!(names(&town, "cafe"), ["Café Crème", "Bean"]);
    assert_eq!(names(&town, "thai"), ["Siam"]);
    assert_eq!(names(&town, "bar"), ["Chain", "Chain"]);
    assert_eq!(
        stored(&town)[1]["credits"],
        json!(["overture", "foursquare"])
    );

    let lines = places.each_ref().map(|place| format!("{place}\n"));
    let sequence = places.each_ref().map(|place| format!("\u{1e}{place:#}\n"));
    for file in [lines, sequence] {
        assert_has(
            &import(&town, file.concat()),
            "0 rejected. Nothing changed.",
        );
    }
}

#[test]
fn overture_closes_only_what_it_is_sure_of_and_reopens_it() {
    let town = town();
    let closed = place(&town, 'K', "Cafe Creme", "cafe", "permanently_closed");
    let open = place(&town, 'K', "Cafe Creme", "cafe", "open");
    let its_cafe = place(
        &town,
        'M',
        "Tower Museum Cafe",
        "cafe",
        "permanently_closed",
    );
    let report = import(&town, collection(&[closed.clone(), open.clone()]));
    assert_has(&report, "another record has it open");

    assert_has(&import(&town, collection(&[closed, its_cafe])), "1 closed");
    import(&town, "Title,URL\nCafé Crème,\n");
    assert!(names(&town, "cafe").is_empty());
    assert_eq!(names(&town, "museum"), ["Tower Museum"]);

    import(&town, collection(&[open]));
    assert_eq!(names(&town, "cafe"), ["Café Crème"]);
}

fn parquet_cafe(town: &Town) -> Vec<u8> {
    let schema = "message places {
        required binary geometry;
        required group names { required binary primary (UTF8); }
        required binary basic_category (UTF8);
    }";
    let schema = Arc::new(parse_message_type(schema).unwrap());
    let settings = WriterProperties::builder().set_compression(Compression::SNAPPY);
    let mut file = SerializedFileWriter::new(Vec::new(), schema, settings.build().into()).unwrap();
    let at = town.map.degrees('N');
    let point = [
        &[1, 1, 0, 0, 0][..],
        &at.lon.to_le_bytes(),
        &at.lat.to_le_bytes(),
    ]
    .concat();
    let mut group = file.next_row_group().unwrap();
    for cell in [ByteArray::from(point), "Bean".into(), "cafe".into()] {
        let mut column = group.next_column().unwrap().unwrap();
        let cells = column.typed::<ByteArrayType>();
        cells.write_batch(&[cell], None, None).unwrap();
        column.close().unwrap();
    }
    group.close().unwrap();
    file.into_inner().unwrap()
}

#[test]
fn overture_is_read_from_parquet() {
    let town = town();
    import(&town, parquet_cafe(&town));
    assert_eq!(names(&town, "cafe"), ["Café Crème", "Bean"]);
}

#[test]
fn fame_ratings_and_saving_add_up_on_a_released_file() {
    let town = town();
    let released = json!({
        "id": "n77",
        "name": "Tower Museum",
        "point": {"lat_e7": 508_000_000, "lon_e7": 61_040_000},
        "kinds": [],
        "stars": 4.5,
    });
    town.write(STORED, released.to_string());
    let report = import(
        &town,
        gzipped(b"Entity,QRank\nQ1,900\nQ42,5000000000\nQ,1\n"),
    );
    assert_has(&report, "1 matched, 0 added, 1 rejected.");
    import(&town, "Title,Note,URL\nTower Museum,,\n");
    import(
        &town,
        format!("name,position,price\nTower Museum,\"{}\",2", town.at('M')),
    );

    let mut museum = stored(&town).remove(0);
    let known = ["stars", "page_views", "is_saved", "price"].map(|key| museum[key].take());
    assert_eq!(json!(known), json!([4.5, 5_000_000_000_u64, true, 2]));
}

#[test]
fn every_form_of_saved_places_marks_the_same_venue() {
    let town = town();
    let kml = "<?xml version='1.0'?><kml><Document><name>Ours</name><Placemark>\
               <name><![CDATA[Café Crème]]></name>\
               <Point><coordinates> 6.1,50.8,0 </coordinates></Point></Placemark></Document></kml>";
    let gpx = "<gpx><wpt lat='50.8' lon='6.1'><name>Caf&#233; Creme (go early)</name>\
               <link><type>text/html</type></link></wpt></gpx>";
    let old = json!({"Google Maps URL": "", "Location": {"Business Name": "Café Crème"}});
    let new = json!({"google_maps_url": "", "location": {"name": "Café Crème"}});
    let unplaced = json!({
        "geometry": {"coordinates": [0, 0]},
        "properties": {"google_maps_url": "http://maps.google.com/?q=Cafe+Creme,+Markt+1"},
    });
    let list = "Title,Note,URL,Comment\n,,,\n\
                Café Crème,,https://www.google.com/maps/place/C/data=!1s0x47c09940c1d2e3f5:0x1,\n";
    let files: [Vec<u8>; 7] = [
        kml.into(),
        zipped(&[("doc.kml", kml)]),
        gpx.into(),
        collection(&[feature(&town, 'K', old)]).into(),
        collection(&[feature(&town, 'K', new)]).into(),
        collection(&[unplaced]).into(),
        list.into(),
    ];
    for file in files {
        town.ok(&["venues", "import", &town.write("file", file), "--replace"]);
        let listings = stored(&town);
        assert_eq!(listings.len(), 1);
        assert_eq!(listings[0]["name"], "Café Crème");
        assert_eq!(listings[0]["is_saved"], true);
    }
}

#[test]
fn a_saved_place_is_not_guessed_at() {
    let town = town();
    let list = "Title,URL\nTower Museum,\nChain,\n\
                Café Crème,https://www.google.com/maps/place/C/data=!1s0x8085808941977519:0x1\n";
    let report = import(&town, list);
    assert_has(&report, "1 matched, 0 added, 2 rejected.");
    assert_has(&report, "line 3: 2 venues here have its name");

    let point = "<Point><coordinates>6.1085,50.8</coordinates></Point>";
    let kml = format!(
        "<kml><Folder><name>Cafes</name><Placemark><name>Bean</name>{point}</Placemark></Folder>\n\
         <Placemark><name>Home</name>{point}</Placemark></kml>"
    );
    assert_has(&import(&town, kml), "line 2: it matches no mapped venue");
    assert_eq!(names(&town, "cafe"), ["Café Crème", "Bean"]);
}

fn workbook(rows: &str) -> Vec<u8> {
    let sheets = "<workbook><sheet r:id='a'/><sheet r:id='b'/></workbook>";
    let parts = "<Relationships><Relationship Id='a' Target='notes.xml'/>\
                 <Relationship Id='b' Target='/xl/venues.xml'/>\
                 <Relationship Id='c' Type='x/sharedStrings' Target='texts.xml'/></Relationships>";
    let texts = "<sst><si><t>Name</t></si><si><t>Lat</t></si><si><t>Lon</t></si>\
                 <si><r><t>Café </t></r><r><t>Crème</t></r><rPh><t>kafe</t></rPh></si></sst>";
    zipped(&[
        ("xl/workbook.xml", sheets),
        ("xl/_rels/workbook.xml.rels", parts),
        ("xl/texts.xml", texts),
        ("xl/notes.xml", "<worksheet/>"),
        ("xl/venues.xml", &format!("<worksheet>{rows}</worksheet>")),
    ])
}

#[test]
fn a_workbook_is_read_as_a_table() {
    let town = town();
    let rows = "<row r='2'><c t='s'><v>0</v></c><c t='s'><v>1</v></c><c t='s'><v>2</v></c>\
                <c r='AB2' t='inlineStr'><is><t>Stars</t></is></c></row>\
                <row r='3'><c t='s'><v>3</v></c><c><v>50.799999999999997</v></c><c><v>6.1</v></c>\
                <c r='AB3'><f>9/2</f><v>4.5</v></c></row>\
                <row r='7'><c t='s'><v>3</v></c></row>";
    assert_has(&import(&town, workbook(rows)), "Rejected row 7 of sheet 2");
    assert_eq!(stored(&town)[0]["stars"], 4.5);
}

#[test]
fn bytes_that_cannot_be_decoded_are_reported() {
    let table = "name,lat,lon,note\nCafé Crème,50.8,6.1,déjà vu\nCafé Crème,50.8,6.1,";
    let report = import(&town(), [table.as_bytes(), b"\xff\n"].concat());
    assert_has(
        &report,
        "1 character could not be read as UTF-8, the first on line 3",
    );
}

#[test]
fn a_bad_file_is_refused_with_its_cause_and_nothing_is_lost() {
    let town = town();
    import(&town, "name,lat,lon,stars\nCafé Crème,50.8,6.1,4\n");
    let before = town.read(STORED);
    let good = collection(&[place(&town, 'N', "Bean", "cafe", "open")]);
    let packed = gzipped(good.as_bytes());
    let padding = " ".repeat(5 << 20);
    let endless_cell = format!("name,lat,lon\n\"{}", padding.repeat(4));
    let cases: [(Vec<u8>, &str); 14] = [
        ("name,lat,lon\n".into(), "no rows under it"),
        (
            "name,lat,lon\nA,1,1\n".into(),
            "commonest cause: it is outside",
        ),
        (collection(&[]).into(), "its list is empty"),
        (good[..good.len() - 3].into(), "not valid JSON"),
        ("<gpx><trk/></gpx>".into(), "it has no waypoints"),
        ("<gpx><wpt lat='50.8' lon='6.1'>".into(), "cut short"),
        ("<html></html>".into(), "neither KML nor GPX"),
        (packed[..packed.len() - 3].into(), "damaged or cut short"),
        (parquet_cafe(&town)[..60].into(), "damaged or cut short"),
        (
            zipped(&[("a.txt", "a")]),
            "neither an .xlsx workbook nor KMZ",
        ),
        (workbook(""), "no row names the columns"),
        (workbook(&padding), "200 times its size"),
        (
            gzipped(format!("[{padding}").as_bytes()),
            "200 times its size",
        ),
        (endless_cell.into(), "limit of 16 MB"),
    ];
    for (file, cause) in cases {
        let file = town.write("file", file);
        assert_has(
            &town.refused(&["venues", "import", &file, "--replace"]),
            cause,
        );
        assert_eq!(town.read(STORED), before);
    }
}
