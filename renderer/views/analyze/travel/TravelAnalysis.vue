<script setup lang="ts">
import { Crosshair, SearchX } from 'lucide-vue-next';
import { computed } from 'vue';
import { describeBlockage } from '../../../../core/analysis/pose.ts';
import { evaluateFormula } from '../../../../core/expression/evaluate.ts';
import { isMachine } from '../../../../core/project/model.ts';
import type { Formula, Pose } from '../../../../core/project/types.ts';
import { DOES_NOT_CLOSE } from '../../../../core/travel/needs.ts';
import type { Turning } from '../../../../core/travel/shapes.ts';
import { checkTurning, turningsOf } from '../../../../core/travel/travel.ts';
import EmptyState from '../../../components/EmptyState.vue';
import NumberField from '../../../components/fields/NumberField.vue';
import SegmentedControl from '../../../components/fields/SegmentedControl.vue';
import { refusalOf } from '../../../editing/entry.ts';
import { useAnalysis } from '../../../stores/analysis.ts';
import { useEditor } from '../../../stores/editor.ts';
import { usePose } from '../../../stores/pose.ts';
import AnalysisFrame from '../frame/AnalysisFrame.vue';
import AnalysisSetting from '../frame/AnalysisSetting.vue';
import { describePose } from '../frame/labels.ts';
import { useJob } from '../frame/use-job.ts';
import AxisTravel from './AxisTravel.vue';
import LargestShapes from './LargestShapes.vue';
import TaskNeeds from './TaskNeeds.vue';

const PAGES = [
  { value: 'reach', label: 'What it can do' },
  { value: 'needs', label: 'What the task needs' },
] as const;
const TURNING_LABELS = { tilt: 'Shapes allow tilt', twist: 'Shapes allow twist ±' };

const editor = useEditor();
const pose = usePose();
const { remember } = useAnalysis();
const page = remember<'reach' | 'needs'>('travel page', () => 'reach');
const turning = remember<Turning>('travel turning', () => ({ tilt: 0, twist: 0 }));
/** Null for home. It does not follow the sliders, so that a click on an end can move the machine. */
const start = remember<Pose | null>('travel start', () => null);

const job = useJob('travel', () => ({ at: start.value ?? {}, ...turning.value }));
const hasTask = computed(() => isMachine(editor.model) && editor.model.task !== null);

const setTurning = (name: keyof Turning, entry: Formula = 0) =>
  refusalOf(() => {
    const angle = evaluateFormula(entry, {});
    checkTurning(editor.model.family, name, angle);
    turning.value = { ...turning.value, [name]: angle };
  });

function startHere(): void {
  start.value = pose.isHome ? null : pose.pose;
}
</script>

<template>
  <AnalysisFrame :job>
    <template #settings>
      <AnalysisSetting label="Show">
        <SegmentedControl v-model="page" label="Show" :options="PAGES" />
      </AnalysisSetting>
      <template v-if="page === 'reach'">
        <AnalysisSetting
          v-for="name in turningsOf(editor.model.family)"
          :key="name"
          :label="TURNING_LABELS[name]"
        >
          <NumberField
            :label="TURNING_LABELS[name]"
            unit="°"
            :value="turning[name]"
            :commit="(entry) => setTurning(name, entry)"
            :clear="() => setTurning(name)"
          />
        </AnalysisSetting>
      </template>
    </template>

    <template v-if="job.result && page === 'reach'">
      <div v-if="job.result.reachable" class="scroll">
        <AxisTravel :result="job.result" />
        <LargestShapes :result="job.result" :disabled="job.isStale" />
      </div>
      <EmptyState v-else :icon="SearchX" title="The starting pose is out of reach">
        <p class="muted">
          {{ describeBlockage(job.result.blockedBy[0], editor.units) }}. Move the machine to a pose
          that it reaches, and start from there.
        </p>
      </EmptyState>
      <div class="row analysis-footer">
        <p class="grow clip hint">
          From {{ start ? describePose(start, editor.units) : 'home' }}. Click a figure to move the
          machine there.
        </p>
        <button v-if="start" class="button quiet" @click="start = null">Start from home</button>
        <button class="button quiet" :disabled="pose.isHome" @click="startHere">
          <Crosshair aria-hidden="true" /> Start from the pose shown
        </button>
      </div>
    </template>
    <TaskNeeds v-else-if="job.result?.needs" :needs="job.result.needs" />
    <EmptyState v-else-if="hasTask" :icon="SearchX" title="No stroke would be enough">
      <p class="muted">{{ DOES_NOT_CLOSE }} Lengthen the links, or make the task smaller.</p>
    </EmptyState>
    <EmptyState v-else :icon="SearchX" title="No task is set">
      <p class="muted">Set one in Design, or make one of the largest shapes the task.</p>
    </EmptyState>
  </AnalysisFrame>
</template>
