import { Alert, Stack, styled, Typography } from '@mui/material';
import { memo, type ReactNode } from 'react';
import type { Failure } from '../api.ts';
import { HAIRLINE } from '../theme.ts';

interface HeaderProps {
  title: string;
  /** These are shown beside the title. */
  badges?: ReactNode;
  children?: ReactNode;
}

// These frames are drawn at every key press, so their styles are fixed once, and not worked out from `sx` each time.
const Header = styled('header')({
  display: 'flex',
  alignItems: 'center',
  gap: 8,
  height: 56,
  flex: 'none',
  padding: '0 16px',
  borderBottom: HAIRLINE,
});

const Title = memo(function Title({ text }: { text: string }): ReactNode {
  return (
    <Typography variant="h1" noWrap style={{ lineHeight: 1.5 }}>
      {text}
    </Typography>
  );
});

export function ScreenHeader({ title, badges, children }: HeaderProps): ReactNode {
  return (
    <Header>
      <Title text={title} />
      {badges}
      <div style={{ flex: 1 }} />
      {children}
    </Header>
  );
}

/** It tells the browser that a change in one pane needs no layout and no painting of the other. */
const APART = { contain: 'strict' };

/** A screen's body: inputs or a list on the left, and what they lead to on the right. */
export function Split({
  side,
  width,
  children,
}: {
  side: ReactNode;
  width: number;
  children: ReactNode;
}): ReactNode {
  return (
    <div style={{ display: 'flex', flex: 1, minHeight: 0 }}>
      <div style={{ width, flex: 'none', overflowY: 'auto', borderRight: HAIRLINE, ...APART }}>{side}</div>
      <div style={{ display: 'flex', flexDirection: 'column', flex: 1, minWidth: 0, ...APART }}>
        {children}
      </div>
    </div>
  );
}

/** Fills an area that has nothing to show yet, and tells the user what to do. */
export function Placeholder({ title, children }: { title: string; children?: ReactNode }): ReactNode {
  return (
    <Stack
      sx={{
        flex: 1,
        alignItems: 'center',
        justifyContent: 'center',
        textAlign: 'center',
        gap: 1,
        px: 4,
        py: 2,
        color: 'text.secondary',
      }}
    >
      <Typography variant="h2" color="textPrimary" sx={{ fontSize: 15 }}>
        {title}
      </Typography>
      {children}
    </Stack>
  );
}

export function FailureAlert({ failure }: { failure: Failure | undefined }): ReactNode {
  return (
    failure && (
      <Alert severity="error" sx={{ m: 2 }}>
        {failure.problems?.[0]?.message ?? failure.message}
      </Alert>
    )
  );
}

const StatLabel = memo(function StatLabel({ label }: { label: string }): ReactNode {
  return (
    <Typography variant="caption" component="div" color="textSecondary" noWrap>
      {label}
    </Typography>
  );
});

const PLAIN_FIGURE = { fontSize: 14.5, lineHeight: '32px', fontWeight: 500 };
const HEADLINE = { ...PLAIN_FIGURE, fontSize: 25, fontWeight: 600, letterSpacing: -0.5 };

/** A figure under its name. */
export function Stat({
  label,
  isHeadline,
  children,
}: {
  label: string;
  isHeadline?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <div role="group" aria-label={label}>
      <StatLabel label={label} />
      <div style={isHeadline ? HEADLINE : PLAIN_FIGURE}>{children}</div>
    </div>
  );
}

export const Stats = styled('div')({
  display: 'flex',
  flexWrap: 'wrap',
  gap: '4px 28px',
  padding: '12px 16px 8px',
});
