import { Probe } from '../analysis/probe.ts';
import type { Model } from '../project/model.ts';
import { resolveMachine } from '../project/resolve/design.ts';
import type { Project } from '../project/types.ts';
import { limitingLeg } from './at-pose.ts';
import type { Gauge } from './gauges.ts';
import { worstOverTask } from './search.ts';
import { effortRanges, fillSheet, type LoadFigure, type LoadSheet, type Read } from './sheet.ts';

export interface TaskLoads extends LoadSheet {
  /** The ends of each actuator's signed effort. Null without a load. */
  efforts: { least: LoadFigure; greatest: LoadFigure }[] | null;
}

function fill(model: Model, read: Read): TaskLoads {
  return { efforts: effortRanges(model, read), ...fillSheet(model, read) };
}

/** For a project of one design. Null if it has no task. */
export function loadsOverTask({ project }: { project: Project }): TaskLoads | null {
  const model = resolveMachine(project, project.designs[0]);
  if (!model.task) return null;

  // A dry run lists the gauges, so that one kernel can search for them all.
  const gauges = new Map<string, Gauge>();
  fill(model, (gauge) => {
    gauges.set(gauge.id, gauge);
    return { value: null };
  });
  const found = worstOverTask(new Probe(model, 'double'), model.task, null, [...gauges.values()]);
  const ids = [...gauges.keys()];
  return fill(model, (gauge) => {
    const { value, reason, witness } = found[ids.indexOf(gauge.id)];
    if (Number.isNaN(value)) return { value: null, reason, witness };
    return { value, leg: witness && limitingLeg(model, gauge, witness), witness };
  });
}
