/**
 * The integral up to a singular point or out to infinity, as a series over shells that halve or
 * double. Shells are followed as far as doubles allow, and the rest is extrapolated: no rule that
 * only samples f can do without that, since 2.5% of the integral of (1-x)^-0.9 lies within the last
 * double before 1.
 */
import { compensatedSum } from '../arithmetic';
import { NumericalFailure } from '../failure';
import { erfc } from '../special';
import { contributions, type Estimate } from './panel';
import { type Refined, Singularity, spacing } from './refine';
import { type Approximation, seriesLimit } from './series-limit';

const MIN_SHELLS = 6;
const MAX_SHELLS = 100;
/** Far-off mass is looked for in this many shells, even when the earlier ones are empty. */
const SEARCHED_SHELLS = 50;
const MAX_SHELL_PANELS = 400;
const NEGLIGIBLE = 1e-17;

export interface Tail {
  /** The singular point, or an infinity. */
  end: number;
  /** Where the first shell starts. */
  start: number;
  massElsewhere: number;
  integrateShell(a: number, b: number, massElsewhere: number, maxPanels: number): Refined;
}

interface Shell extends Refined {
  from: number;
  to: number;
}

type Stop = 'negligible' | 'oscillating' | 'out-of-digits' | Singularity;

function followShells(tail: Tail): { shells: Shell[]; stop: Stop } {
  const { end, start } = tail;
  const infinite = !Number.isFinite(end);
  const edge = (k: number): number => (infinite ? start * 2 ** k : end + (start - end) / 2 ** k);
  const shells: Shell[] = [];
  let mass = tail.massElsewhere;
  let faded = false;
  for (let k = 0; k < MAX_SHELLS; k++) {
    const [from, to] = [edge(k), edge(k + 1)];
    const width = Math.abs(to - from);
    if (width === Infinity || width < 2 ** 12 * spacing(to)) break;
    let shell: Refined;
    try {
      const maxPanels = k < MIN_SHELLS ? Infinity : MAX_SHELL_PANELS;
      shell = tail.integrateShell(Math.min(from, to), Math.max(from, to), mass, maxPanels);
    } catch (error) {
      if (!(error instanceof Singularity)) throw error;
      // Formulas such as x^9 exp(-x) or x / (exp(x) - 1) break down after they have ceased to matter.
      const spent = shells.length > 0 && shells[k - 1].mass <= 1e-15 * mass;
      if (error.isolated && (infinite || !spent)) throw error;
      return { shells, stop: spent ? 'negligible' : error };
    }
    if (shell.error > 1e-14 * mass) {
      if (shell.exhausted) return { shells, stop: 'oscillating' };
      if (shell.error > 1e-7 * shell.mass) return { shells, stop: 'out-of-digits' };
    }
    shells.push({ ...shell, from, to });
    mass += shell.mass;
    faded = shell.mass <= NEGLIGIBLE * mass && shell.mass <= (shells[k - 1]?.mass ?? 0);
    if (faded && k >= SEARCHED_SHELLS) break;
  }
  return { shells, stop: faded ? 'negligible' : 'out-of-digits' };
}

/** Extrapolation would give a divergent series a finite sum too, so decay is checked apart. */
function decays(sizes: number[], ratio: number): boolean {
  const count = Math.max(2, Math.floor(sizes.length / 4));
  const [earlier, last] = [sizes.slice(-2 * count, -count), sizes.slice(-count)];
  const steadily = last.every((size, i) => size <= ratio * sizes[sizes.length - count + i - 1]);
  return steadily || Math.max(...last) < Math.max(...earlier) / 2;
}

/** The largest area between two changes of sign. */
function largestLobe(shell: Shell): number {
  let [largest, lobe] = [0, 0];
  for (const { area } of shell.panels.flatMap(contributions)) {
    lobe = Math.sign(area) === -Math.sign(lobe) ? area : lobe + area;
    largest = Math.max(largest, Math.abs(lobe));
  }
  return largest;
}

/**
 * The terms when each partial sum fades out smoothly across its last shell. A sharp cut leaves part
 * of a wave; a smooth one leaves an exponentially small trace of it.
 */
function smoothedTerms(shells: Shell[]): Approximation[] {
  const kept = shells.map(({ panels, from, to }) =>
    compensatedSum(
      panels
        .flatMap(contributions)
        .map(({ x, area }) => (area * erfc((12 * (x - from)) / (to - from) - 6)) / 2),
    ),
  );
  return shells.map(({ error }, k) => ({
    value: k === 0 ? kept[0] : compensatedSum([shells[k - 1].value, -kept[k - 1], kept[k]]),
    error,
  }));
}

function divergence(end: number): NumericalFailure {
  const place = Number.isFinite(end) ? `${end}` : end > 0 ? 'infinity' : 'minus infinity';
  return new NumericalFailure(
    'diverged',
    `The integral diverges at ${place}, or converges too slowly there to be computed.`,
  );
}

export function integrateTail(tail: Tail): Estimate {
  const { shells, stop } = followShells(tail);
  const masses = shells.map((shell) => shell.mass);
  const mass = compensatedSum(masses);
  if (stop instanceof Singularity && (shells.length < MIN_SHELLS || decays(masses, 1))) throw stop;

  let terms: Approximation[] = shells;
  if (stop === 'oscillating') {
    terms = smoothedTerms(shells);
    const drift = terms.map(({ value }) => (Math.abs(value) < 1e-13 * mass ? 0 : Math.abs(value)));
    const [before, last] = drift.slice(-2);
    if (last > 0.99 * before || !decays(shells.slice(-4).map(largestLobe), 0.95))
      throw divergence(tail.end);
  } else if (stop !== 'negligible' && shells.length >= MIN_SHELLS && !decays(masses, 0.999)) {
    throw divergence(tail.end);
  }
  if (stop === 'negligible') {
    const error = Math.hypot(...shells.map((shell) => shell.error));
    return { value: compensatedSum(shells.map((shell) => shell.value)), error, mass };
  }
  const limit = seriesLimit(terms);
  return { ...limit, mass: Math.max(mass, Math.abs(limit.value)) };
}
