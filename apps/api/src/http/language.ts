import { type Language, languageSchema } from '@cotes/contracts';

const isLanguage = (code: unknown): code is Language =>
  (languageSchema.options as unknown[]).includes(code);

/** The language asked for in the address, else the user's, else the browser's best, else English. */
export function chooseLanguage(asked: unknown, setting: unknown, acceptLanguage = ''): Language {
  const accepted = acceptLanguage
    .toLowerCase()
    .split(',')
    .map((range) => ({
      code: /[a-z]+/.exec(range)?.[0],
      weight: Number(/;\s*q=([\d.]+)/.exec(range)?.[1] ?? 1),
    }))
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .map(({ code }) => code);
  return [asked, setting, ...accepted].find(isLanguage) ?? 'en';
}
