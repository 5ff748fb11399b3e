// A = L Lᵀ with a positive diagonal. The factor is unique; the check names what a wrong one lacks.
import { cholesky as factorise, mapMatrix, roundedMatrix, transpose } from '@cotes/numerics';
import type { CheckOf } from '@cotes/problems';
import { numeric } from '../accuracy';
import { authorFault, unlessItFails } from '../authored';
import type { Defect } from './defects';
import type { Factor } from './factor';
import { factorisation } from './factorisation';
import { subjectOf, type Property, type PropertyRequest } from './property';

function negativeDiagonal({ typed = [] }: Factor): Defect | undefined {
  const entries = typed.flatMap((row, i) => (row[i].re < 0 ? [[i + 1, i + 1]] : []));
  return entries.length > 0 ? { property: 'positive-diagonal', entries } : undefined;
}

export function cholesky(
  { matrix, parts }: CheckOf<'cholesky'>,
  request: PropertyRequest,
): Property {
  const A = subjectOf(matrix, request);
  const pattern = unlessItFails(() => mapMatrix(factorise(roundedMatrix(A.rows)), numeric));
  if (!pattern)
    throw authorFault(
      request.variant,
      [...request.path, 'matrix'],
      'expected a symmetric positive definite matrix',
    );
  return factorisation(
    {
      A,
      parts,
      product: ({ L }) => [L, transpose(L)],
      defectOf: ({ L }) =>
        L.notTriangular('lower') ?? negativeDiagonal(L) ?? L.lacks('product', pattern),
    },
    request,
  );
}
