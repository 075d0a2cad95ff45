/** What is swept. It starts from the study, and copes with parameters that come and go. */
import { computed } from 'vue';
import { activeMetrics, lackOf } from '../../../../core/analysis/metrics/metrics.ts';
import { compileFormula } from '../../../../core/expression/evaluate.ts';
import { describeParameters } from '../../../../core/project/parameters.ts';
import type { Variation } from '../../../../core/project/types.ts';
import { compileSwept, usualVariation } from '../../../../core/survey/sweep.ts';
import { unlessRefused } from '../../../editing/entry.ts';
import { objectivesOf } from '../../../editing/study.ts';
import { useAnalysis } from '../../../stores/analysis.ts';
import { useEditor } from '../../../stores/editor.ts';
import { useStudy } from '../../../stores/study.ts';

export interface SweptAxis {
  name: string;
  variation: Variation;
}

export function useSweepSettings() {
  const editor = useEditor();
  const study = useStudy();
  const { remember } = useAnalysis();

  const parameters = computed(() => describeParameters(editor.design));
  const metrics = computed(() => activeMetrics(editor.model));
  const isKnown = (name: string) => parameters.value.some((each) => each.name === name);
  const fits = (text: string) => unlessRefused(() => compileSwept(editor.design, text));
  const axisOf = (name: string): SweptAxis => ({
    name,
    variation: usualVariation(editor.project, editor.design, name),
  });

  function firstAxis(): SweptAxis[] {
    const names = [...Object.keys(study.spec.vary), ...parameters.value.map(({ name }) => name)];
    return names.filter(isKnown).slice(0, 1).map(axisOf);
  }

  function firstFormula(): string {
    // An objective of parameters alone has nothing to show that its formula does not.
    const goals = objectivesOf(study.spec)
      .map(({ formula }) => formula)
      .filter((text) => !compileFormula(text, []).names.every(isKnown));
    const hopefuls = [...goals.filter(fits), ...metrics.value.map(({ id }) => id)];
    return hopefuls.find((text) => !lackOf(editor.model, text)) ?? hopefuls[0];
  }

  const chosen = remember('sweep axes', firstAxis);
  const written = remember('sweep formula', firstFormula);
  const axes = computed(() => {
    const known = chosen.value.filter(({ name }) => isKnown(name));
    return known.length > 0 ? known : firstAxis();
  });
  const formula = computed(() => (fits(written.value) ? written.value : firstFormula()));

  /** An empty name drops the axis. */
  function choose(index: number, name: string): void {
    const next = axes.value.toSpliced(index, 1, ...(name ? [axisOf(name)] : []));
    chosen.value = next.filter((axis, at) => at === index || axis.name !== name);
  }

  function setVariation(index: number, variation: Variation): void {
    chosen.value = axes.value.with(index, { ...axes.value[index], variation });
  }

  function setFormula(text: string): void {
    compileSwept(editor.design, text);
    written.value = text;
  }

  return { parameters, metrics, axes, formula, choose, setVariation, setFormula };
}
