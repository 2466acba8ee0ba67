import ChevronIcon from '@mui/icons-material/ChevronRight';
import { Box, Button, styled, Typography } from '@mui/material';
import { createContext, memo, type ReactNode, use, useMemo, useState } from 'react';
import type { Request } from '../../core/engine/request.ts';
import {
  abbreviatePrecision,
  formatCount,
  formatDecimal,
  formatPrecision,
} from '../../core/locale/format.ts';
import type { Step } from '../../core/trace/step.ts';
import { LATEX } from '../../core/trace/typeset.ts';
import { useQuery } from '../api.ts';
import { type Column, numberColumn } from '../components/columns.tsx';
import { DataTable } from '../components/DataTable.tsx';
import { Num } from '../components/Num.tsx';
import { color, HAIRLINE } from '../theme.ts';
import { Tex } from './Tex.tsx';
import { Raw, Working } from './Working.tsx';

const PAUSE_MS = 150;

const Tree = styled('ul')({
  '&, & ul': { listStyle: 'none', margin: 0, padding: 0 },
  '& > li + li': { borderTop: HAIRLINE },
  '& > li': { padding: '3px 0' },
  '& > li > .line .label, & > li > .line .value': { fontWeight: 600 },
  '& .line': { display: 'flex', alignItems: 'center', gap: 8, minHeight: 28, borderRadius: 4 },
  '& .line:hover': { background: color('action-hover') },
  '& .name': {
    all: 'unset',
    flex: 1,
    minWidth: 0,
    display: 'flex',
    alignItems: 'center',
    gap: 7,
    alignSelf: 'stretch',
    whiteSpace: 'nowrap',
  },
  '& button.name': { cursor: 'pointer', borderRadius: 4 },
  '& button.name:focus-visible': { outline: `2px solid ${color('primary-main')}` },
  '& .chevron': { width: 16, flex: 'none', color: color('text-secondary') },
  '& [aria-expanded=true] > .chevron': { transform: 'rotate(90deg)' },
  '& .symbol': { minWidth: 36, fontSize: 11.5, color: color('primary-main') },
  '& .detail': {
    overflow: 'hidden',
    textOverflow: 'ellipsis',
    fontSize: 11.5,
    color: color('text-secondary'),
  },
  '& .assumed': { fontSize: 11, color: color('warning-main') },
  '& .rule': {
    width: 32,
    flex: 'none',
    fontSize: 10.5,
    fontWeight: 600,
    textAlign: 'center',
    textDecoration: 'none',
    color: color('text-secondary'),
  },
  '& .body': { marginLeft: 7, paddingLeft: 12, borderLeft: HAIRLINE },
});

interface Unfolding {
  isAllOpen: boolean;
  /** The step that a repeated one points to. */
  original: (id: number) => Step | undefined;
  request?: Request;
}

const UnfoldingContext = createContext<Unfolding>({ isAllOpen: false, original: () => undefined });

export function findStep(steps: readonly Step[], fits: (step: Step) => boolean): Step | undefined {
  for (const step of steps) {
    const found = fits(step) ? step : findStep(step.steps ?? [], fits);
    if (found) return found;
  }
  return undefined;
}

const finderIn =
  (steps: readonly Step[]): Unfolding['original'] =>
  (id) =>
    findStep(steps, (step) => step.id === id);

interface Props {
  steps: Step[];
  /** One table of `steps`, to be shown alone and open. */
  table?: Step;
  /** If `steps` has folded tables, this request is run again to get all their rows. */
  request?: Request;
}

const Legend = memo(function Legend({
  isAllOpen,
  onAllOpen,
}: {
  isAllOpen: boolean;
  onAllOpen: (isAllOpen: boolean) => void;
}): ReactNode {
  return (
    <Box sx={{ display: 'flex', alignItems: 'center', justifyContent: 'space-between', gap: 1, pt: 0.5 }}>
      <Typography variant="caption" color="textSecondary" noWrap>
        T trunca e A arredonda, nas casas indicadas. Clique em um número para copiá-lo.
      </Typography>
      <Button onClick={() => onAllOpen(!isAllOpen)}>{isAllOpen ? 'Recolher' : 'Abrir tudo'}</Button>
    </Box>
  );
});

/** The calculation memory: each figure opens into its formula, and each operand into its own. */
export const Memory = memo(function Memory({ steps, table, request }: Props): ReactNode {
  const shown = table ? [table] : steps;
  const [isAllOpen, setAllOpen] = useState(false);
  const unfolding = useMemo(
    () => ({ isAllOpen, original: finderIn(steps), request }),
    [isAllOpen, steps, request],
  );
  return (
    <UnfoldingContext value={unfolding}>
      <div style={{ padding: '0 16px 16px' }}>
        <Legend isAllOpen={isAllOpen} onAllOpen={setAllOpen} />
        <Tree key={String(isAllOpen)} aria-label="Memória de cálculo">
          {shown.map((step, position) => (
            // Keys count from the end, so that a step stays open or closed when a history appears above it.
            <StepItem
              key={shown.length - position}
              step={step}
              startsOpen={step.formula !== undefined || step === table}
            />
          ))}
        </Tree>
      </div>
    </UnfoldingContext>
  );
});

