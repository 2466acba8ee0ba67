// A file may give the same thing twice, as when two downloads were pasted together, and the store takes each once.
import { formatDate } from '../../../core/locale/format.ts';
import { describeSeries } from '../../../core/market/series.ts';
import type { MarketBatch } from '../store/market-writer.ts';
import type { Publication } from '../store/publication-store.ts';
import { refuseFile } from '../tables/table.ts';

type Item = Pick<Publication, 'date' | 'value'> & Partial<Publication>;

function onceEach<One extends Item>(series: string, items: One[]): One[] {
  const contentOf = ({ value, fields }: One): string => JSON.stringify(fields ?? value);
  const kept = new Map<string, One>();
  for (const one of items) {
    const key = `${one.date} ${one.item ?? ''}`;
    const earlier = kept.get(key);
    if (earlier && contentOf(earlier) !== contentOf(one))
      throw refuseFile(
        `O arquivo traz dois valores para ${one.item ?? describeSeries(series).name} em ${formatDate(one.date)}. Deixe uma só linha.`,
      );
    kept.set(key, one);
  }
  return [...kept.values()];
}

/** Drops what a file repeats, and refuses one that gives two different values for the same thing. */
export function withoutRepeats<Batch extends MarketBatch>(batch: Batch): Batch {
  const { publications } = batch;
  const series = [...Map.groupBy(batch.series, (one) => one.series)].map(([id, parts]) => {
    const observations = parts.flatMap((part) => part.observations);
    return { series: id, observations: onceEach(id, observations) };
  });
  return {
    ...batch,
    series,
    publications: publications && {
      ...publications,
      items: onceEach(publications.series, publications.items),
    },
  };
}
