// The right method on data that were mixed up on the way in.
import { toDouble, type Scope, type Value } from '@cotes/expression';
import type { Signature } from '@cotes/contracts';
import type { Variation } from './variations';

const listIn = (scope: Scope, name: string): Value[] => scope.get(name) as Value[];

function* confusions(u: string, v: string): Generator<Variation> {
  yield {
    code: 'arguments-swapped',
    message: {
      en: `Your results are right with \`${u}\` and \`${v}\` exchanged. Check which is which.`,
      ro: `Rezultatele tale sunt corecte dacă \`${u}\` și \`${v}\` își schimbă locurile. Verifică rolul fiecăruia.`,
    },
    change: (scope) => ({ [u]: listIn(scope, v), [v]: listIn(scope, u) }),
  };
  for (const [used, missed] of [
    [u, v],
    [v, u],
  ]) {
    yield {
      code: 'argument-repeated',
      message: {
        en: `You use \`${used}\` where \`${missed}\` belongs. They need not be equal.`,
        ro: `Folosești \`${used}\` acolo unde trebuie \`${missed}\`. Ele nu sunt neapărat egale.`,
      },
      change: (scope) => ({ [missed]: listIn(scope, used) }),
    };
  }
}

function* omissions(vectors: string[]): Generator<Variation> {
  for (const [en, ro, from, to] of [
    ['first', 'primul', 1, Infinity],
    ['last', 'ultimul', 0, -1],
  ] as const) {
    yield {
      code: 'point-left-out',
      message: {
        en: `Your results are right for the data without their ${en} point. Check the bounds of your loops.`,
        ro: `Rezultatele tale sunt corecte pentru datele fără ${ro} punct. Verifică limitele buclelor.`,
      },
      change: (scope) =>
        Object.fromEntries(vectors.map((name) => [name, listIn(scope, name).slice(from, to)])),
    };
  }
}

function* rescalings(h: string): Generator<Variation> {
  for (const [text, factor] of [
    [`${h}/2`, 0.5],
    [`2*${h}`, 2],
  ] as const) {
    yield {
      code: 'argument-scaled',
      message: {
        en: `Your results are those of the right method with \`${text}\` in place of \`${h}\`. Check the first value that you use.`,
        ro: `Rezultatele tale sunt cele ale metodei corecte cu \`${text}\` în loc de \`${h}\`. Verifică prima valoare pe care o folosești.`,
      },
      change: (scope) => ({ [h]: factor * toDouble(scope.get(h)!) }),
    };
  }
}

export function* dataVariations({ parameters }: Signature): Generator<Variation> {
  const vectors = parameters.filter((each) => each.type === 'vector');
  for (const [k, u] of vectors.entries())
    for (const v of vectors.slice(k + 1)) if (u.size === v.size) yield* confusions(u.name, v.name);
  if (vectors.length > 0) yield* omissions(vectors.map(({ name }) => name));
  for (const { name, type } of parameters) if (type === 'real') yield* rescalings(name);
}
