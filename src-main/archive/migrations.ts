/** "BELI", in the file's header: it tells an archive from any other SQLite file. */
export const APPLICATION_ID = 0x42454c49;

/**
 * Migration n takes an archive from version n − 1 to n. A released one is never edited: add another, and a
 * fixture of the version that it replaces.
 */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE projects (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    model TEXT NOT NULL, -- the project file's JSON, less its name and scenarios
    runs_made INTEGER NOT NULL DEFAULT 0,
    created_at TEXT NOT NULL,
    updated_at TEXT NOT NULL
  ) STRICT;

  CREATE TABLE scenarios (
    project_id INTEGER NOT NULL REFERENCES projects ON DELETE CASCADE,
    position INTEGER NOT NULL,
    definition TEXT NOT NULL,
    PRIMARY KEY (project_id, position)
  ) STRICT;

  CREATE TABLE runs (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    project_id INTEGER NOT NULL REFERENCES projects ON DELETE CASCADE,
    number INTEGER NOT NULL,
    scenario TEXT NOT NULL,
    created_at TEXT NOT NULL,
    input_hash TEXT NOT NULL,
    engine_version TEXT NOT NULL,
    summary TEXT NOT NULL,
    inputs TEXT NOT NULL,
    result BLOB NOT NULL -- MessagePack; last, so that listing runs does not read it
  ) STRICT;
  CREATE INDEX runs_by_project ON runs (project_id);

  CREATE TABLE settings (key TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;
  `,
  `
  CREATE TABLE records (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    hash TEXT NOT NULL, -- of the original files
    imported_at TEXT NOT NULL,
    plant TEXT,
    pipe TEXT,
    series TEXT,
    number TEXT,
    project_id INTEGER, -- no foreign key: a measurement outlives its project
    search TEXT,
    listing TEXT, -- null until the import is whole
    details TEXT,
    source TEXT NOT NULL,
    layout TEXT NOT NULL
  ) STRICT;
  CREATE INDEX records_by_hash ON records (hash);

  CREATE TABLE record_chunks (
    record_id INTEGER NOT NULL REFERENCES records ON DELETE CASCADE,
    part INTEGER NOT NULL,
    position INTEGER NOT NULL,
    bytes BLOB NOT NULL,
    PRIMARY KEY (record_id, part, position)
  ) STRICT;
  `,
  `
  CREATE TABLE studies (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    project_id INTEGER NOT NULL REFERENCES projects ON DELETE CASCADE,
    name TEXT NOT NULL,
    input_hash TEXT NOT NULL,
    engine_version TEXT NOT NULL,
    result BLOB, -- MessagePack
    UNIQUE (project_id, input_hash, engine_version)
  ) STRICT;

  CREATE TABLE study_steps (
    study_id INTEGER NOT NULL REFERENCES studies ON DELETE CASCADE,
    key TEXT NOT NULL,
    value BLOB NOT NULL, -- MessagePack
    PRIMARY KEY (study_id, key)
  ) STRICT;
  `,
  `
  CREATE TABLE identities (
    project_id INTEGER PRIMARY KEY REFERENCES projects ON DELETE CASCADE,
    uid TEXT NOT NULL UNIQUE -- the same in every archive that holds the project
  ) STRICT;
  -- Not random, so that copies of one archive that are upgraded apart still agree.
  INSERT INTO identities SELECT id, created_at || '/' || id FROM projects;

  CREATE TABLE hidden (
    kind TEXT NOT NULL, -- project, run or record
    item INTEGER NOT NULL,
    reason TEXT NOT NULL, -- deleted (in the bin), arriving (by an unfinished merge) or erasing
    since TEXT NOT NULL,
    PRIMARY KEY (kind, item)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE revisions (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    project_id INTEGER NOT NULL REFERENCES projects ON DELETE CASCADE,
    edited_at TEXT NOT NULL,
    occasion TEXT NOT NULL,
    label TEXT NOT NULL,
    hash TEXT NOT NULL,
    outline TEXT NOT NULL,
    content BLOB NOT NULL -- the project's JSON, in gzip
  ) STRICT;
  CREATE INDEX revisions_by_project ON revisions (project_id);

  CREATE TABLE lineage (
    kind TEXT NOT NULL, -- project or record
    item INTEGER NOT NULL,
    hash TEXT NOT NULL,
    mark TEXT NOT NULL,
    PRIMARY KEY (kind, item, hash, mark)
  ) STRICT, WITHOUT ROWID;
  `,
];
