// One option, or several, named by their ids. The key evaluates to an id or a list of ids.
import { Rational } from '@cotes/numerics';
import type { PartOf } from '@cotes/problems';
import { answerPath, authorFault, requestedValue } from '../authored';
import type { Reading } from '../reading';
import type { KeyRequest, PartDetails, PartType } from './part-type';

function written(ids: string[]): { text: string; latex: string } {
  const text = ids.join(', ');
  return { text, latex: `\\text{${text.replaceAll('_', '\\_')}}` };
}

function read(text: string, { options = [], multiple }: PartDetails): Reading<string[]> {
  const ids = options.map(({ id }) => id);
  const refuse = (code: string, position: number): Reading<string[]> => ({
    ok: false,
    code,
    position,
    message: {
      en: `Choose ${multiple ? 'one or more' : 'exactly one'} of: ${ids.join(', ')}.`,
      ro: `Alege ${multiple ? 'una sau mai multe' : 'exact una'} dintre variantele: ${ids.join(', ')}.`,
    },
  });
  const chosen = new Set<string>();
  for (const { 0: word, index } of text.matchAll(/[^\s\p{Cf},;()[\]{}"'.]+/gu)) {
    const alike = ids.includes(word)
      ? [word]
      : ids.filter((id) => id.toLowerCase() === word.toLowerCase());
    if (alike.length !== 1) return refuse('unknown-option', index);
    if (chosen.add(alike[0]).size > 1 && !multiple) return refuse('too-many-options', index);
  }
  if (chosen.size === 0) return refuse('unknown-option', 0);
  const value = ids.filter((id) => chosen.has(id));
  return { ok: true, value, readAs: written(value).text, latex: () => written(value).latex };
}

function rightOptions(part: PartOf<'choice'>, request: KeyRequest): string[] {
  const ids = part.options.map(({ id }) => id);
  const named = [requestedValue(part, request)]
    .flat()
    .map((id) => (id instanceof Rational ? id.toString() : id));
  const right = ids.filter((id) => named.includes(id));
  if (
    right.length === new Set(named).size &&
    (part.multiple ? right.length > 0 : right.length === 1)
  )
    return right;
  const wanted = part.multiple ? 'a list of one or more' : 'one';
  throw authorFault(
    request.variant,
    answerPath(request),
    `expected ${wanted} of the options' ids: ${ids.join(', ')}`,
  );
}

export const choice: PartType<PartOf<'choice'>, string[]> = {
  read,
  toValue: (chosen, { multiple }) => (multiple ? chosen : chosen[0]),
  key(part, request) {
    const { variant, path } = request;
    const model = written(rightOptions(part, request));
    const accepts = (chosen: string[]): boolean => written(chosen).text === model.text;
    const options = part.options.map(({ id, text }, i) => ({
      id,
      text: variant.render(text, [...path, 'options', i, 'text']),
    }));
    return {
      details: { options, multiple: part.multiple },
      model,
      accepts,
      judge: (chosen) => ({
        credit: accepts(chosen) ? Rational.ONE : Rational.ZERO,
        analysis: {},
        findings: [],
      }),
    };
  },
};
