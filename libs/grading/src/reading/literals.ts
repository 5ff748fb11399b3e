// Decimal commas and grouped digits, rewritten so that only the decimal point is left.
import { refuse, refuseAmbiguous } from './refusal';
import type { Span } from './text';

/** What the surroundings say about `1,234`, which alone is either 1.234 or 1234. */
export type CommaMeans = 'decimal' | 'thousands' | 'either';

const THOUSANDS = [/^[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?$/, /^[1-9]\d?(?:,\d\d)+,\d{3}(?:\.\d*)?$/];
const DOTTED_THOUSANDS = /^[1-9]\d{0,2}(?:(?:\.\d{3})+,\d+|(?:\.\d{3}){2,})$/;
const SPACED = /^(?:\d+|[1-9]\d{0,2}(?:[ '_]\d{3})+)(?:[.,](?:\d*|(?:\d{3} )+\d{1,3}))?$/;
const POWER_OF_TEN = /^(?:e[+-]?\d|\s*[*×·⋅x]\s*10\s*(?:\^|\*\*|[⁻⁰¹²³⁴-⁹]))/i;

/** One run of digits and separators as a plain decimal. */
function plainDigits(run: string, at: number, comma: CommaMeans): string {
  if (/^[1-9]\d{0,2},\d{3}$/.test(run)) {
    const [decimal, grouped] = [run.replace(',', '.'), run.replace(',', '')];
    if (comma === 'decimal') return decimal;
    if (comma === 'thousands' && !run.endsWith('000')) return grouped;
    refuseAmbiguous(at + run.indexOf(','), decimal, grouped);
  }
  if (THOUSANDS.some((pattern) => pattern.test(run))) return run.replaceAll(',', '');
  if (DOTTED_THOUSANDS.test(run)) return run.replaceAll('.', '').replace(',', '.');
  if (SPACED.test(run)) return run.replace(/[ '_]/g, '').replace(',', '.');
  refuse(
    'bad-number',
    at + run.search(/\D/),
    'One number is expected here, written like 1234.5. Put an operator between two numbers.',
    'Aici se așteaptă un singur număr, scris ca 1234.5. Între două numere pune un operator.',
  );
}

const SEVERAL_ARGUMENTS =
  /(?:sum|prod|product|binomial|binom|comb|choose|ncr|min|max|tan2|log|root|pow|mod|gcd|lcm|(?<![a-z])c)\s*$/i;

/**
 * Rewrites the numbers of an expression, padding them so that positions hold. Between the brackets
 * of a function of several arguments a comma stays a comma.
 */
export function withPlainNumbers({ text, at }: Span, comma: CommaMeans): string {
  if (!/\d[, '_]\d|\.\d+\.\d/.test(text)) return text;
  const inArguments: boolean[] = [];
  const token = /[()]|(?<![\p{L}\d_.^])\d+(?:[.,'_]\d+| \d+)*/gu;
  return text.replace(token, (run: string, index: number) => {
    if (run === '(')
      inArguments.push(SEVERAL_ARGUMENTS.test(text.slice(Math.max(0, index - 12), index)));
    else if (run === ')') inArguments.pop();
    else if (!inArguments.at(-1) && !/^\d+(\.\d+)?$/.test(run)) {
      const end = index + run.length;
      // `1 100/3` and `2.125 10^3` are two numbers each, on which the parser has its own say.
      if (run.includes(' ') && /^(?:[/^⁻⁰¹²³⁴-⁹]|\*\*)/.test(text.slice(end, end + 2))) return run;
      const scientific = POWER_OF_TEN.test(text.slice(end, end + 12));
      return plainDigits(run, at + index, scientific ? 'decimal' : comma).padStart(run.length);
    }
    return run;
  });
}
