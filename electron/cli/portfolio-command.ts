import { type Command, InvalidArgumentError, Option } from 'commander';
import { readDecimal } from '../../core/locale/read.ts';
import { lenientDate } from './options.ts';
import type { PortfolioOptions } from './portfolio.ts';
import type { Session } from './session.ts';

const TABLES_HELP = `
Tabelas:
  positions  uma linha por contrato: na curva, à taxa de compra, a mercado e o risco
  totals     os totais por emissor, indexador, ano de vencimento e carteira
  income     o rendimento do período: juros, correção e o que foi pago
  cash       cada pagamento a vir, em reais
  days       os pagamentos a vir, somados por dia`;

function dayCount(text: string): number {
  if (!/^\d{1,5}$/.test(text)) throw new InvalidArgumentError('Use um número de dias.');
  return Number(text);
}

function assumption(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [series = '', typed = ''] = text.split('=');
  const value = readDecimal(typed)?.value;
  if (value === undefined) throw new InvalidArgumentError('Use a série e o valor, como di=14,9 ou ipca=0,4.');
  return { ...earlier, [series]: value };
}

export function addPortfolioCommand(
  program: Command,
  run: (command: (session: Session) => Promise<void>) => Promise<void>,
): void {
  program
    .command('portfolio')
    .description('escreve as posições guardadas, os seus totais, o rendimento ou o fluxo de caixa')
    .option('--date <data>', 'a data de cálculo (padrão: hoje)', lenientDate)
    .addOption(
      new Option('--table <tabela>', 'a tabela (padrão: positions; em um .xlsx, todas)').choices([
        'positions',
        'totals',
        'income',
        'cash',
        'days',
      ]),
    )
    .option('--portfolio <nome>', 'só esta carteira (padrão: todas)')
    .option(
      '--from <data>',
      'o primeiro dia do rendimento (padrão: o seguinte ao último dia útil do mês anterior)',
      lenientDate,
    )
    .option('--days <número>', 'só os pagamentos destes dias corridos (padrão: todos)', dayCount)
    .option(
      '--assume <série=valor...>',
      'projeta os pagamentos, como di=14,9 ou ipca=0,4 (% ao mês)',
      assumption,
    )
    .option('--out <arquivo>', 'grava em .xlsx ou .csv (padrão: CSV na saída)')
    .addHelpText('after', TABLES_HELP)
    .action((options: PortfolioOptions) =>
      run(async (session) => (await import('./portfolio.ts')).portfolio(session, options)),
    );
}
