/** What is asked of a synthesis, beginning from what the design in hand does. */
import { computed } from 'vue';
import { evaluateFormula } from '../../../../core/expression/evaluate.ts';
import type { LinkageReport } from '../../../../core/linkage/report.ts';
import {
  checkAim,
  USUAL_LONGEST,
  USUAL_WORST_ANGLE,
  usualArc,
  type LinkageAim,
} from '../../../../core/linkage/synthesis.ts';
import type { Formula } from '../../../../core/project/types.ts';
import { refusalOf } from '../../../editing/entry.ts';
import { useAnalysis } from '../../../stores/analysis.ts';

export type Setting = Exclude<keyof LinkageAim, 'spherical'>;

export const MOTIONS = [
  { value: 'swing', label: 'Quick-return' },
  { value: 'lead', label: 'Drag-link, by lead' },
  { value: 'balance', label: 'Drag-link, by balance' },
] as const;
export type Motion = (typeof MOTIONS)[number]['value'];

function firstAims({ metrics, links }: LinkageReport, spherical: boolean) {
  const { swing, advance, lead } = metrics.linkage;
  const tidy = (angle: number | null) => Number((angle ?? 0).toFixed(2));
  const complete = (aim: LinkageAim): LinkageAim => ({
    ...aim,
    ...(spherical ? { size: usualArc(aim) } : { size: links.output, longest: USUAL_LONGEST }),
    worstAngle: USUAL_WORST_ANGLE,
  });
  return {
    swing: complete({ swing: tidy(swing) || 60, advance: tidy(advance ?? 20) + 0 }),
    lead: complete({ lead: tidy(lead) || 40 }),
    balance: { balance: 0.25, size: links.output },
  };
}

export function useAim(report: LinkageReport, spherical: boolean) {
  const { remember } = useAnalysis();
  const motion = remember<Motion>('motion', () => (report.metrics.linkage.lead ? 'lead' : 'swing'));
  const aims = remember<Record<Motion, LinkageAim>>('aims', () => firstAims(report, spherical));
  const aim = computed(() => ({ ...aims.value[motion.value], spherical }));

  const set = (setting: Setting) => (entry: Formula) =>
    refusalOf(() => {
      const changed = { ...aim.value, [setting]: evaluateFormula(entry, {}) };
      checkAim(changed);
      aims.value = { ...aims.value, [motion.value]: changed };
    });

  const motions = MOTIONS.filter(({ value }) => !spherical || value !== 'balance');
  return { motion, motions, aim, set };
}
