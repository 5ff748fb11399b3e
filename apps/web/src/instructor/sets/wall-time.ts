import { DateTime } from 'luxon';

const OFFSET = /(Z|[+-]\d\d:\d\d)$/;

export interface WallTime {
  /** As a `datetime-local` input holds it. */
  clock: string;
  /** Two, in order, when a change of clocks repeats this time; otherwise none. */
  offsets: string[];
  /** Empty unless the text settles it. */
  offset: string;
}

/** Takes an instant from the server, or what was typed, which has no offset. */
export function wallTimeOf(text: string | null, zone: string): WallTime {
  const time = DateTime.fromISO(text ?? '', { zone });
  // While a year is being typed, it passes through values that are not dates.
  if (!text || !time.isValid) return { clock: text ?? '', offsets: [], offset: '' };
  const possible = time.getPossibleOffsets().map((each) => each.toFormat('ZZ'));
  const offsets = possible.length > 1 ? possible : [];
  // A time that clocks skip stays as typed, for the server to refuse.
  if (!OFFSET.test(text)) return { clock: text, offsets, offset: '' };
  const clock = time
    .minus(time.millisecond)
    .toISO({ includeOffset: false, suppressSeconds: true, suppressMilliseconds: true });
  return { clock, offsets, offset: time.toFormat('ZZ') };
}
