// A rule that is linear in f is nothing but nodes and weights. The nodes are on record, and a narrow
// peak of height 1 at one node, given as f, makes the program return that node's weight.
import type { Analysis } from '@cotes/contracts';
import { Budget, evaluate, FunctionValue, parse, toDouble, type Node } from '@cotes/expression';
import { unlessItFails } from '../../authored';
import type { Finding } from '../../parts/part-type';
import { isExample } from '../analysis';
import type { Lab } from '../lab';
import { callsOf } from '../outcome';
import { entriesOf, largest, resultsLike } from '../results';
import { figure, isFinite, misses, type Answered, type Evidence } from './evidence';

type Rule = NonNullable<Analysis['rule']>;

const MAX_NODES = 40;
const LISTED = 4;

function referenceNodes(lab: Lab, name: string, { case: { scope } }: Answered): number[] {
  const nodes: number[] = [];
  const f = scope.get(name) as FunctionValue;
  const recording = new FunctionValue((args, budget) => {
    nodes.push(toDouble(args[0]));
    return f.apply(args, budget);
  });
  unlessItFails(() => lab.answer(new Map(scope).set(name, recording)));
  return nodes;
}

/** Nodes that differ by rounding alone are one. */
function distinct(points: number[]): number[] {
  const sorted = [...points].sort((a, b) => a - b);
  return sorted.filter((x, k) => k === 0 || x - sorted[k - 1] > 1e-12 * largest(sorted));
}

function peakAt(x: number, nodes: number[]): Node {
  const nearest = Math.min(
    1,
    ...nodes.filter((other) => other !== x).map((other) => Math.abs(other - x)),
  );
  return parse(`exp(-((x - (${x}))/${nearest / 8})^2)`);
}

/** What the program returns on the example with each of these in place of its function. */
async function resultsFor(
  { lab, probe }: Evidence,
  name: string,
  example: Answered,
  bodies: Node[],
): Promise<number[]> {
  const place = lab.part.signature.parameters.findIndex((each) => each.name === name);
  const { cases } = await probe(
    bodies.map((body) =>
      example.case.arguments.map((given, k) => (k === place ? { variables: ['x'], body } : given)),
    ),
  );
  return cases.map((ran) => {
    const results = ran.status === 'returned' ? resultsLike(ran.value, example.results) : undefined;
    return results?.[0][0][0] ?? NaN;
  });
}

function strayTerm(value: number, f: string): Finding {
  return {
    code: 'term-without-function',
    message: {
      en: `When \`${f}\` is 0 everywhere, your program returns ${figure(value)} instead of 0. Some term lacks its call of \`${f}\`, or a sum does not start from 0.`,
      ro: `Când \`${f}\` este 0 peste tot, programul tău returnează ${figure(value)} în loc de 0. Unui termen îi lipsește apelul lui \`${f}\` sau o sumă nu pornește de la 0.`,
    },
  };
}

async function measureRule(
  evidence: Evidence,
  name: string,
  example: Answered,
): Promise<Rule['nodes'] | undefined> {
  const { lab } = evidence;
  const { scope } = example.case;
  const own = referenceNodes(lab, name, example);
  const visited = callsOf(example.ran, name).points.map(([x]) => x);
  if (own.length === 0 || visited.length === 0 || !visited.every(Number.isFinite)) return undefined;
  const nodes = distinct([...own, ...visited]);
  if (nodes.length > MAX_NODES) return undefined;
  const peaks = nodes.map((x) => peakAt(x, nodes));
  const weights = await resultsFor(evidence, name, example, peaks);
  return unlessItFails(() => {
    const rule = nodes.map((x, k) => {
      const peak = evaluate({ kind: 'lambda', parameters: ['x'], body: peaks[k] });
      const [wanted] = entriesOf(lab.answer(new Map(scope).set(name, peak)));
      return { x, weight: weights[k], expected: wanted };
    });
    // The weights must account for the program's result on the example, or it is not linear.
    const f = scope.get(name) as FunctionValue;
    const terms = rule.map(({ x, weight }) => weight * toDouble(f.apply([x], Budget.author())));
    const rest = terms.reduce((sum, term) => sum - term, example.results[0][0][0]);
    if (!(Math.abs(rest) <= 1e-10 * largest(terms))) return undefined;
    const floor = 1e-12 * largest(rule.map((node) => node.expected));
    const cleaned = (w: number): number => (Math.abs(w) < floor ? 0 : w);
    return rule.map((node) => ({
      x: node.x,
      weight: cleaned(node.weight),
      expected: cleaned(node.expected),
    }));
  });
}

