import { Budget, evaluate, toComplex, toLatex, toSource, type Node } from '@cotes/expression';
import { Rational } from '@cotes/numerics';
import { parseSpan, refusing } from './expression';
import { withPlainNumbers, type CommaMeans } from './literals';
import { refuse, refuseAmbiguous, type Reading } from './refusal';
import { readText, withoutLabel, type Span } from './text';
import { multiplyParts, TypedNumber, type ExactParts } from './typed-number';
import { unwrap } from './wrapping';

export interface ReadingOptions {
  /** Functions that the answer may not use. */
  forbid?: readonly string[];
}

/** Longer literals are left to the parser, which has the limits. */
const DECIMAL = /^[+-]?(?:\d{1,400}(?:\.\d{0,400})?|\.\d{1,400})(?:e[+-]?\d{1,3})?$/i;
const NO_NAMES = new Map<string, never>();

function reciprocal([re, im]: ExactParts): ExactParts {
  const norm = re.mul(re).add(im.mul(im));
  return [re.div(norm), im.neg().div(norm)];
}

/** The exact value of a complex number built from literals and i by + - * /. */
function exactParts(node: Node): ExactParts | undefined {
  if (node.kind === 'number') return [node.value, Rational.ZERO];
  if (node.kind === 'name') return node.name === 'i' ? [Rational.ZERO, Rational.ONE] : undefined;
  if (node.kind === 'unary' && node.operator === '-') {
    const parts = exactParts(node.operand);
    return parts && [parts[0].neg(), parts[1].neg()];
  }
  if (node.kind !== 'binary') return undefined;
  const [a, b] = [exactParts(node.left), exactParts(node.right)];
  if (!a || !b) return undefined;
  if (node.operator === '+') return [a[0].add(b[0]), a[1].add(b[1])];
  if (node.operator === '-') return [a[0].sub(b[0]), a[1].sub(b[1])];
  if (node.operator === '*') return multiplyParts(a, b);
  const isZero = b[0].isZero() && b[1].isZero();
  return node.operator === '/' && !isZero ? multiplyParts(a, reciprocal(b)) : undefined;
}

/** Beyond this length, exact complex arithmetic could grow costly, and doubles serve. */
const MAX_EXACT_COMPLEX = 100;

function refuseRange(position: number): never {
  refuse(
    'out-of-range',
    position,
    'Give a finite number: zero, or between about 1e-323 and 1e308 in size.',
    'Scrie un număr finit: zero sau cu modulul între aproximativ 1e-323 și 1e308.',
  );
}

function inRange(number: TypedNumber, position: number): TypedNumber {
  const underflows = number.re === 0 && number.text.length > 5 && !number.exactRe.isZero();
  if (underflows || !Number.isFinite(number.re) || !Number.isFinite(number.im))
    refuseRange(position);
  return number;
}

/** Reads the numbers of one answer, which share one budget. */
export class NumberReader {
  private budget?: Budget;

  constructor(private readonly options: ReadingOptions) {}

  read(span: Span, comma: CommaMeans): TypedNumber {
    if (DECIMAL.test(span.text)) return inRange(TypedNumber.decimal(span.text), span.at);
    const literal = withPlainNumbers(span, comma)
      .trim()
      .replace(/^([+-]) +/, '$1')
      .replace(/(?<=\d)d(?=[+-]\d+$)/i, 'e');
    if (DECIMAL.test(literal)) return inRange(TypedNumber.decimal(literal), span.at);
    return inRange(this.compute(span, comma), span.at);
  }

  /** The number that multiplies every entry of `factor * [...] / divisor`. */
  quotient(factor: Span | undefined, divisor: Span | undefined): TypedNumber {
    const top = factor ? this.read(factor, 'either') : TypedNumber.decimal('1');
    if (!divisor) return top;
    const bottom = this.read(divisor, 'either');
    if (bottom.re === 0 && bottom.im === 0) refuseRange(divisor.at);
    return TypedNumber.of(
      multiplyParts([top.exactRe, top.exactIm], reciprocal([bottom.exactRe, bottom.exactIm])),
      top.isExact && bottom.isExact,
      `${operand(top)}/${operand(bottom)}`,
      () => `\\frac{${top.latex()}}{${bottom.latex()}}`,
    );
  }

  product(a: TypedNumber, b: TypedNumber, position: number): TypedNumber {
    const product = TypedNumber.of(
      multiplyParts([a.exactRe, a.exactIm], [b.exactRe, b.exactIm]),
      a.isExact && b.isExact,
      `${operand(a)}*${operand(b)}`,
      () => `\\left(${a.latex()}\\right)\\left(${b.latex()}\\right)`,
    );
    return inRange(product, position);
  }

  private compute(span: Span, comma: CommaMeans): TypedNumber {
    const node = parseSpan(span, comma, { forbid: this.options.forbid });
    const budget = (this.budget ??= Budget.student());
    const value = refusing(span, () => evaluate(node, NO_NAMES, budget));
    const typed = (parts: ExactParts, isExact: boolean): TypedNumber =>
      TypedNumber.of(parts, isExact, toSource(node), () => toLatex(node));
    if (value instanceof Rational) return typed([value, Rational.ZERO], true);
    const { re, im } = refusing(span, () => toComplex(value));
    if (!Number.isFinite(re) || !Number.isFinite(im)) refuseRange(span.at);
    const exact = span.text.length <= MAX_EXACT_COMPLEX ? exactParts(node) : undefined;
    return typed(exact ?? [Rational.fromDouble(re), Rational.fromDouble(im)], exact !== undefined);
  }
}

function operand({ text }: TypedNumber): string {
  return /^[\d.]+$|^\w+\([^()]*\)$/.test(text) ? text : `(${text})`;
}

/** One number. Where a whole number is wanted, `1,234` can only be 1234. */
export function readNumber(
  raw: string,
  options: ReadingOptions & { integer?: boolean } = {},
): Reading<TypedNumber> {
  return readText(raw, (whole) => {
    let span = DECIMAL.test(whole.text) ? whole : withoutLabel(whole);
    if (/^(?:\[.*\]|(?:np\.|array\().*)$/s.test(span.text)) {
      const { body, factor, divisor } = unwrap(span);
      if (!factor && !divisor) span = body;
      if (/^-?\d{1,20},\d{1,20}$/.test(span.text))
        refuseAmbiguous(span.at, span.text.replace(',', '.'), `[${span.text.replace(',', ', ')}]`);
    }
    const value = new NumberReader(options).read(span, options.integer ? 'thousands' : 'either');
    return { ok: true, value, readAs: value.text, latex: () => value.latex() };
  });
}
