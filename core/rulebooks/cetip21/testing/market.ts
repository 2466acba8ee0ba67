/** Made-up index numbers that rise unevenly, from 2018 through `last`; the same as in caderno.py. */
export function indexNumbers(last = '2024-12') {
  const numbers = Array.from({ length: 84 }, (_, position) => {
    const k = position - 12;
    const month = `${2018 + Math.floor(position / 12)}-${String((position % 12) + 1).padStart(2, '0')}`;
    return [month, String(500000 + 2137 * k + 97 * ((k * k) % 17)).replace(/\d\d$/, '.$&')];
  });
  return Object.fromEntries(numbers.filter(([month]) => month <= last));
}
