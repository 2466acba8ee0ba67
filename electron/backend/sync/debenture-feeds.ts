// The SND's terms and agenda of one debenture, or its whole table of characteristics.
import { DEBENTURE_AGENDAS, DEBENTURE_TERMS } from '../../../core/market/series.ts';
import { decodeText } from '../tables/text.ts';
import type { Feed, Page } from './feed.ts';
import { holds, reader } from './file-feeds.ts';

/** The name by which a sync is asked for the whole table. It takes megabytes, so it is never fetched unasked. */
export const WHOLE_CATALOGUE = 'debentures';

const QUERIES = '/exploreosnd/consultaadados';

/** For a code that it does not know, the SND sends its header and no rows. */
const hasNoRows =
  (header: string): Page['isEmpty'] =>
  (status, bytes) => {
    const text = decodeText(bytes);
    return (
      status === 200 &&
      text.includes(header) &&
      !/\d\d\/\d\d\/\d{4}\s*\t/.test(text.slice(text.indexOf(header)))
    );
  };

const termsPage = (query: string): Page => ({
  source: 'snd',
  path: `${QUERIES}/emissoesdedebentures/caracteristicas_e.asp${query}`,
  read: reader(holds(DEBENTURE_TERMS)),
  byHand: 'a tabela de características, em debentures.com.br',
});

export const catalogueFeed = (): Feed => ({
  name: 'Catálogo de debêntures',
  source: 'snd',
  pages: [termsPage('')],
});

export function debentureFeed(code: string): Feed {
  const query = `?Ativo=${encodeURIComponent(code)}`;
  return {
    name: `Condições de ${code}`,
    source: 'snd',
    nothing: `O SND não tem o código ${code}.`,
    pages: [
      { ...termsPage(query), isEmpty: hasNoRows('Codigo do Ativo') },
      {
        source: 'snd',
        path: `${QUERIES}/eventosfinanceiros/agenda_e.asp${query}`,
        isEmpty: hasNoRows('Data do Evento'),
        read: reader(holds(DEBENTURE_AGENDAS)),
        byHand: `a agenda de eventos de ${code}, em debentures.com.br`,
      },
    ],
  };
}
