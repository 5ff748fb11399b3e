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
  /** Whether to search on for far-off mass once f has faded. */
  thorough: boolean;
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
    const lastMass = shells[k - 1]?.mass ?? 0;
    const integrateShell = (maxPanels: number): Refined =>
      tail.integrateShell(Math.min(from, to), Math.max(from, to), mass, maxPanels);
    // Extrapolation may stand in for a shell only if it holds nothing that the last one lacked.
    const foreseen = (shell: Refined): boolean => k >= MIN_SHELLS && shell.mass <= 16 * lastMass;
    let shell: Refined;
    try {
      shell = integrateShell(MAX_SHELL_PANELS);
      if (shell.exhausted && shell.error > 1e-14 * mass) {
        if (foreseen(shell)) return { shells, stop: 'oscillating' };
        shell = integrateShell(Infinity);
      }
    } catch (error) {
      if (!(error instanceof Singularity)) throw error;
      // Formulas such as x^9 exp(-x) or x / (exp(x) - 1) break down after they have ceased to matter.
      const spent = k > 0 && lastMass < 1e-15 * mass;
      const withinRounding = !infinite && width < 1e-14 * Math.abs(start - end);
      if (error.isolated && !(spent && withinRounding)) throw error;
      return { shells, stop: spent ? 'negligible' : error };
    }
    if (shell.error > Math.max(1e-14 * mass, 1e-7 * shell.mass) && foreseen(shell))
      return { shells, stop: 'out-of-digits' };
    shells.push({ ...shell, from, to });
    mass += shell.mass;
    faded = shell.mass <= NEGLIGIBLE * mass && shell.mass <= lastMass;
    if (faded && k >= (tail.thorough || mass === 0 ? SEARCHED_SHELLS : MIN_SHELLS)) break;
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

/**
 * A weak divergent part can stay below a convergent one in every shell that doubles can reach. It
 * shows once Aitken's Δ² has taken the leading part out: what remains moves by steps that grow.
 */
function hidesDivergence(shells: Shell[], end: number): boolean {
  const last = shells.slice(-8);
  const ratios = last.slice(1).map((shell, i) => shell.value / last[i].value);
  // Ratios that are still climbing show a slower part taking over, and not where it will end.
  const climbing = ratios.every((ratio, i) => ratio > (ratios[i - 1] ?? 0));
  if (climbing && ratios[ratios.length - 1] > ratios[0] + 0.02) return true;
  const rests = ratios.map((ratio, i) => (last[i + 1].value * ratio) / (1 - ratio));
  const steps = rests.slice(1).map((rest, i) => {
    const { value, error, mass, to } = last[i + 2];
    // The true singular point may lie between two doubles, which looks much the same.
    const blur = Number.isFinite(end) ? (mass * spacing(end)) / Math.abs(to - end) : 0;
    const step = Math.abs(value + rest - rests[i]);
    return step * (1 - ratios[i]) ** 2 > 10 * error + blur / 4 ? step : 0;
  });
  return steps.length === 6 && steps.every((step, i) => step > 0.999 * (steps[i - 1] ?? 0));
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

  if (stop === 'negligible') {
    const error = Math.hypot(...shells.map((shell) => shell.error));
    return { value: compensatedSum(shells.map((shell) => shell.value)), error, mass };
  }

  let terms: Approximation[] = shells;
  if (stop === 'oscillating') {
    terms = smoothedTerms(shells);
    const drift = terms.map(({ value }) => (Math.abs(value) < 1e-13 * mass ? 0 : Math.abs(value)));
    const [before, last] = drift.slice(-2);
    if (last > 0.99 * before || !decays(shells.slice(-4).map(largestLobe), 0.95))
      throw divergence(tail.end);
  } else if (
    shells.length >= MIN_SHELLS &&
    (!decays(masses, 0.999) || hidesDivergence(shells, tail.end))
  ) {
    throw divergence(tail.end);
  }
  const limit = seriesLimit(terms);
  return { ...limit, mass: Math.max(mass, Math.abs(limit.value)) };
}
