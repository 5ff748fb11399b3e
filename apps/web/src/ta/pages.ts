import type { CoursePage } from '../shell';

export const taPages: CoursePage[] = [
  {
    path: 'dashboard',
    access: 'staff',
    load: () => import('./dashboard/dashboard-page').then((m) => m.DashboardPage),
    nav: { label: { en: 'Dashboard', ro: 'Panou' }, order: 10 },
  },
  {
    path: 'review',
    access: 'staff',
    load: () => import('./review/queue-page').then((m) => m.QueuePage),
    nav: { label: { en: 'Review', ro: 'De corectat' }, order: 20 },
  },
  {
    path: 'review/:id',
    access: 'staff',
    load: () => import('./review/task-page').then((m) => m.TaskPage),
  },
  {
    path: 'submissions',
    access: 'staff',
    load: () => import('./submissions/submissions-page').then((m) => m.SubmissionsPage),
    nav: { label: { en: 'Submissions', ro: 'Încercări' }, order: 30 },
  },
  {
    path: 'submissions/:id',
    access: 'staff',
    load: () => import('./submissions/submission-page').then((m) => m.SubmissionPage),
  },
  {
    path: 'gradebook',
    access: 'staff',
    load: () => import('./gradebook/gradebook-page').then((m) => m.GradebookPage),
    nav: { label: { en: 'Gradebook', ro: 'Catalog' }, order: 40 },
  },
  {
    path: 'audit',
    access: 'instructor',
    load: () => import('./audit/audit-page').then((m) => m.AuditPage),
    nav: { label: { en: 'Audit trail', ro: 'Jurnal' }, order: 80 },
  },
];
