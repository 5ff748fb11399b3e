import { addDays, instantOf, wallTimeOf } from './course-time';

const helsinki = 'Europe/Helsinki';

describe('course time', () => {
  it.each([
    ['2023-10-25T18:00', '2023-10-25T15:00:00.000Z'],
    ['2023-11-01 18:00:30', '2023-11-01T16:00:30.000Z'],
    ['2023-10-29T03:30+02:00', '2023-10-29T01:30:00.000Z'],
    ['2023-10-25T18:00:00.250Z', '2023-10-25T18:00:00.250Z'],
    ['2023-10-25T24:00', '2023-10-25T21:00:00.000Z'],
  ])('reads %s, and writes what reads back', (written, utc) => {
    const instant = instantOf(written, helsinki, 'dueAt');
    expect(instant.toISOString()).toBe(utc);
    expect(instantOf(wallTimeOf(instant, helsinki), helsinki, 'dueAt')).toEqual(instant);
  });

  it.each([
    ['2023-03-26T03:30', /skip/],
    ['2023-10-29T03:30', /twice; add \+03:00 or \+02:00/],
    ['2023-02-30T10:00', /not a date/],
  ])('refuses %s', (written, cause) => {
    expect(() => instantOf(written, helsinki, 'dueAt')).toThrow(cause);
  });

  it('keeps the time of day across a change of clocks', () => {
    const extended = addDays(new Date('2023-10-25T18:00+03:00'), 7, helsinki);
    expect(extended).toEqual(new Date('2023-11-01T18:00+02:00'));
  });
});
