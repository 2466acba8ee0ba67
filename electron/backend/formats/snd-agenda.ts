import { earlier } from '../../../core/calendar/dates.ts';
import { DEBENTURE_AGENDAS } from '../../../core/market/series.ts';
import type { AgendaEvent } from '../debentures/entry.ts';
import { dayOfTable } from '../import/table-day.ts';
import { headerOf, requiredSheet, type SheetRow } from '../tables/sheet.ts';
import { onLine, refuseFile } from '../tables/table.ts';
import { type Format, publicationReading } from './format.ts';

const HEADERS = {
  date: ['Data do Evento'],
  code: ['Ativo'],
  name: ['Evento'],
  type: ['Tipo'],
  percent: ['Taxa/Percentual'],
  takenOn: ['Data da coleta'],
};
const REQUIRED = ['date', 'code', 'name', 'percent'] as const;

const eventOf = (entry: SheetRow<keyof typeof HEADERS>): AgendaEvent => ({
  date: entry.needed('date', entry.date('date')),
  name: entry.needed('name', entry.text('name')),
  type: entry.text('type') ?? '',
  percent: entry.rate('percent'),
});

export const SND_AGENDA: Format = {
  name: 'a agenda de eventos do SND',
  recognises: (file) => headerOf(file.rows(), HEADERS, REQUIRED) !== undefined,
  market(file, options) {
    const rows = requiredSheet(file.rows(), HEADERS, REQUIRED)
      .entries()
      .map((entry) =>
        onLine(entry.line, () => ({
          code: entry.needed('code', entry.text('code')).toUpperCase(),
          takenOn: entry.date('takenOn'),
          event: eventOf(entry),
        })),
      );
    if (rows.length === 0) throw refuseFile('A agenda do SND não traz nenhum evento.');
    const items = [...Map.groupBy(rows, ({ code, takenOn }) => `${code} ${takenOn ?? ''}`).values()].flatMap(
      (own) => {
        const [first] = own.sort((a, b) => a.event.date.localeCompare(b.event.date));
        if (!first) return [];
        // An agenda has only what is to come, so it is no later than its first event, whenever it is read.
        const date = earlier(dayOfTable(file.rows(), options, [first.takenOn]), first.event.date);
        const events = own.map(({ event }) => event);
        return {
          date,
          item: first.code,
          value: String(events.length),
          fields: { events: JSON.stringify(events) },
        };
      },
    );
    return publicationReading(DEBENTURE_AGENDAS, [
      ...new Map(items.map((one) => [`${one.date} ${one.item}`, one])).values(),
    ]);
  },
};
