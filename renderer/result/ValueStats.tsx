import { Alert, Button, Stack } from '@mui/material';
import { memo, type ReactNode } from 'react';
import type { Answer, Values } from '../../core/engine/result.ts';
import { describeValue, headlineOf } from '../../core/products/labels.ts';
import { Stat, Stats } from '../components/Layout.tsx';
import { Num } from '../components/Num.tsx';
import { TypeButton } from '../market/TypeButton.tsx';
import { formatShown } from './describe.ts';
import { warningLines } from './warning-lines.ts';

/** A result's values, with the one that the user came for first and largest. */
export const ValueStats = memo(function ValueStats({
  values,
  headline = headlineOf(values),
  caption,
}: {
  values: Values;
  headline?: string;
  /** Whose headline it is, where the page has two. */
  caption?: string;
}): ReactNode {
  const entries = Object.entries(values).sort(([a], [b]) => Number(b === headline) - Number(a === headline));
  return (
    <Stats>
      {entries.map(([name, value]) => (
        <Stat
          key={name}
          label={describeValue(name).label + (caption && name === headline ? ` ${caption}` : '')}
          isHeadline={name === headline}
        >
          <Num value={value}>{formatShown(name, value)}</Num>
        </Stat>
      ))}
    </Stats>
  );
});

interface WarningsProps extends Pick<Answer, 'warnings' | 'assumptions'> {
  /** Absent where there is no contract form to change. */
  onSwitchBase?: () => void;
}

/** A result's warnings, with the way out of those that have one. */
export function Warnings({ warnings, assumptions, onSwitchBase }: WarningsProps): ReactNode {
  if (warnings.length === 0) return null;
  const early = assumptions?.find(({ reason }) => reason === 'unreleased-index');
  const hasDoubtfulBase = onSwitchBase && warnings.some(({ code }) => code === 'amortization-base');
  return (
    <Alert
      severity="warning"
      role="status"
      action={
        (early ?? hasDoubtfulBase) && (
          <Stack sx={{ gap: 0.5, whiteSpace: 'nowrap' }}>
            {early && <TypeButton series={early.series} entry="projection" date={early.to} />}
            {hasDoubtfulBase && (
              <Button variant="outlined" onClick={onSwitchBase}>
                Mudar para o VNE
              </Button>
            )}
          </Stack>
        )
      }
      sx={{ mx: 2, mb: 1, maxHeight: 112, overflowY: 'auto', flex: 'none' }}
    >
      {warningLines(warnings).map((message) => (
        <div key={message}>{message}</div>
      ))}
    </Alert>
  );
}
