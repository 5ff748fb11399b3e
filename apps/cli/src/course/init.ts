import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { parseCourseFile, rewriteFields } from '@cotes/problems';
import { BadInput, reportingInputErrors } from '../grading/input-errors';
import { writeFile } from './folder';

export interface InitFlags {
  id?: string;
  title?: string;
  timeZone?: string;
}

const SET = `id: week-1
title: Week 1
problems:
  - newton-step
# Students see the set once this is true.
published: false
# Each student gets their own numbers.
variantMode: seeded
attemptLimit: 5
# Times are in the course's time zone.
# dueAt: 2030-10-25T18:00
# closesAt: 2030-10-27T18:00
# lateCredits: [80, 50]
`;

const PROBLEM = `id: newton-step
title: One step of Newton's method
parameters:
  a: { printed: 2, draw: 'random_choice([2, 3, 5, 6, 7])' }
statement: |
  Take one step of Newton's method for $x^2 - @{a} = 0$, starting from $x_0 = 1$.
parts:
  - id: x1
    type: number
    prompt: $x_1 =$
    answer: (1 + a) / 2
    tolerance: { decimals: 4 }
solution: |
  $x_1 = 1 - (1 - @{a}) / 2 = @{(1 + a) / 2}$.
tests:
  - answers: { x1: 1.5 }
    expect: { x1: correct }
`;

export function init(folder: string, flags: InitFlags): Promise<void> {
  return reportingInputErrors(() => {
    const name = basename(resolve(folder));
    const words = name
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[a-z0-9]+/g);
    const course = rewriteFields('', {
      id: flags.id ?? words?.join('-') ?? 'my-course',
      title: flags.title ?? name,
      timeZone: flags.timeZone ?? new Intl.DateTimeFormat().resolvedOptions().timeZone,
    });
    parseCourseFile(course, 'course.yaml');
    const files = Object.entries({
      'course.yaml': course,
      '01-week-1/set.yaml': SET,
      '01-week-1/newton-step.yaml': PROBLEM,
    });
    const taken = files.map(([path]) => join(folder, path)).find(existsSync);
    if (taken) throw new BadInput(`${taken} exists already, so nothing was written.`);
    for (const [path, text] of files) {
      writeFile(folder, path, text);
      console.log(`Wrote ${join(folder, path)}`);
    }
    console.log(`Next: cotes check ${folder}, then cotes login SERVER and cotes push ${folder}`);
  });
}
