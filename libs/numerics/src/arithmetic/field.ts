import { Rational } from './rational';

/** The arithmetic that an algorithm runs in, so that one copy serves doubles and fractions. */
export interface Field<T> {
  /** True when operations never round, so that a zero is really zero. */
  readonly exact: boolean;
  readonly zero: T;
  readonly one: T;
  fromNumber(x: number): T;
  toNumber(a: T): number;
  add(a: T, b: T): T;
  sub(a: T, b: T): T;
  mul(a: T, b: T): T;
  div(a: T, b: T): T;
  neg(a: T): T;
  abs(a: T): T;
  compare(a: T, b: T): number;
  isZero(a: T): boolean;
}

export const doubles: Field<number> = {
  exact: false,
  zero: 0,
  one: 1,
  fromNumber: (x) => x,
  toNumber: (a) => a,
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  div: (a, b) => a / b,
  neg: (a) => -a,
  abs: (a) => Math.abs(a),
  compare: (a, b) => (a < b ? -1 : a > b ? 1 : 0),
  isZero: (a) => a === 0,
};

export const rationals: Field<Rational> = {
  exact: true,
  zero: Rational.ZERO,
  one: Rational.ONE,
  fromNumber: (x) => Rational.fromDouble(x),
  toNumber: (a) => a.toNumber(),
  add: (a, b) => a.add(b),
  sub: (a, b) => a.sub(b),
  mul: (a, b) => a.mul(b),
  div: (a, b) => a.div(b),
  neg: (a) => a.neg(),
  abs: (a) => a.abs(),
  compare: (a, b) => a.compare(b),
  isZero: (a) => a.isZero(),
};
