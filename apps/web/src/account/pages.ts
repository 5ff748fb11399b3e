import type { TopPage } from '../shell';

export const accountPages: TopPage[] = [
  { path: 'account', load: async () => (await import('./account-page')).AccountPage },
];
