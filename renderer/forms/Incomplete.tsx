import type { ReactNode } from 'react';
import { formatList } from '../../core/locale/format.ts';
import { Placeholder } from '../components/Layout.tsx';
import type { DraftProblem } from './draft.ts';

/** Stands where a result will be, and names the fields that it waits for. */
export function Incomplete({ problems }: { problems: DraftProblem[] }): ReactNode {
  const named = (isBlank: boolean): string =>
    formatList([
      ...new Set(problems.filter((problem) => problem.isBlank === isBlank).map(({ label }) => label)),
    ]);
  return (
    <Placeholder title="O valor aparece enquanto você digita">
      {named(true) && <span>Falta preencher: {named(true)}.</span>}
      {named(false) && <span>Falta completar ou corrigir: {named(false)}.</span>}
    </Placeholder>
  );
}
