import { typesetMarkdown } from './typeset';

const formulasIn = (text: string) =>
  Array.from(typesetMarkdown(text).matchAll(/x-tex">([^<]*)</g), (match) => match[1].trim());

it.each([
  ['the $n$th of $a_1 * b_1 * c_1$', ['n', 'a_1 * b_1 * c_1']],
  ['$\\{1\\} \\\\ 2$', ['\\{1\\} \\\\ 2']],
  ['Let\n$$\na\n- b\n+ c\n$$\nhold.', ['a\n- b\n+ c']],
  ['$$a$$ and $$b$$', ['a', 'b']],
  ['- $$\n  a\n  $$', ['a']],
  ['| $x$ |\n| - |\n| $y$ |', ['x', 'y']],
  ['\\$5 and \\$6, `$x$`, and a lone $', []],
])('finds the maths in %j', (text, formulas) => {
  expect(formulasIn(text)).toEqual(formulas);
});

it.each([
  '<img src=x onerror=alert(1)> <b>bold</b>',
  '![picture](a.png)',
  '[link](javascript:alert(1)) [link](data:text/html,x) [link](/api/v1/me)',
  '$\\href{https://example.org}{x} \\includegraphics{a.png} \\htmlStyle{color: red}{x}$',
  '$\\nosuch "><img src=x>$',
  '| a |\n| -: |\n| $\\frac12$ |',
])('makes no link, image, markup or inline style of %j', (text) => {
  expect(typesetMarkdown(text)).not.toMatch(/<(a|img|b|script)[ >]| style="/);
});

it('lets a display break between its formulas, and not inside their brackets', () => {
  expect(formulasIn('$$a = 1,\\qquad b = \\left(1\\quad 2\\right)$$')).toEqual([
    '{a = 1,}\\qquad\\allowbreak{ b = \\left(1\\quad 2\\right)}',
  ]);
});

it('keeps links to the web', () => {
  expect(typesetMarkdown('[notes](https://example.org/a)', true)).toBe(
    '<a href="https://example.org/a">notes</a>',
  );
});

it('shows a macro that never ends as a fault', () => {
  expect(typesetMarkdown('$\\def\\a{\\a\\a}\\a$')).toContain('latex-fault');
});
