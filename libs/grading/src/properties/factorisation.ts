// What all factorisations share: which of the factors given earn their marks.
import type { Analysis } from '@cotes/contracts';
import {
  conditionNumber,
  factorisationError,
  frobeniusNorm,
  mapMatrix,
  Rational,
  roundedMatrix,
} from '@cotes/numerics';
import type { Tolerance } from '@cotes/problems';
import type { Numeric } from '../accuracy';
import { authorFault, unlessItFails } from '../authored';
import { inRows, rowLengthsOf } from '../entries/expected';
import { TypedNumber } from '../reading';
import { findingOf, type Defect } from './defects';
import { Factor } from './factor';
import {
  expectedOf,
  type Property,
  type PropertyRequest,
  type Ruling,
  type Subject,
} from './property';

/** The keys may have come through doubles, so they are checked to no more than this. */
const KEY_ACCURACY = Rational.parse('1e-9');

export interface Factorisation<Role extends string> {
  A: Subject;
  /** From each factor's role, such as `L`, to the id of its part. */
  parts: Record<Role, string>;
  /** The matrices whose product is A, in order. */
  product: <T>(factors: Record<Role, T[][]>) => T[][][];
  /** Why no valid factorisation has the typed factors among its own; undefined if one has. */
  defectOf: (factors: Record<Role, Factor>) => Defect | undefined;
  /** What to report of one factor by itself. */
  measure?: (role: Role, rows: number[][]) => Analysis;
}

function subsetsOf<T>(items: T[]): T[][] {
  return items.reduce<T[][]>(
    (subsets, item) => subsets.flatMap((subset) => [[...subset, item], subset]),
    [[]],
  );
}

/** The most decimals of any entry, if they are enough to suggest rounding. */
function decimalsOf(entries: Numeric[]): number | undefined {
  const decimals = entries.reduce(
    (most, x) => Math.max(most, (x instanceof TypedNumber && x.digits?.decimals) || 0),
    0,
  );
  return decimals >= 2 && decimals <= 15 ? decimals : undefined;
}

function requireShapes(
  { rows }: Subject,
  chain: unknown[][][],
  { variant, path }: PropertyRequest,
): void {
  const heights = [...chain.map((factor) => factor.length), rows[0].length];
  const widths = [rows.length, ...chain.map((factor) => factor[0].length)];
  if (heights.some((height, i) => height !== widths[i]))
    throw authorFault(
      variant,
      path,
      "the shapes of the parts' answers do not multiply to that of the matrix",
    );
}

export function factorisation<Role extends string>(
  rules: Factorisation<Role>,
  request: PropertyRequest,
): Property {
  const { A, parts, product, defectOf, measure } = rules;
  const roles = Object.keys(parts) as Role[];
  const byRole = <T>(make: (role: Role) => T): Record<Role, T> =>
    Object.fromEntries(roles.map((role) => [role, make(role)])) as Record<Role, T>;
  const expected = byRole((role) => expectedOf(parts[role], request));
  const shaped = (role: Role, entries: Numeric[]): Numeric[][] =>
    inRows(entries, rowLengthsOf(expected[role].layout) ?? [entries.length]);
  const keys = byRole((role) => shaped(role, expected[role].keys));
  const factor = (role: Role, rows?: Numeric[][], tolerance = expected[role].tolerance): Factor =>
    new Factor([keys[role].length, keys[role][0].length], tolerance, expected[role].scale, rows);

  requireShapes(A, product(keys), request);
  const flaw = defectOf(
    byRole((role) =>
      factor(role, keys[role], { relative: KEY_ACCURACY, ...expected[role].tolerance }),
    ),
  );
  if (flaw)
    throw authorFault(
      request.variant,
      request.path,
      `the parts' own answers lack the property "${flaw.property}"`,
    );

  const matrix = roundedMatrix(A.rows);
  const condition = unlessItFails(() => conditionNumber(A.rows));
  const measureAll = (factors: Record<Role, number[][]>): Analysis => {
    const [first, ...others] = product(factors);
    const backwardError = unlessItFails(() => factorisationError(matrix, first, ...others));
    return {
      residual: backwardError && backwardError * frobeniusNorm(matrix),
      backwardError,
      conditionNumber: condition,
    };
  };

  return (answers) => {
    const entries = (role: Role): Numeric[] => answers.get(parts[role]) as Numeric[];
    const given = roles.filter((role) => answers.has(parts[role]));
    const asKey = given.filter((role) => expected[role].accepts(entries(role)));
    const defectAmong = (chosen: Role[], tolerance?: Tolerance): Defect | undefined =>
      defectOf(
        byRole((role) =>
          chosen.includes(role)
            ? factor(role, shaped(role, entries(role)), tolerance)
            : factor(role),
        ),
      );
    const defectAlone = (role: Role): Defect | undefined => {
      const defect = defectAmong([role]);
      const decimals = decimalsOf(entries(role));
      return defect && decimals
        ? { ...defect, isCoarse: !defectAmong([role], { decimals }) }
        : defect;
    };
    // Factors that equal their keys stand. Of the others, as many earn as fit with those and one another.
    const others = subsetsOf(given.filter((role) => !asKey.includes(role))).sort(
      (a, b) => b.length - a.length,
    );
    const earning = [
      ...asKey,
      ...others.find((more) => more.length === 0 || !defectAmong([...asKey, ...more]))!,
    ];

    const doubles = (role: Role): number[][] =>
      mapMatrix(shaped(role, entries(role)), ({ re }) => re);
    const whole = given.length === roles.length ? measureAll(byRole(doubles)) : {};
    return new Map(
      given.map((role): [string, Ruling] => {
        const analysis = { ...whole, ...unlessItFails(() => measure?.(role, doubles(role))) };
        if (earning.includes(role)) return [parts[role], { analysis }];
        const defect = defectAlone(role) ?? { property: 'matching-factors' };
        return [
          parts[role],
          { failure: findingOf(defect), analysis: { ...analysis, wrongEntries: defect.entries } },
        ];
      }),
    );
  };
}
