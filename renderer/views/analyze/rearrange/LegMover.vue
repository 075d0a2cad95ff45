<script setup lang="ts">
/** The two plates, and the fields that move the leg in hand. */
import { computed, shallowRef } from 'vue';
import { evaluateFormula } from '../../../../core/expression/evaluate.ts';
import { unitLabel, withUnit } from '../../../../core/format.ts';
import type { Row } from '../../../../core/math/rows.ts';
import type { Model } from '../../../../core/project/model.ts';
import type { Formula } from '../../../../core/project/types.ts';
import { endsOf, partnersOf, spotAt } from '../../../../core/rearrange/correspondence.ts';
import { cubicOf, nearestOn } from '../../../../core/rearrange/curve.ts';
import { optionsFor } from '../../../../core/rearrange/options.ts';
import {
  coordinatesOf,
  otherSide,
  pointOf,
  SIDES,
  type Side,
} from '../../../../core/rearrange/plate.ts';
import { clearSlides } from '../../../../core/rearrange/slides.ts';
import { splitJoints, zigzagOf } from '../../../../core/rearrange/split.ts';
import { describeSlideStudy, varySlides } from '../../../../core/rearrange/study.ts';
import type { Subject } from '../../../../core/rearrange/subject.ts';
import { waysOf } from '../../../../core/rearrange/ways.ts';
import { describeMatch, WAY_LABELS } from '../../../../core/rearrange/wording.ts';
import { capitalized } from '../../../../core/words.ts';
import FieldGroup from '../../../components/fields/FieldGroup.vue';
import NumberField from '../../../components/fields/NumberField.vue';
import SegmentedControl from '../../../components/fields/SegmentedControl.vue';
import SelectField from '../../../components/fields/SelectField.vue';
import { refusalOf, type Refusal } from '../../../editing/entry.ts';
import { sameData } from '../../../editing/immutable.ts';
import { useEditor } from '../../../stores/editor.ts';
import { useShell } from '../../../stores/shell.ts';
import { DRAG_MODES } from '../../design/use-joint-drag.ts';
import AnalysisSetting from '../frame/AnalysisSetting.vue';
import PlateChart from './PlateChart.vue';
import { useRearrangement } from './use-rearrangement.ts';

const props = defineProps<{ subject: Subject; original?: Model }>();
const leg = defineModel<number>('leg', { required: true });

const editor = useEditor();
const shell = useShell();
const mover = useRearrangement(() => props.subject, leg);
const { mode, choice, refusal, place } = mover;
const HELP = 'Drag a joint, or use the arrow keys. Click a curve to put the leg there.';
const LEGS = [1, 2, 3, 4, 5, 6];

/** Sliding leaves it as it is, so the curves are not traced again during a drag. */
const start = computed<Subject['start']>((last) =>
  last && sameData(last, props.subject.start) ? last : props.subject.start,
);
const cubics = computed(() => SIDES.map((side) => cubicOf(start.value, side)));
const ends = computed(() => endsOf(start.value.plates, props.subject.model.machine));
const before = computed(() =>
  endsOf(start.value.plates, (props.original ?? props.subject.model).machine),
);
const slide = computed(() => mover.slideIn(leg.value));
const ways = computed(() =>
  waysOf(start.value, start.value.legs[leg.value - 1]).map(({ moves }, index, all) => {
    const isAlone = all.filter((way) => way.moves === moves).length === 1;
    return { value: index + 1, label: WAY_LABELS[moves] + (isAlone ? '' : `, way ${index + 1}`) };
  }),
);
const unit = computed(() => unitLabel('length', editor.units));
const isOctahedral = computed(() => zigzagOf(props.subject.present) !== null);

const hovered = shallowRef<{ side: Side; spot: Row } | null>(null);

/** On `side`: of the spot under the pointer on the other plate, or else of the leg in hand. */
function partnersOn(side: Side) {
  const [own, from] = [ends.value[leg.value - 1], otherSide(side)];
  const spot = hovered.value?.side === from ? hovered.value.spot : spotAt(own, from);
  return partnersOf(start.value, from, spot, spotAt(own, side));
}

/** A line or a plate of partners is worth showing at any time, but one point only for the pointer. */
function shownPartners(side: Side) {
  const partners = partnersOn(side);
  return partners.kind !== 'point' || hovered.value?.side === otherSide(side)
    ? partners
    : undefined;
}

const hint = computed(() => {
  if (!hovered.value) return HELP;
  const { side, spot } = hovered.value;
  const { present } = props.subject;
  const joint = { [side]: pointOf(start.value.plates[side], spot) };
  const { match, options } = optionsFor(present, leg.value - 1, joint);
  const outcome = options.at(0)?.singular
    ? `Leg ${leg.value} there would make the design singular at every pose.`
    : `Click to move leg ${leg.value} there.`;
  return `${describeMatch(match, side)} ${options.length > 0 ? outcome : ''}`;
});

