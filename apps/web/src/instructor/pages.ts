import type { CoursePage, TopPage } from '../shell';

const editor = (): ReturnType<CoursePage['load']> =>
  import('./authoring/editor-page').then((m) => m.EditorPage);

export const instructorPages: CoursePage[] = [
  {
    path: 'builder',
    access: 'staff',
    load: () => import('./sets/sets-page').then((m) => m.SetsPage),
    nav: { label: { en: 'Set builder', ro: 'Editor de teme' }, order: 50, also: 'regrades' },
  },
  {
    path: 'builder/:set',
    access: 'staff',
    load: () => import('./sets/set-page').then((m) => m.SetPage),
  },
  {
    path: 'bank',
    access: 'staff',
    load: () => import('./bank/bank-page').then((m) => m.BankPage),
    nav: { label: { en: 'Problem bank', ro: 'Banca de probleme' }, order: 60, also: 'new-problem' },
  },
  { path: 'bank/:problem', access: 'staff', load: editor },
  { path: 'new-problem', access: 'staff', load: editor },
  {
    path: 'roster',
    access: 'staff',
    load: () => import('./roster/roster-page').then((m) => m.RosterPage),
    nav: { label: { en: 'Roster', ro: 'Participanți' }, order: 70 },
  },
  {
    path: 'roster/import',
    access: 'instructor',
    load: () => import('./roster/import-page').then((m) => m.ImportPage),
  },
  {
    path: 'regrades',
    access: 'instructor',
    load: () => import('./regrades/regrades-page').then((m) => m.RegradesPage),
  },
  {
    path: 'regrades/:id',
    access: 'instructor',
    load: () => import('./regrades/regrade-page').then((m) => m.RegradePage),
  },
  {
    path: 'settings',
    access: 'instructor',
    load: () => import('./course/settings-page').then((m) => m.SettingsPage),
    nav: { label: { en: 'Settings', ro: 'Setări' }, order: 90 },
  },
];

export const instructorTopPages: TopPage[] = [
  {
    path: 'new-course',
    allows: ({ isAdmin, courses }) => isAdmin || courses.some(({ role }) => role === 'instructor'),
    label: { en: 'New course', ro: 'Curs nou' },
    load: () => import('./course/new-course-page').then((m) => m.NewCoursePage),
  },
  {
    path: 'users',
    allows: ({ isAdmin }) => isAdmin,
    label: { en: 'Accounts', ro: 'Conturi' },
    load: () => import('./roster/accounts-page').then((m) => m.AccountsPage),
  },
];
