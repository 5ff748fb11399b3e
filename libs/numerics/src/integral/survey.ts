/** Where the truth integrator looks first. Refinement finds only what these panels give a hint of. */

/** Distances from a landmark, as fractions of a panel, at which narrower panels start. */
const RUNGS = [2 ** -8, 2 ** -16, 2 ** -24];

/** The cuts from a to b for `count` equal panels, with narrower ones towards each landmark. */
export function survey(
  a: number,
  b: number,
  count: number,
  landmarks: readonly number[],
  thorough: boolean,
): number[] {
  const width = b / count - a / count;
  const distances = [0, ...(thorough ? RUNGS : []).map((rung) => rung * Math.min(width, 1))];
  // Formulas have their features at a scale near 1, even when the range is huge.
  for (let distance = 1; distance < width; distance *= 4) distances.push(distance);
  const inner = [
    ...Array.from({ length: count - 1 }, (_, i) => a + (i + 1) * width),
    ...landmarks
      .filter((x) => x >= a && x <= b)
      .flatMap((x) => distances.flatMap((distance) => [x - distance, x + distance])),
  ];
  return [a, ...inner.filter((x) => x > a && x < b).sort((x, y) => x - y), b];
}
