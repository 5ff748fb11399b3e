import type { Check, CheckOf } from '@cotes/problems';
import { cholesky } from './cholesky';
import { condition } from './condition';
import { eigenpairs } from './eigenpairs';
import { lu } from './lu';
import { plu } from './plu';
import type { Property, PropertyRequest } from './property';
import { qr } from './qr';

type Preparer<Type extends Check['type']> = (
  check: CheckOf<Type>,
  request: PropertyRequest,
) => Property;

const PROPERTIES: { [Type in Check['type']]: Preparer<Type> } = {
  lu,
  plu,
  cholesky,
  qr,
  eigenpairs,
  condition,
};

export function prepareProperty(check: Check, request: PropertyRequest): Property {
  return (PROPERTIES[check.type] as Preparer<Check['type']>)(check, request);
}
