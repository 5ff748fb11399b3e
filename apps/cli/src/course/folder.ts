// A course's files here and on the server, each known by its kind and id so that it can move.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { type ApiClient, type CourseFile, fileRoutes } from '@cotes/contracts';
import { courseFiles, idOfFile, kindOfFile, readProblemText } from '@cotes/problems';
import { BadInput } from '../grading/input-errors';

/** By a key such as `problem cubic-root`. */
export type Files = Map<string, CourseFile>;

function keyed(files: CourseFile[]): Files {
  const found: Files = new Map();
  for (const file of files) {
    const key = `${kindOfFile(file.path)} ${file.id}`;
    const twin = found.get(key);
    if (twin) throw new BadInput(`${twin.path} and ${file.path} both hold the ${key}.`);
    found.set(key, file);
  }
  return found;
}

export function localFiles(folder: string): Files {
  return keyed(
    (existsSync(folder) ? courseFiles(folder) : []).map((file) => {
      const text = readProblemText(file);
      const digest = createHash('sha256').update(text).digest('hex');
      const path = relative(folder, file).replaceAll(sep, '/').normalize('NFC');
      return { path, id: idOfFile(text, file), text, digest };
    }),
  );
}

export function courseFileOf(files: Files): CourseFile | undefined {
  return [...files.values()].find(({ path }) => path === 'course.yaml');
}

export async function remoteFiles(client: ApiClient, course: string): Promise<Files> {
  const files: CourseFile[] = [];
  for (;;) {
    const page = await client.call(fileRoutes.list, {
      params: { course },
      query: { offset: files.length, limit: 500 },
    });
    // Parsing holds the server to paths inside the folder.
    const { items, total } = fileRoutes.list.response.parse(page);
    files.push(...items);
    if (items.length === 0 || files.length >= total) return keyed(files);
  }
}

export function writeFile(folder: string, path: string, text: string): void {
  const file = join(folder, path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}
