/** A made-up price report of B3's, with the tags that Aferir reads. */
export function priceReport(day, { diCurve, dollarCoupon }) {
  const message =
    (future) =>
    ({ date, rate }) => {
      const ticker = `${future}${'FGHJKMNQUVXZ'[date.slice(5, 7) - 1]}${date.slice(2, 4)}`;
      return `<PricRpt><Dt>${day}</Dt><TckrSymb>${ticker}</TckrSymb><AdjstdQtTax Ccy="BRL">${rate}</AdjstdQtTax></PricRpt>`;
    };
  return `<Document>${[...diCurve.map(message('DI1')), ...dollarCoupon.map(message('DDI'))].join('\n')}</Document>`;
}
