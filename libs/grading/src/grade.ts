import type { Analysis, Answers, LocalText, PartStatus } from '@cotes/contracts';
import { Rational } from '@cotes/numerics';
import { carryForward } from './marking/carrying';
import { explainByMistake } from './marking/mistakes';
import { combineRulings, withPartialCredit } from './marking/rulings';
import type { GradeOptions, Judgement } from './parts/part-type';
import type { PreparedPart, PreparedVariant } from './prepare';
import { readAnswer, unknownPartMessage } from './preview';
import type { Refusal } from './reading';
import type { FullPartReport, FullReport } from './report';
import { storable } from './storable';

export class UnknownPartError extends Error {
  override readonly name = 'UnknownPartError';
}

/** A refusal is plain text, and a diagnosis is Markdown. */
function asMarkdown(text: LocalText): LocalText {
  const escape = (words: string): string =>
    storable(words).replace(/[\\`*_$<&~]|(?<=\])\(/g, '\\$&');
  return Object.fromEntries(Object.entries(text).map(([code, words]) => [code, escape(words)]));
}

/** JSON has no infinity; a measurement that overflowed is left out. */
function finiteOnly(analysis: Analysis): Analysis {
  for (const name of Object.keys(analysis) as (keyof Analysis)[]) {
    const value = analysis[name];
    if (value === undefined || (typeof value === 'number' && !Number.isFinite(value)))
      delete analysis[name];
  }
  return analysis;
}

function statusOf(credit: Judgement['credit']): PartStatus {
  if (credit === 'pending') return 'pending';
  if (credit.equals(Rational.ONE)) return 'correct';
  return credit.isZero() ? 'incorrect' : 'partial';
}

function blankReport({ part, key, maxPoints }: PreparedPart): FullPartReport {
  const report: FullPartReport = {
    id: part.id,
    status: 'unanswered',
    points: '0',
    maxPoints: maxPoints.toString(),
    analysis: {},
    findings: [],
  };
  if (key.model) report.expected = key.model;
  if (key.modelAnswer) report.modelAnswer = key.modelAnswer;
  if (key.rubric) report.rubric = key.rubric;
  return report;
}

function refusedReport(part: PreparedPart, { code, position, message }: Refusal): FullPartReport {
  const findings = [{ code, message: asMarkdown(message) }];
  return { ...blankReport(part), status: 'invalid', position, findings };
}

/** Throws `UnknownPartError`, or `ProblemError` for a fault of the author's; never for an answer. */
export async function grade(
  prepared: PreparedVariant,
  answers: Answers,
  options: GradeOptions = {},
): Promise<FullReport> {
  const reports = new Map<string, FullPartReport>();
  const read = new Map<string, unknown>();
  for (const id of Object.keys(answers)) {
    if (!prepared.parts.has(id))
      throw new UnknownPartError(unknownPartMessage(id, [...prepared.parts.keys()]).en);
  }
  for (const [id, part] of prepared.parts) {
    const reading = Object.hasOwn(answers, id)
      ? readAnswer(part.type, answers[id], part.key.details)
      : undefined;
    const report = reading?.ok === false ? refusedReport(part, reading) : blankReport(part);
    reports.set(id, report);
    if (!reading?.ok) continue;
    read.set(id, reading.value);
    report.readAs = storable(reading.readAs);
  }

  const rulings = combineRulings(prepared.properties, read);
  const right = new Set<string>();
  let points = Rational.ZERO;
  for (const [id, answer] of read) {
    options.signal?.throwIfAborted();
    const part = prepared.parts.get(id)!;
    const ruling = rulings.get(id);
    let judgement = ruling
      ? await withPartialCredit(ruling, part, answer, options)
      : await part.key.judge(answer, options);
    if (statusOf(judgement.credit) === 'correct') right.add(id);
    else if (judgement.credit !== 'pending')
      judgement =
        carryForward(part, prepared, read, right) ?? explainByMistake(part, answer, judgement);
    const earned =
      judgement.credit === 'pending' ? Rational.ZERO : part.maxPoints.mul(judgement.credit);
    points = points.add(earned);
    const report = reports.get(id)!;
    report.status = statusOf(judgement.credit);
    report.points = earned.toString();
    report.analysis = finiteOnly(judgement.analysis);
    report.findings = judgement.findings;
  }

  const full: FullReport = {
    points: points.toString(),
    maxPoints: prepared.maxPoints.toString(),
    parts: [...reports.values()],
  };
  if (prepared.solution) full.solution = prepared.solution;
  return full;
}