function StepItem({ step: given, startsOpen }: { step: Step; startsOpen?: boolean }): ReactNode {
  const { isAllOpen, original } = use(UnfoldingContext);
  const [toggled, setToggled] = useState<boolean>();
  const step =
    given.sameAs === undefined ? given : { ...given, ...original(given.sameAs), symbol: given.symbol };
  const { label, symbol, value, precision, assumed, steps = [] } = step;
  const isFoldable = Boolean(step.formula ?? step.interpretation) || steps.length > 0;
  // "Abrir tudo" skips a history, which can be long, and a repeated step, which is already open elsewhere.
  const opensWithAll = isAllOpen && given.sameAs === undefined && value !== undefined;
  const isOpen = isFoldable && (toggled ?? (startsOpen === true || opensWithAll));
  const count = step.columns && formatCount(step.rowCount ?? steps.length, 'linha', 'linhas');
  const detail = [step.detail, count, !isFoldable && step.source].filter(Boolean).join(' · ');

  const name = (
    <>
      {isFoldable ? <ChevronIcon className="chevron" /> : <span className="chevron" />}
      {symbol && (
        <span className="symbol" aria-hidden>
          <Tex latex={LATEX.symbol(symbol)} />
        </span>
      )}
      <span className="label">{label}</span>
      <span className="detail" title={detail}>
        {detail}
      </span>
    </>
  );
  return (
    <li>
      <div className="line">
        {isFoldable ? (
          <button type="button" className="name" aria-expanded={isOpen} onClick={() => setToggled(!isOpen)}>
            {name}
          </button>
        ) : (
          <span className="name">{name}</span>
        )}
        {assumed && <span className="assumed">com ressalva</span>}
        <span className="value">
          {value !== undefined && <Num value={value} />}
          {step.isUncut && '…'}
        </span>
        <abbr className="rule" title={precision && formatPrecision(precision)}>
          {precision && abbreviatePrecision(precision)}
        </abbr>
      </div>
      {isOpen && (
        <div className="body">
          <Working step={step} />
          {step.columns ? (
            <WholeTable table={step} headers={step.columns} />
          ) : (
            <ul>
              {steps.map((inner, position) => (
                <StepItem key={position} step={inner} />
              ))}
            </ul>
          )}
        </div>
      )}
    </li>
  );
}

/** A folded table shows its first rows, and the rest once the typing pauses. */
function WholeTable({ table, headers }: { table: Step; headers: string[] }): ReactNode {
  const { label, value, rowCount } = table;
  const unfolding = use(UnfoldingContext);
  const { request } = unfolding;
  const { data, isStale } = useQuery(
    'calculation.run',
    rowCount && request ? { requests: [request], explain: true, valuesOnly: true } : undefined,
    PAUSE_MS,
  );
  const [result] = isStale ? [] : (data ?? []);
  const steps = result && 'steps' in result ? result.steps : undefined;
  const whole =
    steps &&
    findStep(
      steps,
      (step) => step.label === label && step.value === value && step.steps?.length === rowCount,
    );
  return (
    <UnfoldingContext value={whole ? { ...unfolding, original: finderIn(steps) } : unfolding}>
      <div aria-busy={isStale}>
        <StepTable label={label} headers={headers} rows={(whole ?? table).steps ?? []} total={rowCount} />
      </div>
    </UnfoldingContext>
  );
}

/** Shows similar steps as a table, one to a row. The selected row opens in full below the table. */
function StepTable({
  label,
  headers,
  rows,
  total = rows.length,
}: {
  label: string;
  headers: string[];
  rows: Step[];
  total?: number;
}): ReactNode {
  const [picked, setPicked] = useState<number>();
  const columns = headers.map((header, position): Column<Step> => {
    if (position === 0) return { header, width: 100, text: (row) => row.label };
    if (position < headers.length - 1) return numberColumn(header, (row) => row.cells?.[position - 1]);
    return {
      ...numberColumn(header, (row) => row.value),
      extraWidth: 56,
      // Rounding can change the digits that are kept, so a rounded row shows its result instead of the raw number.
      cell: (row) =>
        row.precision?.mode === 'round' && row.value ? (
          formatDecimal(row.value)
        ) : (
          <Raw step={row} isInTable />
        ),
    };
  });
  const row = picked === undefined ? undefined : rows[picked];
  return (
    <>
      <Box sx={{ my: 0.5, border: HAIRLINE, borderRadius: 1, overflow: 'hidden' }}>
        <DataTable
          label={label}
          columns={columns}
          rows={rows}
          maxHeight={200}
          caveatOf={({ assumed }) => (assumed ? 'Veja os avisos do resultado.' : undefined)}
          selected={picked}
          onSelect={(_row, position) => setPicked(position)}
        />
      </Box>
      {row ? (
        <ul>
          <StepItem step={row} startsOpen />
        </ul>
      ) : (
        <Typography variant="caption" component="p" color="textSecondary" sx={{ pb: 0.5 }}>
          {rows.length < total
            ? 'Carregando as demais linhas…'
            : 'Escolha uma linha para ver a sua conta e a origem dos dados.'}
        </Typography>
      )}
    </>
  );
}
