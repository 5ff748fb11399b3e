/** Globally adaptive integration over a finite range on which f is expected to be bounded. */
import { compensatedSum } from '../arithmetic';
import { type Estimate, type Panel, samplePanel } from './panel';

const TARGET = 1e-15;
/** Below this, doubles are subnormal or nearly so and relative accuracy is lost. */
const TINY = 1e-290;
/** A relative error above this is never put down to rounding in f. */
const LARGEST_NOISE = 1e-5;

/** f is unbounded or has no value at a point, so the range must be cut there. */
export class Singularity extends Error {
  constructor(
    readonly at: number,
    /** False when f has no value beside the point either. */
    readonly isolated = true,
  ) {
    super(`The integrand is singular at ${at}.`);
  }
}

export interface Refined extends Estimate {
  panels: Panel[];
  /** True when the limit on panels ended the work. */
  exhausted: boolean;
}

/** About the distance from x to the next double. */
export function spacing(x: number): number {
  return Math.max(Math.abs(x) * Number.EPSILON, TINY);
}

function largestAt(values: number[]): number {
  const sizes = values.map(Math.abs);
  return sizes.indexOf(Math.max(...sizes));
}

/** A sample far above all but its neighbours may be the foot of a peak, however small it is. */
function hasSpike({ ys }: Panel): boolean {
  const top = largestAt(ys);
  const level = Math.abs(ys[top]) / 1000;
  if (top === 0 || top === ys.length - 1) return false;
  return ys.every((y, j) => Math.abs(j - top) <= 1 || Math.abs(y) <= level);
}

/** Brackets a jump at one evaluation a halving, where splitting panels would take 66. */
function bracketJump(f: (x: number) => number, { xs, ys }: Panel): number[] | undefined {
  const j = largestAt(ys.slice(1).map((y, i) => y - ys[i]));
  let [low, high, left, right] = [xs[j], xs[j + 1], ys[j], ys[j + 1]];
  const size = Math.abs(right - left);
  for (let step = 0; step < 80; step++) {
    const middle = low + (high - low) / 2;
    if (middle === low || middle === high) break;
    const y = f(middle);
    if (Math.abs(y - left) > Math.abs(right - y)) [high, right] = [middle, y];
    else [low, left] = [middle, y];
    if (Math.abs(Math.abs(right - left) / size - 1) > 0.25) return undefined;
  }
  return [low, high];
}

/** Whether an error that halving did not reduce comes from rounding inside f. */
function isNoise(f: (x: number) => number, panel: Panel): boolean {
  if (panel.error > LARGEST_NOISE * panel.mass) return false;
  // Moving x by one double would explain it, as in 1 - x^2 near 1.
  if (panel.error <= spacing(panel.a) * (Math.max(...panel.ys) - Math.min(...panel.ys)))
    return true;
  // Otherwise, noise is as rough on a sliver of the panel as on the whole of it.
  const width = (panel.b - panel.a) / 256;
  const start = panel.a + 97.3 * width;
  return 256 * samplePanel(f, start, start + width).error > panel.error / 8;
}

function panelsBetween(f: (x: number) => number, cuts: number[]): Panel[] {
  return cuts.slice(1).flatMap((b, i) => (b > cuts[i] ? [samplePanel(f, cuts[i], b)] : []));
}

function split(f: (x: number) => number, panel: Panel, low: number, high: number): Panel[] {
  const { a, b, xs, ys } = panel;
  if (b - a <= 2 * spacing(a)) {
    // Nothing lies between these doubles. f is unbounded here if it stands above both its sides.
    const top = largestAt(ys);
    const at = Math.abs(xs[top]) < 1e6 * TINY ? 0 : xs[top];
    const sides = [at - 1e9 * spacing(at), at + 1e9 * spacing(at)];
    const inside = sides.filter((x) => x > low && x < high);
    if (inside.length > 0 && inside.every((x) => Math.abs(ys[top]) > 1.5 * Math.abs(f(x))))
      throw new Singularity(at);
    return [{ ...panel, settled: true }];
  }
  const jump = bracketJump(f, panel);
  const parts = panelsBetween(f, [a, ...(jump ?? [a + (b - a) / 2]), b]);
  const stalled = parts.length === 2 && parts.every((part) => part.error > panel.error / 8);
  return stalled && isNoise(f, panel) ? parts.map((part) => ({ ...part, settled: true })) : parts;
}

function total(panels: Panel[]): Estimate {
  const mass = compensatedSum(panels.map((panel) => panel.mass));
  let truncation = 0;
  let rounding = 0;
  for (const { error, settled } of panels) {
    // Rounding errors are independent, so they add in squares.
    if (settled) rounding = Math.hypot(rounding, error);
    else truncation += error;
  }
  const value = compensatedSum(panels.map((panel) => panel.value));
  return { value, error: truncation + rounding, mass };
}

/**
 * Starts from the panels between `cuts` and splits the worst until the error is negligible beside
 * the mass found here or `massElsewhere`.
 */
export function refine(
  f: (x: number) => number,
  cuts: number[],
  massElsewhere: number,
  maxPanels = Infinity,
): Refined {
  const [low, high] = [cuts[0], cuts[cuts.length - 1]];
  const finite = (x: number): number => {
    const y = f(x);
    if (Number.isFinite(y)) return y;
    const sides = [x - (high - low) / 1e4, x + (high - low) / 1e4];
    throw new Singularity(
      x,
      sides.every((t) => t <= low || t >= high || Number.isFinite(f(t))),
    );
  };
  let panels = panelsBetween(finite, cuts);
  while (panels.length <= maxPanels + cuts.length) {
    let [mass, error, worst, rounding] = [massElsewhere, 0, 0, 0];
    for (const panel of panels) {
      mass += panel.mass;
      if (panel.settled) {
        rounding = Math.hypot(rounding, panel.error);
      } else {
        error += panel.error;
        worst = Math.max(worst, panel.error);
      }
    }
    const accurate = !(error > Math.max(TARGET * mass, rounding / 2, TINY));
    const needsWork = (panel: Panel): boolean =>
      !panel.settled && (accurate ? hasSpike(panel) : panel.error >= worst / 4);
    if (!panels.some(needsWork)) return { ...total(panels), panels, exhausted: false };
    panels = panels.flatMap((panel) =>
      needsWork(panel) ? split(finite, panel, low, high) : panel,
    );
  }
  return { ...total(panels), panels, exhausted: true };
}
