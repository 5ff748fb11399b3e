import { elementaryName } from '../elementary-names';
import { asSeries, type Series } from '../symbolic/walk';
import { GREEK } from '../syntax/normalise';
import type { BinaryOperator, Node } from '../tree';
import { Level, operatorLevel } from './source';

interface Piece {
  tex: string;
  level: number;
  /** Ends in `\sin x` or a sum, which would swallow a factor written after it. */
  open?: 'function' | 'series';
}

const GREEK_NAMES = new Set(GREEK.values());
const table = (entries: Record<string, string>): Map<string, string> =>
  new Map(Object.entries(entries));
const SYMBOLS = table({
  inf: '\\infty',
  eps: '\\varepsilon',
  epsilon: '\\varepsilon',
  phi: '\\varphi',
});
const RELATIONS = table({
  '<=': '\\le',
  '>=': '\\ge',
  '==': '=',
  '!=': '\\ne',
  and: '\\land',
  or: '\\lor',
});
const OPERATORS = table({
  log10: '\\log_{10}',
  log2: '\\log_{2}',
  gamma: '\\Gamma',
  sign: '\\operatorname{sgn}',
  re: '\\operatorname{Re}',
  im: '\\operatorname{Im}',
});
const ESCAPES = table({
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
});
const BUILT_IN = /^(a?(sin|cos|tan)|cot|sec|csc|sinh|cosh|tanh|coth|ln|exp|min|max|arg)$/;
/** Functions that are written without brackets round a single letter or number. */
const BARE = /^(a?(sin|cos|tan|cot|sec|csc)h?|ln|log10|log2)$/;

const atom = (tex: string): Piece => ({ tex, level: Level.atom });

function fenced(tex: string, left: string = '(', right: string = ')'): string {
  const tall = /\\(frac|sum|prod|binom|begin)/.test(tex) || (left === '|' && tex.includes('|'));
  return tall ? `\\left${left}${tex}\\right${right}` : `${left}${tex}${right}`;
}

function atLeast(piece: Piece, level: number): Piece {
  return piece.level < level ? atom(fenced(piece.tex)) : piece;
}

function textToLatex(text: string): string {
  return `\\text{${text.replace(/[\\^~{}$&#%_]/g, (c) => ESCAPES.get(c) ?? `\\${c}`)}}`;
}

function nameToLatex(name: string): string {
  const word = (text: string): string =>
    SYMBOLS.get(text) ??
    (GREEK_NAMES.has(text)
      ? `\\${text}`
      : /^(.|\d+)$/.test(text) && text !== '_'
        ? text
        : `\\mathrm{${text.replaceAll('_', '\\_')}}`);
  const [, stem, subscript] = /^([A-Za-z]+)(?:_|(?=\d))([A-Za-z\d]+)$/.exec(name) ?? [];
  return stem ? `${word(stem)}_{${word(subscript)}}` : word(name);
}

function number({ value, text }: Node & { kind: 'number' }): Piece {
  if (value.numerator < 0n && text === undefined)
    return { tex: `-${toLatex({ kind: 'number', value: value.neg() })}`, level: Level.sign };
  if (text === undefined && !value.isInteger())
    return { tex: `\\frac{${value.numerator}}{${value.denominator}}`, level: Level.power };
  const [digits, exponent] = (text ?? value.toString()).split(/e/i);
  const mantissa = digits.replace(/^\./, '0.').replace(/\.$/, '');
  if (exponent === undefined) return atom(mantissa);
  const scale = `10^{${Number(exponent)}}`;
  if (mantissa === '1') return { tex: scale, level: Level.power };
  return { tex: `${mantissa} \\times ${scale}`, level: Level.product };
}

/** Brackets a term that begins with a minus, which must not follow an operator. */
function unsigned(piece: Piece, level: number): Piece {
  return atLeast(piece, piece.tex.startsWith('-') ? Infinity : level);
}

