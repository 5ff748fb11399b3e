import { type Account, accountRoutes, ApiClient, Refusal } from '@cotes/contracts';
import { chooseLanguage } from '../language';
import { Store } from '../state';

export interface Session {
  account?: Account;
  /** The account stays known, so that the page keeps its state under the sign-in dialog. */
  expired?: boolean;
}

export const session = new Store<Session>({});

export function adoptAccount(account: Account): void {
  const known = session.get().account;
  // Nothing of one person's may stay on the page, or be saved, under another's name.
  if (known && known.id !== account.id) return location.reload();
  if (account.language) chooseLanguage(account.language);
  session.set({ account });
}

/** Asks who is signed in. Call it after changing the caller's own courses. */
export async function refreshAccount(): Promise<void> {
  try {
    adoptAccount(await new ApiClient().call(accountRoutes.read, {}));
  } catch (error) {
    if (!(error instanceof Refusal && error.status === 401)) throw error;
    session.set({ ...session.get(), expired: true });
  }
}
