import { describePath, ProblemError, type Fault, type Path, type Place } from './fault';
import { problemFile, type ProblemFile } from './format/problem';
import { complaintsOf, wordIssue } from './loading/issues';
import { referenceComplaints } from './loading/references';
import { readYaml } from './loading/yaml';

export interface Problem extends ProblemFile {
  /** The file as written, which is what a version stores. */
  text: string;
  /** Where a field is in the file; `offset` counts into the field's own text. */
  locate: (path: Path, offset?: number) => Place;
}

export function faultAt(
  file: Pick<Problem, 'locate'>,
  path: Path,
  message: string,
  offset?: number,
): Fault {
  const field = path.length > 0 ? `${describePath(path)}: ` : '';
  return { ...file.locate(path, offset), message: field + message };
}

/** Reads a problem and checks all that can be checked without evaluating anything. */
export function parseProblem(text: string, fileName: string): Problem {
  const yaml = readYaml(text, fileName);
  const { data, error } = problemFile.safeParse(yaml.data, { error: wordIssue });
  const complaints = data
    ? referenceComplaints(data)
    : error.issues.flatMap((issue) => complaintsOf(issue, yaml.data));
  if (data && complaints.length === 0) return { ...data, text, locate: yaml.locate };
  const faults = complaints.map(([path, message, offset]) => faultAt(yaml, path, message, offset));
  throw new ProblemError(faults.sort((a, b) => a.line - b.line || a.column - b.column));
}
