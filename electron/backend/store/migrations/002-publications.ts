export default `
  -- A row of one of ANBIMA's daily files: a bond's rates, or a curve's parameters. fields is a JSON object of decimals.
  -- Never updated. An item's fields are those of its latest source.
  CREATE TABLE publications (
    series TEXT NOT NULL,
    date TEXT NOT NULL,
    item TEXT NOT NULL,
    source_id INTEGER NOT NULL REFERENCES sources (id),
    fields TEXT NOT NULL,
    PRIMARY KEY (series, date, item, source_id)
  ) STRICT, WITHOUT ROWID;
`;
