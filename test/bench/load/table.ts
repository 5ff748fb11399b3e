import type { Backend } from '../../e2e/harness';

const BACKENDS: Record<Backend, string> = { postgres: 'PostgreSQL', redis: 'Redis' };

/** A line of a table, and whether it meets its target. */
export type Row = [cells: (string | number)[], met: boolean];

export function percentiles(times: number[]) {
  const sorted = times.toSorted((a, b) => a - b);
  return [0.5, 0.99].map((share) => sorted[Math.ceil(share * sorted.length) - 1]);
}

/** Measures on each queue backend, prints one table, and tells whether every target was met. */
export async function tabulate(
  headings: string[],
  measure: (backend: Backend) => Promise<Row[]>,
): Promise<boolean> {
  const rows: Row[] = [];
  for (const [backend, name] of Object.entries(BACKENDS)) {
    for (const [cells, met] of await measure(backend as Backend))
      rows.push([[name, ...cells], met]);
  }
  const line = (cells: Row[0]) =>
    `| ${cells.map((cell) => (typeof cell === 'number' ? Math.round(cell).toLocaleString('en') : cell)).join(' | ')} |`;
  const head = ['queue', ...headings];
  const lines = [head, head.map(() => '---'), ...rows.map(([cells]) => cells)].map(line);
  console.log(lines.join('\n'));
  const missed = rows.filter(([, met]) => !met);
  for (const [cells] of missed) console.log(`Missed its target: ${cells.slice(0, 3).join(', ')}.`);
  return missed.length === 0;
}
