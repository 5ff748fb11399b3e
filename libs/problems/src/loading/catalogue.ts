import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { ProblemError } from '../fault';
import { kindOfFile } from '../folder/files';
import { parseProblem, type Problem } from '../problem';
import { decodeProblem } from './decode';
import { MAX_PROBLEM_LENGTH } from './yaml';

export class ProblemNotFound extends Error {
  override readonly name = 'ProblemNotFound';
}

/** Found by climbing, because the code runs both from its sources and from the bundle. */
export function shippedCourseFolder(): string {
  for (let folder = __dirname; folder !== dirname(folder); folder = dirname(folder)) {
    const course = join(folder, 'courses', 'numerical-analysis');
    if (existsSync(course)) return course;
  }
  throw new ProblemNotFound('This installation has no courses/numerical-analysis folder.');
}

/** The file itself, or the YAML files under a folder, in the order of their paths. */
export function courseFiles(path: string): string[] {
  if (!existsSync(path)) throw new ProblemNotFound(`There is no file or folder "${path}".`);
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .filter((entry) => entry.isDirectory() || /\.ya?ml$/i.test(entry.name))
    .map(({ name }) => join(path, name))
    .sort()
    .flatMap(courseFiles);
}

/** The file itself, or the problem files under a folder. */
export function problemFiles(path: string): string[] {
  return courseFiles(path).filter((file) => file === path || kindOfFile(file) === 'problem');
}

export function readProblemText(file: string): string {
  // Four bytes a character is the most that any encoding takes.
  if (statSync(file).size > 4 * MAX_PROBLEM_LENGTH) {
    const message = `a problem may have at most ${MAX_PROBLEM_LENGTH} characters`;
    throw new ProblemError([{ file, line: 1, column: 1, message }]);
  }
  return decodeProblem(readFileSync(file), file);
}

/** A shipped problem by its id, or else any problem by the path of its file. */
export function loadProblem(idOrPath: string): Problem {
  const file =
    problemFiles(shippedCourseFolder()).find(
      (path) => basename(path, extname(path)) === idOrPath,
    ) ?? idOrPath;
  if (file.includes('\0') || !existsSync(file) || !statSync(file).isFile()) {
    throw new ProblemNotFound(`"${idOrPath}" is neither the id of a shipped problem nor a file.`);
  }
  return parseProblem(readProblemText(file), file);
}

export function loadProblems(path: string): Problem[] {
  return problemFiles(path).map((file) => parseProblem(readProblemText(file), file));
}

export function shippedProblems(): Problem[] {
  return loadProblems(shippedCourseFolder());
}