const coordinatesOn = (side: Side) => {
  const plate = start.value.plates[side];
  const values = coordinatesOf(plate, spotAt(ends.value[leg.value - 1], side));
  return values.map((value) => (Math.abs(value) < 1e-9 * plate.radius ? 0 : value));
};

function withValue(entry: Formula, use: (value: number) => Refusal): Refusal {
  return refusalOf(() => use(evaluateFormula(entry, editor.model.parameters)));
}

/** What is typed is seldom on the curve, so the joint goes to the nearest spot that is. */
function typeJoint(side: Side, axis: number, value: number): Refusal {
  const spot = spotAt(ends.value[leg.value - 1], side);
  spot[axis] += (value - coordinatesOn(side)[axis]) / start.value.plates[side].radius;
  return place(side, nearestOn(cubics.value[SIDES.indexOf(side)], spot));
}

const clear = () => mover.edit((project) => clearSlides(project, editor.design));
const split = () => mover.edit((project) => splitJoints(project, choice.value));

function study(): void {
  if (mover.edit((project) => varySlides(project, choice.value))) return;
  shell.announce(describeSlideStudy(editor.project));
}
</script>

<template>
  <FieldGroup class="settings">
    <div class="fields">
      <AnalysisSetting label="Leg">
        <SelectField
          label="Leg to move"
          :value="leg"
          :options="LEGS.map((value) => ({ value, label: String(value) }))"
          :commit="(chosen) => void (leg = chosen)"
        />
      </AnalysisSetting>
      <AnalysisSetting v-if="ways.length > 0" label="Slide">
        <NumberField
          label="Slide"
          :value="slide.by"
          :unit
          :commit="(entry) => withValue(entry, (by) => mover.slide({ ...slide, by }))"
        />
        <SelectField
          label="Way to slide"
          :value="slide.way"
          :options="ways"
          :commit="(way) => mover.slide({ ...slide, way })"
        />
      </AnalysisSetting>
      <AnalysisSetting
        v-for="side in SIDES"
        :key="side"
        :label="withUnit(`${capitalized(side)} joint x, y`, unit)"
      >
        <NumberField
          v-for="(value, axis) in coordinatesOn(side)"
          :key="axis"
          :label="`${capitalized(side)} joint ${'xy'[axis]}`"
          :value
          :commit="(entry) => withValue(entry, (typed) => typeJoint(side, axis, typed))"
        />
      </AnalysisSetting>
    </div>
  </FieldGroup>
  <div class="row tools">
    <SegmentedControl v-model="mode" label="Slide legs" :options="DRAG_MODES" />
    <span class="grow" />
    <button
      v-if="subject.design.slides?.length"
      class="button"
      title="Take every leg back to where it is without a slide."
      @click="clear"
    >
      Remove the slides
    </button>
    <button
      v-if="isOctahedral"
      class="button"
      title="Part each double joint, for a 6-6 hexapod with the same singularities."
      @click="split"
    >
      Split the joints
    </button>
    <button class="button" title="Give every leg a slide for the study to vary." @click="study">
      Add slides to the study
    </button>
  </div>
  <div class="grow plates">
    <PlateChart
      v-for="(side, index) in SIDES"
      :key="side"
      :side
      :leg
      :plate="start.plates[side]"
      :units="editor.units"
      :cubic="cubics[index]"
      :spots="ends.map((each) => spotAt(each, side))"
      :before="before.map((each) => spotAt(each, side))"
      :slides="LEGS.map((each) => mover.slideIn(each).by)"
      :partners="shownPartners(side)"
      @select="leg = $event"
      @drag="mover.drag(side, $event)"
      @drop="mover.drop"
      @nudge="mover.nudge(side, $event)"
      @hover="hovered = $event && { side, spot: $event }"
      @place="refusal = place(side, $event)"
    />
    <p v-if="refusal" class="problem remark" role="alert">{{ refusal }}</p>
  </div>
  <p class="hint clip help">{{ hint }}</p>
</template>

<style scoped>
.settings {
  flex: none;
  padding: var(--space-2) var(--space-3) 0;
}

.fields {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-2) var(--space-4);
}

.tools {
  flex: none;
  padding: var(--space-2) var(--space-3);
}

.plates {
  position: relative;
  display: grid;
  grid-template-columns: 1fr 1fr;
  border-block: 1px solid var(--border);
}

.plates > .plate + .plate {
  border-left: 1px solid var(--border);
}

.remark {
  position: absolute;
  inset: var(--space-6) var(--space-3) auto;
  pointer-events: none;
}

.help {
  flex: none;
  padding: var(--space-1) var(--space-3);
}
</style>
