import { type Signature, sizesOf } from '@cotes/contracts';
import type { NativeFunction } from '../../protocol/cases';
import { directResult, elementType, type Slot, slotsOf } from './prototype';

/** The name under which the compiler reports a call that does not fit the student's function. */
export const CALL_FILE = 'call';
export const FORBIDDEN_PREFIX = 'cotes_forbidden_';

const ROUTINE = /\b[a-z]\w*(?=\()/g;

function argument({ shape, isResult }: Slot, k: number): string {
  const slot = `cotes_slots[${k}]`;
  if (shape.type === 'function') {
    const { takes = 1, returns } = shape;
    // Arrays may be declared with or without const, so only functions of reals are checked.
    const plain = typeof takes === 'number' && (returns?.type ?? 'real') === 'real';
    return plain ? `(double (*)(${['double', 'double, double'][takes - 1]})) ${slot}` : slot;
  }
  if (shape.type === 'matrix') return `(double (*)[]) ${slot}`;
  return `${isResult || shape.type === 'vector' ? '' : '*'}(${elementType(shape)} *) ${slot}`;
}

/** The job's functions. They look routines up in libm, as the student may have a `pow` of their own. */
function evaluator(functions: NativeFunction[]): string {
  const entries = functions.map(({ body }) => [body].flat(2));
  const routines = [...new Set(entries.join(' ').match(ROUTINE))];
  const cases = entries.map((each, place) => {
    const assignments = each.map((entry, k) => `out[${k}] = ${entry.replace(ROUTINE, 'libm_$&')};`);
    return `case ${place}: ${assignments.join(' ')} break;`;
  });
  const widths = [...functions.map(({ width }) => width), 1];
  return `void cotes_record(int slot, const double *point, int width), *cotes_libm(const char *name);
extern int cotes_places[];
static void cotes_evaluate(int slot, const double *point, double *out) {
  static const int widths[] = {${widths.join(', ')}};
  ${routines.map((name) => `static double (*libm_${name})(); if (!libm_${name}) libm_${name} = cotes_libm("${name}");`).join('\n')}
  /* A copy, because the program may pass one array as both input and output. */
  double x[${Math.max(...widths)}];
  int place = cotes_places[slot];
  for (int k = 0; k < widths[place]; k++) x[k] = point[k];
  cotes_record(slot, x, widths[place]);
  switch (place) { ${cases.join('\n')} }
}`;
}

/** For a function parameter, a C function of the declared type. */
function entryPoint({ shape }: Slot, slot: number): string {
  if (shape.type !== 'function') return '';
  const { takes = 1, returns = { type: 'real' } } = shape;
  const reals = [
    ['double a', '&a'],
    ['double a, double b', '(double[]){a, b}'],
  ];
  const [inputs, point] = typeof takes === 'object' ? ['const double *x', 'x'] : reals[takes - 1];
  const call = `cotes_evaluate(${slot}, ${point}, out);`;
  return sizesOf(returns).length === 0
    ? `static double cotes_entry_${slot}(${inputs}) { double out[1]; ${call} return *out; }`
    : `static void cotes_entry_${slot}(${inputs}, double *out) { ${call} }`;
}

/**
 * Includes the student's file and calls it, so that the compiler starts once and checks the types.
 * A forbidden routine is renamed: the link then fails only if the function can reach it and the
 * student has not defined it.
 */
export function glueUnit(
  signature: Signature,
  functions: NativeFunction[],
  forbid: string[],
): string {
  const slots = slotsOf(signature);
  const entries = slots.map(entryPoint);
  const args = slots.map(argument);
  const target = directResult(signature) ? `*${args.pop()} = ` : '';
  return `${evaluator(functions)}
${entries.join('\n')}
void *const cotes_entries[] = {${entries.map((entry, k) => (entry ? `cotes_entry_${k}` : 0)).join(', ')}};
const int cotes_results = ${signature.results.length};
${forbid.map((name) => `#pragma redefine_extname ${name} ${FORBIDDEN_PREFIX}${name}`).join('\n')}
#include "solution.c"
#line 1 "${CALL_FILE}"
#pragma GCC diagnostic error "-Wincompatible-pointer-types"
#pragma GCC diagnostic error "-Wint-conversion"
void cotes_call(void **cotes_slots) { ${target}(${signature.name})(${args.join(', ')}); }
`;
}
