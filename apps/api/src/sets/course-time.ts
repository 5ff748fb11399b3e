// Times as instructors write them: on the wall clock of the course's time zone.
import { Refusal } from '@cotes/contracts';
import { DateTime } from 'luxon';

const MINUTE = "yyyy-MM-dd'T'HH:mm";

/** Refuses a time that a change of clocks skips or repeats, since either guess moves a deadline. */
export function instantOf(written: string, zone: string, field: string): Date {
  const refusal = (message: string): Refusal => Refusal.ofField(422, 'bad-time', field, message);
  const text = written.replace(' ', 'T');
  const time = DateTime.fromISO(text, { zone });
  if (!time.isValid || time.year < 1970 || time.year > 9000) {
    throw refusal(`${written} is not a date and time between 1970 and 9000`);
  }
  if (/(Z|[+-]\d\d:\d\d)$/.test(text)) return time.toJSDate();
  if (time.toFormat(MINUTE) !== DateTime.fromISO(text, { zone: 'UTC' }).toFormat(MINUTE)) {
    throw refusal(`clocks in ${zone} skip ${written}`);
  }
  const offsets = time.getPossibleOffsets().map((each) => each.toFormat('ZZ'));
  if (offsets.length > 1) {
    throw refusal(`clocks in ${zone} show ${written} twice; add ${offsets.join(' or ')}`);
  }
  return time.toJSDate();
}

/** The shortest text that `instantOf` reads as this instant. */
export function wallTimeOf(instant: Date, zone: string): string {
  const time = DateTime.fromJSDate(instant, { zone });
  const includeOffset = time.getPossibleOffsets().length > 1;
  return time.toISO({ suppressSeconds: true, suppressMilliseconds: true, includeOffset })!;
}

/** The same time of day, so many days later. */
export function addDays(instant: Date, days: number, zone: string): Date {
  return DateTime.fromJSDate(instant, { zone }).plus({ days }).toJSDate();
}
