import { Alert, Box, Button, Typography } from '@mui/material';
import { Fragment, type ReactNode } from 'react';
import type { Confirmation } from '../../electron/backend/export/confirmation-pdf.ts';
import { call } from '../api.ts';
import { download } from '../components/files.ts';
import { copy } from '../components/Notices.tsx';
import { confirmationText } from './confirmation.ts';

/** The two ways to send a summary. They do nothing while it is undefined. */
export function SummaryButtons({ confirmation }: { confirmation: Confirmation | undefined }): ReactNode {
  return (
    <>
      <Button
        variant="outlined"
        onClick={() => confirmation && copy(confirmationText(confirmation), 'Resumo copiado.')}
      >
        Copiar resumo
      </Button>
      <Button
        variant="outlined"
        onClick={() =>
          confirmation &&
          void download(confirmation.title, 'pdf', call('anticipation.confirmation', confirmation))
        }
      >
        Resumo em PDF
      </Button>
    </>
  );
}

export function ConfirmationView({ confirmation }: { confirmation: Confirmation }): ReactNode {
  const { title, headline, facts, flows, warnings } = confirmation;
  const lines = flows.length > 0 ? [...facts, ['Fluxos', flows.join('\n')]] : facts;
  return (
    <Box
      role="region"
      aria-label="Confirmação"
      tabIndex={0}
      sx={{ px: 2, pt: 1.5, pb: 1, maxHeight: 380, overflowY: 'auto' }}
    >
      <Typography variant="caption" component="p" color="textSecondary">
        {title}
      </Typography>
      <Typography sx={{ fontSize: 20, fontWeight: 600 }}>{headline}</Typography>
      <Box
        component="dl"
        sx={{
          display: 'grid',
          gridTemplateColumns: 'max-content 1fr',
          gap: '2px 16px',
          my: 1,
          fontSize: 12.5,
          '& dt': { color: 'text.secondary' },
          '& dd': { m: 0, whiteSpace: 'pre-line', overflowWrap: 'anywhere' },
        }}
      >
        {lines.map(([label, text]) => (
          <Fragment key={label}>
            <dt>{label}</dt>
            <dd>{text}</dd>
          </Fragment>
        ))}
      </Box>
      {warnings.length > 0 && (
        <Alert severity="warning" role="note">
          {warnings.map((warning) => (
            <div key={warning}>{warning}</div>
          ))}
        </Alert>
      )}
    </Box>
  );
}
