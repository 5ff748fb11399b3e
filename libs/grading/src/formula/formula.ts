import {
  Balls,
  ComplexBalls,
  computeIn,
  decimalFloats,
  doubleFloats,
  NoValue,
  orNoValue,
  subtract,
  type Budget,
  type ComplexBall,
  type Floats,
  type Literal,
  type Node,
} from '@cotes/expression';
import type { Point } from './points';

/** The precision of doubles; any other is a number of decimal digits. */
export const DOUBLE = 0;
export const PRECISIONS = [DOUBLE, 40, 120, 400];

export type Enclosure = ComplexBall<unknown>;

export interface Manner {
  variables: readonly string[];
  /** Without this, the square root of a negative number is undefined. */
  complex: boolean;
  /** Literals that are known only roughly, each with its relative error. */
  rough?: ReadonlyMap<Literal, number>;
  /** With this, values are measured from the value there, so that a constant drops out. */
  anchor?: Point;
}

export function ballsOf(
  precision: number,
  budget: Budget,
  { complex, rough }: Pick<Manner, 'complex' | 'rough'>,
): ComplexBalls<unknown> {
  const floats: Floats<unknown> = precision === DOUBLE ? doubleFloats : decimalFloats(precision);
  return new ComplexBalls(new Balls(floats, budget, rough), complex);
}

export interface Measured {
  value: Enclosure;
  /** Bits between the largest and the smallest terms that were added. */
  gap: number;
}

/** A tree as a function of a point. It remembers its values for as long as the points live. */
export class Formula {
  private readonly known = new WeakMap<Point, Map<number, Measured | NoValue>>();

  constructor(
    readonly node: Node,
    readonly manner: Manner,
  ) {}

  at(point: Point, precision: number, budget: Budget): Measured | NoValue {
    const { anchor } = this.manner;
    const here = this.raw(point, precision, budget);
    if (!anchor || here instanceof NoValue) return here;
    const there = this.raw(anchor, precision, budget);
    if (there instanceof NoValue) return there;
    const balls = ballsOf(precision, budget, this.manner);
    const gap = Math.max(here.gap, there.gap);
    return orNoValue(() => ({ value: subtract(balls, here.value, there.value), gap }));
  }

  /** The value at the first precision that has one, or the reason at the last. */
  atAnyPrecision(point: Point, budget: Budget): Measured | NoValue {
    let result: Measured | NoValue = NoValue.UNSURE;
    for (const precision of PRECISIONS.slice(0, 3))
      if (result === NoValue.UNSURE) result = this.at(point, precision, budget);
    return result;
  }

  private raw(point: Point, precision: number, budget: Budget): Measured | NoValue {
    const values = this.known.get(point) ?? new Map<number, Measured | NoValue>();
    let result = values.get(precision);
    if (result) return result;
    const balls = ballsOf(precision, budget, this.manner);
    const names = new Map(this.manner.variables.map((name, j) => [name, balls.number(point[j])]));
    const value = computeIn(balls, this.node, names);
    result = value instanceof NoValue ? value : { value, gap: balls.real.widestGap };
    this.known.set(point, values.set(precision, result));
    return result;
  }
}
