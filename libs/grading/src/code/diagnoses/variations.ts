// The right method on slightly wrong arguments. Nobody lists these: they follow from the signature.
import { FunctionValue, isMatrix, toDouble, type Scope, type Value } from '@cotes/expression';
import { Rational, transpose } from '@cotes/numerics';
import { unlessItFails } from '../../authored';
import type { Finding } from '../../parts/part-type';
import type { Lab } from '../lab';
import { callsOf, type Outcome } from '../outcome';
import { dataVariations } from './data-variations';
import { answered, behavesLike, misses, type Diagnosis } from './evidence';

export interface Variation extends Finding {
  /** The arguments to replace. */
  change(scope: Scope): Record<string, Value>;
}

const numberIn = (scope: Scope, name: string): number => toDouble(scope.get(name)!);

function* counts(n: string): Generator<Variation> {
  const others = [
    ['off-by-one', `${n} - 1`, (k: number) => k - 1],
    ['off-by-one', `${n} + 1`, (k: number) => k + 1],
    ['wrong-count', `2*${n}`, (k: number) => 2 * k],
    ['wrong-count', `${n}/2`, (k: number) => Math.floor(k / 2)],
    ['wrong-count', '1', () => 1],
  ] as const;
  for (const [code, text, count] of others) {
    yield {
      code,
      message: {
        en: `Your results are those of the right method with \`${text}\` in place of \`${n}\`. Check what \`${n}\` counts, and the bounds of your loop.`,
        ro: `Rezultatele tale sunt cele ale metodei corecte cu \`${text}\` în loc de \`${n}\`. Verifică ce numără \`${n}\` și limitele buclei.`,
      },
      change: (scope) => ({ [n]: Rational.of(count(numberIn(scope, n))) }),
    };
  }
}

/** The step is right, but the loop takes one too few or too many of them. */
function* overruns(n: string, from: string, to: string): Generator<Variation> {
  for (const extra of [-1, 1]) {
    yield {
      code: 'off-by-one',
      message: {
        en: `Your step is right, but your loop ends one step ${extra < 0 ? 'before' : 'beyond'} \`${to}\`. Check its bounds.`,
        ro: `Pasul este corect, dar bucla ta se oprește cu un pas ${extra < 0 ? 'înainte de' : 'după'} \`${to}\`. Verifică-i limitele.`,
      },
      change(scope) {
        const [steps, a, b] = [n, from, to].map((name) => numberIn(scope, name));
        return { [n]: Rational.of(steps + extra), [to]: b + (extra * (b - a)) / steps };
      },
    };
  }
}

/** A start taken as 0, or a factor as 1, whatever was given. */
function* ignored(name: string, constants: number[]): Generator<Variation> {
  for (const constant of constants) {
    yield {
      code: 'argument-ignored',
      message: {
        en: `Your results are those of the right method with ${constant} in place of \`${name}\`. Use the value that you are given.`,
        ro: `Rezultatele tale sunt cele ale metodei corecte cu ${constant} în loc de \`${name}\`. Folosește valoarea primită.`,
      },
      change(scope) {
        const given = scope.get(name);
        return { [name]: Array.isArray(given) ? given.map(() => constant) : constant };
      },
    };
  }
}

function* variationsOf({ part }: Lab): Generator<Variation> {
  const { parameters } = part.signature;
  const named = (wanted: string): string[] =>
    parameters.filter(({ type }) => type === wanted).map(({ name }) => name);
  const reals = named('real');
  for (const n of named('integer')) {
    yield* counts(n);
    for (const [k, from] of reals.entries())
      for (const to of reals.slice(k + 1)) yield* overruns(n, from, to);
  }
  yield* dataVariations(part.signature);
  // Any root passes for a tolerance or a start that was ignored, so only fixed results can show it.
  const isFixed = part.within === undefined || named('function').length === 0;
  if (isFixed && part.property === undefined) {
    for (const name of reals) yield* ignored(name, [0, 1]);
    for (const name of named('vector')) yield* ignored(name, [0]);
  }
  for (const name of named('matrix')) {
    yield {
      code: 'indices-swapped',
      message: {
        en: `Your results are right for the transpose of \`${name}\`. The first index is the row.`,
        ro: `Rezultatele tale sunt corecte pentru transpusa lui \`${name}\`. Primul indice este linia.`,
      },
      change(scope) {
        const A = scope.get(name)!;
        return { [name]: isMatrix(A) ? transpose(A) : A };
      },
    };
  }
  for (const parameter of parameters) {
    if (parameter.type !== 'function' || parameter.takes !== 2) continue;
    const { name } = parameter;
    yield {
      code: 'arguments-swapped',
      message: {
        en: `You call \`${name}\` with its two arguments the wrong way round.`,
        ro: `Apelezi \`${name}\` cu cele două argumente în ordine inversă.`,
      },
      change: (scope) => ({
        [name]: new FunctionValue(([x, y], budget) =>
          (scope.get(name) as FunctionValue).apply([y, x], budget),
        ),
      }),
    };
  }
}

export const wrongArguments: Diagnosis = ({ lab, outcomes }) => {
  if (misses(outcomes).length < 2) return undefined;
  for (const variation of variationsOf(lab)) {
    const fits = behavesLike(outcomes, ({ scope }) =>
      unlessItFails(() =>
        lab.answer(new Map([...scope, ...Object.entries(variation.change(scope))])),
      ),
    );
    if (fits) return { code: variation.code, message: variation.message };
  }
  return undefined;
};

/**
 * A loop that adds up its step and compares the sum with the end runs once more, or once less, only
 * where rounding falls that way. The count of calls then leaves the line that the right cases lie on.
 */
export const roundedLoopBound: Diagnosis = ({ lab, outcomes }) => {
  const { parameters } = lab.part.signature;
  const [f, n] = ['function', 'integer'].map(
    (wanted) => parameters.find(({ type }) => type === wanted)?.name,
  );
  if (f === undefined || n === undefined || lab.part.iteration) return undefined;
  const pointOf = (each: Outcome): number[] => [
    numberIn(each.case.scope, n),
    callsOf(each.ran, f).count,
  ];
  const right = answered(outcomes)
    .filter(({ measured }) => measured.fits)
    .map(pointOf);
  const wrong = misses(outcomes).map(pointOf);
  const [n0, count0] = right[0] ?? [];
  const other = right.find(([steps]) => steps !== n0);
  if (!other || right.length < 4 || wrong.length < 2) return undefined;
  const perStep = (other[1] - count0) / (other[0] - n0);
  const excess = ([steps, count]: number[]): number =>
    Math.abs(count - count0 - perStep * (steps - n0));
  // Only rounding can tell apart two cases with the same number of steps.
  const isErratic = wrong.some(([steps]) => right.some(([same]) => same === steps));
  const isOneStep = (point: number[]): boolean => excess(point) > 0 && excess(point) <= 2 * perStep;
  if (!isErratic || right.some(excess) || !wrong.every(isOneStep)) return undefined;
  return {
    code: 'rounded-loop-bound',
    message: {
      en: `For the same \`${n}\`, your loop sometimes takes one step more or fewer, and is wrong just then. Rounding decides a comparison between reals at the end of the interval: count the steps with an integer.`,
      ro: `Pentru același \`${n}\`, bucla ta face uneori un pas în plus sau în minus și greșește exact atunci. La capătul intervalului, rotunjirea decide o comparație între numere reale: numără pașii cu un întreg.`,
    },
  };
};
