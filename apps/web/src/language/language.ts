import type { Language } from '@cotes/contracts';
import { recall, remember, Store, useStore } from '../state';

export const LANGUAGE_NAMES: Record<Language, string> = { en: 'English', ro: 'Română' };

function preferred(): Language {
  const codes = [recall('language'), ...navigator.languages.map((tag) => tag.split('-')[0])];
  return codes.find((code) => code === 'en' || code === 'ro') ?? 'en';
}

export const currentLanguage = new Store(preferred());
document.documentElement.lang = currentLanguage.get();

/** Null follows the browser. */
export function chooseLanguage(language: Language | null): void {
  remember('language', language);
  currentLanguage.set(language ?? preferred());
  document.documentElement.lang = currentLanguage.get();
}

export function useLanguage(): Language {
  return useStore(currentLanguage);
}

export function useMessages<Texts>(messages: Record<Language, Texts>): Texts {
  return messages[useLanguage()];
}
