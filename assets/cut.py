"""Makes the demo's map: python3 assets/cut.py SOURCE.osm.pbf TARGET.osm.pbf

Run it from the top of the repository. It needs osmium-tool.
"""

import re
import subprocess
import sys
from pathlib import Path

RELATION_TYPES = {"multipolygon", "associatedStreet", "street", "restriction"}
# Keys that the code puts together, or keeps for places without naming them.
ALSO_KEPT = re.compile(
    r"name:[a-z]{2}|wikidata|wikipedia|website|heritage|operator|brand(:wikidata)?"
    r"|opening_hours:.*|.*:conditional|(oneway|cycleway):.*|restriction(:.*)?|except"
    r"|(maxspeed|motor_vehicle|motorcar|vehicle|bicycle|foot):(forward|backward)"
)
# The code names these only to leave them out, or uses the word for something else.
NEVER_KEPT = {
    "source", "note", "fixme", "check_date", "created_by", "ref", "address", "date", "description",
    "from", "to", "time", "url", "phone", "email", "width", "height", "level", "lanes", "lit",
}


def named_keys():
    """Every string in the import's code and every word in a tag rule. Some are not keys."""
    keys = set()
    for folder in ("src/region", "src/travel"):
        for file in Path(folder).rglob("*.rs"):
            keys.update(re.findall(r'"([\w:-]+)"', file.read_text()))
    for file in Path("config").glob("*.toml"):
        keys.update(re.findall(r'(?:"|& )([\w:]+)(?=[!=~"]| &)', file.read_text()))
    return keys - NEVER_KEPT


def cut(line, keys):
    """One element in the OPL format with only the wanted tags, or None to leave it out."""
    fields = line.split(" ")
    tags = dict(tag.split("=", 1) for tag in fields[1][1:].split(",") if tag)
    if line.startswith("r") and tags.get("type") not in RELATION_TYPES:
        return None
    kept = [key for key in tags if key in keys or ALSO_KEPT.fullmatch(key)]
    fields[1] = "T" + ",".join(f"{key}={tags[key]}" for key in kept)
    return " ".join(fields) + "\n"


def main(source, target):
    read = ["osmium", "cat", source, "-f", "opl,add_metadata=false"]
    packing = "pbf,add_metadata=false,pbf_compression_level=9"
    write = ["osmium", "cat", "-F", "opl", "-f", packing, "-O", "-o", target]
    keys = named_keys()
    lines = subprocess.check_output(read, text=True).splitlines()
    kept = filter(None, (cut(line, keys) for line in lines))
    subprocess.run(write, input="".join(kept), text=True, check=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
