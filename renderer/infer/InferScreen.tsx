import { Alert, Button, LinearProgress, Stack, TextField, Typography } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { formatDate } from '../../core/locale/format.ts';
import { change, useQuery } from '../api.ts';
import { FileButton } from '../components/FileButton.tsx';
import { Placeholder, ScreenHeader } from '../components/Layout.tsx';
import { notify } from '../components/Notices.tsx';
import { contractRoute, navigate } from '../navigation.ts';
import { suggestValuationDate, useValuationDate } from '../valuation-date.ts';
import { FoundView, MissingRemedies } from './FoundView.tsx';
import { type Inference, openInference, useInfer } from './infer-state.ts';
import { contractOf } from './words.ts';

/** A contract that is already saved under the code is never replaced, and is offered beside the new one. */
function SaveButton({ code, found }: { code: string; found: Inference }): ReactNode {
  const { data: contracts } = useQuery('contract.list', {});
  const [isSaving, setSaving] = useState(false);
  const saved = code ? contracts?.find((one) => one.code.toUpperCase() === code) : undefined;
  async function save(): Promise<void> {
    setSaving(true);
    const inferred = contractOf(code, found);
    const reply = await change('contract.save', inferred);
    setSaving(false);
    if ('error' in reply) {
      notify(`O contrato não foi salvo. ${reply.error.message}`);
      return;
    }
    // After its presumed maturity the contract has no value, so it opens on a day that the history has.
    const day =
      useValuationDate.getState() > found.instrument.maturityDate ? found.days.at(-1)?.date : undefined;
    if (day) suggestValuationDate(day);
    const moved = day ? ` A data de cálculo passou a ${formatDate(day)}, a última do histórico.` : '';
    notify(`Contrato salvo, marcado como inferido.${moved}`);
    navigate(contractRoute(reply.data.id));
  }
  return (
    <>
      {saved && (
        <Button onClick={() => navigate(contractRoute(saved.id))}>Abrir o já salvo com este código</Button>
      )}
      <Button
        variant={saved ? 'outlined' : 'contained'}
        disabled={isSaving || !contracts}
        onClick={() => void save()}
      >
        {saved ? 'Salvar como outro contrato' : 'Salvar contrato'}
      </Button>
    </>
  );
}

export default function InferScreen(): ReactNode {
  const { file, histories, code, problem } = useInfer();
  const chosen = histories?.find((one) => one.code === code) ?? histories?.[0];
  const { data, error, isStale } = useQuery('inference.run', chosen && { history: chosen.history });
  const [found, failure] = isStale ? [] : [data, error];
  const message = problem ?? failure?.problems?.[0]?.message ?? failure?.message;

  return (
    <Stack sx={{ flex: 1, minHeight: 0 }}>
      <ScreenHeader
        title="Descobrir as condições"
        badges={
          <Typography color="textSecondary" noWrap>
            {[chosen?.code, file?.name].filter(Boolean).join(' · ')}
          </Typography>
        }
      >
        {chosen && histories && histories.length > 1 && (
          <TextField
            select
            label="Debênture"
            value={chosen.code}
            onChange={({ target }) => useInfer.setState({ code: target.value })}
            slotProps={{ select: { native: true } }}
            sx={{ width: 130, flex: 'none' }}
          >
            {histories.map((one) => (
              <option key={one.code}>{one.code}</option>
            ))}
          </TextField>
        )}
        <FileButton
          variant={found ? 'outlined' : 'contained'}
          onFile={(picked) => void openInference(picked)}
        >
          Abrir arquivo…
        </FileButton>
        {chosen && found && <SaveButton code={chosen.code} found={found} />}
      </ScreenHeader>
      {file && !found && !message && <LinearProgress aria-label="Procurando as condições" />}
      {message && (
        <Alert severity={failure?.missing ? 'warning' : 'error'} sx={{ m: 2 }}>
          {message}
          {failure?.missing && <MissingRemedies missing={failure.missing} />}
        </Alert>
      )}
      {chosen && found ? (
        <FoundView key={chosen.code} code={chosen.code} found={found} />
      ) : (
        (!file || (message && !failure?.missing)) && (
          <Placeholder title="Tem os PUs, e não a escritura?">
            <Typography sx={{ maxWidth: 520 }}>
              Abra ou arraste o PU Histórico de uma debênture, baixado do SND (debentures.com.br). O Aferir
              procura a taxa, o indexador, os pagamentos e as amortizações que dão aqueles PUs, e diz o que o
              arquivo não decide.
            </Typography>
          </Placeholder>
        )
      )}
    </Stack>
  );
}