function product(left: Node, right: Node): Piece {
  const first = piece(left);
  const a = atLeast(first, first.open === 'series' ? Infinity : Level.product);
  const b = unsigned(piece(right), Level.product);
  const swallowed = a.open === 'function' && !(right.kind === 'call' && b.open === 'function');
  const dot = swallowed || /^(\d|\\frac)/.test(b.tex) || a.tex.endsWith('!');
  return { tex: `${a.tex}${dot ? ' \\cdot ' : ' '}${b.tex}`, level: Level.product, open: b.open };
}

function fraction(top: Node, bottom: Node): Piece {
  if (top.kind === 'unary' && top.operator === '-')
    return { tex: `-\\frac{${toLatex(top.operand)}}{${toLatex(bottom)}}`, level: Level.sign };
  const { tex, level } = piece(top);
  const signed = tex.startsWith('-') && level >= Level.product;
  const bar = `\\frac{${signed ? tex.slice(1) : tex}}{${toLatex(bottom)}}`;
  return signed ? { tex: `-${bar}`, level: Level.sign } : { tex: bar, level: Level.power };
}

function power(base: Node, exponent: Node): Piece {
  // Small stacked fractions are hard to read, so a simple one is written with a slash.
  const raised = toLatex(exponent).replace(/^(-?)\\frac\{(\w+)\}\{(\w+)\}$/, '$1$2/$3');
  if (base.kind === 'call' && base.callee.kind === 'name' && /^\d+$/.test(raised)) {
    const name = elementaryName(base.callee.name);
    if (name && BARE.test(name)) return applied(name, base.args, `^{${raised}}`);
  }
  return { tex: `${atLeast(piece(base), Level.atom).tex}^{${raised}}`, level: Level.power };
}

function infix(operator: BinaryOperator, left: Node, right: Node): Piece {
  const level = operatorLevel(operator);
  const a = atLeast(piece(left), level === Level.comparison ? level + 1 : level);
  const b =
    level === Level.sum
      ? unsigned(piece(right), operator === '+' ? level : level + 1)
      : atLeast(piece(right), level + 1);
  return { tex: `${a.tex} ${RELATIONS.get(operator) ?? operator} ${b.tex}`, level };
}

const commas = (nodes: Node[]): string => nodes.map(toLatex).join(', ');

function applied(name: string, args: Node[], raised: string = ''): Piece {
  const full = /^a(sin|cos|tan|cot|sec|csc)h?$/.test(name) ? `arc${name.slice(1)}` : name;
  const head =
    OPERATORS.get(name) ?? (BUILT_IN.test(name) ? `\\${full}` : `\\operatorname{${full}}`);
  const simple = args.length === 1 && (args[0].kind === 'name' || args[0].kind === 'number');
  if (simple && BARE.test(name) && piece(args[0]).level === Level.atom)
    return { tex: `${head}${raised} ${commas(args)}`, level: Level.power, open: 'function' };
  return {
    tex: `${head}${raised}${fenced(commas(args))}`,
    level: raised ? Level.power : Level.atom,
  };
}

function series({ operation, term, index, from, to }: Series): Piece {
  const limits = `_{${nameToLatex(index)}=${toLatex(from)}}^{${toLatex(to)}}`;
  const body = unsigned(piece(term), Level.product).tex;
  return { tex: `\\${operation}${limits} ${body}`, level: Level.product, open: 'series' };
}

function cases(node: Node): string {
  const isIf = node.kind === 'call' && node.callee.kind === 'name' && node.callee.name === 'if';
  if (!isIf || node.args.length !== 3) return `${toLatex(node)} & \\text{otherwise}`;
  const [condition, then, otherwise] = node.args;
  return `${toLatex(then)} & ${toLatex(condition)} \\\\ ${cases(otherwise)}`;
}

function factorial(operand: Node, marks: string): Piece {
  return { tex: atLeast(piece(operand), Level.atom).tex + marks, level: Level.postfix };
}

