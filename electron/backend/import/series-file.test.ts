import { expect, test } from 'vitest';
import { describeSeries } from '../../../core/market/series.ts';
import { readSeriesFile } from './series-file.ts';

const read = (content, series = 'di') => readSeriesFile(Buffer.from(content), describeSeries(series));

test.each([
  ['the plain form', 'date,value\n2024-01-12,11.65\n2024-01-15,11.60\n'],
  ['no header, newest first', '2024-01-15,11.60\n2024-01-12,11.65'],
  ['a byte-order mark and CRLF', '\ufeffdate,value\r\n2024-01-12,11.65\r\n2024-01-15,11.60\r\n'],
  ['UTF-16', Buffer.from('\ufeffdate\tvalue\n2024-01-12\t11.65\n2024-01-15\t11.60\n', 'utf16le')],
  [
    'a Brazilian Excel',
    Buffer.from('Taxa média;;\n\nData;Valor;\n12/01/2024;11,65%;\n;;\n15/01/2024;"11,60%";\n', 'latin1'),
  ],
  ['a repeated line', '2024-01-12,11.65\n2024-01-12,11.65\n2024-01-15,11.60'],
])('reads %s', (_name, content) => {
  expect(read(content)).toEqual([
    { date: '2024-01-12', value: '11.65' },
    { date: '2024-01-15', value: '11.60' },
  ]);
});

test('reads three places as places, in the plain form', () => {
  expect(read('date,value\n1994-09,101.751\n', 'igpm')).toEqual([{ date: '1994-09', value: '101.751' }]);
});

test.each([
  ['date,value\n', 'di', 'nenhuma linha'],
  ['date,value\n2023-02-29,13.65\n', 'di', 'Linha 2: “2023-02-29” não é uma data'],
  ['2024-01-02,11,65\n', 'di', 'Linha 1'],
  ['2024-01-02,11.65\n2024-01-03,abc\n', 'di', 'Linha 2'],
  ['2024-01-02,11.65\n2024-01-02,11.66\n', 'di', 'dois valores'],
  ['2024-01,5000.00\n', 'di', 'é um mês'],
  ['2024-01-02,11.65\n', 'ipca', 'é mensal'],
  ['2024-01-02,0\n', 'ptax-usd', 'maior que zero'],
  ['01/02/2024;11,65\n', 'di', 'qual é o dia'],
  ['01/2024;1.234\n', 'igpm', 'decimal ou de milhar'],
])('refuses %j as %s', (content, series, words) => {
  expect(() => read(content, series)).toThrow(words);
});
