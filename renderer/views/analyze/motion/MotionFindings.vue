<script setup lang="ts">
/** The verdicts, each actuator's peaks, and what goes wrong when. Each leads to its moment. */
import { computed } from 'vue';
import { formatNumber } from '../../../../core/format.ts';
import { RATED_SIGNALS } from '../../../../core/motion/dynamics.ts';
import { exceedsRating, type Motion, type SignalReport } from '../../../../core/motion/motion.ts';
import { describeIncident, describeTimes, verdictsOn } from '../../../../core/motion/wording.ts';

const props = defineProps<{ result: Motion }>();
const emit = defineEmits<{ seek: [time: number] }>();

const TITLES = { position: 'Stroke', velocity: 'Speed', acceleration: 'Accel.', effort: 'Effort' };

const figure = (value: number | null) => (value === null ? '–' : formatNumber(value, 4));
const strokeOf = ({ min, max }: SignalReport) => (min === null || max === null ? null : max - min);

const rated = computed(() => RATED_SIGNALS.filter((signal) => props.result.actuators[0][signal]));
const headings = computed(() =>
  (['position', ...rated.value] as const).map((signal) => {
    const units = new Set(props.result.actuators.map((actuator) => actuator[signal]?.unit));
    return { title: TITLES[signal], unit: [...units].join(', ') };
  }),
);
const rows = computed(() =>
  props.result.actuators.map((actuator) => ({
    stroke: strokeOf(actuator.position),
    peaks: rated.value.flatMap((signal) => actuator[signal] ?? []),
  })),
);

function detailsOf({ peak, peakTime, rms, rating, unit }: SignalReport): string {
  if (peak === null) return 'A singularity on the path leaves this without bound.';
  const limit = rating === null ? '' : `, rated ${figure(rating)} ${unit}`;
  return `Peak at ${figure(peakTime)} s; RMS ${figure(rms)} ${unit}${limit}`;
}
</script>

<template>
  <section class="findings" aria-label="Findings" tabindex="0">
    <div class="row verdicts">
      <span
        v-for="{ good, text } in verdictsOn(result)"
        :key="text"
        class="badge"
        :class="good ? 'success' : 'danger'"
      >
        {{ text }}
      </span>
    </div>
    <table aria-label="Peaks">
      <thead>
        <tr>
          <th scope="col">Leg</th>
          <th v-for="{ title, unit } in headings" :key="title" scope="col">
            {{ title }} <span class="hint">{{ unit }}</span>
          </th>
        </tr>
      </thead>
      <tbody class="figure">
        <tr v-for="({ stroke, peaks }, leg) in rows" :key="leg">
          <th scope="row">
            <span class="key" :style="{ background: `var(--series-${leg + 1})` }" /> {{ leg + 1 }}
          </th>
          <td>{{ figure(stroke) }}</td>
          <td v-for="(report, index) in peaks" :key="index">
            <button
              :class="{ over: exceedsRating(report) }"
              :title="detailsOf(report)"
              :disabled="report.peakTime === null"
              @click="emit('seek', report.peakTime ?? 0)"
            >
              <template v-if="exceedsRating(report)"
                >▲<span class="unseen">Over its rating:</span></template
              >
              {{ figure(report.peak) }}
            </button>
          </td>
        </tr>
      </tbody>
    </table>
    <ul v-if="result.incidents.length > 0" aria-label="Incidents">
      <li v-for="(incident, index) in result.incidents" :key="index">
        <button @click="emit('seek', incident.time)">
          <span class="figure worse">{{ describeTimes(incident) }}</span>
          {{ describeIncident(incident, result.units) }}
        </button>
      </li>
      <li v-if="result.incidentCount > result.incidents.length" class="hint">
        There are {{ result.incidentCount - result.incidents.length }} more.
      </li>
    </ul>
  </section>
</template>

<style scoped>
.findings {
  flex: none;
  max-height: 48%;
  padding: var(--space-2) var(--space-3) var(--space-3);
  overflow: auto;
  border-top: 1px solid var(--border);
  font-size: var(--text-sm);
}

.verdicts {
  flex-wrap: wrap;
  gap: var(--space-1);
}

table {
  width: 100%;
  margin-top: var(--space-2);
  border-collapse: collapse;
}

th,
td {
  height: 20px;
  padding: 0;
  font-weight: 400;
  text-align: right;
}

th:first-child {
  text-align: left;
}

thead th {
  border-bottom: 1px solid var(--border);
  font-weight: 600;
  vertical-align: top;
}

thead .hint {
  display: block;
  font-weight: 400;
}

.key {
  display: inline-block;
  width: 12px;
  height: 3px;
  border-radius: 2px;
  vertical-align: middle;
}

button {
  position: relative;
  padding: 0;
  border: 0;
  background: none;
  color: inherit;
  font: inherit;
  text-align: left;
}

button:enabled {
  cursor: pointer;
}

button:hover:enabled {
  text-decoration: underline;
}

.over {
  color: var(--danger);
  font-weight: 600;
}

li .figure {
  display: block;
}

li {
  margin-top: var(--space-1);
}
</style>