function findingOf({ example, nodes }: Rule, f: string): Finding | undefined {
  const list = (items: string[]): string =>
    items.slice(0, LISTED).join('; ') + (items.length > LISTED ? '; …' : '');
  const places = (some: Rule['nodes']): string => list(some.map(({ x }) => figure(x, 6)));
  const missing = nodes.filter(({ weight, expected }) => weight === 0 && expected !== 0);
  const extra = nodes.filter(({ weight, expected }) => weight !== 0 && expected === 0);
  const opening = {
    en: `On example ${example + 1}, your result`,
    ro: `La exemplul ${example + 1}, rezultatul tău`,
  };
  if (missing.length + extra.length > 0) {
    const join = (word: string, omits: string, adds: string): string =>
      [
        missing.length > 0 && `${omits} ${places(missing)}`,
        extra.length > 0 && `${adds} ${places(extra)}`,
      ]
        .filter(Boolean)
        .join(word);
    return {
      code: 'wrong-nodes',
      message: {
        en: `${opening.en} ${join(', and ', `leaves out \`${f}\` at`, `uses \`${f}\` where the rule has no node, at`)}. Check how you compute the nodes, and the bounds of your loop.`,
        ro: `${opening.ro} ${join(' și ', `omite valoarea lui \`${f}\` în`, `folosește \`${f}\` acolo unde formula nu are nod, în`)}. Verifică cum calculezi nodurile și limitele buclei.`,
      },
    };
  }
  const wrong = nodes.filter(
    ({ weight, expected }) => Math.abs(weight - expected) > 1e-4 * Math.abs(expected),
  );
  if (wrong.length === 0) return undefined;
  const factor = wrong[0].weight / wrong[0].expected;
  if (
    nodes.every(
      ({ weight, expected }) => Math.abs(weight - factor * expected) <= 1e-9 * Math.abs(weight),
    )
  ) {
    return {
      code: 'wrong-scale',
      message: {
        en: `${opening.en} uses the right nodes, but every weight is ${figure(factor)} times what it should be. Check the factor in front of the sum, which depends on the step.`,
        ro: `${opening.ro} folosește nodurile corecte, dar toate ponderile sunt înmulțite cu ${figure(factor)}. Verifică factorul din fața sumei, care depinde de pas.`,
      },
    };
  }
  const ratios = (word: string): string =>
    list(
      wrong.map(
        ({ x, weight, expected }) => `${figure(weight / expected)} ${word} ${figure(x, 6)}`,
      ),
    );
  return {
    code: 'wrong-weights',
    message: {
      en: `${opening.en} uses the right nodes, but ${wrong.length} of the ${nodes.length} weights ${wrong.length > 1 ? 'are' : 'is'} wrong. Yours, over the rule's: ${ratios('at')}.`,
      ro: `${opening.ro} folosește nodurile corecte, dar cu ponderi greșite (${wrong.length} din ${nodes.length}). Raportul dintre ponderea ta și cea a formulei: ${ratios('în')}.`,
    },
  };
}

/** Costs another job or two, on the arguments of an example that failed. */
export async function inferRule(
  evidence: Evidence,
): Promise<{ rule?: Rule; finding?: Finding } | undefined> {
  const name = evidence.lab.part.linearIn;
  const examples = evidence.shown.outcomes.filter((each) => isExample(each.case));
  if (name === undefined) return undefined;
  const example = misses(examples).find(
    (each) => isFinite(each) && callsOf(each.ran, name).count <= 4 * MAX_NODES,
  );
  if (!example) return undefined;
  const nodes = await measureRule(evidence, name, example);
  if (!nodes) {
    const [atZero] = await resultsFor(evidence, name, example, [parse('0')]);
    return Number.isFinite(atZero) && atZero !== 0
      ? { finding: strayTerm(atZero, name) }
      : undefined;
  }
  const rule = { example: examples.indexOf(example), nodes };
  return { rule, finding: findingOf(rule, name) };
}
