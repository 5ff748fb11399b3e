// A condition that the author writes on the student's answers.
import type { Value } from '@cotes/expression';
import type { CheckOf } from '@cotes/problems';
import { authorFault, unlessItFails } from '../authored';
import { valueOf } from '../marking/given';
import type { Property, PropertyRequest } from './property';

export function condition(
  check: CheckOf<'condition'>,
  { variant, parts, path }: PropertyRequest,
): Property {
  const place = [...path, 'holds'];
  if (variant.evaluate(check.holds, place) !== true)
    throw authorFault(variant, place, "this must be true of the parts' own answers");
  const failure = {
    code: check.code,
    message: variant.render(check.message, [...path, 'message']),
  };

  return (answers) => {
    const given = check.parts.filter((id) => answers.has(id));
    const asKey = given.filter((id) => parts.get(id)!.key.accepts(answers.get(id)));
    // A part that was left out keeps its key, which is the one partner known to exist.
    const own = given.flatMap((id): [string, Value][] => {
      const value = valueOf(parts.get(id)!, answers.get(id));
      return value === undefined ? [] : [[id, value]];
    });
    const holds =
      asKey.length === given.length ||
      (own.length === given.length &&
        unlessItFails(() => variant.evaluate(check.holds, place, new Map(own))) === true);
    return new Map(
      given.map((id) => [
        id,
        { failure: holds || asKey.includes(id) ? undefined : failure, analysis: {} },
      ]),
    );
  };
}
