import { Button, Chip, Stack } from '@mui/material';
import type { ReactNode } from 'react';
import type { IsoDate } from '../../core/calendar/dates.ts';
import { formatDate } from '../../core/locale/format.ts';
import type { MissingCurve } from '../../core/market/curves.ts';
import { DI_CURVE, FORWARD_CURVES } from '../../core/market/series.ts';
import { acceptCurves, useCurvesSince } from './accepted-curves.ts';
import { ImportButton } from './ImportButton.tsx';
import { PasteCurveButton } from './PasteCurveButton.tsx';
import { SyncButton } from './SyncButton.tsx';

/** The futures and the TaxaSwap, with the two series that start their curves. */
const CURVE_FEEDS = [DI_CURVE, 'b3-curves', 'di', 'ptax-usd'];

/** The ways to get a curve that a calculation on `date` lacks. */
export function CurveRemedies({
  missing,
  date,
  onNamed,
}: {
  missing: MissingCurve;
  date: IsoDate;
  /** Where the contract can take the name that a pasted curve was given. */
  onNamed?: (series: string) => void;
}): ReactNode {
  const { dates, latest, pasted } = missing;
  const isPublished = missing.series !== FORWARD_CURVES;
  return (
    <Stack direction="row" sx={{ flexWrap: 'wrap', gap: 1, mt: 1, mb: 0.5 }}>
      {isPublished && (
        <>
          <SyncButton series={CURVE_FEEDS} dates={dates} label="Buscar as curvas" />
          <ImportButton />
        </>
      )}
      {pasted && (
        <PasteCurveButton
          series={pasted}
          date={date}
          onNamed={onNamed}
          variant={isPublished ? 'outlined' : 'contained'}
        />
      )}
      {latest && (
        <Button variant="outlined" onClick={() => acceptCurves(date, latest)}>
          Usar as curvas de {formatDate(latest)}
        </Button>
      )}
    </Stack>
  );
}

/** Shows that earlier curves were accepted for `date`, and takes that back. */
export function AcceptedCurves({ date }: { date: IsoDate }): ReactNode {
  const since = useCurvesSince(date);
  return (
    since && (
      <Chip
        color="warning"
        label={`Aceitando curvas desde ${formatDate(since)}`}
        onDelete={() => acceptCurves(date, undefined)}
      />
    )
  );
}
