import { type Signature, sizesOf } from '@cotes/contracts';
import type { NativeFunction } from '../../protocol/cases';
import { directResult, elementType, type Slot, slotsOf } from './prototype';

/** The name under which the compiler reports a call that does not fit the student's function. */
export const CALL_FILE = 'call';
export const FORBIDDEN_PREFIX = 'cotes_forbidden_';

function argument({ shape, isResult }: Slot, k: number): string {
  if (shape.type === 'function') {
    const { takes = 1, returns } = shape;
    // Arrays may be declared with or without const, so only functions of reals are checked.
    const plain = typeof takes === 'number' && (returns?.type ?? 'real') === 'real';
    return plain
      ? `(double (*)(${['double', 'double, double'][takes - 1]})) cotes_slots[${k}]`
      : `cotes_slots[${k}]`;
  }
  if (shape.type === 'matrix') return `(double (*)[]) cotes_slots[${k}]`;
  return `${isResult || shape.type === 'vector' ? '' : '*'}(${elementType(shape)} *) cotes_slots[${k}]`;
}

/**
 * Includes the student's file and calls it, so that the compiler checks the types. A forbidden
 * routine is renamed: the link then fails only if the function can reach it and the student has not
 * defined it.
 */
export function callingUnit(signature: Signature, forbid: string[]): string {
  const args = slotsOf(signature).map(argument);
  const target = directResult(signature) ? `*${args.pop()} = ` : '';
  return `${forbid.map((name) => `#pragma redefine_extname ${name} ${FORBIDDEN_PREFIX}${name}\n`).join('')}
#include "solution.c"
#line 1 "${CALL_FILE}"
#pragma GCC diagnostic error "-Wincompatible-pointer-types"
#pragma GCC diagnostic error "-Wint-conversion"
void cotes_call(void **cotes_slots) { ${target}(${signature.name})(${args.join(', ')}); }
`;
}

/** The job's functions, and for each function parameter an entry point of the declared type. */
export function functionsUnit(signature: Signature, functions: NativeFunction[]): string {
  const bodies = functions.map(({ body }, place) => {
    const assignments = [body].flat(2).map((entry, k) => `out[${k}] = ${entry};`);
    return `case ${place}: ${assignments.join(' ')} break;`;
  });
  const entries = slotsOf(signature).map(({ shape }, slot) => {
    if (shape.type !== 'function') return { name: '0', source: '' };
    const { takes = 1, returns = { type: 'real' } } = shape;
    const [inputs, point] =
      typeof takes === 'object'
        ? ['const double *x', 'x']
        : [
            ['double a', '&a'],
            ['double a, double b', '(double[]){a, b}'],
          ][takes - 1];
    const name = `entry_${slot}`;
    const source =
      sizesOf(returns).length === 0
        ? `static double ${name}(${inputs}) { double y; evaluate(${slot}, ${point}, &y); return y; }`
        : `static void ${name}(${inputs}, double *out) { evaluate(${slot}, ${point}, out); }`;
    return { name, source };
  });
  const widest = Math.max(1, ...functions.map(({ width }) => width));
  return `#include <math.h>
void cotes_record(int slot, const double *point, int width);
extern int cotes_places[];
const int cotes_results = ${signature.results.length};
static const int widths[] = {${[...functions.map(({ width }) => width), 0].join(', ')}};
static void evaluate(int slot, const double *point, double *out) {
  /* A copy, because the program may pass one array as both input and output. */
  double x[${widest}];
  int place = cotes_places[slot];
  for (int k = 0; k < widths[place]; k++) x[k] = point[k];
  cotes_record(slot, x, widths[place]);
  switch (place) {
${bodies.join('\n')}
  }
}
${entries.map(({ source }) => source).join('\n')}
void *const cotes_entries[] = {${entries.map(({ name }) => name).join(', ')}};
`;
}
