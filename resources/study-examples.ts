// Every figure and name here is made up. They show each table's columns, and a case of each filter.
import type { StudyName } from '../core/rates/tables.ts';

export interface StudyExample {
  tables: Record<string, string>;
  options?: Record<string, string>;
}

const lines = (...rows: (string | string[])[]): string => rows.flat().join('\n');

/** One row for each institution, named by a letter. */
const sent = (before: string, rates: string[]): string[] =>
  rates.map((rate, position) => `${before};Banco ${'ABCDEFGH'.charAt(position)};${rate}`);

const DAYS = ['02/03/2026', '03/03/2026', '04/03/2026', '05/03/2026', '06/03/2026', '09/03/2026'];

export const STUDY_EXAMPLES: Partial<Record<StudyName, StudyExample>> = {
  curve: {
    tables: {
      bondRates: lines(
        'Data;Título;Vencimento;Taxa',
        [
          'LTN;01/07/2026;14,31',
          'LTN;01/01/2027;13,82',
          'LTN;01/07/2027;13,44',
          'LTN;01/01/2028;13,21',
          'LTN;01/01/2029;13,15',
          'LTN;01/01/2030;13,29',
          'NTN-F;01/01/2031;13,42',
          'NTN-F;01/01/2033;13,58',
          'NTN-F;01/01/2035;13,66',
        ].map((row) => `04/03/2026;${row}`),
      ),
    },
  },
  federal: {
    options: { overnight: '14.90' },
    tables: {
      contributions: lines(
        'Data;Título;Vencimento;Instituição;Indicativa;Compra;Venda',
        sent('04/03/2026;LTN;01/07/2026', [
          '14,310;14,32;14,30',
          '14,312;14,33;14,30',
          '14,305;14,32;14,29',
          '14,318;14,33;14,31',
          '14,309;14,32;14,30',
          '14,480',
          '14,314',
        ]),
        sent('04/03/2026;LTN;01/01/2027', ['13,83', '13,81']),
        sent('04/03/2026;LTN;01/07/2027', ['13,44', '13,45', '13,43', '13,46', '13,44']),
        sent('04/03/2026;LTN;01/01/2028', ['13,21', '13,22', '13,20', '13,21', '13,23']),
        '04/03/2026;LTN;01/01/2029',
      ),
    },
  },
  private: {
    tables: {
      assets: lines('Código;Tipo;Indexador', 'ALFA11;Debênture;DI'),
      contributions: lines(
        'Data;Código;Instituição;Indicativa',
        sent('02/03/2026;ALFA11', ['1,20', '1,22', '1,18', '1,25', '1,21', '1,19']),
        sent('03/03/2026;ALFA11', ['1,21', '1,23', '1,19', '1,24', '1,22', '1,20']),
        sent('04/03/2026;ALFA11', ['1,22', '1,24', '1,20', '1,25', '1,23', '1,90', '1,21']),
      ),
      calls: lines(
        'Data;Corretora;Código;Compra;Venda',
        '03/03/2026;Corretora X;ALFA11;1,24;1,20',
        '04/03/2026;Corretora X;ALFA11;1,23;1,21',
      ),
      trades: lines(
        'Data;Código;Taxa;Volume',
        '04/03/2026;ALFA11;1,24;2.000.000,00',
        '04/03/2026;ALFA11;1,10;300.000,00',
      ),
    },
  },
  contributors: {
    tables: {
      contributions: lines(
        'Data;Título;Vencimento;Instituição;Indicativa',
        ...DAYS.map((day, position) =>
          sent(`${day};LTN;01/01/2027`, [
            '13,81',
            '13,82',
            '13,83',
            '13,82',
            '13,80',
            '13,99',
            ...(position === 0 ? ['13,82'] : []),
          ]),
        ),
      ),
    },
  },
  eligibility: {
    options: { date: '2026-03-04' },
    tables: {
      candidates: lines(
        'Código;Tipo;Vencimento;Oferta;Fim do lock up;Subscritores;Subscritores ligados;Devedor único;Indicações',
        'ALFA11;Debênture;15/06/2031;476;10/01/2026;9;1;;8',
        'BETA12;Debênture;15/12/2026;400;;12;0',
        'CRA-GAMA;CRA;15/06/2030;400;;;;Sim',
      ),
      tickets: lines(
        'Data;Código;Volume',
        ['12/01', '13/01', '20/01', '27/01', '02/02', '03/02', '10/02', '24/02'].map(
          (day) => `${day}/2026;CRA-GAMA;150.000,00`,
        ),
      ),
    },
  },
};
