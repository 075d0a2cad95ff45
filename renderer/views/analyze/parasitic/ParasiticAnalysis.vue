<script setup lang="ts">
import { SearchX } from 'lucide-vue-next';
import { evaluateFormula } from '../../../../core/expression/evaluate.ts';
import { formatQuantity } from '../../../../core/format.ts';
import type { Formula } from '../../../../core/project/types.ts';
import { checkTilt } from '../../../../core/survey/parasitic.ts';
import EmptyState from '../../../components/EmptyState.vue';
import NumberField from '../../../components/fields/NumberField.vue';
import SegmentedControl from '../../../components/fields/SegmentedControl.vue';
import { refusalOf } from '../../../editing/entry.ts';
import { useAnalysis } from '../../../stores/analysis.ts';
import { useEditor } from '../../../stores/editor.ts';
import { usePose } from '../../../stores/pose.ts';
import AnalysisFrame from '../frame/AnalysisFrame.vue';
import AnalysisSetting from '../frame/AnalysisSetting.vue';
import { useJob } from '../frame/use-job.ts';
import ParasiticCharts from './ParasiticCharts.vue';

const LINES = [
  { value: 'azimuth', label: 'Equal tilt' },
  { value: 'tilt', label: 'Equal azimuth' },
] as const;
const GREATEST = [
  { name: 'shift', quantity: 'length' },
  { name: 'torsion', quantity: 'angle' },
] as const;

const editor = useEditor();
const pose = usePose();
const { remember } = useAnalysis();
const tilt = remember<number | undefined>('parasitic tilt', () => undefined);
const along = remember<'azimuth' | 'tilt'>('parasitic lines', () => 'azimuth');

const job = useJob('parasitic', () => ({ z: pose.pose.z, tilt: tilt.value }));

const setTilt = (entry?: Formula) =>
  refusalOf(() => {
    const value = entry === undefined ? entry : evaluateFormula(entry, {});
    if (value !== undefined) checkTilt(value);
    tilt.value = value;
  });
</script>

<template>
  <AnalysisFrame :job>
    <template #settings>
      <AnalysisSetting label="Greatest tilt">
        <NumberField
          label="Greatest tilt"
          unit="°"
          :value="tilt ?? job.result?.tilt"
          :commit="setTilt"
          :clear="setTilt"
        />
      </AnalysisSetting>
      <AnalysisSetting label="Along lines of">
        <SegmentedControl v-model="along" label="Along lines of" :options="LINES" />
      </AnalysisSetting>
    </template>

    <template v-if="job.result?.greatest.shift">
      <ParasiticCharts :result="job.result" :along />
      <div class="row analysis-footer">
        <p class="grow hint">Click to tilt the machine; the z slider sets the height.</p>
        <template v-for="{ name, quantity } in GREATEST" :key="name">
          <button
            v-if="job.result.greatest[name]"
            class="button quiet figure"
            @click="pose.moveTo(job.result.greatest[name].pose)"
          >
            Greatest {{ name }}
            {{ formatQuantity(job.result.greatest[name].value, quantity, editor.units, 4) }}
          </button>
        </template>
      </div>
    </template>
    <EmptyState v-else :icon="SearchX" title="The legs do not close at this height">
      <p class="muted">Move the z slider to a height at which the machine can stand level.</p>
    </EmptyState>
  </AnalysisFrame>
</template>
