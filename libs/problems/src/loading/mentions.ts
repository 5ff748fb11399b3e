// That an expression or a text mentions only what it may.
import type { LocalText } from '@cotes/contracts';
import { ExpressionError, freeNames, isBuiltIn, parse } from '@cotes/expression';
import type { Path } from '../fault';
import type { Part } from '../format/parts';
import { fieldOf, partReferences, PARTS } from '../variants/part-references';
import { placeholdersOf } from '../variants/template';

export type Complaint = [path: Path, message: string, offset?: number];

/** What an expression may mention. */
export interface Visible {
  names: string[];
  parts: Part[];
}

export function* repeats(ids: string[], path: Path): Generator<Complaint> {
  for (const [i, id] of ids.entries()) {
    if (ids.indexOf(id) < i) yield [[...path, i, 'id'], 'this id is already used'];
  }
}

export function* inText(
  text: LocalText | undefined,
  path: Path,
  visible: Visible,
): Generator<Complaint> {
  for (const [language, template] of Object.entries(text ?? {})) {
    const field = [...path, language];
    for (const { source, start, end } of placeholdersOf(template)) {
      if (template[end - 1] !== '}') yield [field, 'this @{ is never closed', start];
      else yield* inExpression(source, field, visible, start + 2);
    }
  }
}

export function* inExpression(
  source: string | undefined,
  path: Path,
  visible: Visible,
  offset: number = 0,
): Generator<Complaint> {
  if (source === undefined) return;
  try {
    const tree = parse(source);
    for (const name of freeNames(tree)) {
      if (name === PARTS || visible.names.includes(name) || isBuiltIn(name)) continue;
      const at = new RegExp(`(?<![\\w.])${name}(?!\\w)`).exec(source)?.index ?? 0;
      yield [path, `"${name}" is not defined before this point`, offset + at];
    }
    for (const { name, at = 0 } of partReferences(tree)) {
      const part = visible.parts.find(({ id }) => fieldOf(id) === name);
      if (part && 'answer' in part && part.type !== 'code') continue;
      const reason = part
        ? `a ${part.type} part has no single value`
        : 'no such part can be used here; a key may use earlier parts, and a question none';
      yield [path, `parts.${name}: ${reason}`, offset + at];
    }
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    yield [path, error.message, offset + (error.position ?? 0)];
  }
}
