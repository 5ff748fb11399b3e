// Signs that a part's key is wrong. The strongest one that holds is reported.
import type { KeyWarning, Language } from '@cotes/contracts';
import type { Correlation } from './statistics';

export interface Evidence {
  students: number;
  rightAtFirst: number;
  solved: number;
  discrimination: Correlation;
  /** The wrong answer that most students gave. */
  agreed?: { answer: string; students: number };
}

/** The fewest students who must agree on a wrong answer for that to be a sign. */
export function agreementNeeded({ students, rightAtFirst }: Evidence): number {
  return Math.max(5, Math.ceil(students / 4), 3 * rightAtFirst + 1);
}

/** Student's t below -3, since a set has dozens of parts and each gets this test. */
function isClearlyNegative({ value, pairs }: Correlation): boolean {
  return value !== null && pairs >= 20 && value * Math.sqrt((pairs - 2) / (1 - value ** 2)) < -3;
}

export function warningOf(
  evidence: Evidence,
  language: Language,
): Omit<KeyWarning, 'problem' | 'part'> | undefined {
  const { students, rightAtFirst, solved, discrimination, agreed } = evidence;
  if (agreed && agreed.students >= agreementNeeded(evidence)) {
    const message = {
      en: `${agreed.students} of ${students} students gave the same rejected answer, and ${rightAtFirst} matched the key at first. Check whether that answer is right.`,
      ro: `Studenți cu același răspuns respins: ${agreed.students} din ${students}; cu răspunsul din barem de la prima încercare: ${rightAtFirst}. Verifică dacă răspunsul respins este corect.`,
    }[language];
    return { code: 'agreed-answer', message, answer: agreed.answer };
  }
  if (students >= 10 && 10 * solved <= students) {
    const message = {
      en: `${solved} of ${students} students ever had this right. Check the key, the tolerance and the statement.`,
      ro: `Studenți care au răspuns corect măcar o dată: ${solved} din ${students}. Verifică baremul, toleranța și enunțul.`,
    }[language];
    return { code: 'few-correct', message, answer: null };
  }
  if (!isClearlyNegative(discrimination)) return undefined;
  const message = {
    en: 'Students who do better on the rest of the set do worse here. Check the key.',
    ro: 'Studenții cu rezultate mai bune în restul setului au aici rezultate mai slabe. Verifică baremul.',
  }[language];
  return { code: 'negative-discrimination', message, answer: null };
}
