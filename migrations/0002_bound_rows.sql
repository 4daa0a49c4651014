-- Work that the database is owed, but that SQL alone cannot do.
CREATE TABLE upkeep (
    -- Whether the rows are still sealed under their table's name alone, and hold no version.
    -- The bot seals them again when it opens the database, since that takes the key.
    has_unbound_rows   INTEGER NOT NULL,
    -- When something was first erased since the file was last written afresh.
    rebuild_owed_since INTEGER
) STRICT;
INSERT INTO upkeep VALUES (TRUE, NULL);
