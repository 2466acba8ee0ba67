// The publishers' files that a sync downloads whole: one for each day, or one page that always has the latest.
import { currentCalendar } from '../../../core/calendar/calendar.ts';
import { addDays, type IsoDate } from '../../../core/calendar/dates.ts';
import { formatDate } from '../../../core/locale/format.ts';
import {
  B3_CURVES,
  BOND_RATES,
  DEBENTURE_RATES,
  describeSeries,
  DI_CURVE,
  PUBLISHED_VNA,
} from '../../../core/market/series.ts';
import { localDate } from '../base/clock.ts';
import type { SourceId } from '../base/publishers.ts';
import { readAside } from '../reader/read-aside.ts';
import type { MarketBatch } from '../store/market-writer.ts';
import type { Store } from '../store/store.ts';
import { refuseFile } from '../tables/table.ts';
import { decodeText } from '../tables/text.ts';
import type { Feed, Page } from './feed.ts';

/** Besides the days that were asked for, a sync fetches these last business days, today included. */
const RECENT_DAYS = 3;
/** A zip with no file in it. */
const EMPTY_ZIP_BYTES = 22;
const IPCA_CALENDAR = '/api/v3/calendario/9256';
const MOST_CALENDAR_PAGES = 10;
const PROJECTIONS_PAGE = '/pt_br/informar/estatisticas/precos-e-indices/projecao-de-inflacao-gp-m.htm';
const PROJECTIONS_PANE =
  '/lumis/portal/controller/html/ServiceInterfaceInstanceControllerHtml.jsp?lumPageId=4028B8816B19A532016B19C2B8A20C4F&lumRenderII=4028B8816B19A532016B19C351DF0CF7&lumReferer=';

const digitsOf = (date: IsoDate): string => date.replaceAll('-', '');
const shortOf = (date: IsoDate): string => digitsOf(date).slice(2);

/** Reads an answer as a dropped file would be read, under the same limits, and refuses one of another kind. */
export const reader =
  (isExpected: (batch: MarketBatch) => unknown, date?: IsoDate): Page['read'] =>
  async (bytes) => {
    const batch = await readAside('market', Buffer.from(bytes).toString('base64'), { date });
    if (!isExpected(batch)) throw refuseFile('Ela não tem o formato esperado.');
    return batch;
  };

export const holds =
  (series: string) =>
  (batch: MarketBatch): boolean =>
    batch.publications?.series === series && batch.publications.items.length > 0;

function b3File(name: string, list: string, read: Page['read']): Page {
  return {
    source: 'b3',
    path: `/pesquisapregao/download?filelist=${list}`,
    isEmpty: (status, { length }) => status === 200 && (length === 0 || length === EMPTY_ZIP_BYTES),
    read,
    byHand: `o arquivo ${name}, em “Pesquisa por pregão”, no site da B3`,
  };
}

/** One TaxaSwap has all the curves. `keep` takes those that a feed is for. */
function swapRates(day: IsoDate, keep: (batch: MarketBatch) => MarketBatch): Page {
  const [name, read] = [`TS${shortOf(day)}.ex_`, reader(({ curves }) => curves.length)];
  return b3File(name, `${name},`, async (bytes) => keep(await read(bytes)));
}

function anbimaFile(folder: string, name: string, series: string, day: IsoDate): Page {
  return {
    source: 'anbima',
    path: `/informacoes/${folder}/arqs/${name}`,
    isEmpty: (status) => status === 404,
    read: reader(holds(series), day),
    byHand: `o arquivo ${name}, no site da ANBIMA`,
  };
}

interface DailyFile {
  series: string;
  source: SourceId;
  page: (day: IsoDate) => Page;
}

