// A contract that was saved from an inference says so in its name and its notes. Its warning is read back from them, so
// a user who has checked the terms against the deed ends it by deleting both marks.

export const INFERRED_NAME = '(condições inferidas)';
export const INFERRED_ORIGIN = 'Condições inferidas do PU Histórico';

/** How the inference's doubts begin. Any other line is the user's own, and must stay out of a proof. */
const DOUBT =
  /^(O arquivo (não diz|começa|é curto)|Os pagamentos de juros|O saldo de|Nenhuma linha mostra|Os PUs têm|A taxa flutuante não)/;
export const LONGEST_REMARK = 2000;

/** Says from what history the terms were inferred, and what was presumed. Any other contract has no such remark. */
export function inferredRemarks({
  name,
  notes,
}: {
  name: string;
  notes: string;
}): { code: 'terms-source'; message: string }[] {
  const lines = notes.split('\n').map((line) => line.trim());
  const origin = lines.find((line) => line.startsWith(INFERRED_ORIGIN));
  if (!origin && !name.includes(INFERRED_NAME)) return [];
  const message = [
    origin ?? `${INFERRED_ORIGIN}, e não lidas da escritura. A emissão e o vencimento foram presumidos.`,
    'Depois do último dia do histórico, presume-se que a taxa não muda e que nada é amortizado até o vencimento.',
    ...lines.filter((line) => DOUBT.test(line)),
  ].join(' ');
  return [{ code: 'terms-source', message: message.slice(0, LONGEST_REMARK) }];
}
