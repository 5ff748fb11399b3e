import { z } from 'zod';

/** The languages of Cotes's own messages. */
export const languageSchema = z.enum(['en', 'ro']);
export type Language = z.infer<typeof languageSchema>;

/** Markdown with LaTeX, by language code. Authors may write in languages beyond Cotes's own. */
export type LocalText = Record<string, string>;

/** The text in the language wanted, else in English, else in whichever it has. */
export function localise(text: LocalText, language: string): string {
  if (Object.hasOwn(text, language)) return text[language];
  return text.en ?? Object.values(text)[0] ?? '';
}
