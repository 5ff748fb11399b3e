import { toDouble, toSource } from '@cotes/expression';
import { Rational } from '@cotes/numerics';
import { drawValues, parseProblem, Variant } from '..';

const TEXT = `
id: sample
title: Sample
parameters:
  a: {printed: -3, draw: 'random_integer(-5, 5)'}
  g: {printed: x -> a*x, draw: 'random_choice([x -> a*x, x -> a + x])'}
define:
  inverse: 1/a
  root: root(x -> x - a, -9, 9)
constraints: [a != 0, inverse < 1]
statement: '$x + @{a}$, @{a}, \`@{[1, a]}\`, @{"text"}, \\$@{1} and @@{a}'
parts:
  - {id: first-step, type: number, answer: g(2)}
  - {id: second, type: number, answer: 10*parts.first_step}
  - {id: line, type: formula, variables: {x: real}, answer: g(x)}
  - {id: pick, type: choice, options: [{id: a, text: A}, {id: b, text: B}], answer: a}
`;
const problem = parseProblem(TEXT, 'p.yaml');
const printed = new Variant(problem, drawValues(problem));

describe('a variant', () => {
  it('computes keys from the printed data', () => {
    expect(toDouble(printed.key('second'))).toBe(-60);
    expect(toSource(printed.formula('line'))).toMatch(/^-3\s*\*\s*x$/);
    expect(printed.key('pick')).toBe('a');
  });

  it("recomputes a key on the student's earlier answer", () => {
    expect(printed.dependencies('second')).toEqual(['first-step']);
    const given = new Map([['first-step', Rational.of(7)]]);
    expect(toDouble(printed.answer('second', '10*parts.first_step', [], given))).toBe(70);
  });

  it("never lets the answer being judged stand for its own part's key", () => {
    const given = new Map([['second', Rational.ZERO]]);
    expect(toDouble(printed.answer('second', '-parts.second', [], given))).toBe(60);
  });

  it('writes values into text as their surroundings need', () => {
    expect(printed.render(problem.statement, ['statement']).en).toBe(
      '$x - 3$, $-3$, `[1, -3]`, text, \\$$1$ and @{a}',
    );
  });

  it('sets a vector as a column only beside a matrix', () => {
    const { en } = printed.render({ en: '$@{[1, 0; 0, 1]} x = @{[5, 6]}$ at $@{[7, 8]}$' }, []);
    expect(en).toContain(String.raw`\begin{pmatrix} 5 \\ 6 \end{pmatrix}`);
    expect(en).toContain('7, 8');
  });

  it('draws only values that meet the constraints, and stores them whole', () => {
    const seen = new Set();
    for (let seed = 0; seed < 100; seed++) {
      const values = JSON.parse(JSON.stringify(drawValues(problem, seed)));
      const a = Number(values.a);
      expect([0, 1]).not.toContain(a);
      expect([2 * a, 2 + a]).toContain(toDouble(new Variant(problem, values).key('first-step')));
      expect(drawValues(problem, seed)).toEqual(values);
      seen.add(a);
    }
    expect(seen.size).toBe(9);
  });

  it('keeps its values under a version that adds a parameter', () => {
    const later = parseProblem(
      TEXT.replace('  g:', "  b: {printed: 4, draw: 'random_integer(50, 60)'}\n  g:"),
      'p',
    );
    const values = drawValues(problem, 3);
    expect(drawValues(later, 3)).toMatchObject(values);
    expect(toDouble(new Variant(later, values).scope.get('b'))).toBe(4);
  });

  it('names the constraint that cannot be met', () => {
    const impossible = parseProblem(TEXT.replace('inverse < 1', 'a > 5'), 'p.yaml');
    expect(() => drawValues(impossible, 1)).toThrow(
      /^p.yaml:10:23: constraints\[2\]: none of 2000 draws/,
    );
  });

  it('pins a failed evaluation to its line', () => {
    expect(() => new Variant(problem, { a: '0' })).toThrow(
      /^p.yaml:8:\d+: define.inverse: .*zero/i,
    );
  });
});
