import { Orbit } from 'lucide-vue-next';
import type { Analysis } from '../frame/analyses.ts';

export const analysis: Analysis = {
  label: 'Parasitic motion',
  help: 'How the legs shift and twist the platform as it tilts.',
  icon: Orbit,
  order: 30,
  suits: ({ family }) => family.parasitic === true,
  view: () => import('./ParasiticAnalysis.vue'),
};
