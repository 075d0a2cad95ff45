/** A stint of work on a proof: branch and bound over the cells that are still open. */
import type { Model, Region } from '../project/model.ts';
import { resolveMachine } from '../project/resolve/design.ts';
import type { Project } from '../project/types.ts';
import { coverOf, firstCells, halve, middleOf, sweepsOf } from './cells.ts';
import type { Cell, Span } from './cells.ts';
import { Conditions } from './conditions.ts';
import { suspectsIn, witnessAmong, type Witness } from './refute.ts';
import type { Claim } from './verdict.ts';

export interface Standing {
  /** Coarsest first. */
  open: Cell[];
  /** The share of the task that is proved. */
  proved: number;
  /** How many times a condition was enclosed on a cell. */
  work: number;
  /** Why some cell was given up, if any was. */
  obstacle?: string;
  witness?: Witness;
}

export interface AdvanceInput {
  /** Of one design, which has a task. */
  project: Project;
  claim: Claim;
  /** Left out at the start. */
  standing?: Standing;
  /** It returns once the work has passed this. */
  until: number;
}

const CELLS_AT_ONCE = 256;
/** With more than this open, the finest are finished first, which bounds the memory. */
const MOST_OPEN = 20_000;
const NARROWEST = 2 ** -30;
/** An axis that takes less than this share off the doubt tells nothing. */
const TELLING = 0.03;
/** Trying every axis costs more than a halving does, so one trial serves for this many. */
const PLANNED = 3;

const OBSTACLES = {
  size: 'The equations of this machine are too long to enclose.',
  touching: 'The task comes too near a limit or a singularity to tell.',
};

const widthOf = ({ low, high }: Span, axis: number) => high[axis] - low[axis];

function shrunk({ low, high }: Span, axis: number): Span {
  const quarter = (high[axis] - low[axis]) / 4;
  return { low: low.with(axis, low[axis] + quarter), high: high.with(axis, high[axis] - quarter) };
}

interface Failure {
  cell: Cell;
  /** The condition that is in most doubt there. */
  condition: number;
  doubt: number;
}

class Prover {
  private readonly model: Model;
  private readonly task: Region;
  private readonly claim: Claim;
  private readonly conditions: Conditions;
  private readonly standing: Standing;
  private readonly sweeps: number[];

  constructor(model: Model, claim: Claim, conditions: Conditions, standing: Standing) {
    this.model = model;
    this.task = model.task as Region;
    this.claim = claim;
    this.conditions = conditions;
    this.standing = standing;
    this.sweeps = sweepsOf(model.machine, this.task);
  }

  step(): void {
    const { model, task, claim, standing } = this;
    const { open } = standing;
    const from = open.length > MOST_OPEN ? -CELLS_AT_ONCE : 0;
    const failures = this.settle(open.splice(from, CELLS_AT_ONCE));
    if (failures.length === 0) return;

    const middles = failures.map(({ cell }) => middleOf(task, cell));
    standing.witness = witnessAmong(model, task, claim, middles);
    for (let condition = 0; condition < this.conditions.count; condition++) {
      this.divide(
        condition,
        failures.filter((failure) => failure.condition === condition),
      );
    }
  }

  private test(condition: number, spans: Span[]) {
    this.standing.work += spans.length;
    return spans.length > 0 ? this.conditions.test(condition, spans) : [];
  }

  /** Counts the cells on which every condition holds, and returns the others. */
  private settle(cells: Cell[]): Failure[] {
    const results = cells.map((cell) => {
      return {
        asked: cell.pending,
        cover: coverOf(this.task, cell),
        cell: { ...cell, pending: [] as number[] },
        condition: 0,
        doubt: -1,
      };
    });
    for (let condition = 0; condition < this.conditions.count; condition++) {
      const asked = results.filter((result) => result.asked.includes(condition));
      const spans = asked.map(({ cover }) => cover);
      this.test(condition, spans).forEach(({ holds, doubt }, i) => {
        if (holds) return;
        asked[i].cell.pending.push(condition);
        if (!(doubt <= asked[i].doubt)) Object.assign(asked[i], { condition, doubt });
      });
    }
    for (const { cell } of results) {
      if (cell.pending.length === 0) this.standing.proved += cell.share;
    }
    return results.filter(({ cell }) => cell.pending.length > 0);
  }

  /** Tries each axis on each cell. Those that do most for the condition come first, or else the widest. */
  private plan(condition: number, failures: Failure[]): void {
    const { sweeps } = this;
    const trials = failures.flatMap(({ cell }) => sweeps.map((_, axis) => shrunk(cell, axis)));
    const findings = this.test(condition, trials);
    failures.forEach(({ cell, doubt }, i) => {
      const gains = sweeps.map((_, axis) => 1 - findings[i * sweeps.length + axis].doubt / doubt);
      const isTelling = Math.max(...gains) > TELLING;
      const merits = isTelling ? gains : sweeps.map((sweep, axis) => sweep * widthOf(cell, axis));
      const axes = Array.from({ length: PLANNED }, () => {
        const axis = merits.indexOf(Math.max(...merits));
        merits[axis] /= 2;
        return axis;
      });
      cell.plan = { condition, axes };
    });
  }

  private divide(condition: number, failures: Failure[]): void {
    const { sweeps, standing } = this;
    const lacksPlan = ({ cell: { plan } }: Failure) => plan?.condition !== condition;
    if (sweeps.length > 1) this.plan(condition, failures.filter(lacksPlan));
    for (const { cell } of failures) {
      const [axis = 0, ...axes] = cell.plan?.axes ?? [];
      cell.plan = axes.length > 0 ? { condition, axes } : undefined;
      if (widthOf(cell, axis) > NARROWEST) standing.open.push(...halve(this.task.box, cell, axis));
      else standing.obstacle = OBSTACLES.touching;
    }
  }
}

export function advanceProof({ project, claim, standing: given, until }: AdvanceInput): Standing {
  const model = resolveMachine(project, project.designs[0]);
  const task = model.task as Region;
  const standing = given ?? { open: [], proved: 0, work: 0 };
  if (!given) {
    const suspects = suspectsIn(model, task, claim);
    const witness = witnessAmong(model, task, claim, suspects);
    if (witness) return { ...standing, witness };
  }
  const conditions = new Conditions(model, task.box, claim);
  if (!conditions.areEnclosed) return { ...standing, obstacle: OBSTACLES.size };
  if (!given) standing.open = firstCells(task, [...new Array(conditions.count).keys()]);

  const prover = new Prover(model, claim, conditions, standing);
  while (standing.open.length > 0 && standing.work < until && !standing.witness) prover.step();
  return standing.witness ? { ...standing, open: [] } : standing;
}
