import { join } from 'node:path';
import {
  type ApiClient,
  bankRoutes,
  type CourseFile,
  courseRoutes,
  fileRoutes,
  Refusal,
  setRoutes,
} from '@cotes/contracts';
import { kindOfFile, parseCourseFile } from '@cotes/problems';
import { BadInput, printable } from '../grading/input-errors';
import { connect, reportingServerErrors } from '../remote/connection';
import { courseFileOf, type Files, localFiles, remoteFiles } from './folder';
import { SyncRecord } from './sync-record';

export interface PushFlags {
  dryRun?: boolean;
  force?: boolean;
  prune?: boolean;
}

/** The course's time zone and its problems come before the sets that need them. */
const KINDS = ['course', 'problem', 'set'] as const;

const say = (line: string): void => console.log(printable(line));

class Push {
  private sent = 0;
  private failed = 0;
  private readonly record: SyncRecord;

  constructor(
    private readonly client: ApiClient,
    private readonly folder: string,
    private readonly course: string,
    private readonly flags: PushFlags,
  ) {
    this.record = new SyncRecord(folder, client.settings.origin, course);
  }

  async run(local: Files, before: Files): Promise<void> {
    let remote = before;
    for (const kind of KINDS) {
      for (const [key, file] of local) {
        if (kindOfFile(file.path) !== kind || !this.maySend(key, file, before.get(key))) continue;
        const current = remote.get(key);
        if (current?.digest === file.digest && current.path === file.path) {
          if (!this.flags.dryRun) this.record.agree(key, file);
        } else await this.attempt(file, 'Pushed', () => this.send(key, file, current));
      }
      // A new time zone changes what the times in untouched set files mean, so those go again.
      if (kind === 'course' && this.sent > 0 && !this.flags.dryRun)
        remote = await remoteFiles(this.client, this.course);
    }
    for (const [key, file] of [...before].reverse())
      if (!local.has(key)) await this.prune(key, file);
    if (this.failed > 0) throw new BadInput(`Not pushed: ${this.failed}. Pushed: ${this.sent}.`);
    if (this.sent === 0) say('Nothing to push.');
  }

  private maySend(key: string, file: CourseFile, remote: CourseFile | undefined): boolean {
    const changed = this.record.compare(key, file, remote);
    if (this.flags.force || changed === 'nowhere' || changed === 'here') return true;
    if (changed === 'on both sides') this.failed++;
    say(`${join(this.folder, file.path)} has changed ${changed}. Pull it, or push with --force.`);
    return false;
  }

  private async send(
    key: string,
    file: CourseFile,
    current: CourseFile | undefined,
  ): Promise<void> {
    const { behind } = await this.client.call(fileRoutes.save, {
      params: { course: this.course },
      body: { path: file.path, text: file.text, base: current?.digest ?? null },
    });
    this.record.agree(key, file);
    for (const set of behind)
      say(`The set ${set} stays on an older version of ${file.id} until you move or regrade it.`);
  }

  private async prune(key: string, file: CourseFile): Promise<void> {
    const { course, client, flags } = this;
    if (this.record.compare(key, undefined, file) !== 'here' && !(flags.force && flags.prune)) {
      return say(`The ${key} is on the server alone. Pull to get it.`);
    }
    if (!flags.prune) return say(`The ${key} is still on the server. --prune removes it.`);
    await this.attempt(file, 'Removed', async () => {
      if (kindOfFile(file.path) === 'set')
        await client.call(setRoutes.remove, { params: { course, set: file.id } });
      else
        await client.call(bankRoutes.update, {
          params: { course, problem: file.id },
          body: { archived: true },
        });
      this.record.agree(key, undefined);
    });
  }

  /** A refusal of one file does not hold up the others. */
  private async attempt(
    { path }: CourseFile,
    done: string,
    work: () => Promise<void>,
  ): Promise<void> {
    const file = join(this.folder, path);
    try {
      if (!this.flags.dryRun) await work();
      this.sent++;
      say(`${this.flags.dryRun ? `Would be ${done.toLowerCase()}` : done}: ${file}`);
    } catch (error) {
      if (!(error instanceof Refusal) || ![409, 413, 422].includes(error.status)) throw error;
      this.failed++;
      const isPlaced = error.more.errors?.[0].line !== undefined;
      for (const line of error.message.split('\n'))
        console.error(printable(`${file}:${isPlaced ? '' : ' '}${line}`));
    }
  }
}

export function push(folder: string, flags: PushFlags): Promise<void> {
  return reportingServerErrors(async () => {
    const local = localFiles(folder);
    const file = courseFileOf(local);
    if (!file)
      throw new BadInput(`There is no course.yaml in "${folder}". \`cotes init\` writes one.`);
    const { id, ...settings } = parseCourseFile(file.text, join(folder, file.path));
    const client = connect();
    const remote = await remoteFiles(client, id).catch((error: unknown) => {
      if (!(error instanceof Refusal && error.status === 404)) throw error;
    });
    if (remote) return new Push(client, folder, id, flags).run(local, remote);

    if (!flags.dryRun) await client.call(courseRoutes.create, { body: { slug: id, ...settings } });
    say(`${flags.dryRun ? 'Would create' : 'Created'} the course ${id}.`);
    const created: Files = flags.dryRun
      ? new Map<string, CourseFile>()
      : await remoteFiles(client, id);
    await new Push(client, folder, id, { ...flags, force: true }).run(local, created);
  });
}
