import { Alert } from '@mui/material';
import type { ReactNode } from 'react';
import { describeValue, formatValue, headlineOf } from '../../core/locale/labels.ts';
import type { Answer, Values } from '../../core/result.ts';
import { Stat, Stats } from '../components/Layout.tsx';
import { Num } from '../components/Num.tsx';

/** A result's values, with the one that the user came for first and largest. */
export function ValueStats({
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
          <Num value={value}>{formatValue(name, value)}</Num>
        </Stat>
      ))}
    </Stats>
  );
}

export function Warnings({ warnings }: Pick<Answer, 'warnings'>): ReactNode {
  if (warnings.length === 0) return null;
  return (
    <Alert severity="warning" role="status" sx={{ mx: 2, mb: 1, maxHeight: 92, overflowY: 'auto' }}>
      {warnings.map(({ message }) => (
        <div key={message}>{message}</div>
      ))}
    </Alert>
  );
}