const DAILY_FILES: Record<string, DailyFile> = {
  [DI_CURVE]: {
    series: DI_CURVE,
    source: 'b3',
    // The price report has the futures themselves, but goes back only to about 2022.
    page: (day) => ({
      ...b3File(
        `SPRD${shortOf(day)}.zip`,
        `SPRD${shortOf(day)}.zip`,
        reader(({ curves }) => curves.length),
      ),
      fallback: swapRates(day, ({ curves }) => ({ series: [], curves })),
    }),
  },
  'b3-curves': {
    series: B3_CURVES,
    source: 'b3',
    page: (day) => swapRates(day, ({ publications }) => ({ series: [], curves: [], publications })),
  },
  'bond-rates': {
    series: BOND_RATES,
    source: 'anbima',
    page: (day) => anbimaFile('merc-sec', `ms${shortOf(day)}.txt`, BOND_RATES, day),
  },
  'debenture-rates': {
    series: DEBENTURE_RATES,
    source: 'anbima',
    page: (day) => anbimaFile('merc-sec-debentures', `db${shortOf(day)}.txt`, DEBENTURE_RATES, day),
  },
  vna: {
    series: PUBLISHED_VNA,
    source: 'anbima',
    page: (day) => ({
      source: 'anbima',
      path: '/informacoes/vna/vna-down.asp',
      referer: '/informacoes/vna/vna.asp',
      form: {
        escolha: '2',
        Idioma: 'PT',
        saida: 'txt',
        Data: formatDate(day).replaceAll('/', ''),
        Inicio: formatDate(day),
        Dt_Ref_Ver: digitsOf(day),
      },
      isEmpty: (status, bytes) => status === 200 && /N\S+o existem registros/.test(decodeText(bytes)),
      read: reader(holds(PUBLISHED_VNA)),
      byHand: `o VNA de ${formatDate(day)}, em TXT, no site da ANBIMA`,
    }),
  },
};

function calendarPage(number: number): Page {
  const path = `${IPCA_CALENDAR}?qtd=100&page=${number}`;
  const read = reader(({ indices }) => indices?.length);
  return {
    source: 'ibge',
    path,
    async read(bytes) {
      const hasMore = /"nextPage"\s*:\s*[1-9]/.test(decodeText(bytes)) && number < MOST_CALENDAR_PAGES;
      return { ...(await read(bytes)), next: hasMore ? calendarPage(number + 1) : undefined };
    },
    byHand: `o calendário do IPCA, em servicodados.ibge.gov.br${path}`,
  };
}

const LATEST_PAGES: Record<string, (anbimaAddress: string) => Feed> = {
  projections: (address) => ({
    name: 'Projeções da ANBIMA',
    source: 'anbima',
    pages: [
      {
        source: 'anbima',
        path: PROJECTIONS_PANE + encodeURIComponent(address + PROJECTIONS_PAGE),
        read: reader(({ indices }) => indices?.length),
        byHand: 'a página “Projeção de inflação” da ANBIMA, salva pelo navegador',
      },
    ],
  }),
  'release-dates': () => ({ name: 'Datas de divulgação do IPCA', source: 'ibge', pages: [calendarPage(1)] }),
};

export const FILE_FEEDS = [...Object.keys(DAILY_FILES), ...Object.keys(LATEST_PAGES)];

/** The last few business days up to `today`. */
export function recentDays(today: IsoDate): IsoDate[] {
  return currentCalendar().listBusinessDays(addDays(today, -10), addDays(today, 1)).slice(-RECENT_DAYS);
}

/** `asked` days are always fetched. Of the `recent` ones, so are those not stored, and the last stored, which may have been corrected. */
export function fileFeedOf(id: string, store: Store, asked: IsoDate[], recent: IsoDate[]): Feed | undefined {
  if (Object.hasOwn(LATEST_PAGES, id)) return LATEST_PAGES[id]?.(store.settings.read().anbimaAddress);
  const file = Object.hasOwn(DAILY_FILES, id) ? DAILY_FILES[id] : undefined;
  if (!file) return undefined;
  const stored = file.series === DI_CURVE ? store.curves.dates() : store.publications.dates(file.series);
  const lacking = recent.filter((day) => !stored.includes(day) || day === stored.at(-1));
  const isPublishable = (day: IsoDate): boolean => day <= localDate() && currentCalendar().isBusinessDay(day);
  const days = [...new Set([...asked, ...lacking])].sort().reverse();
  return {
    name: describeSeries(file.series).name,
    source: file.source,
    days,
    pages: days.filter(isPublishable).map(file.page),
  };
}
