import { distance } from '../accuracy';
import type { Diagnoser, Evidence } from './evidence';
import { ACCURACY_HINT } from './hints';

/** Whether every wrong entry is within a few times its tolerance. */
function isNearMiss({ typed, targets, wrong, expected }: Evidence): boolean {
  return wrong.every((i) => {
    const error = distance(typed[i], targets[i].key);
    return error <= 4 * targets[i].allowance && error <= 0.02 * expected.scale;
  });
}

/** It claims no cause. It also keeps the same hint from meaning "truncated" and nothing else. */
export const nearMiss: Diagnoser = (evidence) => (isNearMiss(evidence) ? ACCURACY_HINT : undefined);
