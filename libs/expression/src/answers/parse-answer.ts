import { elementaryName } from '../elementary-names';
import { checkTree, visitFreeNames } from '../symbolic/walk';
import { normalise } from '../syntax/normalise';
import { checkLength, numberNode } from '../syntax/tokens';
import type { Node } from '../tree';
import { AnswerLexer } from './answer-lexer';
import { AnswerParser } from './answer-parser';
import { unknownName } from './complaints';
import { spelling, Vocabulary } from './vocabulary';

export interface AnswerOptions {
  variables?: readonly string[];
  /** Elementary functions that the answer may not use, by any of their names. */
  forbid?: readonly string[];
  /** Reads `1,5` as 1.5, except between the arguments of a function that takes several. */
  decimalComma?: boolean;
  /** Takes any other letter (`t`, `alpha`, `c_1`) as a variable, apart from `e`, `i` and `pi`. */
  freeLetters?: boolean;
}

const MAX_LENGTH = 4000;
const PLAIN_NUMBER = /^(-?)(\d+(?:\.\d*)?(?:[eE][+-]?\d+)?)$/;
/** The second argument of `sum` or `prod`, which must be known before its first is split. */
const INDEX = /[,;]\s*(\p{L}\w*)\s*(?=[,;])/gu;
const CONSTANTS = ['pi', 'e', 'i', 'inf'];

/** Reads one scalar expression as a student types or pastes it. Names come out canonical. */
export function parseAnswer(raw: string, options: AnswerOptions = {}): Node {
  checkLength(raw, MAX_LENGTH);
  const plain = PLAIN_NUMBER.exec(raw);
  if (plain) {
    const operand = numberNode(plain[2], plain[1].length);
    return plain[1] ? { kind: 'unary', operator: '-', operand, at: 0 } : operand;
  }
  const { variables = [], forbid = [], decimalComma = false, freeLetters = false } = options;
  const source = normalise(raw);
  const indices = /sum|prod/i.test(source.text)
    ? [...source.text.matchAll(INDEX)].map((match) => spelling(match[1]))
    : [];
  const vocabulary = new Vocabulary(variables, indices, freeLetters);
  const tokens = new AnswerLexer(source, vocabulary, decimalComma).run();
  const banned = new Set(forbid.map((name) => elementaryName(name) ?? name));
  const node = new AnswerParser(tokens, banned).whole();
  checkTree(node);
  if (indices.length > 0 && !freeLetters) {
    visitFreeNames(node, ({ name, at }, called) => {
      if (!called && !variables.includes(name) && !CONSTANTS.includes(name))
        throw unknownName(name, variables, at);
    });
  }
  return node;
}
