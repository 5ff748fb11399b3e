/** The way from the top of a problem file to one of its fields. */
export type Path = readonly (string | number)[];

export interface Place {
  file: string;
  line: number;
  column: number;
}

export interface Fault extends Place {
  message: string;
}

/** A fault of the author's. It never counts against a student. */
export class ProblemError extends Error {
  override readonly name = 'ProblemError';

  constructor(readonly faults: Fault[]) {
    super(faults.map(describeFault).join('\n'));
  }

  /** Without this, the faults' own fields are lost on the way out of a worker thread. */
  toJSON(): object {
    return { name: this.name, message: this.message, faults: this.faults };
  }
}

/** In the form that editors and terminals turn into a link. */
export function describeFault({ file, line, column, message }: Fault): string {
  return `${file}:${line}:${column}: ${message}`;
}

export function describePath(path: Path): string {
  return path
    .map((step, i) => (typeof step === 'number' ? `[${step + 1}]` : i ? `.${step}` : step))
    .join('');
}
