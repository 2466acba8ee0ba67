import { Button } from '@mui/material';
import { type ReactNode, useState } from 'react';
import type { IsoDate } from '../../core/calendar/dates.ts';
import { call, type Failure, type OutputOf } from '../api.ts';
import { FormDialog } from '../forms/FormDialog.tsx';
import type { Section } from '../forms/spec.ts';

const SECTIONS: Section[] = [
  {
    title: '',
    fields: [
      { kind: 'text', path: 'code', label: 'Código da debênture', placeholder: 'AALM12', isWide: true },
    ],
  },
];

interface Props {
  date: IsoDate;
  onFill: (found: OutputOf<'debenture.get'>) => void;
}

/** Fills a debenture's form from the catalogue. */
export function CodeDialog({ date, onFill }: Props): ReactNode {
  const [isOpen, setOpen] = useState(false);
  async function fill({ code }: { code?: unknown }): Promise<{ data: unknown } | { error: Failure }> {
    const reply = await call('debenture.get', { code: String(code), date });
    if ('data' in reply) onFill(reply.data);
    return reply;
  }
  return (
    <>
      <Button onClick={() => setOpen(true)}>Preencher pelo código…</Button>
      {isOpen && (
        <FormDialog
          title="Preencher pelo catálogo"
          action="Preencher"
          sections={SECTIONS}
          onSubmit={fill}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}
