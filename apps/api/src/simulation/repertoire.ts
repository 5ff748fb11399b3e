// What a simulated student might answer to one part.
import type { Answers } from '@cotes/contracts';
import type { PreparedVariant } from '@cotes/grading';
import { programOf } from '@cotes/problems';

export type Answer = Answers[string];
type PreparedPart = NonNullable<ReturnType<PreparedVariant['parts']['get']>>;

export interface Repertoire {
  right?: Answer;
  /** The author's own mistakes. */
  mistakes: Answer[];
  slips: Answer[];
}

const NUMBER = /(?<![\w.])\d+(\.\d+)?(?![\w.])/g;

/** A miscopied digit, a lost sign and rounding too soon. The first has no diagnosis. */
function slipsOf(key: string): string[] {
  const numbers = [...key.matchAll(NUMBER)];
  const changed = (match: RegExpExecArray | undefined, change: (text: string) => string): string =>
    match
      ? key.slice(0, match.index) + change(match[0]) + key.slice(match.index + match[0].length)
      : key;
  const miscopied = (text: string): string =>
    text.replace(/\d/, (digit) => String((Number(digit) % 9) + 1));
  return [
    changed(numbers.at(-1), miscopied),
    key.includes('-') ? key.replace('-', '') : changed(numbers[0], (text) => `-${text}`),
    key.replace(/\d+\.\d{4,}/g, (decimal) => Number(decimal).toFixed(2)),
  ].filter((slip) => slip !== key);
}

export function repertoireOf({ part, key, mistakes }: PreparedPart): Repertoire {
  if (part.type === 'code') {
    // JavaScript is the one language that every installation can run.
    const language = 'javascript';
    const source = part.solutions[language];
    const wrong = part.wrong.filter((sample) => sample.language === language);
    return {
      right: source === undefined ? undefined : { language, source },
      mistakes: wrong.map((sample) => programOf(part, sample)),
      slips: [],
    };
  }
  if (part.type === 'written') {
    const proof = key.modelAnswer?.en ?? 'This follows from the definitions.';
    const start = proof.split(/(?<=\.)\s+/)[0];
    return { right: proof, mistakes: [`${start}\n\nThe rest is clear.`], slips: [] };
  }
  const right = key.model?.text;
  const others = key.details.options?.map(({ id }) => id).filter((id) => id !== right);
  return {
    right,
    mistakes: mistakes.flatMap(({ outcome }) => outcome?.key.model?.text ?? []),
    slips: others ?? (right === undefined ? [] : slipsOf(right)),
  };
}
