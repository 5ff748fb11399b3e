import { chapters } from '.';
import { ALIASES, evaluate, parse, valueToJson, valueToSource } from '..';
import { run, unlessRefused } from '../testing/run';

const entries = chapters.flatMap((chapter) => chapter.entries);

/** The expected value, with each number that is near enough replaced by the one found. */
function allowing(error: number, expected: any, found: any): any {
  if (typeof expected === 'number')
    return Math.abs(found - expected) <= error * Math.max(1, Math.abs(expected)) ? found : expected;
  if (Array.isArray(expected)) return expected.map((item, k) => allowing(error, item, found?.[k]));
  if (typeof expected !== 'object') return expected;
  const fields = Object.entries(expected);
  return Object.fromEntries(
    fields.map(([key, item]) => [key, allowing(error, item, found?.[key])]),
  );
}

describe('the library', () => {
  it('gives each name to one function', () => {
    const names = [...entries.map((entry) => entry.name), ...ALIASES.keys()];
    expect(names.filter((name, k) => names.indexOf(name) !== k)).toEqual([]);
  });

  it.each(entries)('$example', ({ name, example, value, error = 1e-12 }) => {
    expect(example).toContain(name);
    const result = run(example);
    const found = valueToJson(result);
    expect(found).toEqual(allowing(error, value, found));
    expect(valueToJson(run(valueToSource(result)))).toEqual(found);
  });

  it('refuses arguments of the wrong kind with its own error', () => {
    const odd = [
      '[]',
      '0',
      '-1',
      'inf',
      '"a"',
      'i',
      '[[]]',
      '[1, 2]',
      '[1, 2; 3]',
      'x -> x',
      '[0, 0; 0, 0]',
    ];
    const values = odd.map((source) => parse(source));
    const faults: string[] = [];
    for (const { name, parameters } of entries) {
      for (let k = 0; k < 3 * odd.length; k++) {
        const chosen = parameters.map((_, j) => (k + j * Math.floor(k / odd.length)) % odd.length);
        const args = chosen.map((j) => values[j]);
        try {
          unlessRefused(() => evaluate({ kind: 'call', callee: { kind: 'name', name }, args }));
        } catch (error) {
          faults.push(`${name}(${chosen.map((j) => odd[j]).join(', ')}): ${error}`);
        }
      }
    }
    expect(faults).toEqual([]);
  });
});
