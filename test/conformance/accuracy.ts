/** The worst relative error of each routine against mpmath's values, rounded to doubles. */
import { accuracyCases, measure } from '../accuracy-cases';

export function accuracy(): boolean {
  const results = accuracyCases.map((each) => {
    const [routine] = each.expression.split('(');
    const row = `\`${routine}\`${each.entrywise ? ', hard matrices, entry by entry' : ''}`;
    return { row, bound: each.error, error: measure(each) };
  });
  console.log('| routine | cases | worst relative error | tightest bound |');
  console.log('| --- | --: | --: | --: |');
  for (const row of new Set(results.map((result) => result.row))) {
    const group = results.filter((result) => result.row === row);
    const worst = Math.max(...group.map(({ error }) => error));
    const bound = Math.min(...group.map((result) => result.bound));
    const figures = [worst, bound].map((x) => (x === 0 ? '0' : x.toExponential(1)));
    console.log(`| ${row} | ${group.length} | ${figures.join(' | ')} |`);
  }
  const met = results.filter(({ error, bound }) => error <= bound).length;
  console.log(`\n${met} of ${results.length} cases are within their bounds.`);
  return met === results.length;
}
