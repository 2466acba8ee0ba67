import { Command, InvalidArgumentError, Option } from 'commander';
import { KNOWN_SERIES } from '../../core/market/series.ts';
import { codesOf } from '../../core/products/catalogue.ts';
import type { BackendOptions } from '../backend/backend.ts';
import { defaultDatabasePath } from '../backend/store/location.ts';
import type { BookOptions } from './book.ts';
import type { CalcOptions } from './calc.ts';
import type { ExportOptions } from './export.ts';
import type { InferOptions } from './infer.ts';
import { EXPORT_FORMATS, formatOption, lenientDate } from './options.ts';
import { addPortfolioCommand } from './portfolio-command.ts';
import { speakPortuguese } from './portuguese.ts';
import { addRateCommands } from './rates.ts';
import type { ImportOptions } from './series.ts';
import type { ServeOptions } from './serve.ts';
import type { Session } from './session.ts';
import type { SyncOptions } from './sync.ts';
import manifest from '../../package.json' with { type: 'json' };

const EXIT_HELP = `
Código de saída: 0 se tudo correu bem, 1 se uma requisição ou um arquivo foi
recusado, 2 se a chamada está errada.`;

const IMPORT_HELP = `
Séries:
${KNOWN_SERIES.map(({ id, name, unit }) => `  ${id.padEnd(10)}${name}, ${unit}`).join('\n')}
  di-curve  Ajustes do DI futuro: SPRD, TaxaSwap ou uma tabela de vencimentos e taxas
  Qualquer outro nome é uma série sua, como os preços de uma mercadoria.

Exemplo de arquivo (em uma série mensal, a data é AAAA-MM):
  date,value
  2024-01-02,11.65`;

const CALC_HELP = `
Exemplo de requisição (decimais entre aspas e com ponto, taxas em %):
  {"rulebook": "rta", "date": "2019-03-19",
   "instrument": {"product": "${codesOf('agribusiness')[0]}", "issueDate": "2018-12-21",
     "maturityDate": "2021-06-01", "faceValue": "37790630.55",
     "floating": {"index": "di", "percent": "92.52"}},
   "market": {"assume": {"di": "6.40"}}}

"market.assume" é opcional e vale só nos dias sem taxa guardada.`;

const CHECK_HELP = `
A requisição é a de “aferir calc”, com o valor a conferir:
  "claim": {"pu": "1012.345678"}
Para o valor de um evento, acrescente a data dele em "claimEvent".`;

const collect = (text: string, earlier: string[] = []): string[] => [...earlier, text];

function portNumber(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('Use um número de 0 a 65535.');
  return Number(text);
}

