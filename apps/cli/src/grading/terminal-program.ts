// What the terminal report adds for a program: its cases, and its numerical behaviour as small charts.
import type { Analysis, CaseReport, Convergence, Language, PartView } from '@cotes/contracts';
import { printable } from './input-errors';
import { figure, paint } from './terminal-style';

const WORDS = {
  en: {
    example: 'Example',
    hidden: 'Hidden case',
    returned: 'returned',
    expected: 'expected',
    error: 'error',
    allowed: 'allowed',
    calls: 'calls',
    printed: 'printed',
    iterates: 'iterate errors',
    order: 'Order of convergence',
    theory: 'in theory',
    step: 'step',
    method: 'method',
    rounding: 'rounding',
    weights: 'Weights on example',
    node: 'node',
    yours: 'yours',
    backward: 'Largest backward error',
    orthogonality: 'Largest loss of orthogonality',
  },
  ro: {
    example: 'Exemplul',
    hidden: 'Caz ascuns',
    returned: 'returnat',
    expected: 'corect',
    error: 'eroare',
    allowed: 'permis',
    calls: 'apeluri',
    printed: 'afișat',
    iterates: 'erori iterate',
    order: 'Ordin de convergență',
    theory: 'teoretic',
    step: 'pas',
    method: 'metodă',
    rounding: 'rotunjire',
    weights: 'Ponderile la exemplul',
    node: 'nod',
    yours: 'a ta',
    backward: 'Cea mai mare eroare inversă',
    orthogonality: 'Cea mai mare abatere de la ortogonalitate',
  },
} satisfies Record<Language, object>;
type Words = (typeof WORDS)[Language];

const COLUMN = 12;
const MAX_LINE = 160;
const MAX_PRINTED_LINES = 10;
const MAX_ITERATES = 10;

const mark = (isRight: boolean): string => (isRight ? paint('green', '✓') : paint('red', '✗'));

function clipped(text: string): string {
  const line = printable(text).replaceAll('\n', ' ');
  return line.length > MAX_LINE ? `${line.slice(0, MAX_LINE)}…` : line;
}

function row(...cells: (string | number | undefined)[]): string {
  const texts = cells.map((cell) => (typeof cell === 'number' ? figure(cell) : (cell ?? '–')));
  return `  ${texts.map((text) => text.padEnd(COLUMN)).join('')}`.trimEnd();
}

const fact = (label: string, text: string): string =>
  `  ${paint('dim', label.padEnd(16))}${clipped(text)}`;

function printedLines(text: string | undefined, words: Words): string[] {
  const lines = text?.trimEnd().split('\n', MAX_PRINTED_LINES) ?? [];
  return lines.map((line, k) => fact(k === 0 ? words.printed : '', line));
}

function caseLines(heading: string, report: CaseReport, words: Words): string[] {
  const { returned, expected, error, allowed, calls, iterationErrors: errors = [] } = report;
  const given = report.arguments?.map(({ name, value }) => `${name} = ${value}`).join(', ') ?? '';
  const facts = [
    [words.returned, returned],
    [words.expected, expected],
    [
      words.error,
      error !== undefined &&
        allowed !== undefined &&
        `${figure(error)} (${words.allowed} ${figure(allowed)})`,
    ],
    [words.calls, calls?.map(({ name, count }) => `${name}: ${count}`).join(', ')],
    [words.iterates, errors.slice(0, MAX_ITERATES).map(figure).join(', ')],
  ] as const;
  return [
    '',
    `${mark(report.status === 'passed')} ${heading}: ${clipped(given)}`,
    ...facts.flatMap(([label, text]) => (text ? [fact(label, text)] : [])),
    ...printedLines(report.printed, words),
  ];
}

/** A bar has two blocks for each correct decimal place, so its growth from row to row is the order. */
function convergenceLines({ points }: Convergence, words: Words): string[] {
  const bar = (error?: number): string =>
    error === undefined
      ? ''
      : '█'.repeat(Math.round(2 * Math.min(16, Math.max(0, -Math.log10(error)))));
  return [
    paint('dim', row(words.step, words.error, words.method, words.rounding)),
    ...points.map(({ step, error, methodError, roundingError }) =>
      row(step, error, methodError, roundingError, bar(error)),
    ),
  ];
}

function behaviourLines(analysis: Analysis, words: Words): string[] {
  const { observedOrder, expectedOrder, convergence, rule, backwardError, orthogonalityLoss } =
    analysis;
  const lines: string[] = [];
  const hasSeries = convergence?.points.some(({ error }) => error !== undefined);
  if (observedOrder !== undefined || hasSeries)
    lines.push('', `${words.order}: ${observedOrder ?? '–'} (${words.theory} ${expectedOrder})`);
  if (convergence && hasSeries) lines.push(...convergenceLines(convergence, words));
  if (rule) {
    lines.push(
      '',
      `${words.weights} ${rule.example + 1}`,
      paint('dim', row(words.node, words.yours, words.expected)),
    );
    for (const { x, weight, expected } of rule.nodes)
      lines.push(
        row(x, weight, expected, mark(Math.abs(weight - expected) <= 1e-9 * Math.abs(expected))),
      );
  }
  if (backwardError !== undefined) lines.push('', `${words.backward}: ${figure(backwardError)}`);
  if (orthogonalityLoss !== undefined)
    lines.push(`${words.orthogonality}: ${figure(orthogonalityLoss)}`);
  return lines;
}

export function programLines(analysis: Analysis, view: PartView, language: Language): string[] {
  const { caseGroups = [], examples = [], hiddenCases = [] } = analysis;
  // Where nothing ran, the diagnosis says it all.
  if (
    caseGroups.length === 0 ||
    [...examples, ...hiddenCases].every(({ status }) => status === 'skipped')
  )
    return [];
  const words = WORDS[language];
  const titleOf = (group: string): string =>
    view.caseGroups?.find(({ id }) => id === group)?.title ?? group;
  const failed = examples.findIndex(({ status }) => status === 'failed');
  const hidden = failed < 0 ? hiddenCases.find((each) => each.arguments) : undefined;
  return [
    '',
    ...caseGroups.map(
      ({ id, passed, cases }) =>
        `${mark(passed === cases)} ${`${passed}/${cases}`.padEnd(6)}${clipped(titleOf(id))}`,
    ),
    ...printedLines(analysis.printed, words),
    ...examples.flatMap((each, k) =>
      k === failed || each.printed ? caseLines(`${words.example} ${k + 1}`, each, words) : [],
    ),
    ...(hidden ? caseLines(words.hidden, hidden, words) : []),
    ...behaviourLines(analysis, words),
  ];
}
