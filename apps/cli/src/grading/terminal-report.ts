import type {
  Analysis,
  Language,
  PartReport,
  PartStatus,
  PartView,
  ProblemView,
  Report,
} from '@cotes/contracts';
import { printable } from './input-errors';
import { programLines } from './terminal-program';
import { figure, paint, type Style } from './terminal-style';

type Words = Record<Language, string>;

const STATUSES: Record<PartStatus, Words & { mark: string; style: Style }> = {
  correct: { mark: '✓', style: 'green', en: 'correct', ro: 'corect' },
  partial: { mark: '◐', style: 'yellow', en: 'partly correct', ro: 'parțial corect' },
  incorrect: { mark: '✗', style: 'red', en: 'incorrect', ro: 'greșit' },
  invalid: { mark: '?', style: 'yellow', en: 'could not be read', ro: 'nu a putut fi citit' },
  unanswered: { mark: '·', style: 'dim', en: 'unanswered', ro: 'fără răspuns' },
  pending: { mark: '…', style: 'cyan', en: 'waits for a person', ro: 'așteaptă corectarea' },
};

const LABELS = {
  readAs: { en: 'read as', ro: 'citit ca' },
  expected: { en: 'expected', ro: 'răspuns corect' },
  accuracy: { en: 'asked for', ro: 'se cere' },
  position: { en: 'at character', ro: 'la caracterul' },
  total: { en: 'Points', ro: 'Puncte' },
} satisfies Record<string, Words>;

/** The rest of the analysis is told by the diagnoses, or left to --json. */
const MEASUREMENTS: { [Name in keyof Analysis]?: Words } = {
  correctDigits: { en: 'correct digits', ro: 'cifre corecte' },
  absoluteError: { en: 'absolute error', ro: 'eroare absolută' },
  relativeError: { en: 'relative error', ro: 'eroare relativă' },
  wrongEntries: { en: 'wrong entries', ro: 'elemente greșite' },
  differsAt: { en: 'differs at', ro: 'diferă în' },
  residual: { en: 'residual', ro: 'reziduu' },
  backwardError: { en: 'backward error', ro: 'eroare inversă' },
  orthogonalityLoss: { en: 'orthogonality loss', ro: 'abatere ortogonală' },
  conditionNumber: { en: 'condition number', ro: 'condiționare' },
};

const LABEL_WIDTH = 20;
const MAX_VALUE_LENGTH = 400;

function written(value: unknown): string {
  if (typeof value === 'number') return figure(value);
  if (Array.isArray(value))
    return (value as number[][]).map((place) => `(${place.join(', ')})`).join(' ');
  if (typeof value !== 'object' || value === null) return String(value);
  return Object.entries(value)
    .map(([name, x]) => `${name} = ${x}`)
    .join(', ');
}

/** Drops Markdown's escapes and a final block's fences; a backslash before a letter belongs to LaTeX. */
function plain(markdown: string): string {
  const [words, , quoted] = markdown.trim().split(/\n\n(`{3,})\n/);
  const prose = words.replace(/\\([\\`*_$<&~(])/g, '$1');
  return printable(quoted ? `${prose}\n${quoted.replace(/\n`{3,}$/, '')}` : prose);
}

function score({ points, maxPoints }: Pick<Report, 'points' | 'maxPoints'>): string {
  return [points, maxPoints].map((x) => Number(x.toFixed(3))).join(' / ');
}

function detailsOf(part: PartReport, view: PartView, language: Language): string[] {
  const rows: [Words, unknown][] = [
    [LABELS.readAs, part.readAs],
    [LABELS.position, part.position === undefined ? undefined : String(part.position + 1)],
  ];
  if (!view.signature && (part.status === 'incorrect' || part.status === 'partial')) {
    rows.push([LABELS.expected, part.expected], [LABELS.accuracy, view.accuracy]);
    for (const [name, label] of Object.entries(MEASUREMENTS))
      rows.push([label, part.analysis[name as keyof Analysis]]);
  }
  const facts = rows.flatMap(([label, value]) => {
    if (value === undefined) return [];
    const text = printable(written(value)).replaceAll('\n', ' ');
    const short = text.length > MAX_VALUE_LENGTH ? `${text.slice(0, MAX_VALUE_LENGTH)}…` : text;
    return [paint('dim', label[language].padEnd(LABEL_WIDTH)) + short];
  });
  const reasons = part.diagnoses.map(
    ({ code, message }) => `→ ${plain(message).replace(/$/m, ` ${paint('dim', `[${code}]`)}`)}`,
  );
  const lines = [...facts, ...reasons, ...programLines(part.analysis, view, language)];
  return lines.map((line) => line && `    ${line.replaceAll('\n', '\n      ')}`);
}

export function terminalReport(view: ProblemView, report: Report, language: Language): string {
  const idWidth = Math.max(...report.parts.map(({ id }) => id.length));
  const statusWidth = Math.max(
    ...report.parts.map(({ status }) => STATUSES[status][language].length),
  );
  const parts = report.parts.flatMap((part, i) => {
    const { mark, style, [language]: status } = STATUSES[part.status];
    const heading = `${mark} ${part.id.padEnd(idWidth)}  ${status.padEnd(statusWidth)}  ${score(part)}`;
    return [paint(style, heading), ...detailsOf(part, view.parts[i], language)];
  });
  // With no answers, the reader wants to know what is asked.
  const isBlank = report.parts.every(({ status }) => status === 'unanswered');
  const prompts = view.parts.flatMap(({ id, prompt }) =>
    prompt ? [`${id}: ${prompt.trim()}`] : [],
  );
  const question = isBlank
    ? [printable([view.statement.trim(), '', ...prompts].join('\n')), '']
    : [];
  const total = paint('bold', `${LABELS.total[language]}: ${score(report)}`);
  return [paint('bold', printable(view.title)), '', ...question, ...parts, '', total].join('\n');
}
