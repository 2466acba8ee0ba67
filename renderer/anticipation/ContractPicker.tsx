import { Autocomplete, Box, TextField, Typography } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { formatDate } from '../../core/locale/format.ts';
import { folded } from '../../core/locale/read.ts';
import type { SavedForward } from './HistoryTab.tsx';
import { inUnits } from './words.ts';

/** `balance` is absent when the contract is not live on the date. */
export type ListedForward = SavedForward & { balance?: string };

const MOST_SHOWN = 50;

/** Every word must be in the code, the name or the counterparty. An exact code comes first, and a spent contract last. */
function matching(forwards: ListedForward[], query: string): ListedForward[] {
  const wanted = folded(query).trim();
  const rank = ({ code, balance }: ListedForward): number =>
    wanted !== '' && folded(code) === wanted ? 0 : Number(balance) > 0 ? 1 : 2;
  return forwards
    .filter(({ code, name, counterparty }) => {
      const text = folded(`${code} ${name} ${counterparty}`);
      return wanted.split(/\s+/).every((word) => text.includes(word));
    })
    .sort(
      (a, b) =>
        rank(a) - rank(b) || a.terms.instrument.maturityDate.localeCompare(b.terms.instrument.maturityDate),
    )
    .slice(0, MOST_SHOWN);
}

interface Props {
  forwards: ListedForward[];
  chosen?: ListedForward;
  hasFocus: boolean;
  /** `isDeliberate` is false when the user only left the field with a search in it. */
  onChoose: (id: number | undefined, isDeliberate: boolean) => void;
}

/** Finds a saved forward. Left empty, it stands for a contract typed on the spot. */
export function ContractPicker({ forwards, chosen, hasFocus, onChoose }: Props): ReactNode {
  const [query, setQuery] = useState<string>();
  function leave(): void {
    const [first] = query?.trim() ? matching(forwards, query) : [];
    if (first) onChoose(first.id, false);
    setQuery(undefined);
  }
  return (
    <Autocomplete
      autoHighlight
      size="small"
      options={forwards}
      value={chosen ?? null}
      inputValue={query ?? chosen?.name ?? ''}
      filterOptions={(all) => matching(all, query ?? '')}
      getOptionLabel={({ name }) => name}
      getOptionKey={({ id }) => id}
      isOptionEqualToValue={(a, b) => a.id === b.id}
      noOptionsText="Nenhum termo salvo com isso"
      clearText="Cotar um termo que não está salvo"
      openText="Mostrar os termos"
      closeText="Fechar a lista"
      onInputChange={(_event, text, reason) => reason === 'input' && setQuery(text)}
      onChange={(_event, forward) => {
        setQuery(undefined);
        onChoose(forward?.id, forward !== null);
      }}
      onBlur={leave}
      renderInput={(input) => (
        <TextField
          {...input}
          autoFocus={hasFocus}
          label="Contrato"
          placeholder="Código, nome ou contraparte, se já está salvo"
        />
      )}
      renderOption={({ key, ...option }, { code, name, counterparty, terms, balance }) => (
        <li key={key} {...option}>
          <Box sx={{ flex: 1, minWidth: 0 }}>
            <Typography noWrap>{[code, name].filter(Boolean).join(' · ')}</Typography>
            <Typography variant="caption" component="div" color="textSecondary" noWrap>
              {counterparty || 'Sem contraparte'}
            </Typography>
          </Box>
          <Box sx={{ textAlign: 'right', pl: 1 }}>
            <Typography>{balance === undefined ? '—' : inUnits(terms, balance)}</Typography>
            <Typography variant="caption" component="div" color="textSecondary">
              vence em {formatDate(terms.instrument.maturityDate)}
            </Typography>
          </Box>
        </li>
      )}
    />
  );
}
