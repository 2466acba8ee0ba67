// `npm run docs` writes the page again from the rule declarations; as a test, this fails when it is out of date.
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { abbreviatePrecision } from '../core/locale/format.ts';
import { PLAIN_TEXT, typeset } from '../core/trace/typeset.ts';

const RULEBOOKS = ['rta', 'cetip21', 'termo', 'anbima', 'tax', 'rates'];

const INTRODUCTION = [
  "These tables list the rulebooks' formulas, and where each result is truncated or rounded. `npm run docs` generates this page from the `rules.ts` files that the calculations run, so do not edit it by hand.",
  [
    '- **Rule** is the identifier that a step of the memory has in its `rule` field.',
    '- **Step** is the label that the memory shows, in Portuguese. A † marks an interpretation: the official text does not settle the step, and the memory says how Aferir reads it.',
    "- **Formula** uses the memory's symbols. The [glossary](glossary.md#symbols) has the common ones, and the memory labels each operand.",
    '- **Precision** is `Tn` to truncate toward zero at n places, `An` to round half away from zero at n places, or "none" to keep every digit.',
    '- **Section** is the place in the official text.',
  ].join('\n'),
  'There is one table for each rulebook ([RTA](rulebooks/rta.md), [CETIP21](rulebooks/cetip21.md), [Termo](rulebooks/termo.md) and [ANBIMA](rulebooks/anbima.md)), one for [tax](rulebooks/tax.md), and one for the [studies of rates](rates.md).',
];

const row = ({ id, label, symbol, formula, precision, section, interpretation }) =>
  `| \`${id}\` | ${label}${interpretation ? ' †' : ''} | \`${symbol} = ${typeset(formula, PLAIN_TEXT)}\` | ${precision ? abbreviatePrecision(precision) : 'none'} | ${section} |`;

async function table(rulebook) {
  const { rules } = await (rulebook === 'rates'
    ? import('../core/rates/rules.ts')
    : import(`../core/rulebooks/${rulebook}/rules.ts`));
  const header = ['| Rule | Step | Formula | Precision | Section |', '|---|---|---|---|---|'];
  return [`## ${rulebook}`, '', ...header, ...Object.values(rules).map(row)].join('\n');
}

test('the table of precision rules is that of the declarations', async () => {
  const page = ['# Precision rules', ...INTRODUCTION, ...(await Promise.all(RULEBOOKS.map(table)))].join(
    '\n\n',
  );
  await expect(await format(page, { parser: 'markdown' })).toMatchFileSnapshot('./rules.md');
});
