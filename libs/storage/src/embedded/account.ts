import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { StartFailure } from '../start-failure';

/** Who PostgreSQL runs as. Empty means the current user. */
export type Account = { uid: number; gid: number } | { uid?: undefined; gid?: undefined };

/** PostgreSQL refuses to run as root, so root runs it as the cluster's owner or a spare user. */
export function accountFor(home: string): Account {
  if (process.getuid?.() !== 0) return {};
  const owner = statSync(home, { throwIfNoEntry: false });
  if (owner && owner.uid !== 0) return { uid: owner.uid, gid: owner.gid };
  for (const name of ['postgres', 'nobody']) {
    const [uid, gid] = ['-u', '-g'].map((flag) => Number(spawnSync('id', [flag, name]).stdout));
    if (uid > 0) return { uid, gid };
  }
  throw new StartFailure('PostgreSQL cannot run as root, and there is no user "nobody" to run it.');
}
