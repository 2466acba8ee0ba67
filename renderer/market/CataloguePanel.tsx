import { Box, Link, Stack, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { formatCount } from '../../core/locale/format.ts';
import { Stat, Stats } from '../components/Layout.tsx';
import { ImportButton } from './ImportButton.tsx';
import { SyncButton } from './SyncButton.tsx';

export const describeCatalogue = (count: number): string =>
  count > 0 ? formatCount(count, 'debênture', 'debêntures') : 'Sem dados';

/** The two ways to get the SND's whole table of characteristics, which an ordinary sync leaves out. */
export function CatalogueButtons(): ReactNode {
  return (
    <>
      <SyncButton series={['debentures']} label="Baixar o catálogo" variant="outlined" />
      <ImportButton />
    </>
  );
}

export function CataloguePanel({ count }: { count: number }): ReactNode {
  return (
    <>
      <Stack direction="row" sx={{ alignItems: 'center', gap: 1, pr: 2 }}>
        <Stats>
          <Stat label="Catálogo do SND" isHeadline>
            {describeCatalogue(count)}
          </Stat>
        </Stats>
        <Box sx={{ flex: 1 }} />
        <CatalogueButtons />
      </Stack>
      <Stack sx={{ gap: 1, px: 2, maxWidth: 680 }}>
        <Typography>
          O catálogo tem as condições de cada debênture. Com ele, basta digitar o código ou o emissor em{' '}
          <Link href="#/">Carteira</Link> para ter o PU.
        </Typography>
        <Typography color="textSecondary">
          Ele vem da tabela de características do SND, que é grande e por isso só é baixada quando você pede.
          Para os percentuais de amortização que a tabela não traz, importe a agenda de eventos da debênture
          ou uma tabela de cronogramas.
        </Typography>
      </Stack>
    </>
  );
}
