// A lab as one variant has it, and the evaluation of its author's expressions on one case.
import { evaluate, isReal, parse, toDouble } from '@cotes/expression';
import type { Node, Scope, Value } from '@cotes/expression';
import { inField, type PartOf, type Path, type Variant } from '@cotes/problems';
import { authorFault, wrongKind } from '../authored';
import type { Remark } from '../parts/part-type';
import { resultsOfValue, type Results } from './results';

export class Lab {
  private readonly trees = new Map<string, Node>();

  constructor(
    readonly part: PartOf<'code'>,
    readonly variant: Variant,
    private readonly path: Path,
  ) {}

  /** Here and below, `field` leads from the part to where the source stands. */
  at(field: Path): Path {
    return [...this.path, ...field];
  }

  evaluate(source: string, field: Path, scope: Scope): Value {
    return inField(this.variant.problem, this.at(field), () => {
      const tree = this.trees.get(source) ?? parse(source);
      this.trees.set(source, tree);
      return evaluate(tree, scope);
    });
  }

  number(source: string, field: Path, scope: Scope): number {
    const value = this.evaluate(source, field, scope);
    if (isReal(value)) return toDouble(value);
    throw wrongKind(this.variant, this.at(field), 'a real number', value);
  }

  results(source: string, field: Path, scope: Scope): Results {
    const { results } = this.part.signature;
    const value = this.evaluate(source, field, scope);
    const read = resultsOfValue(value, results);
    if (read) return read;
    const types = results.map(({ type }) => type).join(', ');
    const wanted = results.length > 1 ? `the list [${types}]` : `one ${types} result`;
    throw wrongKind(this.variant, this.at(field), wanted, value);
  }

  answer(scope: Scope): Results {
    return this.results(this.part.answer, ['answer'], scope);
  }

  remark({ code, message }: Remark, field: Path): Remark {
    return { code, message: this.variant.render(message, this.at([...field, 'message'])) };
  }

  fault(field: Path, message: string): Error {
    return authorFault(this.variant, this.at(field), message);
  }
}
