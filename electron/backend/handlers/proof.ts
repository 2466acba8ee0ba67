// Gathers what the proof of a calculation says, and hands it to the writer of the format that was asked for.
import { accepted } from '../../../core/base/refusal.ts';
import { check, partingSteps, type Verdict } from '../../../core/check/check.ts';
import { splitClaim } from '../../../core/check/claim.ts';
import { calculate } from '../../../core/engine/calculate.ts';
import type { Request } from '../../../core/engine/request.ts';
import {
  isSavedCalculation,
  type PaperIdentity,
  readSavedCalculation,
  saveCalculation,
} from '../../../core/engine/saved-calculation.ts';
import { formatDate, formatDecimal } from '../../../core/locale/format.ts';
import type { Market } from '../../../core/market/market.ts';
import { replaying } from '../../../core/market/tape.ts';
import { describeValue } from '../../../core/products/labels.ts';
import { describeTerms, type Fact, identityFacts } from '../../../core/products/terms-facts.ts';
import { caveatIn } from '../../../core/trace/warning.ts';
import { explanationsOf } from '../book/outcome.ts';
import type { Finding } from '../export/pdf.ts';
import { impersonal, imprint, VERSION } from './document-words.ts';

interface Asked {
  format: 'pdf' | 'xlsx' | 'json';
  name: string;
  paper?: PaperIdentity;
  annex?: boolean;
  request: object;
}

type Claimed = Request & { claim?: Record<string, string>; claimEvent?: string };

function headlineOf({ conclusion, difference, warnings }: Verdict): string {
  return {
    agrees: caveatIn(warnings) ? 'Confere, com ressalva' : 'Confere',
    inconclusive: 'Inconclusivo: o valor informado tem poucas casas',
    differs: `Difere em ${formatDecimal(difference)}`,
    'missing-projection': 'Sem conclusão: falta a projeção do índice',
  }[conclusion];
}

function findingOn(claimed: Claimed, market: Market): Finding {
  const verdict = accepted(check(claimed, market));
  const { name, value, event } = splitClaim(claimed).claim;
  const [likeliest] = verdict.causes;
  return {
    figure: name,
    label: `${describeValue(name).label}${event ? ` do evento de ${formatDate(event)}` : ''}`,
    claimed: value,
    result: verdict.result,
    difference: verdict.difference,
    headline: headlineOf(verdict),
    isSettled: verdict.conclusion === 'agrees' && !caveatIn(verdict.warnings),
    causes: explanationsOf(verdict).map(impersonal),
    hasCause: likeliest !== undefined,
    parting: likeliest ? partingSteps(claimed, market, likeliest.departures) : [],
    warnings: verdict.warnings.map(({ message }) => impersonal(message)),
  };
}

const inSentences = ({ label, claimed, result, headline, causes }: Finding): string[] => [
  `${label}: informado ${formatDecimal(claimed)}, calculado ${formatDecimal(result)}. ${headline}.`,
  ...causes,
];

export async function proofOf(
  { format, name: title, annex, ...asked }: Asked,
  store: Market,
): Promise<Uint8Array> {
  const saved = isSavedCalculation(asked.request) ? readSavedCalculation(asked.request) : undefined;
  const market = saved ? replaying(saved.market) : store;
  const paper = asked.paper ?? saved?.paper;
  const given = saved
    ? { ...(saved.request as object), claim: saved.claim, claimEvent: saved.claimEvent }
    : asked.request;
  const { claim, claimEvent, ...request } = given as Claimed;
  const claimed = claim === undefined ? undefined : { ...request, claim, claimEvent };
  if (format === 'json') {
    const dispute = claimed && {
      claim,
      claimEvent,
      paper,
      findOut: (over: Market) => inSentences(findingOn(claimed, over)),
    };
    return Buffer.from(
      `${JSON.stringify(saveCalculation(request, market, { name: title, savedBy: VERSION }, dispute))}\n`,
    );
  }

  const answer = accepted(
    calculate(request, market, { explain: true, withoutEvents: claimEvent === undefined }),
  );
  const finding = claimed && findingOn(claimed, market);
  const terms = { ...request, ...(answer.convention && { convention: answer.convention }) };
  const [identity, allTerms] = [identityFacts(paper, request.date), describeTerms(terms, { listsAll: true })];
  // The writers are large, and most commands need neither.
  if (format === 'pdf') {
    const { proofPdf } = await import('../export/pdf.ts');
    const hasAnnex = annex ?? finding === undefined;
    return proofPdf({
      title,
      identity,
      terms: describeTerms(terms),
      allTerms,
      answer,
      finding,
      hasAnnex,
      imprint: imprint(),
    });
  }
  const { memoryWorkbook } = await import('../export/memory-workbook.ts');
  return memoryWorkbook({
    title,
    facts: [
      ...answer.warnings.map(({ message }): Fact => ['Aviso', message]),
      ...(finding ? inSentences(finding) : []).map((sentence, position): Fact => [
        position ? 'Causa' : 'Conferência',
        sentence,
      ]),
      ...identity,
      ...allTerms,
      ['Gerado por', imprint()],
    ],
    steps: answer.steps ?? [],
    claim: finding,
  });
}
