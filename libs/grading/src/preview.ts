import {
  localise,
  type Answers,
  type LocalText,
  type PartPreview,
  type Preview,
  type Program,
} from '@cotes/contracts';
import type { Part } from '@cotes/problems';
import type { PartDetails, PartType } from './parts/part-type';
import { partTypeOf } from './parts/table';
import type { Reading } from './reading';
import type { VariantView } from './view';

const BLANK = /^[\s\p{Cf}]*$/u;

export function unknownPartMessage(id: string, known: string[]): LocalText {
  const name = JSON.stringify(id.slice(0, 60));
  return {
    en: `This problem has no part ${name}. Its parts are: ${known.join(', ')}.`,
    ro: `Problema nu are subpunctul ${name}. Subpunctele ei sunt: ${known.join(', ')}.`,
  };
}

/** Undefined for a blank answer, which counts as none. */
export function readAnswer<Answer>(
  type: PartType<Part, Answer>,
  answer: string | Program,
  details: PartDetails,
): Reading<Answer> | undefined {
  if (typeof answer === 'string')
    return BLANK.test(answer) ? undefined : type.read(answer, details);
  if (type.readProgram) return type.readProgram(answer, details);
  const message = {
    en: 'This part takes a typed answer, not a program.',
    ro: 'Acest subpunct cere un răspuns scris, nu un program.',
  };
  return { ok: false, code: 'not-text', position: 0, message };
}

/** How each answer given is read. It runs nothing of the author's, and grades nothing. */
export function readAnswers(view: VariantView, answers: Answers, language = 'en'): Preview {
  const parts = Object.entries(answers).map(([id, answer]): PartPreview => {
    const part = view.parts.find((candidate) => candidate.id === id);
    if (!part) {
      const known = view.parts.map((candidate) => candidate.id);
      const message = localise(unknownPartMessage(id, known), language);
      return { id, status: 'invalid', code: 'unknown-part', position: 0, message };
    }
    const reading = readAnswer(partTypeOf(part.type), answer, part);
    if (!reading) return { id, status: 'unanswered' };
    if (reading.ok) return { id, status: 'read', readAs: reading.readAs, latex: reading.latex() };
    const { code, position, message } = reading;
    return { id, status: 'invalid', code, position, message: localise(message, language) };
  });
  return { parts };
}