function call(node: Node & { kind: 'call' }): Piece {
  const { callee, args } = node;
  const loop = asSeries(node);
  if (loop) return series(loop);
  const own = callee.kind === 'name' ? callee.name : '';
  const name = elementaryName(own);
  if (own === 'if' && args.length === 3) return atom(`\\begin{cases} ${cases(node)} \\end{cases}`);
  if (!name) return atom(atLeast(piece(callee), Level.postfix).tex + fenced(commas(args)));
  if (name === 'binomial' && args.length === 2)
    return atom(`\\binom{${toLatex(args[0])}}{${toLatex(args[1])}}`);
  switch (args.length === 1 ? name : undefined) {
    case 'sqrt':
    case 'cbrt':
      return { tex: `\\sqrt${name === 'cbrt' ? '[3]' : ''}{${commas(args)}}`, level: Level.power };
    case 'exp':
      return power({ kind: 'name', name: 'e' }, args[0]);
    case 'abs':
      return atom(fenced(commas(args), '|', '|'));
    case 'floor':
    case 'ceil':
      return atom(fenced(commas(args), `\\l${name} `, `\\r${name}`));
    case 'conj':
      return atom(`\\overline{${commas(args)}}`);
    case 'factorial':
    case 'factorial2':
      return factorial(args[0], name === 'factorial' ? '!' : '!!');
    default:
      return applied(name, args);
  }
}

/** A matrix in brackets, or a triangular table without them. */
export function rowsToLatex(rows: string[][]): string {
  const body = rows.map((row) => row.join(' & ')).join(' \\\\ ');
  const frame = rows.every((row) => row.length === rows[0].length) ? 'pmatrix' : 'matrix';
  return `\\begin{${frame}} ${body} \\end{${frame}}`;
}

function list(items: Node[]): Piece {
  const rows = items.flatMap((row) => (row.kind === 'list' ? [row.items] : []));
  if (rows.length === 0 || rows.length < items.length) return atom(fenced(commas(items)));
  return atom(rowsToLatex(rows.map((row) => row.map(toLatex))));
}

function unary({ operator, operand }: Node & { kind: 'unary' }): Piece {
  if (operator === '!') return factorial(operand, '!');
  const inner = piece(operand);
  if (operator === "'") return { tex: `${atLeast(inner, Level.atom).tex}'`, level: Level.postfix };
  if (operator === 'not')
    return { tex: `\\lnot ${atLeast(inner, Level.atom).tex}`, level: Level.not };
  const { tex, open } = unsigned(inner, Level.product);
  return { tex: `-${tex}`, level: Level.sign, open };
}

function piece(node: Node): Piece {
  switch (node.kind) {
    case 'number':
      return number(node);
    case 'string':
      return atom(textToLatex(node.value));
    case 'name':
      return atom(nameToLatex(node.name));
    case 'unary':
      return unary(node);
    case 'binary':
      if (node.operator === '*') return product(node.left, node.right);
      if (node.operator === '/') return fraction(node.left, node.right);
      if (node.operator === '^') return power(node.left, node.right);
      return infix(node.operator, node.left, node.right);
    case 'call':
      return call(node);
    case 'lambda': {
      const names = node.parameters.map(nameToLatex).join(', ');
      const head = node.parameters.length === 1 ? names : `(${names})`;
      return { tex: `${head} \\mapsto ${toLatex(node.body)}`, level: Level.lambda };
    }
    case 'list':
      return list(node.items);
    case 'range':
      return { tex: `${toLatex(node.from)}, \\ldots, ${toLatex(node.to)}`, level: Level.range };
    case 'index':
      return atom(`{${atLeast(piece(node.target), Level.atom).tex}}_{${commas(node.indices)}}`);
    case 'field':
      return atom(`${atLeast(piece(node.target), Level.atom).tex}.${textToLatex(node.name)}`);
  }
}

/** A tree as a mathematician would write it, without the enclosing dollars. */
export function toLatex(node: Node): string {
  return piece(node).tex;
}
