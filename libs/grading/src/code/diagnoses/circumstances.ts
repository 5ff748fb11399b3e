// What the failed cases have in common. A program that is right everywhere else has missed one kind
// of input, and the kinds follow from the signature.
import type { LocalText, Signature } from '@cotes/contracts';
import type { Argument } from '@cotes/sandbox';
import type { Finding } from '../../parts/part-type';
import type { Diagnosis } from './evidence';

interface Circumstance extends Finding {
  holds: (given: Argument[]) => boolean;
}

/** With fewer right cases outside a circumstance, the program is not known to work there. */
const ENOUGH = 4;

function when(code: string, text: LocalText, holds: Circumstance['holds']): Circumstance {
  const message = {
    en: `Your program fails only when ${text.en}`,
    ro: `Programul tău greșește doar când ${text.ro}`,
  };
  return { code, message, holds };
}

const steps = (xs: number[]): number[] => xs.slice(1).map((x, k) => x - xs[k]);

function isUneven(xs: number[]): boolean {
  const [first, ...rest] = steps(xs);
  return rest.some((h) => Math.abs(h - first) > 1e-9 * Math.abs(first));
}

function* amongNodes(xs: string, i: number, x: string, k: number): Generator<Circumstance> {
  const where =
    (test: (nodes: number[], point: number) => boolean): Circumstance['holds'] =>
    (given) =>
      test(given[i] as number[], given[k] as number);
  yield when(
    'at-a-node',
    {
      en: `\`${x}\` is one of the nodes. Look for a division by zero, or a search that misses an end.`,
      ro: `\`${x}\` este unul dintre noduri. Caută o împărțire la zero sau o căutare care ratează un capăt.`,
    },
    where((nodes, point) => nodes.includes(point)),
  );
  yield when(
    'outside-the-nodes',
    {
      en: `\`${x}\` lies outside the range of \`${xs}\`. The same formula holds there.`,
      ro: `\`${x}\` se află în afara nodurilor \`${xs}\`. Aceeași formulă este valabilă și acolo.`,
    },
    where((nodes, point) => point < nodes[0] || point > nodes[nodes.length - 1]),
  );
  yield when(
    'end-interval',
    {
      en: `\`${x}\` lies in the last interval. Check the bounds of your search, and the last piece.`,
      ro: `\`${x}\` se află în ultimul interval. Verifică limitele căutării și ultima bucată.`,
    },
    where((nodes, point) => point >= nodes[nodes.length - 2]),
  );
  yield when(
    'end-interval',
    {
      en: `\`${x}\` lies in the first interval. Check the start of your search, and the first piece.`,
      ro: `\`${x}\` se află în primul interval. Verifică începutul căutării și prima bucată.`,
    },
    where((nodes, point) => point <= nodes[1]),
  );
}

function* bySize(what: LocalText, sizes: number[], k: number): Generator<Circumstance> {
  const least = Math.min(...sizes);
  yield when(
    'smallest-case',
    {
      en: `${what.en} is ${least}. Check what it does when a loop has nothing to do.`,
      ro: `${what.ro} este ${least}. Verifică ce face când o buclă nu are nimic de parcurs.`,
    },
    (given) => sizeOf(given[k]) === least,
  );
  for (const [rest, en, ro] of [
    [1, 'odd', 'impar'],
    [0, 'even', 'par'],
  ] as const) {
    yield when(
      'parity',
      {
        en: `${what.en} is ${en}. Check the signs that alternate, and whatever you halve or pair up.`,
        ro: `${what.ro} este un număr ${ro}. Verifică semnele care alternează și tot ce înjumătățești sau grupezi în perechi.`,
      },
      (given) => sizeOf(given[k]) % 2 === rest,
    );
  }
}

function sizeOf(given: Argument): number {
  return Array.isArray(given) ? given.length : (given as number);
}

function* circumstancesOf({ parameters }: Signature, cases: Argument[][]): Generator<Circumstance> {
  for (const [i, { name, type }] of parameters.entries()) {
    if (type === 'real' || type === 'function') continue;
    const what =
      type === 'integer'
        ? { en: `\`${name}\``, ro: `\`${name}\`` }
        : { en: `the size of \`${name}\``, ro: `dimensiunea lui \`${name}\`` };
    const all = cases.map((given) => given[i]);
    yield* bySize(what, all.map(sizeOf), i);
    // A vector that ascends in every case holds nodes.
    if (type !== 'vector' || !all.every((xs) => steps(xs as number[]).every((h) => h > 0)))
      continue;
    for (const [k, point] of parameters.entries())
      if (point.type === 'real') yield* amongNodes(name, i, point.name, k);
    yield when(
      'unequal-spacing',
      {
        en: `the nodes \`${name}\` are not equally spaced. Somewhere it takes one step for another: check the indices of each difference of nodes.`,
        ro: `nodurile \`${name}\` nu sunt echidistante. Undeva folosește un pas în locul altuia: verifică indicii fiecărei diferențe de noduri.`,
      },
      (given) => isUneven(given[i] as number[]),
    );
  }
}

/** Of the circumstances that take in every failure, the one that takes in the fewest right cases. */
export const sharedCircumstance: Diagnosis = ({ lab, outcomes }) => {
  const solvable = outcomes.filter((each) => each.case.expected);
  const argumentsOf = (wanted: string): Argument[][] =>
    solvable.filter(({ status }) => status === wanted).map((each) => each.case.arguments);
  const [failed, passed] = ['failed', 'passed'].map(argumentsOf);
  // A right result that breaks a condition is explained by the condition.
  if (failed.length < 2 || solvable.some(({ unmet, measured }) => unmet && measured?.fits))
    return undefined;
  const cases = solvable.map((each) => each.case.arguments);
  const [best] = [...circumstancesOf(lab.part.signature, cases)]
    .filter(({ holds }) => failed.every(holds))
    .map((each) => ({ ...each, spared: passed.filter(each.holds).length }))
    .filter(({ code, spared }) => passed.length - spared >= ENOUGH && isTelling(code, spared))
    .sort((a, b) => a.spared - b.spared);
  return best && { code: best.code, message: best.message };

  /** Two failures share a parity by chance; and a fault may spare one end, or the nodes themselves. */
  function isTelling(code: string, spared: number): boolean {
    if (code === 'parity') return spared <= 1 && failed.length >= ENOUGH;
    return spared <= failed.length * (code === 'at-a-node' ? 2 : 1);
  }
};
