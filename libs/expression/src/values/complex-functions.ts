/** Principal values of the elementary functions in the complex plane. */
import { Complex } from '@cotes/numerics';

const ONE = new Complex(1, 0);
const timesI = ({ re, im }: Complex): Complex => new Complex(-im, re);
const overI = ({ re, im }: Complex): Complex => new Complex(im, -re);

export const reciprocal = (z: Complex): Complex => ONE.div(z);

export function sqrt(z: Complex): Complex {
  const t = Math.sqrt(Math.abs(z.re) / 2 + z.abs() / 2);
  if (t === 0) return z;
  if (z.re >= 0) return new Complex(t, z.im / (2 * t));
  return new Complex(Math.abs(z.im) / (2 * t), z.im < 0 ? -t : t);
}

export function exp({ re, im }: Complex): Complex {
  return new Complex(Math.exp(re) * Math.cos(im), Math.exp(re) * Math.sin(im));
}

/** Adding 0 turns -0 into 0, so the negative axis always has the angle +π. */
export const arg = ({ re, im }: Complex): number => Math.atan2(im + 0, re + 0);
export const ln = (z: Complex): Complex => new Complex(Math.log(z.abs()), arg(z));

export function sinh({ re, im }: Complex): Complex {
  return new Complex(Math.sinh(re) * Math.cos(im), Math.cosh(re) * Math.sin(im));
}

export function cosh({ re, im }: Complex): Complex {
  return new Complex(Math.cosh(re) * Math.cos(im), Math.sinh(re) * Math.sin(im));
}

export function tanh(z: Complex): Complex {
  return Math.abs(z.re) > 300 ? new Complex(Math.sign(z.re), 0) : sinh(z).div(cosh(z));
}

export const sin = (z: Complex): Complex => overI(sinh(timesI(z)));
export const cos = (z: Complex): Complex => cosh(timesI(z));
export const tan = (z: Complex): Complex => overI(tanh(timesI(z)));

// The inverses follow Kahan's forms, which do not cancel near the branch points.
export function asin(z: Complex): Complex {
  const [a, b] = [sqrt(ONE.sub(z)), sqrt(ONE.add(z))];
  const re = Math.atan2(z.re, a.re * b.re - a.im * b.im);
  return new Complex(re, Math.asinh(a.re * b.im - a.im * b.re));
}

export function acos(z: Complex): Complex {
  const [a, b] = [sqrt(ONE.sub(z)), sqrt(ONE.add(z))];
  return new Complex(2 * Math.atan2(a.re, b.re), Math.asinh(b.re * a.im - b.im * a.re));
}

export function acosh(z: Complex): Complex {
  const [a, b] = [sqrt(z.sub(ONE)), sqrt(z.add(ONE))];
  return new Complex(Math.asinh(a.re * b.re + a.im * b.im), 2 * Math.atan2(a.im, b.re));
}

export function atanh(z: Complex): Complex {
  const re = Math.log1p((4 * z.re) / ((1 - z.re) ** 2 + z.im ** 2)) / 4;
  return new Complex(re, (arg(ONE.add(z)) - arg(ONE.sub(z))) / 2);
}

export const asinh = (z: Complex): Complex => overI(asin(timesI(z)));
export const atan = (z: Complex): Complex => overI(atanh(timesI(z)));
