export default `
  -- One import, one series of a sync or one typed value: what wrote a set of observations, and when.
  CREATE TABLE sources (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    kind TEXT NOT NULL,
    name TEXT NOT NULL,
    recorded_at TEXT NOT NULL
  ) STRICT;

  -- Never updated. A date's value is that of its latest source; the others are its revisions.
  CREATE TABLE observations (
    series TEXT NOT NULL,
    date TEXT NOT NULL,
    source_id INTEGER NOT NULL REFERENCES sources (id),
    value TEXT NOT NULL,
    PRIMARY KEY (series, date, source_id)
  ) STRICT, WITHOUT ROWID;

  -- A month's expected change in a price index, in percent, from the day on which it came into force.
  CREATE TABLE projections (
    series TEXT NOT NULL,
    month TEXT NOT NULL,
    valid_from TEXT NOT NULL,
    source_id INTEGER NOT NULL REFERENCES sources (id),
    value TEXT NOT NULL,
    PRIMARY KEY (series, month, valid_from, source_id)
  ) STRICT, WITHOUT ROWID;

  -- The day on which a month's index number came out.
  CREATE TABLE releases (
    series TEXT NOT NULL,
    month TEXT NOT NULL,
    source_id INTEGER NOT NULL REFERENCES sources (id),
    date TEXT NOT NULL,
    PRIMARY KEY (series, month, source_id)
  ) STRICT, WITHOUT ROWID;

  -- The DI futures of one day. A day's curve is the whole of its latest source.
  CREATE TABLE curves (
    date TEXT NOT NULL,
    source_id INTEGER NOT NULL REFERENCES sources (id),
    maturity TEXT NOT NULL,
    rate TEXT NOT NULL,
    PRIMARY KEY (date, source_id, maturity)
  ) STRICT, WITHOUT ROWID;

  -- value is JSON. A setting that is absent has its default.
  CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;

  -- terms and assumptions are JSON in the request format, which later versions keep reading.
  CREATE TABLE contracts (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    code TEXT NOT NULL,
    counterparty TEXT NOT NULL,
    notes TEXT NOT NULL,
    terms TEXT NOT NULL,
    assumptions TEXT NOT NULL,
    created_at TEXT NOT NULL,
    updated_at TEXT NOT NULL,
    deleted_at TEXT
  ) STRICT;
`;
