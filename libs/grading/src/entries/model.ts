// The key written as a student could type it, which is how reports show it.
import { Rational } from '@cotes/numerics';
import { modulus, NOISE, numeric, type Target } from '../accuracy';
import { inRows, rowLengthsOf, type Expected } from './expected';

const LARGEST_PLAIN_DENOMINATOR = 1000n;

function isPlain({ key, isZero }: Target): boolean {
  return isZero || (key.isExact && key.exactRe.denominator <= LARGEST_PLAIN_DENOMINATOR);
}

function entryText(target: Target, inFractions: boolean): string {
  const { key } = target;
  if (target.isZero) return '0';
  if (key.im !== 0) {
    const real = Math.abs(key.re) <= NOISE * modulus(key) ? 0 : key.re;
    return `${real} ${key.im < 0 ? '-' : '+'} ${Math.abs(key.im)}*i`;
  }
  const fraction = key.exactRe;
  const short = String(Number(key.re.toPrecision(15)));
  if (key.isExact && fraction.isInteger() && Math.abs(key.re) < 1e21) return fraction.toString();
  if (inFractions && !Rational.parse(short).equals(fraction)) return fraction.toString();
  const decimal = [short, String(key.re)].find((text) =>
    target.accepts(numeric(Rational.parse(text))),
  );
  return decimal ?? fraction.toString();
}

function entryLatex(text: string): string {
  return text
    .replace(/(\d+)\/(\d+)/, '\\frac{$1}{$2}')
    .replace(/e\+?(-?\d+)/g, ' \\times 10^{$1}')
    .replace('*i', '\\,i');
}

export function modelOf({ targets, layout }: Expected): { text: string; latex: string } {
  // One fraction among long decimals would look out of place.
  const inFractions = targets.every(isPlain);
  const texts = targets.map((target) => entryText(target, inFractions));
  const lengths = rowLengthsOf(layout);
  if (!lengths && !layout.shape) return { text: texts[0], latex: entryLatex(texts[0]) };
  const rows = inRows(texts, lengths ?? [texts.length]);
  const body = rows.map((row) => row.map(entryLatex).join(' & ')).join(' \\\\ ');
  return {
    text: `[${rows.map((row) => row.join(', ')).join('; ')}]`,
    latex: `\\begin{bmatrix} ${body} \\end{bmatrix}`,
  };
}
