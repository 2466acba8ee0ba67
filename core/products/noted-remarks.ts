// A saved contract keeps the doubts on its terms in its notes, where the user can read them and delete them once settled.
import { inferredRemarks, LONGEST_REMARK } from './inferred.ts';

/** This begins each line of the notes that holds a doubt on the sheet that the contract was saved from. */
const SHEET_MARK = 'Ressalva da importação: ';

const isMarked = (line: string): boolean => line.startsWith(SHEET_MARK);

/** The notes with these doubts in the place of those that an earlier sheet left. */
export function withSheetDoubts(notes: string, doubts: string[]): string {
  const others = notes === '' ? [] : notes.split('\n').filter((line) => !isMarked(line));
  return [...others, ...doubts.map((doubt) => SHEET_MARK + doubt.replace(/\s+/g, ' '))].join('\n');
}

/** What every result of a saved contract must repeat from its name and notes. */
export function notedRemarks(saved: {
  name: string;
  notes: string;
}): { code: 'terms-source' | 'doubtful-terms'; message: string }[] {
  const doubts = saved.notes.split('\n').filter(isMarked);
  return [
    ...inferredRemarks(saved),
    ...doubts.map((line) => ({ code: 'doubtful-terms' as const, message: line.slice(0, LONGEST_REMARK) })),
  ];
}
