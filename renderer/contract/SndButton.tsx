import { type ReactNode, useState } from 'react';
import { call, type Failure, type OutputOf } from '../api.ts';
import { FileButton } from '../components/FileButton.tsx';
import { base64Of } from '../components/files.ts';
import { notify } from '../components/Notices.tsx';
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

/** Fills a debenture's form from the SND's table of characteristics. */
export function SndButton({ onFill }: { onFill: (found: OutputOf<'snd.terms'>) => void }): ReactNode {
  const [content, setContent] = useState<string>();
  const load = (file: File): void =>
    void base64Of(file).then(setContent, (error: unknown) => notify((error as Error).message));

  async function fill(
    table: string,
    { code }: { code?: unknown },
  ): Promise<{ data: unknown } | { error: Failure }> {
    const reply = await call('snd.terms', { content: table, code: String(code) });
    if ('data' in reply) onFill(reply.data);
    return reply;
  }
  return (
    <>
      <FileButton onFile={load}>Preencher pela tabela do SND…</FileButton>
      {content !== undefined && (
        <FormDialog
          title="Preencher pelo SND"
          action="Preencher"
          sections={SECTIONS}
          onSubmit={(value) => fill(content, value)}
          onClose={() => setContent(undefined)}
        />
      )}
    </>
  );
}
