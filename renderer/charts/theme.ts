/** The page's colours as plain values, for canvases and for files, which cannot read CSS. */
import { computed, ref } from 'vue';

export interface Theme {
  dark: boolean;
  surface: string;
  raised: string;
  border: string;
  text: string;
  muted: string;
  accent: string;
  danger: string;
  series: string[];
  font: string;
}

const darkScheme = window.matchMedia('(prefers-color-scheme: dark)');
const dark = ref(darkScheme.matches);
darkScheme.addEventListener('change', ({ matches }) => (dark.value = matches));

export const theme = computed((): Theme => {
  const style = getComputedStyle(document.documentElement);
  const token = (name: string) => style.getPropertyValue(`--${name}`).trim();
  return {
    dark: dark.value,
    surface: token('surface'),
    raised: token('surface-raised'),
    border: token('border'),
    text: token('text'),
    muted: token('text-muted'),
    accent: token('accent'),
    danger: token('danger'),
    series: [1, 2, 3, 4, 5, 6].map((index) => token(`series-${index}`)),
    font: token('font-sans'),
  };
});
