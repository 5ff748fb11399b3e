import {
  chebyshevFirstFamily,
  chebyshevSecondFamily,
  hermiteFamily,
  jacobiFamily,
  laguerreFamily,
  legendreFamily,
  type OrthogonalFamily,
} from '@cotes/numerics';
import type { Arguments } from './arguments';

/** Each reads its exponents, if it has any, from the arguments that start at `index`. */
export const FAMILIES = {
  legendre: () => legendreFamily,
  chebyshev_t: () => chebyshevFirstFamily,
  chebyshev_u: () => chebyshevSecondFamily,
  hermite_h: () => hermiteFamily,
  laguerre: (args, index) => laguerreFamily(args.has(index) ? args.rational(index) : undefined),
  jacobi_p: (args, index) => jacobiFamily(args.rational(index), args.rational(index + 1)),
} satisfies Record<string, (args: Arguments, index: number) => OrthogonalFamily>;

export type FamilyName = keyof typeof FAMILIES;

const EXPONENTS: Partial<Record<FamilyName, number>> = { laguerre: 1, jacobi_p: 2 };

/** The family named by the argument at `index`, with the exponents that follow it. */
export function familyAt(args: Arguments, index: number): OrthogonalFamily {
  const name = args.choice(index, Object.keys(FAMILIES) as FamilyName[]);
  const surplus = index + 1 + (EXPONENTS[name] ?? 0);
  if (args.has(surplus)) throw args.wrong(surplus, `left out for "${name}"`);
  return FAMILIES[name](args, index + 1);
}
