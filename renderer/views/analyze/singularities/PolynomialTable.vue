<script setup lang="ts">
import { Download } from 'lucide-vue-next';
import { formatNumber } from '../../../../core/format.ts';
import { placePose } from '../../../../core/project/coordinates.ts';
import type { Model } from '../../../../core/project/model.ts';
import type { Coordinate } from '../../../../core/project/types.ts';
import { termsOf } from '../../../../core/singularity/polynomial.ts';
import type { Singularities } from '../../../../core/singularity/singularities.ts';
import { variableName } from '../../../../core/singularity/wording.ts';
import { tableFile } from '../../../charts/chart-file.ts';
import { useFiles } from '../../../stores/files.ts';

type Polynomial = NonNullable<Singularities['polynomial']>;

const props = defineProps<{ model: Model; slice: Singularities; polynomial: Polynomial }>();
const files = useFiles();

function save(title: string, { variables, terms }: Polynomial): void {
  const titles = [...variables.map((name) => `Power of ${variableName(name)}`), 'Coefficient'];
  const rows = terms.map(({ powers, coefficient }) => [...powers, coefficient]);
  void files.saveExport(tableFile(`${props.model.name} ${title}`, [titles, ...rows]));
}

function saveWhole(): void {
  const { machine } = props.model;
  const variables = Object.keys(props.slice.at) as Coordinate[];
  const terms = termsOf(machine, placePose(machine, props.slice.at), variables);
  save('polynomial', { variables, terms });
}
</script>

<template>
  <div class="grow scroll" tabindex="0" role="region" aria-label="Polynomial">
    <p v-if="polynomial.terms.length === 0" class="muted">
      It is zero: every pose of this slice is singular.
    </p>
    <ul class="terms">
      <li v-for="{ powers, coefficient } in polynomial.terms" :key="powers.join()">
        <span class="figure">{{ formatNumber(coefficient, 8) }}</span>
        <span class="muted">
          <template v-for="(name, i) in polynomial.variables" :key="name">
            <span v-if="powers[i] > 0" class="factor">
              {{ variableName(name) }}<sup v-if="powers[i] > 1">{{ powers[i] }}</sup>
            </span>
          </template>
        </span>
      </li>
    </ul>
  </div>
  <div class="row analysis-footer">
    <p class="grow clip hint">These terms sum to zero on the locus. T(a) is tan(a / 2).</p>
    <button class="button quiet" @click="save('polynomial of a slice', polynomial)">
      <Download aria-hidden="true" /> This slice
    </button>
    <button class="button quiet" @click="saveWhole">
      <Download aria-hidden="true" /> All coordinates
    </button>
  </div>
</template>

<style scoped>
.scroll {
  padding: var(--space-3);
}

.terms {
  margin: 0;
  padding: 0;
  columns: 260px;
  list-style: none;
}

li {
  display: grid;
  grid-template-columns: 120px 1fr;
  align-items: baseline;
  gap: var(--space-2);
  height: 24px;
  break-inside: avoid;
}

.figure {
  text-align: right;
}

.factor {
  margin-right: var(--space-1);
}

sup {
  line-height: 0;
}
</style>
