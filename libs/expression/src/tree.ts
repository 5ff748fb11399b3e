import type { Rational } from '@cotes/numerics';

export type UnaryOperator = '-' | '!' | 'not' | "'";
export type BinaryOperator =
  '+' | '-' | '*' | '/' | '^' | '<' | '<=' | '>' | '>=' | '==' | '!=' | 'and' | 'or';

/** A parsed expression. `at` is the offset in the text, for messages; built trees have none. */
export type Node = { at?: number } & (
  | {
      kind: 'number';
      value: Rational;
      /** The digits as typed, where it was a literal. */ text?: string;
    }
  | { kind: 'string'; value: string }
  | { kind: 'name'; name: string }
  | { kind: 'unary'; operator: UnaryOperator; operand: Node }
  | { kind: 'binary'; operator: BinaryOperator; left: Node; right: Node }
  | { kind: 'call'; callee: Node; args: Node[] }
  | { kind: 'lambda'; parameters: string[]; body: Node }
  | { kind: 'list'; items: Node[] }
  | { kind: 'range'; from: Node; to: Node }
  | { kind: 'index'; target: Node; indices: Node[] }
  | { kind: 'field'; target: Node; name: string }
);
