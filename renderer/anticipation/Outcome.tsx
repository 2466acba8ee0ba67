import { Alert } from '@mui/material';
import type { ReactNode } from 'react';
import type { TermoRequest } from '../../core/engine/request.ts';
import { formatMoney } from '../../core/locale/format.ts';
import { isMissingCurve } from '../../core/market/curves.ts';
import type { Failure } from '../api.ts';
import { Stat, Stats } from '../components/Layout.tsx';
import { Num } from '../components/Num.tsx';
import { CurveRemedies } from '../market/CurveRemedies.tsx';
import { Obstacle } from '../result/Obstacle.tsx';
import { color } from '../theme.ts';
import { setValuationDate } from '../valuation-date.ts';
import type { Ready } from './use-quote.ts';
import { anticipatedIn, inUnits, pricingOf, remainingIn, unsigned, whoPays } from './words.ts';

/** `atCurve` is the curve's own parity, where the contract has only one. */
export function Outcome({
  request,
  agreed,
  answer: { values },
  atCurve,
}: Ready & { atCurve?: string }): ReactNode {
  const { settlement = '0', discountFactor, marketSettlement, margin } = values;
  const stat = (label: string, value: string | undefined, format?: (value: string) => string): ReactNode =>
    value && (
      <Stat label={label}>
        <Num value={value}>{format?.(value)}</Num>
      </Stat>
    );
  const amount = (value: string): string => inUnits(request, value);
  const tone = settlement.startsWith('-') ? 'error-main' : 'success-main';
  return (
    <>
      <Stats>
        <Stat label={whoPays(request, settlement).mine} isHeadline>
          <span style={{ color: Number(settlement) === 0 ? undefined : color(tone) }}>
            <Num value={unsigned(settlement)}>{formatMoney(unsigned(settlement))}</Num>
          </span>
        </Stat>
        {stat('Antecipado', anticipatedIn(values), amount)}
        {stat('Resta', remainingIn(values), amount)}
        {stat('Fator de desconto', discountFactor)}
      </Stats>
      {margin && (
        <Stats>
          {stat('Preço na curva', atCurve)}
          {stat('Preço cotado', atCurve && pricingOf(agreed).parity)}
          {stat('Liquidação na curva', marketSettlement, formatMoney)}
          {stat('Liquidação cotada', settlement, formatMoney)}
          {stat('Sua margem', margin, formatMoney)}
        </Stats>
      )}
    </>
  );
}

/** Why there is no price. A missing curve can also be typed over. `hasPrice` says that a curve gave the parity or price. */
export function QuoteObstacle({
  failure,
  request,
  hasPrice,
  onUnderlying,
}: {
  failure: Failure;
  request: TermoRequest;
  hasPrice: boolean;
  /** Changes the commodity's series. A saved contract has none. */
  onUnderlying?: (series: string) => void;
}): ReactNode {
  const { missing, message } = failure;
  const { instrument, date } = request;
  if (!isMissingCurve(missing))
    return <Obstacle failure={failure} request={request} onDate={setValuationDate} />;
  // The refusal names only the first curve that is missing, and no sync brings a commodity's.
  const commodity =
    'underlying' in instrument && !hasPrice && !missing.pasted ? instrument.underlying : undefined;
  const pasted = missing.pasted ?? commodity;
  const onNamed = 'underlying' in instrument && pasted === instrument.underlying ? onUnderlying : undefined;
  return (
    <Alert severity="warning" sx={{ m: 2, mb: 1 }}>
      {message} {commodity && 'Falta também a curva da mercadoria, que você cola de uma planilha. '}
      {onNamed && 'Se ela já está guardada, digite o nome dela em “Série da mercadoria”. '}
      Você também pode digitar as taxas ao lado.
      <CurveRemedies missing={{ ...missing, pasted }} date={date} onNamed={onNamed} />
    </Alert>
  );
}
