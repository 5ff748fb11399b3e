// The web app's grid sends text, and the grader must read from it just what the cells show.
import { readAnswers } from '@cotes/grading';
import fc from 'fast-check';
import { cellsOfReading, cellsOfText, pasted, textOfCells } from '../apps/web/src/problem/cells';

function read(cells: string[][]) {
  const layout =
    cells.length === 1
      ? { type: 'vector', shape: [cells[0].length] }
      : { type: 'matrix', shape: [cells.length, cells[0].length] };
  const view = {
    id: 'p',
    title: {},
    statement: {},
    maxPoints: 1,
    parts: [{ id: 'a', maxPoints: 1, ...layout }],
  };
  const [part] = readAnswers(view, { a: textOfCells(cells) }, 'en').parts;
  return part.status === 'read' ? cellsOfReading(part.readAs) : undefined;
}

const gridsOf = (entries: string[]) =>
  fc
    .tuple(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 3 }))
    .chain(([rows, columns]) =>
      fc.array(fc.array(fc.constantFrom(...entries), { minLength: columns, maxLength: columns }), {
        minLength: rows,
        maxLength: rows,
      }),
    );
const ENTRIES = [
  '1',
  '-2',
  '1,5',
  '2.25',
  '1/3',
  '1 + 2',
  '(1+2)',
  'sqrt(2)',
  '1e-3',
  '2 - 3i',
  ' 7',
];
const RUNS = { seed: 8, numRuns: 1500 };

it('reads each cell as it would be read alone', () => {
  fc.assert(
    fc.property(gridsOf(ENTRIES), (cells) => {
      expect(read(cells)).toEqual(cells.map((row) => row.map((cell) => read([[cell]])![0][0])));
    }),
    RUNS,
  );
});

it('never fills an empty cell from its neighbour', () => {
  fc.assert(
    fc.property(gridsOf(['', '1', '1,5', '1 2', '1;2']), (cells) => {
      if (cells.flat().includes('')) expect(read(cells)).toBeUndefined();
    }),
    RUNS,
  );
});

it('gets back the cells that it wrote, whatever is in them', () => {
  fc.assert(
    fc.property(gridsOf([...ENTRIES, '', '1,', '[', '1;', 'max(1, 2)']), (cells) => {
      expect(
        cellsOfText(
          textOfCells(cells),
          cells.map(({ length }) => length),
        ),
      ).toEqual(cells);
    }),
    RUNS,
  );
});

// prettier-ignore
it.each([
  ['1,5', 'cell'],
  ['max(1, 2)', 'cell'],
  ['1,5\t2\r\n3\t4\r\n', [['1,5', '2'], ['3', '4']]],
  ['[1 -2; 3 4]', [['1', '-2'], ['3', '4']]],
  ['[[ 1. -2.]\n [ 3.  4.]]', [['1.', '-2.'], ['3.', '4.']]],
  ['[[1,2],[3,4]]', [['1', '2'], ['3', '4']]],
  ['5\n6\n', [['a', '5'], ['c', '6']]],
  ['5\t6', 'text'],
  ['A =\n 1.0e+03 *\n 1 2\n 3 4', 'text'],
  ["[1 2; 3 4]'", 'text'],
  ['array([[1., 2.],\n [3., 4.]])', 'text'],
])('takes a paste of %j into the second cell', (clip, result) => {
  expect(pasted([['a', 'b'], ['c', 'd']], 0, 1, clip)).toEqual(result);
});
