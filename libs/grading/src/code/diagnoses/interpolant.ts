// A program that takes nodes and a point draws a curve. Cotes samples it at and beside each node of a
// failed example, and names the first of the interpolant's defining conditions that it breaks.
import type { Argument } from '@cotes/sandbox';
import { unlessItFails } from '../../authored';
import type { Finding } from '../../parts/part-type';
import { isExample } from '../analysis';
import { largest, resultsLike } from '../results';
import { figure, isFinite, misses, type Answered, type Evidence } from './evidence';

/** The curve at one end of an interval, seen from inside it. */
interface End {
  node: number;
  value: number;
  slope: number;
  curvature: number;
}

const MAX_NODES = 10;
/** Of an interval's length: near enough for a polynomial of low degree, and far above rounding. */
const REACH = 2 ** -10;

/** Two stencils of four points for each interval, the first point of each on a node. */
function stencilsOf(xs: number[]): number[][] {
  return xs.slice(1).flatMap((right, k) => {
    const step = REACH * (right - xs[k]);
    return [[0, 1, 2, 3].map((j) => xs[k] + j * step), [0, 1, 2, 3].map((j) => right - j * step)];
  });
}

function endsOf(stencils: number[][], samples: number[]): End[] {
  return stencils.map(([node, next], k) => {
    const [a, b, c, d] = samples.slice(4 * k, 4 * k + 4);
    const h = next - node;
    return {
      node,
      value: a,
      slope: (-11 * a + 18 * b - 9 * c + 2 * d) / (6 * h),
      curvature: (2 * a - 5 * b + 4 * c - d) / h ** 2,
    };
  });
}

function brokenCondition(own: End[], right: End[], data: number[][]): Finding | undefined {
  const same = (key: keyof End, u: number, v: number): boolean =>
    Math.abs(u - v) <= 1e-4 * largest(right.map((end) => end[key]));
  const say = (code: string, en: string, ro: string): Finding => ({ code, message: { en, ro } });
  const isGiven = (key: keyof End): boolean =>
    data.some((list) => right.every((end, k) => same(key, end[key], list[(k + 1) >> 1])));
  const differing = (key: keyof End): number =>
    isGiven(key) ? own.findIndex((end, k) => !same(key, end[key], right[k][key])) : -1;
  const at = (k: number): string => figure(own[k].node, 6);
  if (!isGiven('value')) return undefined;

  const off = differing('value');
  if (off >= 0) {
    const [got, wanted] = [own, right].map((ends) => figure(ends[off].value));
    return say(
      'misses-a-node',
      `your curve does not pass through the data: at the node ${at(off)} it gives ${got}, not ${wanted}. Follow your formula by hand at that node, where most of its terms must vanish.`,
      `curba ta nu trece prin puncte: în nodul ${at(off)} dă ${got}, nu ${wanted}. Urmărește-ți de mână formula în acel nod, unde cei mai mulți termeni trebuie să se anuleze.`,
    );
  }
  const tilted = differing('slope');
  if (tilted >= 0) {
    const [got, wanted] = [own, right].map((ends) => figure(ends[tilted].slope));
    return say(
      'wrong-slope',
      `your curve passes through the data, but its slope at the node ${at(tilted)} is ${got}, not ${wanted}. Check the terms that carry the slopes.`,
      `curba ta trece prin puncte, dar panta ei în nodul ${at(tilted)} este ${got}, nu ${wanted}. Verifică termenii în care apar pantele.`,
    );
  }
  for (const [key, code, en, ro] of [
    ['slope', 'slope-jumps', 'slope', 'panta'],
    ['curvature', 'curvature-jumps', 'second derivative', 'derivata a doua'],
  ] as const) {
    const jumps = (ends: End[], k: number): boolean => !same(key, ends[k][key], ends[k - 1][key]);
    const k = own.findIndex((_, j) => j > 0 && j % 2 === 0 && jumps(own, j) && !jumps(right, j));
    if (k >= 0) {
      return say(
        code,
        `your curve passes through the data, but its ${en} jumps at the node ${at(k)}. Check the equation that joins the pieces there, and how you solve for it.`,
        `curba ta trece prin puncte, dar ${ro} are un salt în nodul ${at(k)}. Verifică ecuația care racordează bucățile acolo și cum o rezolvi.`,
      );
    }
  }
  const isStraight = (end: End): boolean => same('curvature', end.curvature, 0);
  const bent = [0, own.length - 1].find((k) => isStraight(right[k]) && !isStraight(own[k]));
  if (bent === undefined) return undefined;
  return say(
    'wrong-end-condition',
    `your curve is smooth and passes through the data, but its second derivative at the end ${at(bent)} is ${figure(own[bent].curvature)}, not 0. Check the first and the last equation.`,
    `curba ta este netedă și trece prin puncte, dar derivata a doua în capătul ${at(bent)} este ${figure(own[bent].curvature)}, nu 0. Verifică prima și ultima ecuație.`,
  );
}

const nodesOf = ({ case: given }: Answered): number[] => given.arguments[0] as number[];

/** For a signature of vectors, the nodes first, and then a real. Costs one more job. */
export async function inspectCurve({ lab, shown, probe }: Evidence): Promise<Finding | undefined> {
  const { parameters, results } = lab.part.signature;
  const shape = [...parameters, ...results].map(({ type }) => type).join();
  if (!/^(vector,){2,}real,real$/.test(shape) || results.length > 1) return undefined;
  const examples = shown.outcomes.filter((each) => isExample(each.case));
  // Later examples tend to be larger, and a small one may meet a condition by chance.
  const example = misses(examples)
    .reverse()
    .find((each) => {
      const xs = nodesOf(each);
      const ascends = xs.every((x, k) => k === 0 || x > xs[k - 1]);
      return isFinite(each) && ascends && xs.length >= 2 && xs.length <= MAX_NODES;
    });
  if (!example) return undefined;

  const { scope, expected } = example.case;
  const vectors: Argument[] = example.case.arguments.slice(0, -1);
  const stencils = stencilsOf(nodesOf(example));
  const { name } = parameters[parameters.length - 1];
  const right = unlessItFails(() =>
    stencils.flat().map((x) => lab.answer(new Map(scope).set(name, x))[0][0][0]),
  );
  const { cases } = await probe(stencils.flat().map((x) => [...vectors, x]));
  const own = cases.map((ran) =>
    ran.status === 'returned' ? (resultsLike(ran.value, expected.results)?.[0][0][0] ?? NaN) : NaN,
  );
  if (!right || !own.every(Number.isFinite)) return undefined;
  const broken = brokenCondition(
    endsOf(stencils, own),
    endsOf(stencils, right),
    vectors.slice(1) as number[][],
  );
  const number = examples.indexOf(example) + 1;
  return (
    broken && {
      code: broken.code,
      message: {
        en: `On the data of example ${number}, ${broken.message.en}`,
        ro: `Pentru datele exemplului ${number}, ${broken.message.ro}`,
      },
    }
  );
}
