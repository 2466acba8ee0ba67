import { expect, test } from 'vitest';
import { readRemuneration, remunerationWithin } from './remuneration.ts';

test.each([
  ['98,5% CDI', { index: 'di', percent: '98.5' }],
  ['110 % do DI', { index: 'di', percent: '110' }],
  ['CDI 104,5%', { index: 'di', percent: '104.5' }],
  ['Pós 100% da Selic', { index: 'selic', percent: '100' }],
  ['CDI + 1,5%', { index: 'di', rate: '1.5' }],
  ['100% CDI+1.25% a.a.', { index: 'di', percent: '100', rate: '1.25', period: 'year' }],
  ['DI + 85 bps', { index: 'di', rate: '0.85' }],
  ['DI − 0,2%', { index: 'di', rate: '-0.2' }],
  ['IPCA+6,2', { index: 'ipca', rate: '6.2' }],
  ['6,2% + IPC-A', { index: 'ipca', rate: '6.2' }],
  ['IGP-M 7% (base 360)', { index: 'igpm', rate: '7', dayCount: '360' }],
  ['IGP-DI + 5', { index: 'igpdi', rate: '5' }],
  ['PREFIXADO 15,05%', { index: 'fixed', rate: '15.05' }],
  ['12% a.a.', { rate: '12', period: 'year' }],
  ['1%am', { rate: '1', period: 'month' }],
  ['% CDI', { index: 'di', awaits: 'percent' }],
  ['IPCA+', { index: 'ipca', awaits: 'rate' }],
  ['110,00 % do C.D.I.', { index: 'di', percent: '110.00' }],
  ['1,025 x CDI', { index: 'di', percent: '102.5' }],
  ['CDI x 110%', { index: 'di', percent: '110' }],
  ['110% da variação do CDI', { index: 'di', percent: '110' }],
  ['CDI + 120 b.p.', { index: 'di', rate: '1.20' }],
  ['IPCA + juros de 7%', { index: 'ipca', rate: '7' }],
  ['100% PRE + 13,5%', { index: 'fixed', rate: '13.5' }],
  ['13,5% a.a. exp. 252', { rate: '13.5', period: 'year', dayCount: '252' }],
  ['DI1', { index: 'di' }],
  ['PRÉ', { index: 'fixed' }],
])('%s is read', (text, expected) => expect(readRemuneration(text)).toEqual(expected));

test.each(['CDI 1,1', 'TR + 5%', 'CDI + IPCA', 'CDI + 1% + 2%', '12% até 2026', 'doze', ''])(
  '%j is not guessed at',
  (text) => expect(readRemuneration(text)).toBeUndefined(),
);

test.each([
  ['CDB Alfa 110% CDI 2027', { index: 'di', percent: '110' }],
  ['LCI IPCA 2030', { index: 'ipca' }],
  ['Renda fixa', undefined],
])('the name %s has a rate or none', (name, expected) => expect(remunerationWithin(name)).toEqual(expected));
