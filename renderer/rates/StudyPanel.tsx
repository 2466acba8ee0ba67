import { Button, LinearProgress, Stack, Typography } from '@mui/material';
import { type ReactNode, useCallback } from 'react';
import { formatCount, formatDate } from '../../core/locale/format.ts';
import { STUDY_TABLES, type StudyName, type TableName } from '../../core/rates/tables.ts';
import { STUDY_EXAMPLES, type StudyExample } from '../../resources/study-examples.ts';
import { type InputOf, useQuery } from '../api.ts';
import { FailureAlert, Placeholder, Split } from '../components/Layout.tsx';
import { notify } from '../components/Notices.tsx';
import { readDraft, writeDraft } from '../forms/draft.ts';
import { Form } from '../forms/Form.tsx';
import { Incomplete } from '../forms/Incomplete.tsx';
import type { OnChange } from '../forms/inputs.tsx';
import { optionsIn, STUDIES } from './studies.ts';
import { changeInputs, pasted, useStudies } from './study-state.ts';
import { StudyView } from './StudyView.tsx';
import { TableInput } from './TableInput.tsx';

const TYPING_MS = 250;

export function StudyPanel({ study }: { study: StudyName }): ReactNode {
  const { label, purpose, sections } = STUDIES[study];
  const { draft = writeDraft(sections, undefined), tables = {} } =
    useStudies(({ inputs }) => inputs[study]) ?? {};
  const onChange = useCallback<OnChange>(
    (path, value) =>
      changeInputs(study, (inputs) => ({
        draft: { ...(inputs.draft ?? writeDraft(sections, undefined)), [path]: value },
      })),
    [study, sections],
  );
  const { value, problems } = readDraft(sections, draft);
  const options = optionsIn({ ...value });

  const storedDays = useQuery('rates.stored', {}).data?.bondRates ?? [];
  const last = storedDays.at(-1);
  const fields = Object.entries<TableName>(STUDY_TABLES[study]);
  const isNeeded = (name: TableName, position: number): boolean =>
    name === 'bondRates' ? !last && options.betas === undefined : position === 0 || name === 'assets';
  const hasTables = fields.every(([field, name], position) => tables[field] ?? !isNeeded(name, position));
  const contents = Object.fromEntries(fields.map(([field]) => [field, tables[field]?.content]));
  const isAsked = hasTables && problems.length === 0;
  const { data, error, isStale } = useQuery(
    `rates.${study}`,
    isAsked ? ({ ...options, ...contents, explain: true } as InputOf<`rates.${StudyName}`>) : undefined,
    TYPING_MS,
  );

  const example = STUDY_EXAMPLES[study];
  function show({ tables: texts, options: asked }: StudyExample): void {
    changeInputs(study, () => ({
      draft: writeDraft(sections, asked),
      tables: Object.fromEntries(Object.entries(texts).map(([field, text]) => [field, pasted(text)])),
    }));
    notify('Os dados do exemplo são fictícios.', () => changeInputs(study, () => ({ draft, tables })));
  }
  function standIn(name: TableName, position: number): string | undefined {
    if (name === 'bondRates' && last)
      return `As importadas: ${formatCount(storedDays.length, 'dia', 'dias')}, até ${formatDate(last)}`;
    return isNeeded(name, position) ? undefined : 'Opcional';
  }

  const inputs = (
    <Stack sx={{ p: 2, gap: 1.25 }}>
      {sections.length > 0 && (
        <Form sections={sections} draft={draft} onChange={onChange} problems={problems} />
      )}
      {fields.map(([field, name], position) => (
        <TableInput
          key={field}
          name={name}
          given={tables[field]}
          absent={standIn(name, position)}
          isRefused={!isStale && error?.field === field}
          onChange={(given) =>
            changeInputs(study, (current) => ({ tables: { ...current.tables, [field]: given } }))
          }
        />
      ))}
    </Stack>
  );
  return (
    <Split side={inputs} width={340}>
      <Stack
        aria-busy={isStale}
        sx={{
          flex: 1,
          minHeight: 0,
          position: 'relative',
          '&[aria-busy=true] > :not(.busy)': { opacity: 0.5 },
        }}
      >
        {isStale && (
          <LinearProgress
            className="busy"
            aria-label="Calculando"
            sx={{ position: 'absolute', inset: '0 0 auto' }}
          />
        )}
        {!hasTables && (
          <Placeholder title={label}>
            <Typography sx={{ maxWidth: 520 }}>{purpose}</Typography>
            {example && <Button onClick={() => show(example)}>Ver com dados fictícios</Button>}
          </Placeholder>
        )}
        {hasTables && !isAsked && <Incomplete problems={problems} />}
        <FailureAlert failure={error} />
        {data && <StudyView name={label} study={data} />}
      </Stack>
    </Split>
  );
}
