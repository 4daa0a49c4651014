-- Every `sealed` column is JSON, encrypted with the key file. The other columns are ids and times, for finding rows.

-- Shows whether the key is the right one.
CREATE TABLE key_check (sealed BLOB NOT NULL) STRICT;

CREATE TABLE outings (
    id         INTEGER PRIMARY KEY,
    chat       INTEGER NOT NULL,
    server     INTEGER,
    is_open    INTEGER NOT NULL,
    created_at INTEGER NOT NULL,
    -- When the clock next changes it.
    due_at     INTEGER NOT NULL,
    sealed     BLOB NOT NULL
) STRICT;
CREATE INDEX outings_by_chat ON outings (chat, created_at);
CREATE INDEX outings_by_server ON outings (server);
CREATE INDEX outings_by_due ON outings (due_at);

-- Who each outing holds anything about.
CREATE TABLE outing_people (
    outing INTEGER NOT NULL REFERENCES outings ON DELETE CASCADE,
    user   INTEGER NOT NULL,
    PRIMARY KEY (outing, user)
) STRICT, WITHOUT ROWID;
CREATE INDEX outing_people_by_user ON outing_people (user);

-- The public message that shows each outing, and how to edit it.
CREATE TABLE boards (
    outing INTEGER PRIMARY KEY REFERENCES outings ON DELETE CASCADE,
    sealed BLOB NOT NULL
) STRICT;

-- Saved places and preferences.
CREATE TABLE people (
    user   INTEGER PRIMARY KEY,
    sealed BLOB NOT NULL
) STRICT;

-- `within` is a server, or a group DM.
CREATE TABLE ratings (
    within INTEGER NOT NULL,
    user   INTEGER NOT NULL,
    sealed BLOB NOT NULL,
    UNIQUE (within, user)
) STRICT;
CREATE INDEX ratings_by_user ON ratings (user);

-- The servers that the bot has been added to.
CREATE TABLE servers (
    id           INTEGER PRIMARY KEY,
    missed_since INTEGER
) STRICT;

-- Recent interactions, so that each acts once. `sealed` is what to say if the bot stops before it has answered.
CREATE TABLE interactions (
    id         INTEGER PRIMARY KEY,
    chat       INTEGER NOT NULL,
    expires_at INTEGER NOT NULL,
    sealed     BLOB
) STRICT;
CREATE INDEX interactions_by_expiry ON interactions (expires_at);

-- Messages that are owed. They are written with the change that they tell of.
CREATE TABLE outbox (
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    chat       INTEGER NOT NULL,
    server     INTEGER,
    -- Whom it is for, or who caused it.
    user       INTEGER,
    -- NULL while it waits for someone to press something.
    due_at     INTEGER,
    expires_at INTEGER NOT NULL,
    attempts   INTEGER NOT NULL DEFAULT 0,
    -- Set while it is unknown whether a post arrived.
    posted_at  INTEGER,
    sealed     BLOB NOT NULL
) STRICT;
CREATE INDEX outbox_by_chat ON outbox (chat);
CREATE INDEX outbox_by_due ON outbox (due_at);