export function createProgram(): Command {
  const program = speakPortuguese(new Command('aferir'))
    .description('Renda fixa e termo até a última casa decimal, com cada passo à vista.')
    .version(manifest.version, '-V, --version', 'mostra a versão')
    .option('--db <caminho>', 'banco de dados, criado se não existir (padrão: o do aplicativo)')
    .addHelpText('after', EXIT_HELP)
    .exitOverride();
  const databasePath = (): string => program.opts<{ db?: string }>().db ?? defaultDatabasePath();
  // Each command loads its own code, so that none starts slower for the others.
  const run = async (command: (session: Session) => Promise<void>, options?: BackendOptions): Promise<void> =>
    (await import('./session.ts')).inSession(databasePath(), command, options);

  program
    .command('calc')
    .description('calcula requisições e escreve um resultado para cada uma')
    .argument('<arquivo>', 'uma requisição JSON, uma lista delas ou uma por linha; "-" lê a entrada padrão')
    .option('--explain', 'inclui a memória de cálculo (steps)')
    .option('--values-only', 'omite eventos e fluxos')
    .addOption(formatOption())
    .addHelpText('after', CALC_HELP)
    .action((path: string, options: CalcOptions) =>
      run(async (session) => (await import('./calc.ts')).calc(session, path, options)),
    );

  program
    .command('check')
    .description('confere um valor e, se ele difere, diz por quê')
    .argument('<arquivo>', 'uma requisição JSON, uma lista delas ou uma por linha; "-" lê a entrada padrão')
    .addHelpText('after', CHECK_HELP)
    .action((path: string) => run(async (session) => (await import('./calc.ts')).check(session, path)));

  program
    .command('book')
    .description(
      'confere uma planilha sua, a posição de um custodiante, um PU Histórico ou os preços da ANBIMA ou do Tesouro Direto',
    )
    .argument('<arquivo>', 'XLSX, XLS, CSV ou o arquivo oficial')
    .option('--date <data>', 'a data de cálculo das linhas que não trazem a sua', lenientDate)
    .option('--market <arquivo>', 'um JSON com o "market" de todas as linhas, como uma projeção')
    .option('--out <arquivo>', 'grava o resultado em .xlsx ou .csv (padrão: CSV na saída)')
    .option('--column <título=coluna>', 'diz o que é uma coluna da planilha, ou "título=ignorar"', collect)
    .option('--set <coluna=valor>', 'o que vale nas linhas que não o trazem, como Regra=CETIP21', collect)
    .option(
      '--remember',
      'guarda --column e --set para as planilhas com esse cabeçalho, também no aplicativo',
    )
    .option(
      '--report <arquivo>',
      'grava o relatório, com os totais e as diferenças por causa, em .pdf ou .xlsx',
    )
    .option('--save', 'guarda os contratos na carteira')
    .option('--replace', 'com --save, atualiza os contratos que já estão nela')
    .option('--portfolio <nome>', 'com --save, a carteira (padrão: onde cada um já está, ou a principal)')
    .option('--template', 'grava em <arquivo> o modelo da planilha, em vez de lê-lo')
    .action((path: string, options: BookOptions) =>
      run(async (session) => (await import('./book.ts')).book(session, path, options)),
    );

  program
    .command('infer')
    .description('descobre as condições de uma debênture pelo seu PU Histórico do SND')
    .argument(
      '<arquivo>',
      'o PU Histórico, como o SND o entrega ou salvo por uma planilha; "-" lê a entrada padrão',
    )
    .option('--code <código>', 'só esta debênture, se o arquivo traz várias (padrão: uma linha para cada)')
    .action((path: string, options: InferOptions) =>
      run(async (session) => (await import('./infer.ts')).infer(session, path, options)),
    );

  program
    .command('export')
    .description('grava a prova de um cálculo: PDF, planilha com fórmulas ou cálculo salvo')
    .argument('<arquivo>', 'uma requisição JSON; "-" lê a entrada padrão')
    .requiredOption('--out <arquivo>', `o destino, cuja extensão dá o formato: ${EXPORT_FORMATS.join(', ')}`)
    .option('--name <nome>', 'o título do documento')
    .option('--code <código>', 'o código do papel')
    .option('--issuer <nome>', 'o emissor ou a contraparte')
    .option('--annex', 'anexa ao PDF a memória inteira (padrão, se não há valor a conferir)')
    .option('--no-annex', 'deixa o PDF só com a primeira página')
    .action((path: string, options: ExportOptions) =>
      run(async (session) => (await import('./export.ts')).exportCalculation(session, path, options)),
    );

  addPortfolioCommand(program, run);
  addRateCommands(program, run);

  program
    .command('import')
    .description('guarda séries de mercado: cada arquivo inteiro, ou nada dele')
    .argument(
      '<arquivo...>',
      'CSV, JSON, XLSX, XLS ou um arquivo do BC, do IBGE, do Ipeadata, da B3 ou da ANBIMA; "-" lê a entrada padrão',
    )
    .option('--series <id>', 'a série, se o arquivo não diz qual é')
    .addOption(
      new Option('--date-order <ordem>', 'day-first ou month-first, se as datas deixam dúvida').choices([
        'day-first',
        'month-first',
      ]),
    )
    .addOption(
      new Option('--decimal-mark <sinal>', '"," ou ".", se os números deixam dúvida').choices([',', '.']),
    )
    .option('--column <coluna>', 'título ou número da coluna de valores, se há várias')
    .option('--date-column <coluna>', 'título ou número da coluna de datas, se há várias')
    .option('--sheet <aba>', 'nome ou número da aba da planilha, se há várias')
    .option('--date <data>', 'o dia de uma curva ou de um DI diário, se o arquivo não o traz', lenientDate)
    .option('--replace', 'aceita valores diferentes dos guardados, que ficam no histórico')
    .addHelpText('after', IMPORT_HELP)
    .action((paths: string[], options: ImportOptions) =>
      run(async (session) => (await import('./series.ts')).importFiles(session, paths, options)),
    );

  program
    .command('sync')
    .description('busca no Banco Central, no IBGE, no Ipeadata, na B3 e na ANBIMA o que falta')
    .option('--series <id...>', 'só estas séries (padrão: as usuais e a PTAX das moedas em uso)')
    .option('--date <data...>', 'busca também os arquivos diários destes dias', (text, days?: string[]) => [
      ...(days ?? []),
      lenientDate(text),
    ])
    .option(
      '--code <código...>',
      'busca no SND as condições destas debêntures; --series debentures traz todas',
    )
    .option('--replace', 'põe os valores publicados no lugar dos digitados ou importados que diferem')
    .action((options: SyncOptions) =>
      run(async (session) => (await import('./sync.ts')).sync(session, options)),
    );

  program
    .command('undo')
    .description('desfaz uma importação inteira; sem o número, lista as que há')
    .argument('[número]', 'o que a importação mostrou', Number)
    .action((id?: number) => run(async (session) => (await import('./series.ts')).undo(session, id)));

  program
    .command('backup')
    .description('faz uma cópia de segurança dos contratos, dos dados de mercado e das configurações')
    .argument('[arquivo]', 'o destino, que não pode existir (padrão: a pasta de cópias)')
    .action((path?: string) => run(async (session) => (await import('./backups.ts')).backUp(session, path)));

  program
    .command('restore')
    .description('volta a uma cópia de segurança, guardando antes o que há; sem a cópia, lista as que há')
    .argument('[cópia]', 'um nome da lista, ou um arquivo')
    .action(async (copy?: string) => {
      const { printBackups, restore, sourceOf } = await import('./backups.ts');
      if (copy === undefined) return printBackups(databasePath());
      const source = sourceOf(databasePath(), copy);
      return run((session) => restore(session, source), { recovers: true });
    });

  program
    .command('config')
    .description('mostra as configurações, como os endereços da sincronização, ou muda uma')
    .argument('[nome]', 'como sgsAddress ou syncAtStart')
    .argument('[valor]', 'o novo valor')
    .action((name?: string, value?: string) =>
      run(async (session) => (await import('./sync.ts')).configure(session, name, value)),
    );

  program
    .command('series')
    .description('escreve uma série guardada, como date,value')
    .argument('<id>', 'di, selic, ipca, ptax-usd…')
    .action((id: string) => run(async (session) => (await import('./series.ts')).printSeries(session, id)));

  program
    .command('days')
    .description('conta os dias úteis entre duas datas')
    .argument('<de>', 'AAAA-MM-DD ou dd/mm/aaaa, inclusive', lenientDate)
    .argument('<até>', 'exclusive', lenientDate)
    .option('--as-of <data>', 'usa os feriados conhecidos nessa data (padrão: hoje)', lenientDate)
    .action((from: string, to: string, { asOf }: { asOf?: string }) =>
      run(async ({ call }) =>
        console.log(String((await call('calendar.count', { from, to, asOf })).businessDays)),
      ),
    );

  program
    .command('serve')
    .description('abre o aplicativo no navegador, só para este computador')
    .option('--port <número>', 'porta (padrão: uma que esteja livre)', portNumber)
    .option('--no-open', 'só mostra o endereço, sem abrir o navegador')
    .action((options: ServeOptions) =>
      run(async (session) => (await import('./serve.ts')).serve(session, options), {
        recovers: true,
        backsUp: true,
        warmsUp: true,
      }),
    );

  return program;
}
