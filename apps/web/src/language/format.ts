import type { Language } from '@cotes/contracts';

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const UNITS = [
  ['day', 86_400_000, 2],
  ['hour', 3_600_000, 2],
  ['minute', 60_000, 0],
] as const;

export interface Format {
  /** With at most that many decimals, two unless told. */
  number: (value: number, decimals?: number) => string;
  /** With exactly that many decimals, so that a column lines up. */
  fixed: (value: number, decimals: number) => string;
  /** Of a share from 0 to 1. */
  percent: (share: number) => string;
  /** Three significant digits, with a power of ten where that is shorter. */
  scientific: (value: number) => string;
  /** Names the time zone when it is not the reader's own. */
  dateTime: (instant: string, timeZone?: string) => string;
  /** Such as `in 3 days`. */
  relative: (instant: string, now?: number) => string;
}

export function powerOfTen(exponent: number): string {
  const digits = String(Math.abs(exponent)).replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
  return `10${exponent < 0 ? '⁻' : ''}${digits}`;
}

export function formatIn(language: Language): Format {
  const locale = language === 'en' ? 'en-GB' : 'ro-RO';
  const numbers: Intl.NumberFormat[] = [];
  const percents = new Intl.NumberFormat(locale, { style: 'percent' });
  const significant = new Intl.NumberFormat(locale, { maximumSignificantDigits: 3 });
  const relative = new Intl.RelativeTimeFormat(locale, { numeric: 'always' });
  const ownZone = new Intl.DateTimeFormat().resolvedOptions().timeZone;
  const withMinus = (text: string): string => text.replace('-', '−');
  return {
    number(value, decimals = 2) {
      numbers[decimals] ??= new Intl.NumberFormat(locale, {
        maximumFractionDigits: decimals,
        signDisplay: 'negative',
      });
      return withMinus(numbers[decimals].format(value));
    },
    fixed(value, decimals) {
      const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
      return withMinus(value.toLocaleString(locale, { ...digits, signDisplay: 'negative' }));
    },
    percent: (share) => withMinus(percents.format(share)),
    scientific(value) {
      const [mantissa, exponent = 0] = value.toExponential(2).split('e').map(Number);
      if (Math.abs(exponent) < 3) return withMinus(significant.format(value));
      return `${withMinus(significant.format(mantissa))} × ${powerOfTen(exponent)}`;
    },
    dateTime(instant, timeZone = ownZone) {
      const date = new Date(instant);
      return date.toLocaleString(locale, {
        timeZone,
        timeZoneName: timeZone === ownZone ? undefined : 'short',
        year: date.getFullYear() === new Date().getFullYear() ? undefined : 'numeric',
        month: 'short',
        day: 'numeric',
        hour: '2-digit',
        minute: '2-digit',
      });
    },
    relative(instant, now = Date.now()) {
      const span = Date.parse(instant) - now;
      const [unit, length] = UNITS.find(([, size, least]) => Math.abs(span) >= size * least)!;
      // Rounded towards zero, so that a deadline never seems further off than it is.
      const count = Math.trunc(span / length);
      return count
        ? relative.format(count, unit)
        : relative.format(Math.trunc(span / 1000), 'second');
    },
  };
}
