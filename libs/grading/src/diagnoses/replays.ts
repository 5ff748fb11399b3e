// The author's own calculation, done again as a careless student would do it. A replay that gives
// the student's answer is evidence; an answer that merely looks rounded is not.
import {
  Budget,
  evaluate,
  FunctionValue,
  isReal,
  isScalar,
  parse,
  RecordValue,
  toDouble,
  type Node,
  type Value,
} from '@cotes/expression';
import { fieldOf, PARTS, type Variant } from '@cotes/problems';
import { distance, isFiniteNumeric, numeric } from '../accuracy';
import { unlessItFails } from '../authored';
import { Expected } from '../entries/expected';

/** About 10 ms. A calculation that takes longer is not one that students do by hand. */
const REPLAY_STEPS = 200_000;
/** No author can write this name, so it shadows nothing. */
const ROUND = ' round';

const ROUNDINGS: ((x: number) => string)[] = [
  ...[1, 2, 3, 4, 5, 6].map((places) => (x: number) => x.toFixed(places)),
  ...[2, 3, 4, 5].map((digits) => (x: number) => x.toPrecision(digits)),
];

const IN_DEGREES = [
  ...['sin', 'cos', 'tan', 'cot'].map((name) => [name, `x -> ${name}(x*pi/180)`]),
  ...['asin', 'acos', 'atan'].map((name) => [name, `x -> ${name}(x)*180/pi`]),
];

function roundValue(value: Value, rounding: (x: number) => string): Value {
  if (Array.isArray(value)) return value.map((item) => roundValue(item, rounding));
  if (!isReal(value) || Number.isInteger(toDouble(value))) return value;
  return Number(rounding(toDouble(value)));
}

/** The tree with its operands rounded: results of calls and earlier parts, and if `all`, of arithmetic. */
function withRounding(node: Node, all: boolean): Node {
  const rounded = (child: Node): Node => {
    const inner = withRounding(child, all);
    const isRounded =
      child.kind === 'binary' ? all : ['call', 'field', 'index', 'name'].includes(child.kind);
    return isRounded
      ? { kind: 'call', callee: { kind: 'name', name: ROUND }, args: [inner] }
      : inner;
  };
  if (node.kind === 'binary')
    return { ...node, left: rounded(node.left), right: rounded(node.right) };
  if (node.kind === 'unary') return { ...node, operand: rounded(node.operand) };
  if (node.kind === 'call') return { ...node, args: node.args.map(rounded) };
  if (node.kind === 'list')
    return { ...node, items: node.items.map((item) => withRounding(item, all)) };
  return node;
}

function flat(value: Value): Value[] {
  return Array.isArray(value) ? value.flatMap(flat) : [value];
}

/** Each kind is computed when a wrong answer first calls for it, and then kept. */
export class Replays {
  private degrees?: Expected[];
  private rounded?: Expected[];

  constructor(
    private readonly variant: Variant,
    private readonly part: { id: string; answer: string },
    private readonly expected: Expected,
  ) {}

  get inDegrees(): Expected[] {
    return (this.degrees ??= this.replay(() => {
      const { values, problem } = this.variant;
      const definitions = [...Object.entries(values), ...Object.entries(problem.define)];
      const sources = [this.part.answer, ...definitions.map(([, source]) => source)];
      if (!sources.some((source) => /\ba?(sin|cos|tan|cot)\b/.test(source))) return [];
      const scope = new Map(
        IN_DEGREES.map(([name, source]) => [name, evaluate(parse(source), new Map())]),
      );
      const budget = new Budget(REPLAY_STEPS, REPLAY_STEPS);
      for (const [name, source] of definitions) {
        const value = unlessItFails(() => evaluate(parse(source), new Map(scope), budget));
        scope.set(name, value ?? this.variant.scope.get(name)!);
      }
      return evaluate(parse(this.part.answer), this.withParts(scope), budget);
    }));
  }

  get roundedEarly(): Expected[] {
    if (this.rounded) return this.rounded;
    const tree = parse(this.part.answer);
    const scope = this.withParts(new Map(this.variant.scope));
    const budget = new Budget(REPLAY_STEPS, REPLAY_STEPS);
    const replays = ROUNDINGS.flatMap((rounding) => {
      scope.set(ROUND, new FunctionValue(([value]) => roundValue(value, rounding)));
      return [false, true].flatMap((all) =>
        this.replay(() => evaluate(withRounding(tree, all), scope, budget)),
      );
    });
    // A rounding that wrecks the result, to zero say, would match answers that have other causes.
    const { keys, scale } = this.expected;
    return (this.rounded = replays.filter((replay) =>
      replay.keys.every((key, i) => distance(key, keys[i]) < 0.2 * scale),
    ));
  }

  private withParts(scope: Map<string, Value>): Map<string, Value> {
    const { variant, part } = this;
    const keys = variant.dependencies(part.id).map((id) => [fieldOf(id), variant.key(id)] as const);
    return scope.set(PARTS, new RecordValue(new Map(keys)));
  }

  /** Nothing, where the calculation breaks down or still gives the right answer. */
  private replay(calculate: () => Value): Expected[] {
    const { keys, layout, tolerance } = this.expected;
    const values = flat(unlessItFails(calculate) ?? []);
    if (values.length !== keys.length || !values.every(isScalar)) return [];
    const numbers = values.map(numeric);
    if (!numbers.every(isFiniteNumeric) || this.expected.accepts(numbers)) return [];
    return [new Expected(values, layout, tolerance)];
  }
}
