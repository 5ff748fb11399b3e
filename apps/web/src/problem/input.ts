import type { Answers, PartPreview, PartView } from '@cotes/contracts';

export type Answer = Answers[string];

/** What every kind of input is given. */
export interface InputProps {
  part: PartView;
  label: string;
  /** The id of the element with the prompt, the hints and the reading. */
  describedBy: string;
  value: string;
  onChange: (value: string) => void;
  preview?: PartPreview;
  readOnly?: boolean;
}

/** Maths is not prose, whatever a phone's keyboard thinks. */
export const VERBATIM = {
  autoComplete: 'off',
  autoCapitalize: 'off',
  autoCorrect: 'off',
  spellCheck: false,
} as const;

/** A part may be called `constructor`. */
export function answerTo(answers: Answers | undefined, partId: string): Answer | undefined {
  return answers && Object.hasOwn(answers, partId) ? answers[partId] : undefined;
}

export function letterOf(index: number): string {
  return index < 26 ? String.fromCharCode(97 + index) : String(index + 1);
}
