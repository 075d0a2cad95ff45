/** Aims in plain words, each of which fills in an objective that the user can then edit. */
import { FAMILIES } from '../mechanisms/families.ts';
import { KINDS } from '../project/kinds.ts';
import type { Objective } from '../project/types.ts';

export interface Goal extends Objective {
  id: string;
  label: string;
  help: string;
  /** Without these, the goal would be met by a machine of no use. */
  constraints: string[];
}

export function goalsFor(family: string, hasTask: boolean): Goal[] {
  return KINDS[FAMILIES[family].kind].goals(hasTask);
}
