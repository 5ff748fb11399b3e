/**
 * Tunable integration (J. M. Smith): F_n = F_(n-1) + G Δx (P f_n + (1 - P) f_(n-1)). With gain
 * G = 1, the phases P = 0, 1/2 and 1 give left rectangles, trapezoids and right rectangles.
 */
import type { Field } from '../arithmetic';

/** F_0, ..., F_n for the samples f_0, ..., f_n. */
export function tIntegration<T>(
  field: Field<T>,
  samples: readonly T[],
  { step, gain, phase, start }: { step: T; gain: T; phase: T; start: T },
): T[] {
  const scale = field.mul(gain, step);
  const lag = field.sub(field.one, phase);
  const totals = [start];
  for (let n = 1; n < samples.length; n++) {
    const blend = field.add(field.mul(phase, samples[n]), field.mul(lag, samples[n - 1]));
    totals.push(field.add(totals[n - 1], field.mul(scale, blend)));
  }
  return totals;
}
