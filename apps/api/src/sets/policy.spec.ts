import { markOf } from '@cotes/review';
import { creditOf, isReleased, termsOf } from './policy';

describe('late credit', () => {
  const lateCredits = [80, 50, 0];
  const credit = (timeZone: string, due: string, received: string) =>
    creditOf({ dueAt: new Date(due), lateCredits, timeZone }, new Date(received));

  it.each([
    ['on the deadline', 'UTC', '2024-01-10T12:00Z', '2024-01-10T12:00Z', 100],
    ['a millisecond late', 'UTC', '2024-01-10T12:00Z', '2024-01-10T12:00:00.001Z', 80],
    ['exactly a day late', 'Asia/Kathmandu', '2024-01-10T12:00Z', '2024-01-11T12:00Z', 80],
    ['beyond the list', 'UTC', '2024-01-10T12:00Z', '2024-03-01T00:00Z', 0],
    [
      'in a 25-hour day',
      'America/New_York',
      '2017-11-04T20:00-04:00',
      '2017-11-05T19:30-05:00',
      80,
    ],
    [
      'after a 23-hour day',
      'Europe/Bucharest',
      '2024-03-30T20:00+02:00',
      '2024-03-31T20:30+03:00',
      50,
    ],
    [
      'in the repeated hour',
      'America/New_York',
      '2017-11-05T01:45-04:00',
      '2017-11-05T01:15-05:00',
      80,
    ],
  ])('%s', (_name, zone, due, received, expected) => {
    expect(credit(zone, due, received)).toBe(expected);
  });

  it('scales exactly', () => {
    expect([markOf('10', 80), markOf('1/6', 30)].map(String)).toEqual(['8', '1/20']);
  });
});

describe('an extension', () => {
  const [monday, tuesday, friday] = [1, 2, 5].map((day) => new Date(Date.UTC(2024, 0, day)));
  const set = { dueAt: monday, closesAt: tuesday, attemptLimit: 2 };
  const terms = termsOf({
    ...set,
    extendedDueAt: friday,
    extendedClosesAt: null,
    extraAttempts: 1,
  });

  it('moves the closing time along with the due time, and adds attempts', () => {
    expect(terms).toEqual({ dueAt: friday, closesAt: friday, attemptLimit: 3 });
  });

  it('holds back the key from its student', () => {
    const wednesday = new Date(Date.UTC(2024, 0, 3));
    expect(isReleased('after_close', set, 0, wednesday)).toBe(true);
    expect(isReleased('after_close', terms, 3, wednesday)).toBe(false);
    expect([2, 3].map((graded) => isReleased('after_attempts', terms, graded, wednesday))).toEqual([
      false,
      true,
    ]);
  });
});
