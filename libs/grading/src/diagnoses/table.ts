import type { Finding } from '../parts/part-type';
import { conjugate } from './conjugate';
import { degrees } from './degrees';
import type { Diagnoser, Evidence } from './evidence';
import { factor } from './factor';
import { misplaced } from './misplaced';
import { nearMiss } from './near-miss';
import { reciprocal } from './reciprocal';
import { roundedEarly } from './rounded-early';
import { sign } from './sign';
import { singlePrecision } from './single-precision';
import { tooFewDigits } from './too-few-digits';

/** The first that fits is given, so the plainer explanation of an answer comes before the bolder. */
const DIAGNOSERS: Diagnoser[] = [
  tooFewDigits,
  singlePrecision,
  misplaced,
  sign,
  conjugate,
  degrees,
  factor,
  reciprocal,
  nearMiss,
  roundedEarly,
];

export function diagnose(evidence: Evidence): Finding[] {
  for (const diagnoser of DIAGNOSERS) {
    const finding = diagnoser(evidence);
    if (finding) return [finding];
  }
  return [];
}
