// Text for a person to mark against a rubric. The rubric's wording stays out of the view, since it
// outlines the answer.
import type { PartOf } from '@cotes/problems';
import type { PartType } from './part-type';

const MAX_LENGTH = 50_000;

const TOO_LONG = {
  en: `A written answer may have at most ${MAX_LENGTH} characters.`,
  ro: `Un răspuns redactat poate avea cel mult ${MAX_LENGTH} de caractere.`,
};

export const written: PartType<PartOf<'written'>, string> = {
  read: (text) =>
    text.length > MAX_LENGTH
      ? { ok: false, code: 'too-long', position: MAX_LENGTH, message: TOO_LONG }
      : { ok: true, value: text, readAs: text.trim(), latex: () => '' },
  key: ({ rubric, model }, { variant, path }) => ({
    details: { rubric: rubric.map(({ id, points }) => ({ id, points: points.toNumber() })) },
    modelAnswer: model && variant.render(model, [...path, 'model']),
    rubric: rubric.map(({ id, text, points }, k) => ({
      id,
      text: variant.render(text, [...path, 'rubric', k, 'text']),
      points: String(points),
    })),
    accepts: () => false,
    judge: () => ({ credit: 'pending', analysis: {}, findings: [] }),
  }),
};
