import { localise, type LocalText, type ProblemView } from '@cotes/contracts';
import type { PartDetails } from './parts/part-type';
import type { PreparedVariant } from './prepare';

export interface VariantPartView extends PartDetails {
  id: string;
  type: string;
  prompt?: LocalText;
  maxPoints: number;
}

/** What a student is shown, in every language. It is plain JSON, and holds no key. */
export interface VariantView {
  id: string;
  title: LocalText;
  statement: LocalText;
  maxPoints: number;
  parts: VariantPartView[];
}

export function viewOf({ variant, parts, maxPoints: total }: PreparedVariant): VariantView {
  const { id, title, statement } = variant.problem;
  return {
    id,
    title: variant.render(title, ['title']),
    statement: variant.render(statement, ['statement']),
    maxPoints: total.toNumber(),
    parts: [...parts.values()].map(({ part, request, key, maxPoints }) => ({
      id: part.id,
      type: part.type,
      ...(part.prompt && { prompt: variant.render(part.prompt, [...request.path, 'prompt']) }),
      maxPoints: maxPoints.toNumber(),
      ...key.details,
    })),
  };
}

export function presentView(view: VariantView, language: string): ProblemView {
  return {
    id: view.id,
    title: localise(view.title, language),
    statement: localise(view.statement, language),
    maxPoints: view.maxPoints,
    parts: view.parts.map(({ prompt, accuracy, options, caseGroups, ...part }) => ({
      ...part,
      ...(prompt && { prompt: localise(prompt, language) }),
      ...(accuracy && { accuracy: localise(accuracy, language) }),
      ...(caseGroups && {
        caseGroups: caseGroups.map((group) => ({
          ...group,
          title: localise(group.title, language),
        })),
      }),
      ...(options && {
        options: options.map(({ id, text }) => ({ id, text: localise(text, language) })),
      }),
    })),
  };
}
