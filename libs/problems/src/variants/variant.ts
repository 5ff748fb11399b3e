import type { LocalText } from '@cotes/contracts';
import { evaluate, parse, RecordValue, toFormula } from '@cotes/expression';
import type { Node, Scope, Value } from '@cotes/expression';
import type { Path } from '../fault';
import { literalChoice, type Part } from '../format/parts';
import type { Problem } from '../problem';
import type { VariantValues } from './draw';
import { fieldOf, partReferences, PARTS } from './part-references';
import { evaluateField, extend, inField } from './scope';
import { fillTemplate } from './template';

/** A student's own answers, by part id, to stand in `parts.ID` in place of the keys. */
export type Given = ReadonlyMap<string, Value>;

/** A problem with its parameters fixed. Whatever fails here throws `ProblemError`. */
export class Variant {
  /** The parameters and the definitions. */
  readonly scope: Scope = new Map();
  private readonly keys = new Map<string, Value>();

  constructor(
    readonly problem: Problem,
    readonly values: VariantValues,
  ) {
    for (const [name, { printed }] of Object.entries(problem.parameters)) {
      // A later version may turn a constant into a parameter; earlier students saw the printed one.
      const value = Object.hasOwn(values, name)
        ? evaluateField(problem, values[name], ['parameters', name], new Map())
        : evaluateField(problem, printed, ['parameters', name, 'printed'], this.scope);
      this.scope = extend(this.scope, name, value);
    }
    for (const [name, source] of Object.entries(problem.define)) {
      this.scope = extend(
        this.scope,
        name,
        evaluateField(problem, source, ['define', name], this.scope),
      );
    }
  }

  /** A formula's key is a function of its variables, and a choice's is an id or a list of ids. */
  key(partId: string): Value {
    const key = this.keys.get(partId) ?? this.answer(partId, ...this.answerField(partId));
    this.keys.set(partId, key);
    return key;
  }

  /** Evaluates the part's `answer`, or that of one of its mistakes, in the way of the part's type. */
  answer(partId: string, source: string, path: Path, given?: Given): Value {
    const part = this.part(partId);
    const literal = part.type === 'choice' ? literalChoice(part, source) : undefined;
    if (literal !== undefined) return literal;
    const parameters = variablesOf(part);
    return this.withTree(source, path, without(given, partId), (body, scope) =>
      evaluate(parameters.length > 0 ? { kind: 'lambda', parameters, body } : body, scope),
    );
  }

  /** The key of a formula part, or another expression in its variables, as a closed tree. */
  formula(partId: string, field?: { source: string; path: Path }, given?: Given): Node {
    const [source, path] = field ? [field.source, field.path] : this.answerField(partId);
    const variables = variablesOf(this.part(partId));
    return this.withTree(source, path, without(given, partId), (tree, scope) =>
      toFormula(tree, scope, variables),
    );
  }

  evaluate(source: string, path: Path, given?: Given): Value {
    return this.withTree(source, path, given, (tree, scope) => evaluate(tree, scope));
  }

  /** The earlier parts that this one's key is computed from, and so carries errors from. */
  dependencies(partId: string): string[] {
    const part = this.part(partId);
    if (!('answer' in part)) return [];
    if (part.type === 'choice' && literalChoice(part, part.answer) !== undefined) return [];
    return this.partsIn(parse(part.answer));
  }

  /** Fills each `@{expression}`. */
  render(text: LocalText, path: Path): LocalText {
    const fill = (template: string, field: Path): string =>
      inField(this.problem, field, () =>
        fillTemplate(template, ({ source, start }) =>
          this.withTree(source, field, undefined, evaluate, start + 2),
        ),
      );
    return Object.fromEntries(
      Object.entries(text).map(([language, template]) => [
        language,
        fill(template, [...path, language]),
      ]),
    );
  }

  private withTree<T>(
    source: string,
    path: Path,
    given: Given | undefined,
    work: (tree: Node, scope: Scope) => T,
    offset?: number,
  ): T {
    const run = (): T => {
      const tree = parse(source);
      const answers = this.partsIn(tree).map(
        (id) => [fieldOf(id), given?.get(id) ?? this.key(id)] as const,
      );
      return work(tree, extend(this.scope, PARTS, new RecordValue(new Map(answers))));
    };
    return inField(this.problem, path, run, offset);
  }

  private partsIn(tree: Node): string[] {
    const names = new Set(partReferences(tree).map(({ name }) => name));
    return this.problem.parts.map(({ id }) => id).filter((id) => names.has(fieldOf(id)));
  }

  private part(partId: string): Part {
    const part = this.problem.parts.find(({ id }) => id === partId);
    if (!part) throw new RangeError(`${this.problem.id} has no part ${partId}.`);
    return part;
  }

  private answerField(partId: string): [string, Path] {
    const part = this.part(partId);
    if (!('answer' in part)) throw new RangeError(`A ${part.type} part has no single key.`);
    return [part.answer, ['parts', this.problem.parts.indexOf(part), 'answer']];
  }
}

function variablesOf(part: Part): string[] {
  return part.type === 'formula' ? Object.keys(part.variables) : [];
}

/** A mistake may start from its own part's key, which must never be the answer being judged. */
function without(given: Given | undefined, partId: string): Given | undefined {
  return given && new Map([...given].filter(([id]) => id !== partId));
}
