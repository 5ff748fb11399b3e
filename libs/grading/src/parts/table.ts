import type { Part, PartOf } from '@cotes/problems';
import { code } from '../code';
import { formula } from '../formula';
import { solutionSet } from '../solution-set';
import { choice } from './choice';
import { integer } from './integer';
import { matrix } from './matrix';
import { number } from './number';
import type { PartType } from './part-type';
import { sequence } from './sequence';
import { triangularTable } from './triangular-table';
import { vector } from './vector';
import { written } from './written';

const PART_TYPES: { [Type in Part['type']]: PartType<PartOf<Type>, unknown> } = {
  integer,
  number,
  vector,
  matrix,
  choice,
  sequence,
  table: triangularTable,
  written,
  formula,
  'solution-set': solutionSet,
  code,
};

export function partTypeOf(name: string): PartType<Part, unknown> {
  const type = Object.hasOwn(PART_TYPES, name) ? PART_TYPES[name as Part['type']] : undefined;
  if (!type) throw new Error(`This version of Cotes cannot grade a part of type "${name}".`);
  return type;
}
