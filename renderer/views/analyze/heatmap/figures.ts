export const FIGURES = [
  { value: 'dexterity', label: 'Dexterity' },
  { value: 'transmission', label: 'Transmission' },
] as const;

export type Figure = (typeof FIGURES)[number]['value'];
