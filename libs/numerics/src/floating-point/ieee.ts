/** The binary32 and binary64 formats of IEEE 754: fields, bytes, and the way back. */
import { Rational } from '../arithmetic';
import { NumericalFailure } from '../failure';
import { leadingExponent, roundToMultiple } from './rounding';

export type IeeeFormat = 'single' | 'double';

const LAYOUTS = {
  single: { exponentBits: 8, fractionBits: 23, bias: 127 },
  double: { exponentBits: 11, fractionBits: 52, bias: 1023 },
} as const;

export interface IeeeFields {
  sign: number;
  /** The exponent field as stored, with its bias. */
  biased: number;
  /** The power of two that multiplies the significand. */
  exponent: number;
  /** The fraction field read as a whole number. */
  fraction: number;
  /** Every bit, sign first. */
  bits: string;
  kind: 'zero' | 'subnormal' | 'normal' | 'infinite' | 'nan';
}

/** The nearest value of the format. A fraction is rounded once, not by way of a double. */
export function ieeeRound(x: number | Rational, format: IeeeFormat): number {
  if (typeof x === 'number') return format === 'single' ? Math.fround(x) : x;
  if (format === 'double' || x.isZero()) return x.toNumber();
  const { fractionBits, bias } = LAYOUTS.single;
  const unit = Rational.of(2).pow(Math.max(leadingExponent(x, 2), 1 - bias) - fractionBits);
  const size = Math.fround(roundToMultiple(x.abs(), unit, 'even').toNumber());
  return x.numerator < 0n ? -size : size;
}

/** Most significant byte first. */
export function ieeeBytes(x: number | Rational, format: IeeeFormat = 'double'): number[] {
  const view = new DataView(new ArrayBuffer(format === 'single' ? 4 : 8));
  if (format === 'single') view.setFloat32(0, ieeeRound(x, format));
  else view.setFloat64(0, ieeeRound(x, format));
  return [...new Uint8Array(view.buffer)];
}

/** Reads four bytes as a single and eight as a double, most significant first. */
export function fromIeeeBytes(bytes: readonly number[]): number {
  if ((bytes.length !== 4 && bytes.length !== 8) || bytes.some((byte) => (byte & 255) !== byte)) {
    throw new NumericalFailure('bad-argument', 'Give 4 or 8 whole numbers from 0 to 255.');
  }
  const view = new DataView(Uint8Array.from(bytes).buffer);
  return bytes.length === 4 ? view.getFloat32(0) : view.getFloat64(0);
}

export function ieeeFields(x: number | Rational, format: IeeeFormat = 'double'): IeeeFields {
  const { exponentBits, bias } = LAYOUTS[format];
  const bits = ieeeBytes(x, format)
    .map((byte) => byte.toString(2).padStart(8, '0'))
    .join('');
  const biased = parseInt(bits.slice(1, 1 + exponentBits), 2);
  const fraction = parseInt(bits.slice(1 + exponentBits), 2);
  let kind: IeeeFields['kind'] = 'normal';
  if (biased === 0) kind = fraction === 0 ? 'zero' : 'subnormal';
  if (biased === 2 * bias + 1) kind = fraction === 0 ? 'infinite' : 'nan';
  const exponent = Math.max(biased, 1) - bias;
  return { sign: Number(bits[0]), biased, exponent, fraction, bits, kind };
}
