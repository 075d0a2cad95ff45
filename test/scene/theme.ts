import type { Theme } from '../../renderer/charts/theme.ts';

export const THEME: Theme = {
  dark: false,
  surface: '#ffffff',
  raised: '#fefefe',
  border: '#dddddd',
  text: '#111111',
  muted: '#666666',
  accent: '#0000ff',
  danger: '#ff0000',
  series: ['#100001', '#100002', '#100003', '#100004', '#100005', '#100006'],
  font: '"Quoted Name", sans-serif',
};
