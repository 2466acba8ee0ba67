import { Box, Button, Link, Stack, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { formatCount, formatDate, formatDecimal } from '../../core/locale/format.ts';
import { readRemuneration } from '../../core/products/remuneration.ts';
import { describeRemuneration } from '../../core/products/terms-text.ts';
import type { OutputOf } from '../api.ts';
import { CatalogueButtons } from '../market/CataloguePanel.tsx';
import { debentureRoute } from '../navigation.ts';
import { HAIRLINE } from '../theme.ts';

export type Matches = OutputOf<'debenture.search'>;

/** Four letters of the issuer, and two signs of the issue. */
const DEBENTURE_CODE = /^[a-z][a-z\d]{4}\d$/i;

/** The SND's table has over a thousand debentures, so a catalogue with fewer than this was filled code by code. */
const FEWEST_OF_A_WHOLE_CATALOGUE = 500;

function describeLack(catalogued: number): string {
  if (catalogued === 0) return 'Para achar uma debênture pelo emissor, falta o catálogo do SND.';
  const size = formatCount(catalogued, 'debênture', 'debêntures');
  return catalogued < FEWEST_OF_A_WHOLE_CATALOGUE
    ? `O catálogo tem só ${size}. Para achar outras pelo emissor, baixe-o inteiro.`
    : `O catálogo tem ${size}, e nenhuma com essas palavras. Se a emissão é recente, baixe-o de novo.`;
}

/** The code that Enter opens: the one that was typed whole, or the only one that matches. */
export function codeToOpen(text: string, matches: Matches | undefined): string | undefined {
  if (DEBENTURE_CODE.test(text.trim())) return text.trim();
  return matches?.found === 1 ? matches.first[0]?.code : undefined;
}

/** The catalogue's debentures that a search finds. A code that it lacks can be fetched. */
export function CatalogueMatches({
  text,
  matches,
  isAlone,
}: {
  text: string;
  matches: Matches;
  isAlone: boolean;
}): ReactNode {
  const { first, found, catalogued } = matches;
  if (found === 0) {
    const code = codeToOpen(text, matches)?.toUpperCase();
    if (!code && readRemuneration(text)) return null;
    return (
      <Stack direction="row" sx={{ alignItems: 'center', gap: 1, px: 2, py: 1, borderBottom: HAIRLINE }}>
        <Typography color="textSecondary">
          {code ? `O catálogo de debêntures não tem ${code}.` : describeLack(catalogued)}
        </Typography>
        {code ? <Button href={`#${debentureRoute(code)}`}>Buscar ou importar…</Button> : <CatalogueButtons />}
      </Stack>
    );
  }
  return (
    <Box
      role="region"
      aria-label="Catálogo de debêntures"
      sx={{
        flex: '0 1 auto',
        maxHeight: isAlone ? undefined : 148,
        overflowY: 'auto',
        borderBottom: HAIRLINE,
      }}
    >
      <Typography color="textSecondary" variant="body2" sx={{ px: 2, py: 0.75 }}>
        {formatCount(found, 'debênture', 'debêntures')} no catálogo do SND
        {found > first.length && `, das quais aparecem ${formatDecimal(first.length)}`}
      </Typography>
      {first.map(({ code, counterparty, terms }) => (
        <Link
          key={code}
          href={`#${debentureRoute(code)}`}
          underline="none"
          sx={{
            display: 'grid',
            gridTemplateColumns: '80px minmax(0, 420px) 200px 160px',
            gap: 2,
            px: 2,
            py: 0.5,
            color: 'text.primary',
            '&:hover': { bgcolor: 'action.hover' },
          }}
        >
          <Typography color="primary" sx={{ fontWeight: 600 }}>
            {code}
          </Typography>
          <Typography noWrap>{counterparty}</Typography>
          <Typography noWrap>{describeRemuneration(terms)}</Typography>
          <Typography color="textSecondary">
            {terms.instrument.maturityDate && `Vence em ${formatDate(terms.instrument.maturityDate)}`}
          </Typography>
        </Link>
      ))}
      {isAlone && catalogued < FEWEST_OF_A_WHOLE_CATALOGUE && !DEBENTURE_CODE.test(text.trim()) && (
        <Stack direction="row" sx={{ alignItems: 'center', gap: 1, px: 2, py: 1 }}>
          <Typography color="textSecondary">{describeLack(catalogued)}</Typography>
          <CatalogueButtons />
        </Stack>
      )}
    </Box>
  );
}
