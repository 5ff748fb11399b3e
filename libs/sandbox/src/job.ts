import type { Program, ProgramLanguage, Signature } from '@cotes/contracts';
import type { Node } from '@cotes/expression';

/** A function to hand to the program, as closed elementary trees such as `toFormula` gives. */
export interface FunctionArgument {
  /** The reals that it takes, or the components of the vector that it takes. */
  variables: string[];
  /** One tree for a real, a list for a vector, rows for a matrix. */
  body: Node | Node[] | Node[][];
}

export type Argument = number | number[] | number[][] | FunctionArgument;

export interface Job {
  program: Program;
  signature: Signature;
  /** The arguments of each call, in the order of the signature. The program can read them all. */
  cases: Argument[][];
  /** Library routines that the function may not use, such as `numpy.linalg.solve` or `\`. */
  forbid?: Partial<Record<ProgramLanguage, string[]>>;
  /** Processor time for all the cases together. Left out, 5 seconds. */
  cpuSeconds?: number;
}

/** A value as it came: null is nothing, and `other` names a type that is not a real number. */
export type Returned = number | null | { other: string } | Returned[];

/** Something that the student's program did wrong. Faults of ours throw `SandboxError`. */
export interface Fault {
  kind:
    | 'compile'
    /** No function has the signature's name and parameters. */
    | 'missing'
    /** The message is the routine's name, as the job lists it. */
    | 'forbidden'
    /** An exception. */
    | 'error'
    /** A fatal signal, or tampering with the results. */
    | 'crash'
    | 'exit'
    | 'time'
    | 'memory'
    | 'recursion'
    | 'output';
  /** The toolchain's own words, or a short English sentence. May be the student's own text. */
  message: string;
  /** In the student's source, from 1. */
  line?: number;
}

export interface Calls {
  /** Evaluations: a call on an array counts once for each entry. */
  count: number;
  /** The arguments of the first evaluations, up to 2,048 numbers in all. */
  points: number[][];
}

export type CaseResult = {
  /** By the name of the function parameter. Empty if the program died in this case. */
  calls: Record<string, Calls>;
  printed: string;
} & (
  | { status: 'returned'; /** Several results come as a list. */ value: Returned }
  | { status: 'failed'; fault: Fault }
  /** The run had stopped before this case. */
  | { status: 'skipped' }
);

export interface Run {
  /** One for each case of the job. */
  cases: CaseResult[];
  /** What stopped the run early. The case that was under way, if any, fails with it too. */
  fault?: Fault;
  /** What the program's top level printed. */
  printed: string;
}

export type Availability = { language: ProgramLanguage } & (
  | { available: true }
  | { available: false; reason: string; /** A command that mends it. */ remedy?: string }
);

/** A fault of ours or of the problem's author, never the student's: try the submission again. */
export class SandboxError extends Error {
  override readonly name = 'SandboxError';
}
