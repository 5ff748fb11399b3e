/**
 * The rows on which Cotes differs from a peer on purpose, each with the policy that decides. A row
 * is named by its line in the peer's source or, where it has none, by its index from 0.
 */
export const OVERRIDES: { file: string; rows: number[]; policy: string }[] = [
  {
    file: 'numbas-notation',
    rows: [6, 51],
    policy:
      'A lone comma before three digits has two readings, so both are named and neither taken.',
  },
  {
    file: 'numbas-notation',
    rows: [24],
    policy: 'A lone point is always a decimal point: there is no notation to select.',
  },
  {
    file: 'numbas-rounding',
    rows: [1090, 1092],
    policy: 'Edges are decided on the decimal as written: just past half a unit is outside.',
  },
  {
    file: 'stack-algequiv',
    rows: [187],
    policy: 'An answer must hold wherever the key is defined, for variables of both signs.',
  },
];

/** More would mean that the formula check itself is at fault. */
export const MAX_FORMULA_OVERRIDES = 3;
