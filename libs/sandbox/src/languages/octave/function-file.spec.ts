import fc from 'fast-check';
import { asFunctionFile } from './function-file';

const pieces = [
  'function',
  'g',
  'y',
  'end',
  'if',
  'global',
  '=',
  '(',
  ')',
  '[',
  ']',
  "'",
  '"',
  '\\',
  '%',
  '%{',
  '%}',
  '...',
  '@',
  ';',
  '\n',
  ' ',
  '1.',
];

test('any text gives a function file', () => {
  const sources = fc
    .array(fc.constantFrom(...pieces), { maxLength: 40 })
    .map((each) => each.join(''));
  fc.assert(
    fc.property(sources, (source) => asFunctionFile(source, 'g').text.startsWith('function ')),
    { seed: 5, numRuns: 2000 },
  );
});

test('functions keep their lines, one further down, and test code goes', () => {
  const { text, header } = asFunctionFile(
    "disp('function')\n\nfunction y = g(x)\n  y = x(end)';\nend\ng(1)",
    'g',
  );
  expect(text.split('\n').slice(1)).toEqual([
    '',
    '',
    ' function y = g(x)',
    "  y = x(end)';",
    'end',
    '',
  ]);
  expect(header).toBe(3);
});
