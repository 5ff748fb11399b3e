import type { CoursePage } from '../shell';

export const studentPages: CoursePage[] = [
  {
    path: '',
    access: 'member',
    load: async () => (await import('./sets/sets-page')).SetsPage,
    nav: { label: { en: 'Exercises', ro: 'Exerciții' }, order: 0 },
  },
  {
    path: 'sets/:set',
    access: 'member',
    load: async () => (await import('./sets/set-page')).SetPage,
  },
  {
    path: 'sets/:set/problems/:problem',
    access: 'member',
    load: async () => (await import('./solving/problem-page')).ProblemPage,
  },
];
