// The stored report, and the one place that decides what its reader may see.
import {
  localise,
  openAnalysisSchema,
  type Analysis,
  type FeedbackLevel,
  type LocalText,
  type PartReport,
  type PartStatus,
  type Report,
} from '@cotes/contracts';
import { Rational } from '@cotes/numerics';
import type { Finding, Key } from './parts/part-type';

export interface FullPartReport {
  id: string;
  status: PartStatus;
  /** An exact fraction, such as `1/6`. */
  points: string;
  maxPoints: string;
  readAs?: string;
  position?: number;
  expected?: { text: string; latex: string };
  /** A model answer in words, where there is no key. */
  modelAnswer?: LocalText;
  analysis: Analysis;
  findings: Finding[];
  rubric?: Key<unknown>['rubric'];
  /** Present when a person gave the points, with what the grader had given. */
  mark?: {
    criteria: { id: string; points: string }[];
    comment: string;
    automatic: { status: PartStatus; points: string };
  };
}

/** Everything that grading found, in every language, as plain JSON. It holds the keys. */
export interface FullReport {
  points: string;
  maxPoints: string;
  parts: FullPartReport[];
  solution?: LocalText;
}

export interface Reader {
  level: FeedbackLevel;
  language: string;
}

/** A list of what may be shown, so that a new measurement stays hidden until it is put on it. */
const OPEN_MEASUREMENTS = new Set(Object.keys(openAnalysisSchema.shape));

function toNumber(points: string): number {
  return points.includes('/') ? Rational.parse(points).toNumber() : Number(points);
}

function visibleAnalysis(analysis: Analysis, level: FeedbackLevel): Analysis {
  if (level === 'full') return analysis;
  if (level === 'verdict') return {};
  return Object.fromEntries(
    Object.entries(analysis).filter(([name]) => OPEN_MEASUREMENTS.has(name)),
  );
}

function presentPart(part: FullPartReport, { level, language }: Reader): PartReport {
  // Why an answer cannot be read says nothing of the key, and the student needs it at every level.
  const findings = level === 'verdict' && part.status !== 'invalid' ? [] : part.findings;
  const shown: PartReport = {
    id: part.id,
    status: part.status,
    points: toNumber(part.points),
    maxPoints: toNumber(part.maxPoints),
    analysis: visibleAnalysis(part.analysis, level),
    diagnoses: findings.map((finding) => {
      const { code, message } = level === 'full' ? finding : (finding.hint ?? finding);
      return { code, message: localise(message, language) };
    }),
  };
  if (part.readAs !== undefined) shown.readAs = part.readAs;
  if (part.position !== undefined) shown.position = part.position;
  if (part.mark) {
    const criteria = part.mark.criteria.map(({ id, points }) => ({ id, points: toNumber(points) }));
    shown.mark = { criteria, comment: part.mark.comment };
  }
  if (level !== 'full') return shown;
  if (part.rubric) {
    shown.rubric = part.rubric.map(({ id, text, points }) => ({
      id,
      text: localise(text, language),
      points: toNumber(points),
    }));
  }
  if (part.modelAnswer) shown.expected = localise(part.modelAnswer, language);
  if (part.expected) {
    shown.expected = part.expected.text;
    shown.expectedLatex = part.expected.latex;
  }
  return shown;
}

/** For a reader whose set has not opened its solutions, whatever their feedback level. */
export function withholdSolutions(full: FullReport): void {
  delete full.solution;
  for (const { analysis } of full.parts) delete analysis.modelSolution;
}

export function presentReport(full: FullReport, reader: Reader): Report {
  const report: Report = {
    points: toNumber(full.points),
    maxPoints: toNumber(full.maxPoints),
    parts: full.parts.map((part) => presentPart(part, reader)),
  };
  if (full.solution && reader.level === 'full')
    report.solution = localise(full.solution, reader.language);
  return report;
}
