// Authored diagnoses: named wrong methods, run on the student's variant and matched by result.
import { Rational } from '@cotes/numerics';
import { ProblemError, type Mistake, type Part, type Path } from '@cotes/problems';
import { wrongKind } from '../authored';
import type { Finding, Judgement, Key, KeyRequest, PartType } from '../parts/part-type';
import type { PreparedPart } from '../prepare';

interface Outcome {
  key: Key<unknown>;
  finding: Finding;
}

export interface PreparedMistake {
  declared: Mistake;
  path: Path;
  /** Absent where `when` rules the mistake out, or it broke down. */
  outcome?: Outcome;
  /** A wrong method that breaks down must not hold up grading; `checkProblem` reports it. */
  failure?: ProblemError;
}

export function prepareMistakes(
  part: Part,
  type: PartType<Part, unknown>,
  request: KeyRequest,
): PreparedMistake[] {
  const { variant } = request;
  const outcomeOf = ({ code, answer, message, when }: Mistake, path: Path): Outcome | undefined => {
    const applies = when === undefined || variant.evaluate(when, [...path, 'when']);
    if (applies === false) return undefined;
    if (applies !== true) throw wrongKind(variant, [...path, 'when'], 'true or false', applies);
    return {
      key: type.key(part, { ...request, mistake: { source: answer, path: [...path, 'answer'] } }),
      finding: { code, message: variant.render(message, [...path, 'message']) },
    };
  };
  // A program's mistakes are matched case by case, as it is judged.
  return ('mistakes' in part && part.type !== 'code' ? part.mistakes : []).map((declared, i) => {
    const path = [...request.path, 'mistakes', i];
    try {
      return { declared, path, outcome: outcomeOf(declared, path) };
    } catch (failure) {
      if (failure instanceof ProblemError) return { declared, path, failure };
      throw failure;
    }
  });
}

/** Puts the author's explanation, and any credit that goes with it, in place of generic ones. */
export function explainByMistake(
  part: PreparedPart,
  answer: unknown,
  judgement: Judgement,
): Judgement {
  const matched = part.mistakes.filter(({ outcome }) => outcome?.key.accepts(answer));
  // Digits that fit the true key as well are no evidence of a mistake.
  const fitting =
    matched.length > 0 || part.mistakes.length === 0 || part.key.resembles?.(answer)
      ? matched
      : part.mistakes.filter(({ outcome }) => outcome?.key.resembles?.(answer));
  const finding = fitting[0]?.outcome?.finding;
  if (!finding || judgement.credit === 'pending') return judgement;

  const shares = matched.map(({ declared }) => declared.credit).sort((a, b) => a.compare(b));
  const share = shares[0] ?? Rational.ZERO;
  // Where two different mistakes give this answer, naming either would be a guess.
  const isCertain = fitting.every(({ declared }) => declared.code === finding.code);
  return {
    credit: share.compare(judgement.credit) > 0 ? share : judgement.credit,
    analysis: judgement.analysis,
    findings: isCertain ? [finding] : judgement.findings,
  };
}
