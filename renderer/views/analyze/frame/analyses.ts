/** Every folder beside this one that has an `analysis.ts` is an entry of the Analyze view. */
import type { Component } from 'vue';
import type { AnyModel } from '../../../../core/project/model.ts';

export interface Analysis {
  label: string;
  /** One sentence on what it shows. */
  help: string;
  icon: Component;
  /** Its place in the list, lowest first. */
  order: number;
  suits(model: AnyModel): boolean;
  /** A component whose root is an AnalysisFrame. */
  view: () => Promise<{ default: Component }>;
}

const found = import.meta.glob<Analysis>('../*/analysis.ts', { eager: true, import: 'analysis' });

export const ANALYSES = Object.entries(found)
  .map(([path, analysis]) => ({ ...analysis, id: path.split('/')[1] }))
  .sort((a, b) => a.order - b.order);
