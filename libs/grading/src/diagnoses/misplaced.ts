// The right numbers in the wrong places.
import { transpose } from '@cotes/numerics';
import { inRows, rowLengthsOf } from '../entries/expected';
import type { Finding } from '../parts/part-type';
import type { Diagnoser } from './evidence';

function finding(code: string, en: string, ro: string): Finding {
  return { code, message: { en, ro } };
}

const TRANSPOSED = finding(
  'transposed',
  'This is the transpose of the right matrix: rows and columns have changed places.',
  'Aceasta este transpusa matricei corecte: liniile și coloanele sunt schimbate între ele.',
);
const REVERSED = finding(
  'reversed',
  'These are the right entries in reverse order. Check which end the statement starts from.',
  'Elementele sunt corecte, dar în ordine inversă. Verifică de la ce capăt începe enunțul.',
);
const PERMUTED = finding(
  'wrong-order',
  'These are the right entries in the wrong order. Check the order that the statement asks for.',
  'Elementele sunt corecte, dar ordinea este greșită. Verifică ordinea cerută în enunț.',
);

export const misplaced: Diagnoser = ({ typed, expected }) => {
  const { shape, ordered } = expected.layout;
  if (!shape || ordered === false) return undefined;
  const lengths = rowLengthsOf(expected.layout);
  if (lengths) {
    const isTransposed =
      shape[0] === shape[1] && expected.accepts(transpose(inRows(typed, lengths)).flat());
    return isTransposed ? TRANSPOSED : undefined;
  }
  if (expected.accepts(typed.toReversed())) return REVERSED;
  return expected.accepts(typed, false) ? PERMUTED : undefined;
};
