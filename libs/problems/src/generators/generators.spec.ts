import { evaluate, ExpressionError, parse, valueToJson } from '@cotes/expression';
import { Random } from '@cotes/numerics';
import { generators, withGenerators } from '.';

const draw = (source, seed) => evaluate(parse(source), withGenerators(new Map(), new Random(seed)));
const whole = 'all(v, r -> all(r, x -> denominator(x) == 1))';

const PROPERTIES = [
  ['random_integer(-2, 3)', '-2 <= v <= 3 and v == floor(v)'],
  ['random_nonzero(-1, 1)', 'abs(v) == 1'],
  ['random_decimal(0.15, 0.35, 1)', 'v == 0.2 or v == 0.3'],
  ['random_real(1, 2)', '1 <= v < 2'],
  ['random_choice([3, 5])', 'v == 3 or v == 5'],
  ['random_sample([1, 2, 3])', 'sort(v) == [1, 2, 3]'],
  ['random_vector(3, 1, 2)', 'length(v) == 3 and all(v, x -> 1 <= x <= 2)'],
  [
    'random_nodes(3, -3, 5, 3)',
    'v[1] >= -3 and v[2] - v[1] >= 3 and v[3] - v[2] >= 3 and v[3] <= 5',
  ],
  ['random_matrix(2, 3, -1, 1)', `size(v) == [2, 3] and ${whole}`],
  ['random_unit_lower(3)', 'diag(v) == [1, 1, 1] and [v[1, 2], v[1, 3], v[2, 3]] == [0, 0, 0]'],
  ['random_upper(3)', 'det(v) != 0 and [v[2, 1], v[3, 1], v[3, 2]] == [0, 0, 0]'],
  ['doolittle(random_lu(4)).L', whole],
  ['random_unimodular(4)', `det(v) == 1 and ${whole}`],
  ['cholesky(random_positive_definite(3))', 'all(v, r -> all(r, x -> abs(x - round(x)) < 1e-12))'],
  ['random_dominant(3)', 'all(1:3, i -> 2*abs(v[i, i]) > norm(row(v, i), 1))'],
  ['random_qr(3)', `det(v) != 0 and ${whole}`],
  ['random_orthogonal(2)', "v'*v == identity(2)"],
  ['random_orthogonal(5)', "v'*v == identity(5)"],
  ['random_rank(3, 4, 2)', `rank(v) == 2 and ${whole}`],
  [
    'random_with_eigenvalues([1, 2, 5])',
    `all([1, 2, 5], x -> det(v - x*identity(3)) == 0) and ${whole}`,
  ],
  [
    'random_symmetric_with_eigenvalues([-9, 9, 18])',
    "v == v' and all([-9, 9, 18], x -> det(v - x*identity(3)) == 0)",
  ],
];

describe('generators', () => {
  it.each(PROPERTIES)('%s keeps its promise', (source, property) => {
    for (let seed = 0; seed < 30; seed++) {
      expect(valueToJson(draw(`(v -> ${property})(${source})`, seed))).toBe(true);
    }
  });

  it('are all covered above', () => {
    const untested = generators.filter(
      ({ name }) => !PROPERTIES.some(([source]) => source.includes(`${name}(`)),
    );
    expect(untested).toEqual([]);
  });

  it.each([
    'random_integer(2, 1)',
    'random_nonzero(0, 0)',
    'random_nodes(4, 0, 5, 2)',
    'random_choice([])',
    'random_lu(1e6)',
  ])('refuse %s', (source) => expect(() => draw(source, 1)).toThrow(ExpressionError));
});
