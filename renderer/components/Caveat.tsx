import InfoIcon from '@mui/icons-material/InfoOutlined';
import WarningIcon from '@mui/icons-material/WarningAmberRounded';
import { Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { color } from '../theme.ts';

/** The mark beside a number that may be wrong. `text` says why. */
export function CaveatMark({ text }: { text: string }): ReactNode {
  return (
    <WarningIcon
      color="warning"
      titleAccess={`Com ressalva. ${text}`}
      sx={{ fontSize: 15, verticalAlign: 'text-bottom', mx: 0.5 }}
    />
  );
}

/** The mark after one figure of a table. It stands in the cell's padding, so the digits of a column stay in line. */
export function CaveatStar({ text }: { text: string }): ReactNode {
  return (
    <span
      role="img"
      aria-label={`Ressalva. ${text}`}
      title={text}
      style={{
        display: 'inline-block',
        width: 8,
        marginRight: -8,
        fontWeight: 700,
        cursor: 'help',
        color: color('warning-main'),
      }}
    >
      *
    </span>
  );
}

/** The mark beside a number that is right, but comes with something to know. */
export function NoteMark({ text }: { text: string }): ReactNode {
  return (
    <InfoIcon
      color="action"
      titleAccess={text}
      sx={{ fontSize: 15, verticalAlign: 'text-bottom', mx: 0.5 }}
    />
  );
}

/** Shows a caveat as text, for places that have room for more than the mark. */
export function CaveatNote({ text }: { text: string | undefined }): ReactNode {
  return (
    text && (
      <Typography variant="caption" component="p" color="warning" sx={{ mt: 0.75 }}>
        Com ressalva. {text}
      </Typography>
    )
  );
}
