// A backup is a gzip file, whose checksum finds any damage. It holds the line `cotes-backup 1`, then
// sections that each end in the line `\.`: first the contents, as JSON, and then each table's rows in
// the text format of PostgreSQL's COPY. It holds no SQL: the schema comes from the migrations it names.
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { z } from 'zod';
import { StartFailure } from '../start-failure';

const NAME = 'cotes-backup ';
export const FIRST_LINE = `${NAME}1\n`;
export const SECTION_END = '\\.\n';

const contentsSchema = z.object({
  takenAt: z.iso.datetime(),
  migrations: z.array(z.object({ name: z.string(), checksum: z.string() })).min(1),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()) })).min(1),
});
export type Contents = z.infer<typeof contentsSchema>;

const damaged = (cause: string): StartFailure =>
  new StartFailure(`The file is damaged, or is not a Cotes backup: ${cause}.`);

/** Reads a backup once from start to end, a piece at a time. */
export class BackupReader {
  private readonly chunks: AsyncIterator<Buffer>;
  /** What has been read and not yet given out. It always begins a line. */
  private rest = Buffer.alloc(0);

  constructor(file: string) {
    const unpacked = pipeline(createReadStream(file), createGunzip(), () => undefined);
    this.chunks = unpacked[Symbol.asyncIterator]();
  }

  async contents(): Promise<Contents> {
    while (this.rest.length < FIRST_LINE.length) await this.readMore();
    if (!this.startsWith(NAME)) throw damaged('it does not begin as one');
    if (!this.startsWith(FIRST_LINE)) {
      throw new StartFailure('The backup is in the format of a newer Cotes. Upgrade.');
    }
    this.rest = this.rest.subarray(FIRST_LINE.length);
    const pieces: Buffer[] = [];
    for await (const piece of this.section()) pieces.push(piece);
    try {
      return contentsSchema.parse(JSON.parse(Buffer.concat(pieces).toString()));
    } catch {
      throw damaged('its list of contents cannot be read');
    }
  }

  /** COPY doubles every backslash in a value, so no row looks like the end of a section. */
  async *section(): AsyncGenerator<Buffer> {
    while (!this.startsWith(SECTION_END)) {
      const end = this.rest.indexOf(`\n${SECTION_END}`);
      const length = 1 + (end < 0 ? this.rest.lastIndexOf('\n') : end);
      if (length > 0) yield this.rest.subarray(0, length);
      this.rest = this.rest.subarray(length);
      if (end < 0) await this.readMore();
    }
    this.rest = this.rest.subarray(SECTION_END.length);
  }

  /** The checksum comes last, so nothing that was read can be trusted before this. */
  async finish(): Promise<void> {
    if (this.rest.length > 0 || (await this.next())) throw damaged('it goes on after its end');
  }

  private startsWith(text: string): boolean {
    return this.rest.toString('latin1', 0, text.length) === text;
  }

  private async readMore(): Promise<void> {
    const chunk = await this.next();
    if (!chunk) throw damaged('it ends too early');
    this.rest = Buffer.concat([this.rest, chunk]);
  }

  private async next(): Promise<Buffer | undefined> {
    try {
      return (await this.chunks.next()).value as Buffer | undefined;
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code?.startsWith('Z_')) throw damaged(message);
      throw new StartFailure(`Cannot read the backup (${message}).`);
    }
  }
}
