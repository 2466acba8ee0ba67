import { once } from 'node:events';
import { createServer } from 'node:http';
import { currentCalendar } from '../../core/calendar/calendar.ts';
import { addDays, calendarDays } from '../../core/calendar/dates.ts';

const NO_VALUES = '{"erro":{"statusCode":404,"detail":"SGSNegocioException: Value(s) not found"}}';

const dayFirst = (date) => date.split('-').reverse().join('/');

/** A DI and Selic of 6.40% a year, which is 0.024620% a day, on every business day. */
function sgs({ searchParams }) {
  const [from, to] = ['dataInicial', 'dataFinal'].map((name) =>
    searchParams.get(name)?.split('/').reverse().join('-'),
  );
  if (!from || !to || calendarDays(from, to) > 3652) return [406, '{"error":"janela de no máximo 10 anos"}'];
  const days = currentCalendar().listBusinessDays(from, addDays(to, 1));
  return days.length > 0
    ? [200, JSON.stringify(days.map((date) => ({ data: dayFirst(date), valor: '0.024620' })))]
    : [404, NO_VALUES];
}

const bulletin = (time, rate, type) =>
  `{"paridadeVenda":1.09,"cotacaoVenda":${rate},"dataHoraCotacao":"${time}","tipoBoletim":"${type}"}`;

/** Quotes around 2024-01-02, for a range that is asked for month first. */
function olinda({ searchParams }) {
  const [from, to] = ['@dataInicial', '@dataFinalCotacao'].map((name) =>
    searchParams.get(name).replace(/^'(0\d|1[0-2])-(\d\d)-(\d{4})'$/, '$3-$1-$2'),
  );
  if (![from, to].every((date) => /^\d{4}-/.test(date))) return [400, '{}'];
  if (from > '2024-01-02' || to < '2024-01-02') return [200, '{"value":[]}'];
  if (!searchParams.has('@moeda'))
    return [200, '{"value":[{"cotacaoVenda":4.89160,"dataHoraCotacao":"2024-01-02 13:05:50.319"}]}'];
  const rows = [
    bulletin('2023-12-29 13:01:00.1', '5.35160', 'Fechamento'),
    bulletin('2024-01-02 10:08:28.6', '5.35530', 'Abertura'),
    bulletin('2024-01-02 13:05:50.4', '5.35900', 'Fechamento'),
    bulletin('2024-01-02 13:05:50.31', '5.35800', 'Fechamento'),
    bulletin('2024-01-02 16:00:00', '5.40000', 'Fechamento Interbancário'),
  ];
  return [200, `{"value":[${rows.join()}]}`];
}

function sidra({ pathname }) {
  const D2N = `${pathname.includes('1737') ? 'IPCA' : 'INPC'} - Número-índice`;
  return [
    200,
    JSON.stringify([
      { V: 'Valor', D2N: 'Variável', D3C: 'Mês (Código)' },
      { V: '6801.7200000000000', D2N, D3C: '202401' },
      { V: '...', D2N, D3C: '202402' },
    ]),
  ];
}

function ipeadata({ pathname }) {
  const code = /'(\w+)'/.exec(decodeURIComponent(pathname))[1];
  const row = (date, value) => `{"SERCODIGO":"${code}","VALDATA":"${date}","VALVALOR":${value}}`;
  const rows = [
    row('2018-12-01T00:00:00-02:00', '7.07441E+02'),
    row('2019-01-01T00:00:00-02:00', 'null'),
    row('2019-03-01T00:00:00-03:00', '722.7070000000000001'),
  ];
  return [200, `{"value":[${rows.join()}]}`];
}

/**
 * The four publishers on loopback, with made-up values and their real habits.
 * `faults` are used up first, one for each request whose path has its `on`.
 */
export async function startPublishers(faults = []) {
  const requests = [];
  const server = createServer((request, response) => {
    const url = new URL(request.url, 'http://127.0.0.1');
    requests.push(decodeURIComponent(url.pathname + url.search));
    const fault = faults.findIndex(({ on = '' }) => request.url.includes(on));
    if (fault >= 0) return faults.splice(fault, 1)[0].answer(response);
    const [status, body] = { dados: sgs, olinda, values: sidra, api: ipeadata }[url.pathname.split('/')[1]](
      url,
    );
    return response.writeHead(status).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const address = `http://127.0.0.1:${server.address().port}`;
  return {
    requests,
    faults,
    address,
    settings: {
      sgsAddress: address,
      olindaAddress: address,
      sidraAddress: address,
      ipeadataAddress: address,
    },
    close: () => server.close().closeAllConnections(),
  };
}

export const answering = (status, body = '') => ({
  answer: (response) => response.writeHead(status).end(body),
});
export const saysNoValues = (status) => answering(status, NO_VALUES);
export const HANGS = { answer: () => undefined };
export const DROPS = {
  answer: (response) =>
    response
      .writeHead(200, { 'content-length': 1000 })
      .write('[{"data":"02/01/2024"', () => response.destroy()),
};
