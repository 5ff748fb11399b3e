import type { Language } from '@cotes/contracts';

/** A feature's texts. The Romanian must have the keys and parameters of the English. */
export function defineMessages<Texts>(messages: {
  en: Texts;
  ro: NoInfer<Texts>;
}): Record<Language, Texts> {
  return messages;
}

/** `1 attempt`, `2 attempts`. */
export function countEn(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
}

const romanian = new Intl.PluralRules('ro');

/** `1 încercare`, `2 încercări`, `20 de încercări`. */
export function countRo(count: number, one: string, many: string): string {
  const form = romanian.select(count);
  return `${count.toLocaleString('ro')} ${form === 'one' ? one : form === 'few' ? many : `de ${many}`}`;
}
