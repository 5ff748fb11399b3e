import { join } from 'node:path';
import type { CourseFile } from '@cotes/contracts';
import { z } from 'zod';
import { readJsonFile } from '../remote/connection';
import { writeFile } from './folder';

const RECORD_FILE = '.cotes-sync.json';
const recordsSchema = z.record(z.string(), z.record(z.string(), z.string()));

/** Where a file has changed since both sides last agreed. To appear, move or go is to change. */
export type Changed = 'nowhere' | 'here' | 'on the server' | 'on both sides';

const stampOf = (file: CourseFile | undefined): string | undefined =>
  file && `${file.digest} ${file.path}`;

/** What a folder and one course on one server last agreed on. */
export class SyncRecord {
  private readonly records: z.infer<typeof recordsSchema>;
  private readonly stamps: Record<string, string>;

  constructor(
    private readonly folder: string,
    origin: string | undefined,
    course: string,
  ) {
    const cure = 'Delete it; files that differ from the server will then need --force.';
    this.records = readJsonFile(join(folder, RECORD_FILE), recordsSchema, cure) ?? {};
    this.stamps = this.records[`${origin}/${course}`] ??= {};
  }

  compare(key: string, local: CourseFile | undefined, remote: CourseFile | undefined): Changed {
    const [here, there, agreed] = [stampOf(local), stampOf(remote), this.stamps[key]];
    if (here === there) return 'nowhere';
    if (there === agreed) return 'here';
    return here === agreed ? 'on the server' : 'on both sides';
  }

  agree(key: string, file: CourseFile | undefined): void {
    const stamp = stampOf(file);
    if (stamp === this.stamps[key]) return;
    if (stamp) this.stamps[key] = stamp;
    else delete this.stamps[key];
    writeFile(this.folder, RECORD_FILE, `${JSON.stringify(this.records, null, 2)}\n`);
  }
}
