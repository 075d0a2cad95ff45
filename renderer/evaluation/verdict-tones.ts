export const VERDICT_TONES = {
  proved: 'success',
  refuted: 'danger',
  undecided: 'warning',
} as const;
