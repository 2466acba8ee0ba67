import { Typography } from '@mui/material';
import { Fragment, memo, type ReactNode } from 'react';
import type { Problem } from '../../core/base/refusal.ts';
import type { DraftProblem } from './draft.ts';
import { ChoiceInput, type Complaint, type OnChange, TextInput } from './inputs.tsx';
import { ListInput } from './ListInput.tsx';
import { applies, type Draft, type Field, type Filled, resolve, type Section, textAt } from './spec.ts';

interface Props {
  sections: Section[];
  draft: Draft;
  onChange: OnChange;
  /** Those of the draft and those of the backend. */
  problems: readonly (Problem | DraftProblem)[];
  /** A blank field is not marked until the user tries to go on without it. */
  marksBlanks?: boolean;
  columns?: number;
  /** What goes right below a field, by its path. */
  below?: Record<string, ReactNode>;
  /** What stands in a blank field or cell, by its path. Unlike a field's `fallback`, it is shown and not read. */
  filled?: Record<string, Filled | undefined>;
}

// The form is drawn again at every key press, so its frame is plain elements, and only the input that changed is MUI's.
const Title = memo(function Title({ text }: { text: string }): ReactNode {
  return (
    <Typography variant="h2" sx={{ gridColumn: '1 / -1' }}>
      {text}
    </Typography>
  );
});

export function Form({
  sections,
  draft,
  onChange,
  problems,
  marksBlanks,
  columns = 2,
  below,
  filled,
}: Props): ReactNode {
  const complaints = new Map<string, Complaint>();
  for (const problem of problems.toReversed()) {
    const isOwn = 'isBlank' in problem;
    if (!isOwn || !problem.isBlank || marksBlanks)
      complaints.set(problem.field, { message: problem.message, waitsForBlur: isOwn && !problem.isBlank });
  }

  function input(field: Field): ReactNode {
    const { path, hint } = field;
    const complaint = [path, ...(field.alsoReports ?? [])]
      .map((reported) => complaints.get(reported))
      .find(Boolean);
    if (field.kind === 'list')
      return (
        <ListInput
          list={field}
          draft={draft}
          complaints={complaints}
          filled={filled}
          message={complaint?.message}
          onChange={onChange}
        />
      );
    const text = textAt(draft, path);
    const common = {
      path,
      text,
      hint,
      isWide: resolve(field.isWide, draft),
      onChange,
      label: resolve(field.label, draft),
      ...complaint,
    };
    if (field.kind === 'choice' || field.kind === 'switch') {
      // A choice that no longer applies stays until the user changes it: the form never changes a term by itself.
      const options = field.options.filter(
        (option) => applies(option, draft) || String(option.value) === text,
      );
      return (
        <ChoiceInput
          {...common}
          options={options.map(({ value, label }) => ({ value: String(value), label }))}
        />
      );
    }
    const standIn = filled?.[path] ?? field.fallback?.(draft, {});
    return (
      <TextInput
        {...common}
        standIn={standIn?.text}
        source={standIn?.source}
        expansion={field.expands?.(text, draft)}
        kind={field.kind}
        unit={resolve(field.unit, draft)}
        placeholder={field.placeholder}
      />
    );
  }

  return (
    <div style={{ display: 'grid', gap: 18 }}>
      {sections.map((section, position) => {
        const fields = applies(section, draft) ? section.fields.filter((field) => applies(field, draft)) : [];
        if (fields.length === 0) return null;
        return (
          <div
            key={position}
            role="group"
            aria-label={section.title || undefined}
            style={{
              display: 'grid',
              gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))`,
              gap: '14px 10px',
              alignItems: 'start',
            }}
          >
            {section.title && <Title text={section.title} />}
            {fields.map((field) => (
              <Fragment key={field.path}>
                {input(field)}
                {below?.[field.path]}
              </Fragment>
            ))}
          </div>
        );
      })}
    </div>
  );
}
