import type { ProgramLanguage, Signature } from '@cotes/contracts';
import { c } from './c/c';
import { java } from './java/java';
import { javascript, typescript } from './javascript/javascript';
import type { Language } from './language';
import { octave } from './octave/octave';
import { python } from './python/python';

export const languages: Record<ProgramLanguage, Language> = {
  javascript,
  typescript,
  python,
  c,
  java,
  octave,
};

/** The file that a student begins with. It compiles, and returns no right answer. */
export function starterFile(signature: Signature, language: ProgramLanguage): string {
  return languages[language].starter(signature);
}
