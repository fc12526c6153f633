export const countries = [
  { code: 'DK', name: 'Denmark', rate: 25 },
  { code: 'FI', name: 'Finland', rate: 25.5 },
  { code: 'DE', name: 'Germany', rate: 19 },
  { code: 'NO', name: 'Norway', rate: 25 },
  { code: 'PL', name: 'Poland', rate: 23 },
  { code: 'SE', name: 'Sweden', rate: 25 },
];
