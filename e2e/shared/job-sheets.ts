// Made-up sheets for the guide's jobs. The values in them, and those that jobs.spec.ts expects of their DI papers, were
// worked out in Python's decimal from the real DI, by the CETIP21 caderno.

export const OWN_SHEET = `Carteira de renda fixa em 31/07/2026

Código;Emissor;Tipo;Dt. Emissão;Dt. Vcto;Valor nominal;Taxa;Qtde
25A00011;Banco Alfa;CDB;15/01/2025;15/01/2027;1.000,00;110% CDI;500
25C00012;Banco Alfa;LCA;10/03/2025;10/03/2027;1.000,00;98,5% CDI;1200
25E00230;Banco Beta;CDB;05/05/2025;05/05/2028;1.000,00;100% CDI;2000
25F00450;Banco Beta;CDB;02/06/2025;02/06/2028;1.000,00;CDI + 1,5%;300
25G00871;Banco Gama;LCI;01/07/2025;01/07/2027;1.000,00;12% a.a.;800
`;

/** The second row has another quantity, the third has the value of the day before, and the last is not in the portfolio. */
export const CUSTODY = `Posição em 14/08/2026

Ativo;Quantidade;Valor financeiro
25A00011;500;631.813,77
25C00012;1.100;1.333.541,68
25E00230;2.000;2.384.377,22
26B00777;150;159.310,42
`;

/** The federal bonds have ANBIMA's rate of the day, and were bought at its PU. */
export const DAY_BOOK = `Carteira em 03/02/2025

Código;Emissor;Tipo;Dt. Emissão;Dt. Vcto;Valor nominal;Taxa;Correção;Qtde;Data da compra;PU de compra
24A00011;Banco Alfa;CDB;15/01/2024;15/01/2027;1.000,00;110% CDI;;500;;
24C00012;Banco Alfa;LCA;11/03/2024;11/03/2025;1.000,00;98,5% CDI;;1200;;
24D00318;Banco Alfa;LCI;02/04/2024;02/10/2025;1.000,00;94% CDI;;900;;
24E00230;Banco Beta;CDB;06/05/2024;06/05/2026;1.000,00;103% CDI;;2000;;
24F00450;Banco Beta;CDB;03/06/2024;03/06/2027;1.000,00;CDI + 1,5%;;300;;
24G00871;Banco Gama;LCI;01/07/2024;01/07/2025;1.000,00;12% a.a.;;800;;
24H00102;Banco Gama;CDB;15/08/2024;15/08/2028;1.000,00;IPCA+6,2;Mensal;250;;
24J00655;Banco Gama;CDB;01/10/2024;01/10/2026;1.000,00;13,4% a.a.;;650;;
;Tesouro;LTN;;01/01/2026;;14,8525;;1000;02/12/2024;869,137889
;Tesouro;LTN;;01/01/2028;;14,6795;;1500;02/12/2024;668,655491
;Tesouro;NTN-F;;01/01/2031;;14,6650;;700;02/12/2024;898,182331
;Tesouro;LFT;;01/03/2029;;0,1047;;120;02/12/2024;15.609,665798
`;
