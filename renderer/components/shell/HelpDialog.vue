<script setup lang="ts">
import { METRICS } from '../../../core/analysis/metrics/metrics.ts';
import { COMMANDS, shortcutOf } from '../../commands.ts';
import { useShell } from '../../stores/shell.ts';
import ModalDialog from '../ModalDialog.vue';

const shell = useShell();
const shortcuts = Object.values(COMMANDS).filter(shortcutOf);
const close = () => (shell.helpOpen = false);
</script>

<template>
  <ModalDialog title="Help" @dismiss="close">
    <div class="help" tabindex="0" role="document" aria-label="Help topics">
      <section>
        <h3>Metrics</h3>
        <dl class="metrics">
          <div v-for="metric in METRICS" :key="metric.id">
            <dt>
              {{ metric.label }} <code class="hint">{{ metric.id }}</code>
            </dt>
            <dd class="muted">{{ metric.help }}</dd>
          </div>
        </dl>
        <p class="muted">A figure after ± is the half-width of a 95% confidence interval.</p>
      </section>
      <div>
        <section>
          <h3>Fields</h3>
          <p class="muted">
            Type a number (<code>12.5</code> or <code>12,5</code>) or a formula over the design’s
            parameters, such as <code>rb * cos(30)</code>. Enter accepts it and Esc goes back.
            Objectives and constraints may also name metrics.
          </p>
        </section>
        <section>
          <h3>Poses</h3>
          <p class="muted">
            A pose places the tool point in the base frame. Its rotation is Rz(yaw) Ry(pitch)
            Rx(roll), or Rz(azimuth) Ry(tilt) Rz(torsion − azimuth). Angles are in degrees.
          </p>
        </section>
        <section>
          <h3>Shortcuts</h3>
          <dl>
            <div v-for="command in shortcuts" :key="command.label" class="row">
              <dt class="grow muted">{{ command.label }}</dt>
              <dd>{{ shortcutOf(command) }}</dd>
            </div>
          </dl>
        </section>
      </div>
    </div>
    <template #answers>
      <button class="button large primary" autofocus @click="close">Close</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.help {
  display: grid;
  grid-template-columns: 3fr 2fr;
  gap: var(--space-6);
  overflow-y: auto;
  font-size: var(--text-sm);
}

section + section {
  margin-top: var(--space-4);
}

h3,
.metrics div {
  margin-bottom: 6px;
}

code {
  font-family: var(--font-mono);
  white-space: nowrap;
}
</style>
