import {
  Alert,
  AlertTitle,
  Box,
  Button,
  FormControlLabel,
  Radio,
  RadioGroup,
  Stack,
  Typography,
} from '@mui/material';
import { type ReactNode, useState } from 'react';
import type { FittedProjection } from '../../core/check/attempt.ts';
import type { Verdict } from '../../core/check/check.ts';
import type { Divergence } from '../../core/engine/comparison.ts';
import type { Request } from '../../core/engine/request.ts';
import { formatDate, formatDecimal } from '../../core/locale/format.ts';
import { caveatIn } from '../../core/trace/warning.ts';
import { explanationsOf } from '../../electron/backend/book/outcome.ts';
import { useQuery } from '../api.ts';
import { type Column, numberColumn } from '../components/columns.tsx';
import { DataTable } from '../components/DataTable.tsx';
import { ProofExport } from '../components/ExportMenu.tsx';
import { FailureAlert } from '../components/Layout.tsx';
import { acceptImplied } from '../infer/accept.ts';
import { TypeButton } from '../market/TypeButton.tsx';
import { Working } from '../memory/Working.tsx';

/** `checked` is the request with its claim. */
export function VerdictView({
  name,
  checked,
  verdict,
}: {
  name: string;
  checked: Request;
  verdict: Verdict;
}): ReactNode {
  const { conclusion, result, difference, causes, warnings } = verdict;
  const caveat = caveatIn(warnings);
  const headline = {
    agrees: caveat ? 'Confere, com ressalva' : 'Confere',
    inconclusive: 'Inconclusivo',
    differs: `Difere em ${formatDecimal(difference)}`,
    'missing-projection': 'Falta a projeção do índice',
  }[conclusion];
  const explanations = explanationsOf(verdict);
  const [chosen, setChosen] = useState(explanations[0]);
  const cause = causes.find(({ message }) => message === chosen);
  const projection = causes.find((one) => one.projection)?.projection;
  return (
    <>
      <Alert
        role="status"
        severity={conclusion === 'agrees' && !caveat ? 'success' : 'warning'}
        sx={{ m: 2, mb: 1, '& .MuiAlert-message': { flex: 1 } }}
      >
        <Stack direction="row" sx={{ justifyContent: 'space-between', alignItems: 'center', mt: -0.5 }}>
          <AlertTitle sx={{ m: 0, fontWeight: 600 }}>
            {headline}: o Aferir dá {formatDecimal(result)}
          </AlertTitle>
          <ProofExport name={name} request={checked} label="Exportar a prova" />
        </Stack>
        {explanations.length > 1 ? (
          <RadioGroup
            aria-label="Causas possíveis"
            value={chosen}
            onChange={(_event, message) => setChosen(message)}
          >
            {explanations.map((message) => (
              <FormControlLabel
                key={message}
                value={message}
                label={message}
                control={<Radio size="small" sx={{ py: 0.5 }} />}
              />
            ))}
          </RadioGroup>
        ) : (
          explanations
        )}
        {warnings
          .filter(({ code }) => code === 'few-digits')
          .map(({ message }) => (
            <div key={message}>{message}</div>
          ))}
        {caveat && <div>{caveat}</div>}
        {projection && <ProjectionOffer name={name} projection={projection} />}
      </Alert>
      {cause && <SideBySide checked={checked} departures={cause.departures} />}
    </>
  );
}

function ProjectionOffer({ name, projection }: { name: string; projection: FittedProjection }): ReactNode {
  const { index, needsReleaseDate, ...projected } = projection;
  const accept = (): void =>
    void acceptImplied({ index, source: `Conferência de ${name}`, projections: [projected] });
  return (
    <Stack direction="row" sx={{ flexWrap: 'wrap', alignItems: 'center', gap: 1, mt: 1 }}>
      <Button variant="outlined" onClick={accept}>
        Guardar a projeção de {formatDecimal(projected.value)}%, a partir de {formatDate(projected.validFrom)}
      </Button>
      {needsReleaseDate && (
        <>
          Nesse dia ela só vale se o índice ainda não tinha saído:
          <TypeButton series={index} entry="release" date={projected.month} />
        </>
      )}
    </Stack>
  );
}

const nameOf = ({ left, row }: Divergence): string =>
  row ? `${row === left.label ? 'Linha da tabela' : left.label}, em ${row}` : left.label;

const COLUMNS: Column<Divergence>[] = [
  { header: 'Passo', text: nameOf },
  numberColumn('Oficial', ({ left }) => left.value),
  numberColumn('Com o desvio', ({ right }) => right.value),
];

function SideBySide({ checked, departures }: { checked: Request; departures: number[] }): ReactNode {
  const { data: steps, error, isStale } = useQuery('check.compare', { request: checked, departures });
  const [picked, setPicked] = useState<Divergence>();
  const [first] = steps ?? [];
  if (!steps || !first || isStale) return <FailureAlert failure={error} />;
  const shown = picked && steps.includes(picked) ? picked : first;
  // No official text stands behind a departure.
  const departed = { ...shown.right, source: undefined, interpretation: undefined };
  return (
    <>
      <Typography variant="h2" sx={{ px: 2, py: 1 }}>
        As contas se separam em “{nameOf(first)}”
      </Typography>
      <Box sx={{ display: 'grid', gridTemplateColumns: 'repeat(2, minmax(0, 1fr))', gap: 1.5, px: 2, pb: 1 }}>
        {Object.entries({ Oficial: shown.left, 'Com o desvio': departed }).map(([side, step]) => (
          <Box key={side} role="group" aria-label={side} tabIndex={0} sx={{ overflowX: 'auto' }}>
            <Typography variant="caption" color="textSecondary">
              {side}: {nameOf(shown)}
            </Typography>
            <Working step={step} />
          </Box>
        ))}
      </Box>
      <DataTable
        label="Passos que diferem"
        columns={COLUMNS}
        rows={steps}
        maxHeight={230}
        selected={steps.indexOf(shown)}
        onSelect={setPicked}
      />
    </>
  );
}
