import DownloadIcon from '@mui/icons-material/FileDownloadOutlined';
import { Button, ListItemText, Menu, MenuItem } from '@mui/material';
import { createContext, memo, type ReactNode, use, useState } from 'react';
import type { Request } from '../../core/engine/request.ts';
import type { PaperIdentity, SavedCalculation } from '../../core/engine/saved-calculation.ts';
import { formatDate } from '../../core/locale/format.ts';
import type { Table } from '../../electron/backend/export/table.ts';
import { call, type InputOf } from '../api.ts';
import { download } from './files.ts';
import { useIsUnfinished } from './Unfinished.tsx';

interface Choice<Format> {
  format: Format;
  label: string;
  hint?: string;
}

/** What is exported changes at every key press, and the button does not. */
const MenuButton = memo(function MenuButton({
  label,
  isBusy,
  onOpen,
}: {
  label: string;
  isBusy: boolean;
  onOpen: (anchor: HTMLElement) => void;
}): ReactNode {
  return (
    <Button
      aria-haspopup="menu"
      startIcon={<DownloadIcon />}
      disabled={useIsUnfinished()}
      loading={isBusy}
      loadingPosition="start"
      onClick={({ currentTarget }) => onOpen(currentTarget)}
      sx={{ flex: 'none', alignSelf: 'center' }}
    >
      {label}
    </Button>
  );
});

function ExportMenu<Format extends string>({
  label,
  choices,
  onChoose,
}: {
  label: string;
  choices: Choice<Format>[];
  onChoose: (format: Format) => Promise<void>;
}): ReactNode {
  const [anchor, setAnchor] = useState<HTMLElement>();
  const [isBusy, setBusy] = useState(false);
  async function choose(format: Format): Promise<void> {
    setAnchor(undefined);
    setBusy(true);
    await onChoose(format);
    setBusy(false);
  }
  return (
    <>
      <MenuButton label={label} isBusy={isBusy} onOpen={setAnchor} />
      {anchor && (
        <Menu anchorEl={anchor} open onClose={() => setAnchor(undefined)}>
          {choices.map((choice) => (
            <MenuItem key={choice.format} dense onClick={() => void choose(choice.format)}>
              <ListItemText primary={choice.label} secondary={choice.hint} />
            </MenuItem>
          ))}
        </Menu>
      )}
    </>
  );
}

type ProofKind = 'pdf' | 'pdf-annex' | 'xlsx' | 'json';

const PROOFS: Choice<ProofKind>[] = [
  { format: 'pdf', label: 'Resumo em PDF', hint: 'Uma página, com o resultado e as condições' },
  { format: 'pdf-annex', label: 'Memória em PDF', hint: 'O resumo, e cada passo em anexo' },
  { format: 'xlsx', label: 'Planilha com fórmulas', hint: 'Mude uma taxa e veja a conta correr' },
  { format: 'json', label: 'Cálculo salvo', hint: 'Abre em outro computador, com os mesmos dígitos' },
];

const PROOFS_OF_A_CHECK: Choice<ProofKind>[] = [
  { format: 'pdf', label: 'Prova em PDF', hint: 'Uma página: os dois valores, a causa e onde se separam' },
  { format: 'pdf-annex', label: 'Memória em PDF', hint: 'A prova, e cada passo em anexo' },
  { format: 'xlsx', label: 'Planilha com fórmulas', hint: 'Com o seu valor ao lado do calculado' },
  { format: 'json', label: 'Cálculo salvo', hint: 'Abre em outro computador, com o seu valor e a causa' },
];

/** Whose paper the screen is about. Every proof that is exported from inside it says so. */
export const PaperContext = createContext<PaperIdentity | undefined>(undefined);

export function ProofExport({
  name,
  request,
  label = 'Exportar',
}: {
  name: string;
  request: Request | SavedCalculation;
  label?: string;
}): ReactNode {
  const paper = use(PaperContext);
  const fileName = 'date' in request ? `${name} ${formatDate(request.date)}` : name;
  function save(kind: ProofKind): Promise<void> {
    const [format, annex] = kind === 'pdf-annex' ? (['pdf', true] as const) : [kind, false];
    return download(fileName, format, call('export.calculation', { format, annex, name, paper, request }));
  }
  return (
    <ExportMenu label={label} choices={'claim' in request ? PROOFS_OF_A_CHECK : PROOFS} onChoose={save} />
  );
}

const REPORTS: Choice<'pdf' | 'xlsx'>[] = [
  { format: 'pdf', label: 'Relatório em PDF', hint: 'Os totais, e as diferenças por causa' },
  { format: 'xlsx', label: 'Relatório em planilha', hint: 'O mesmo, com todas as linhas pendentes' },
];

/** The report of a reconciliation. `name` is that of the file that was checked. */
export function ReportExport(content: Omit<InputOf<'export.report'>, 'format'>): ReactNode {
  const fileName = `Relatório de ${content.name.replace(/\.\w+$/, '')}`;
  return (
    <ExportMenu
      label="Relatório"
      choices={REPORTS}
      onChoose={(format) => download(fileName, format, call('export.report', { ...content, format }))}
    />
  );
}

const TABLES: Choice<'xlsx' | 'csv'>[] = [
  { format: 'xlsx', label: 'Excel (.xlsx)' },
  { format: 'csv', label: 'CSV' },
];

export function TableExport({ name, table }: { name: string; table: () => Table }): ReactNode {
  return (
    <ExportMenu
      label="Exportar tabela"
      choices={TABLES}
      onChoose={(format) => download(name, format, call('export.table', { format, ...table() }))}
    />
  );
}
