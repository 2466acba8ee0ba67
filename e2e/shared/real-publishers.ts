// The publishers on loopback, with the real series as they stood on the evening of 11/02/2025.
import {
  answering,
  projectionsPage,
  releaseCalendar,
  startPublishers,
} from '../../electron/testing/publishers.ts';
import { rowsOf } from './data.ts';

const EVENING = '2025-02-11';

const until = (series) =>
  rowsOf(`series/${series}.csv`).filter(([date]) => date <= EVENING && date !== '2025-02');
const always = (on, body) => Array(40).fill({ ...answering(200, body), on });
const ipeadata = (code, series) =>
  always(
    code,
    JSON.stringify({
      value: until(series).map(([month, VALVALOR]) => ({
        SERCODIGO: code,
        VALDATA: `${month}-01T00:00:00-03:00`,
        VALVALOR,
      })),
    }),
  );
/** The SGS has daily rates, with six places. */
const sgs = (series) =>
  JSON.stringify(
    until(series)
      .filter(([date]) => date >= '2000')
      .map(([date, rate]) => ({
        data: date.split('-').reverse().join('/'),
        valor: (((1 + rate / 100) ** (1 / 252) - 1) * 100).toFixed(6),
      })),
  );

const PTAX = JSON.stringify({
  value: until('ptax-usd')
    .filter(([date]) => date >= '2025')
    .map(([date, rate]) => ({ cotacaoVenda: Number(rate), dataHoraCotacao: `${date} 13:05:00.0` })),
});

/** `others` are further answers, as `startPublishers` takes them. */
export function startRealPublishers(others = []) {
  // The IGP-M's 0.43 is what ANBIMA's price implies. The other projections, and the days they were made, are made up.
  return startPublishers([
    ...others,
    ...always('sgs.12/', sgs('di')),
    ...always('CotacaoDolarPeriodo', PTAX),
    ...always('sgs.11/', sgs('selic')),
    { ...answering(403), on: '1737' },
    ...ipeadata('PRECOS12_IPCA12', 'ipca'),
    ...ipeadata('IGP12_IGPM12', 'igpm'),
    ...always('calendario', releaseCalendar([['2025-01', EVENING]])),
    ...always(
      'lumis',
      projectionsPage(
        [
          ['Fevereiro de 2025', '30/01/25', '0,43', '04/02/25'],
          ['Fevereiro de 2025', '11/02/25', '0,40', '12/02/25'],
        ],
        [['Janeiro de 2025', '24/01/25', '0,12', '27/01/25']],
      ),
    ),
  ]);
}
