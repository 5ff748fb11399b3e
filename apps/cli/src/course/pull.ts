import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { BadInput, printable } from '../grading/input-errors';
import { connect, reportingServerErrors } from '../remote/connection';
import { courseFileOf, localFiles, remoteFiles, writeFile } from './folder';
import { SyncRecord } from './sync-record';

export interface PullFlags {
  course?: string;
  force?: boolean;
}

export function pull(folder: string, flags: PullFlags): Promise<void> {
  return reportingServerErrors(async () => {
    const local = localFiles(folder);
    const course = courseFileOf(local)?.id ?? flags.course;
    if (!course)
      throw new BadInput(`There is no course.yaml in "${folder}". Name the course with --course.`);
    if (flags.course && flags.course !== course)
      throw new BadInput(`"${folder}" holds the course ${course}, not ${flags.course}.`);
    const client = connect();
    const remote = await remoteFiles(client, course);
    const record = new SyncRecord(folder, client.settings.origin, course);

    const wanted = new Set<string>();
    const conflicts: string[] = [];
    for (const key of new Set([...remote.keys(), ...local.keys()])) {
      const changed = record.compare(key, local.get(key), remote.get(key));
      if (changed === 'nowhere') record.agree(key, remote.get(key));
      else if (changed === 'on the server' || (flags.force && remote.has(key))) wanted.add(key);
      else if (changed === 'on both sides' && remote.has(key)) conflicts.push(key);
      // Edited here and removed there: it is kept, and counts as new.
      else if (changed === 'on both sides') record.agree(key, undefined);
    }
    // Each file that stays may stand in the way of another, so this repeats until none does.
    for (let size = -1; size !== wanted.size && !flags.force;) {
      size = wanted.size;
      const staying = new Set(
        [...local].flatMap(([key, { path }]) => (wanted.has(key) ? [] : path.toLowerCase())),
      );
      for (const key of wanted) {
        if (!staying.has(remote.get(key)?.path.toLowerCase() ?? '')) continue;
        wanted.delete(key);
        conflicts.push(key);
      }
    }

    // Old places are cleared first, since two files may have swapped theirs.
    for (const key of wanted) {
      const old = local.get(key);
      if (!old || old.path === remote.get(key)?.path) continue;
      rmSync(join(folder, old.path));
      console.log(printable(`Removed: ${join(folder, old.path)}`));
    }
    for (const key of wanted) {
      const file = remote.get(key);
      if (file) {
        writeFile(folder, file.path, file.text);
        console.log(printable(`Pulled: ${join(folder, file.path)}`));
      }
      record.agree(key, file);
    }
    if (conflicts.length > 0) {
      const lines = conflicts.map(
        (key) => `${join(folder, remote.get(key)!.path)} has changed on both sides.`,
      );
      throw new BadInput(
        [...lines, 'Yours are kept. Commit them, pull with --force, and merge.'].join('\n'),
      );
    }
    if (wanted.size === 0) console.log('Nothing to pull.');
  });
}
