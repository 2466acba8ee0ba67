import { Box, Stack, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import type { Request } from '../../core/engine/request.ts';
import type { SavedCalculation } from '../../core/engine/saved-calculation.ts';
import { formatDate, formatDecimal } from '../../core/locale/format.ts';
import { describeValue } from '../../core/products/labels.ts';
import { describeTerms, identityFacts } from '../../core/products/terms-facts.ts';
import { useQuery } from '../api.ts';
import { ProofExport } from '../components/ExportMenu.tsx';
import { FailureAlert, Split } from '../components/Layout.tsx';
import { Memory } from '../memory/Memory.tsx';
import { ValueStats, Warnings } from '../result/ValueStats.tsx';
import { VerdictView } from './VerdictView.tsx';

/** A saved calculation, worked out again from its own file. */
export function SavedView({ saved: unchecked }: { saved: unknown }): ReactNode {
  const { data, error, isStale } = useQuery('calculation.reopen', { saved: unchecked });
  if (isStale || !data) return <FailureAlert failure={isStale ? undefined : error} />;
  if ('error' in data) return <FailureAlert failure={data.error} />;
  const saved = unchecked as SavedCalculation;
  const request = saved.request as Request;
  const terms = (
    <Stack sx={{ p: 2, gap: 1, overflowWrap: 'anywhere' }}>
      <Typography variant="h2">{saved.name}</Typography>
      <Typography color="textSecondary">
        Salvo pelo {saved.savedBy}, e refeito só com os dados de mercado do arquivo.
      </Typography>
      {[...identityFacts(saved.paper, request.date), ...describeTerms(request, { listsAll: true })].map(
        ([label, text]) => (
          <div key={label}>
            <Typography variant="caption" component="div" color="textSecondary">
              {label}
            </Typography>
            {text}
          </div>
        ),
      )}
      <ProofExport name={saved.name} request={saved} />
    </Stack>
  );
  return (
    <Split side={terms} width={320}>
      <ValueStats values={data.values} />
      <Warnings warnings={data.warnings} />
      <Box sx={{ flex: 1, minHeight: 0, overflowY: 'auto' }}>
        {saved.claim && <SavedClaim saved={saved} />}
        <Memory steps={data.steps ?? []} />
      </Box>
    </Split>
  );
}

/** The number that was in dispute, checked again from the file. */
function SavedClaim({ saved }: { saved: SavedCalculation }): ReactNode {
  const { data: [verdict] = [], error, isStale } = useQuery('check.run', { requests: [saved] });
  const [figure = '', claimed = ''] = Object.entries(saved.claim ?? {})[0] ?? [];
  const event = saved.claimEvent ? ` do evento de ${formatDate(saved.claimEvent)}` : '';
  return (
    <Box sx={{ pb: 2 }}>
      <Typography variant="h2" sx={{ px: 2, pt: 1 }}>
        Valor conferido: {describeValue(figure).label}
        {event}, {formatDecimal(claimed)}
      </Typography>
      <FailureAlert failure={verdict && 'error' in verdict ? verdict.error : error} />
      {!isStale && verdict && 'agrees' in verdict && (
        // The backend takes a saved calculation wherever it takes a request with a claim.
        <VerdictView name={saved.name} checked={saved as unknown as Request} verdict={verdict} />
      )}
    </Box>
  );
}
