export const currencies = [
  { iso: 'DKK', symbol: 'kr.', digits: 2 },
  { iso: 'EUR', symbol: '€', digits: 2 },
  { iso: 'ISK', symbol: 'kr', digits: 0 },
  { iso: 'NOK', symbol: 'kr', digits: 2 },
  { iso: 'PLN', symbol: 'zł', digits: 2 },
  { iso: 'SEK', symbol: 'kr', digits: 2 },
];
