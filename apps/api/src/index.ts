export { resetLink } from './accounts/reset-link';
export { type ApiOptions, type RunningApi, startApi } from './server';
export type { DemoAccounts } from './demo/demo-accounts.service';
