export default `
  -- The empty name is the main portfolio's.
  ALTER TABLE contracts ADD COLUMN portfolio TEXT NOT NULL DEFAULT '';

  -- Nobody chose a portfolio for the contracts up to this id, which were saved before there were any.
  INSERT INTO settings SELECT 'lastContractBeforePortfolios', CAST(id AS TEXT) FROM contracts ORDER BY id DESC LIMIT 1;

  -- A JSON object with the contract's purchases and sales, and the rate that a sheet stated for it, if it has any.
  ALTER TABLE contracts ADD COLUMN dealings TEXT NOT NULL DEFAULT '{}';

  -- The catalogue of debentures is read by code.
  CREATE INDEX publications_by_item ON publications (series, item);
`;
