import { Button } from '@mui/material';
import { type ReactNode, useState } from 'react';
import type { IsoDate } from '../../core/calendar/dates.ts';
import type { TermoTerms } from '../../core/engine/request.ts';
import { change } from '../api.ts';
import { notify } from '../components/Notices.tsx';
import { IDENTIFICATION } from '../contract/sections/common.ts';
import { FormDialog } from '../forms/FormDialog.tsx';
import type { Section } from '../forms/spec.ts';
import { defaultName } from '../result/describe.ts';

/** What a saved contract needs, and a quick quote did without. */
function sectionsFor({ instrument }: TermoTerms): Section[] {
  const isCommodity = (): boolean => 'underlying' in instrument;
  const isForeign = (): boolean => 'currency' in instrument && instrument.currency !== 'BRL';
  return [
    { ...IDENTIFICATION, title: '' },
    {
      title: '',
      fields: [
        { kind: 'date', path: 'instrument.tradeDate', label: 'Data da operação' },
        { kind: 'text', path: 'instrument.underlying', label: 'Série da mercadoria', when: isCommodity },
        {
          kind: 'integer',
          path: 'instrument.priceLag',
          label: 'Preço de D menos',
          initial: '1',
          when: isCommodity,
        },
        {
          kind: 'integer',
          path: 'instrument.fxLag',
          label: 'Moeda de D menos',
          initial: '1',
          when: isForeign,
        },
      ],
    },
  ];
}

interface Typed extends Partial<Record<'name' | 'code' | 'counterparty' | 'notes', string>> {
  instrument: { tradeDate: IsoDate };
}

/** Saves the contract of a quick quote, so that the antecipação can then be recorded on it. */
export function SaveButton({
  terms,
  onSaved,
}: {
  terms: TermoTerms;
  onSaved: (id: number) => void;
}): ReactNode {
  const [sections, setSections] = useState<Section[]>();
  async function save(value: object): ReturnType<typeof change<'contract.save'>> {
    const { instrument, name = defaultName(terms), ...rest } = value as Typed;
    const reply = await change('contract.save', {
      ...rest,
      name,
      terms: { ...terms, instrument: { ...terms.instrument, ...instrument } },
    });
    if ('data' in reply) {
      notify('Contrato salvo.');
      onSaved(reply.data.id);
    }
    return reply;
  }
  return (
    <>
      <Button variant="contained" onClick={() => setSections(sectionsFor(terms))}>
        Salvar como contrato…
      </Button>
      {sections && (
        <FormDialog
          title="Salvar como contrato"
          action="Salvar"
          sections={sections}
          initial={{ instrument: { ...terms.instrument, tradeDate: undefined } }}
          onSubmit={save}
          onClose={() => setSections(undefined)}
        />
      )}
    </>
  );
}
