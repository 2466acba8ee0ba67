// Made-up market values, the same as in criteria.py.

const pad = (number) => String(number).padStart(2, '0');
const hundredths = (whole) => String(whole).replace(/\d\d$/, '.$&');

/** Index numbers that rise unevenly, from 2019 through `last`. */
export function indexNumbers(last = '2024-12') {
  const numbers = Array.from({ length: 72 }, (_, k) => [
    `${2019 + Math.floor(k / 12)}-${pad((k % 12) + 1)}`,
    hundredths(500000 + 2137 * k + 97 * ((k * k) % 17)),
  ]);
  return Object.fromEntries(numbers.filter(([month]) => month <= last));
}

/** A DI or Selic that changes every day, so that a wrong lag shows. */
export function overnightRates(from, through) {
  const rates = {};
  for (const day = new Date(from); day <= new Date(through); day.setUTCDate(day.getUTCDate() + 1))
    rates[day.toISOString().slice(0, 10)] = hundredths(
      1000 + 7 * day.getUTCDate() + 11 * (day.getUTCMonth() + 1),
    );
  return rates;
}

export const diCurve = [
  { date: '2022-04-01', rate: '11.652' },
  { date: '2022-07-01', rate: '12.418' },
  { date: '2023-01-02', rate: '13.047' },
  { date: '2024-01-02', rate: '12.683' },
];
