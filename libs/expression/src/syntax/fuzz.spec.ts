import fc from 'fast-check';
import { Budget, evaluate, parse, parseAnswer, toComplex, toFormula, toLatex, toSource } from '..';
import { scopeOf, shapeOf, unlessRefused } from '../testing/run';

const settings = { seed: 1722, numRuns: 1500 };
const scope = scopeOf({ x: '7/5', n: '3' });
const variables = ['x', 'n'];

const pieces = String.raw`1 2.5 0 1e3 x n e i pi inf sin log 2 sum( , ; ( ) [ ] { } | + - * / ^ ! ' -> : . < == and not " = √ ² ₁ ½ − ° _ \frac \ C`;
const soup = fc
  .array(
    fc.oneof(
      { weight: 20, arbitrary: fc.constantFrom(' ', ...pieces.split(' ')) },
      fc.string16bits({ maxLength: 1 }),
    ),
    { maxLength: 9 },
  )
  .map((parts) => parts.join(''));

/** Fully bracketed text, from forms in which each `#` takes a smaller expression. */
function grammar(leaves: string[], forms: string[]) {
  const text = (depth: number): fc.Arbitrary<string> => {
    if (depth === 0) return fc.constantFrom(...leaves);
    const inner = text(depth - 1);
    const built = fc
      .tuple(fc.constantFrom(...forms), inner, inner)
      .map(([form, a, b]) => form.replace('#', `(${a})`).replace('#', `(${b})`));
    return fc.oneof(fc.constantFrom(...leaves), { weight: 3, arbitrary: built });
  };
  return text(4);
}
const leaves = ['x', 'n', 'e', '0', '1', '2', '0.5', '3e-1'];
const arithmetic = ['#+#', '#-#', '#*#', '#/#', '-#', '#^2', 'sin(#)', 'abs(#)'];
const elementary = [...arithmetic, '#^#', '#!', 'binomial(#,#)', 'sum(#,n,1,#)'];
const authors = [
  ...elementary,
  "#'",
  'not #',
  '# and #',
  '# or #',
  '#<#',
  '#==#',
  '#:#',
  'x->#',
  '(x,n)->#',
  '[#,#]',
  '[[#],[#]]',
  '[#,1;2,#]',
  '#[#]',
  '#(#)',
  '#.a',
  '"a\\""',
];

describe('on random input', () => {
  it('parsing and evaluating throw only their own error, at a place in the text', () => {
    const readers = [
      parse,
      (text: string) => parseAnswer(text, { variables }),
      (text: string) => parseAnswer(text, { freeLetters: true, decimalComma: true }),
    ];
    fc.assert(
      fc.property(fc.oneof(soup, soup, grammar(leaves, authors)), (text) => {
        for (const read of readers) {
          try {
            const node = read(text);
            toLatex(node);
            unlessRefused(() => toFormula(node, scope, ['x'], Budget.student()));
            evaluate(node, scope, Budget.student());
          } catch (error: any) {
            if (error.name !== 'ExpressionError') throw error;
            if (!(error.position >= 0 && error.position <= text.length)) return false;
          }
        }
        return true;
      }),
      settings,
    );
  });

  it.each([
    ['authors', authors, parse],
    ['students', elementary, (text: string) => parseAnswer(text, { variables })],
  ])('printing then parsing gives %s the same tree', (_, forms, read) => {
    fc.assert(
      fc.property(grammar(leaves, forms), (text) => {
        const node = read(text);
        expect(shapeOf(read(toSource(node)))).toBe(shapeOf(node));
      }),
      settings,
    );
  });

  it('tidying keeps the value, and so does pasting the LaTeX', () => {
    fc.assert(
      fc.property(grammar(leaves, arithmetic), (text) => {
        const node = parse(text);
        const value = unlessRefused(() => toComplex(evaluate(node, scope)).re);
        fc.pre(value !== undefined && Math.abs(value) < 1e6);
        const formula = parse(toSource(toFormula(node, new Map(), variables)));
        const pasted = unlessRefused(() => parseAnswer(toLatex(node), { variables })) ?? node;
        for (const other of [formula, pasted])
          expect(toComplex(evaluate(other, scope)).re).toBeCloseTo(value!, 6);
      }),
      settings,
    );
  });
});
