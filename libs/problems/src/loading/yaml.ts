import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit } from 'yaml';
import type { Document, Node, Scalar } from 'yaml';
import { ProblemError, type Fault, type Path, type Place } from '../fault';

export const MAX_PROBLEM_LENGTH = 500_000;
const MAX_ALIASES = 1000;

export interface YamlFile {
  /** The content, with every number left as the text that the author wrote. */
  data: unknown;
  /** Where a field is, or the nearest one around it; `offset` counts into the field's own text. */
  locate: (path: Path, offset?: number) => Place;
}

const HINTS: Record<string, string> = {
  BAD_DQ_ESCAPE: 'put LaTeX in single quotes, or after "|" on its own lines',
  BLOCK_AS_IMPLICIT_KEY: 'quote a value that holds ": ", or check the indentation',
  BAD_SCALAR_START: 'quote a value that starts with this character',
  UNEXPECTED_TOKEN: 'quote an expression that goes on after a closing bracket',
  MULTIPLE_DOCS: 'a file holds one problem',
};

export function readYaml(source: string, file: string): YamlFile {
  const refuse = (message: string): ProblemError =>
    new ProblemError([{ file, line: 1, column: 1, message }]);
  if (source.length > MAX_PROBLEM_LENGTH) {
    throw refuse(`a problem may have at most ${MAX_PROBLEM_LENGTH} characters`);
  }
  const text = source
    .replace(/^\uFEFF/, '')
    .replace(/\r\n?/g, '\n')
    .normalize('NFC');
  const lineCounter = new LineCounter();
  const document = parseDocument(text, {
    lineCounter,
    prettyErrors: false,
    version: '1.2',
    logLevel: 'error',
  });
  const placeOf = (offset: number): Place => {
    const { line, col } = lineCounter.linePos(offset);
    return { file, line: Math.max(line, 1), column: Math.max(col, 1) };
  };

  // Errors after the first are mostly its echoes.
  const error = document.errors[0] ?? document.warnings[0];
  if (error) {
    const cause = error.code === 'MULTIPLE_DOCS' ? 'A second document starts here' : error.message;
    const message = [cause, HINTS[error.code]].filter(Boolean).join('; ');
    throw new ProblemError([{ ...placeOf(error.pos[0]), message }]);
  }

  const faults: Fault[] = [];
  visit(document, {
    Scalar(_, node) {
      if (typeof node.value === 'number') node.value = node.source;
      const message = scalarFault(node, text);
      if (message) faults.push({ ...placeOf(node.range?.[0] ?? 0), message });
    },
    Alias(_, node, ancestors) {
      const target = node.resolve(document);
      if (target && !ancestors.includes(target)) return;
      const message = target
        ? 'an alias cannot stand inside its own anchor'
        : `no anchor &${node.source} comes before this; quote a value that starts with *`;
      faults.push({ ...placeOf(node.range?.[0] ?? 0), message });
    },
  });
  if (faults.length > 0) throw new ProblemError(faults);

  try {
    return {
      data: document.toJS({ maxAliasCount: MAX_ALIASES }),
      locate: (path, offset) => placeOf(offsetOf(document, text, path, offset)),
    };
  } catch (cause) {
    if (cause instanceof ReferenceError) throw refuse('the aliases expand too far');
    throw cause;
  }
}

function scalarFault(node: Scalar, text: string): string | undefined {
  if (typeof node.value !== 'string' || !node.range) return undefined;
  if (node.value.includes('\0')) return 'text cannot hold a NUL character';
  if (node.type !== 'QUOTE_DOUBLE') return undefined;
  // In double quotes YAML silently turns \frac into a form feed and "rac".
  const raw = text.slice(node.range[0], node.range[1]).replaceAll('\\\\', '');
  const maths = raw.split(/\$+/).filter((_, i) => i % 2 === 1);
  const command = /\\[abefnrtvLNP][a-z]+/.exec(maths.join(' '));
  return command ? `${command[0]} is lost in double quotes; ${HINTS.BAD_DQ_ESCAPE}` : undefined;
}

function offsetOf(document: Document, text: string, path: Path, inner?: number): number {
  let node: Node | null | undefined = document.contents;
  let start = node?.range?.[0] ?? 0;
  for (const step of path) {
    if (isAlias(node)) node = node.resolve(document);
    let mark: unknown;
    let next: unknown;
    if (isMap(node)) {
      const pair = node.items.find(({ key }) => isScalar(key) && String(key.value) === step);
      [mark, next] = [pair?.key, pair?.value];
    } else if (isSeq(node) && typeof step === 'number') {
      mark = next = node.items[step];
    }
    if (!isNode(mark)) break;
    start = mark.range?.[0] ?? start;
    node = isNode(next) ? next : undefined;
  }
  if (inner === undefined || !isScalar(node) || !node.range) return start;
  return offsetInScalar(text, node, node.range[0], node.range[1], inner);
}

/** Folding and indentation change only white space, so the other characters can be counted. */
function offsetInScalar(
  text: string,
  node: Scalar,
  from: number,
  to: number,
  inner: number,
): number {
  let offset = from;
  if (node.type?.startsWith('BLOCK')) offset = text.indexOf('\n', from);
  if (node.type?.startsWith('QUOTE')) offset++;
  let visible = String(node.value).slice(0, inner).replace(/\s/g, '').length;
  for (; offset < to; offset++) {
    if (/\S/.test(text[offset]) && visible-- === 0) break;
  }
  return offset;
}
