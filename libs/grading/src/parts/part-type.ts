// What a type of part must provide. A new type is one file that exports a `PartType`, and one line
// in ./table.ts.
import type { Analysis, CaseGroupView, LocalText, PartView, Program } from '@cotes/contracts';
import type { Value } from '@cotes/expression';
import type { Rational } from '@cotes/numerics';
import type { Part, Path, Variant } from '@cotes/problems';
import type { Job, Run } from '@cotes/sandbox';
import type { Reading } from '../reading';

/** What a type adds to the view of a part. It is plain JSON, and never holds a key. */
export type PartDetails = Omit<
  PartView,
  'id' | 'type' | 'prompt' | 'maxPoints' | 'accuracy' | 'options' | 'caseGroups'
> & {
  accuracy?: LocalText;
  options?: { id: string; text: LocalText }[];
  caseGroups?: (Omit<CaseGroupView, 'title'> & { title: LocalText })[];
};

export interface Remark {
  code: string;
  message: LocalText;
}

/** A diagnosis. Where its code or message would give the key away, `hint` stands in for both. */
export interface Finding extends Remark {
  hint?: Remark;
}

export interface Judgement {
  /** The share of the part's points, from 0 to 1, or `pending` where a person must decide. */
  credit: Rational | 'pending';
  analysis: Analysis;
  /** Generic diagnoses. An authored mistake that fits the answer replaces them. */
  findings: Finding[];
}

/** What grading needs from its surroundings. Typed answers need nothing. */
export interface GradeOptions {
  /** Stops a grading that is no longer wanted. */
  signal?: AbortSignal;
  /** Runs programs. Grading one without it is an error. */
  sandbox?: { run(job: Job): Promise<Run> };
  /** Runs a program on the public cases alone, for no credit. */
  examplesOnly?: boolean;
}

/** Which key to compute: the true one, a mistake's, or one on the student's earlier answers. */
export interface KeyRequest {
  variant: Variant;
  /** The part's place in the problem file. */
  path: Path;
  /** A mistake's `answer` and its place, to be evaluated instead of the part's own. */
  mistake?: { source: string; path: Path };
  /** The values that replace the keys in `parts.ID`. */
  given?: ReadonlyMap<string, Value>;
}

export interface Key<Answer> {
  details: PartDetails;
  /** An answer that earns full marks, as a student could type it; absent where there is none. */
  model?: { text: string; latex: string };
  /** A model answer in words, for a part that a person marks. */
  modelAnswer?: LocalText;
  rubric?: { id: string; text: LocalText; points: string }[];
  /** Whether the answer is wholly right. Mistakes and carried errors are matched with this. */
  accepts(answer: Answer): boolean;
  /** Whether it agrees as far as its digits go, though they are too few for the tolerance. */
  resembles?(answer: Answer): boolean;
  judge(answer: Answer, options: GradeOptions): Judgement | Promise<Judgement>;
}

export interface PartType<Declared extends Part, Answer> {
  /** Reads text that is not blank. It sees no key, and never throws. */
  read(text: string, details: PartDetails): Reading<Answer>;
  /** Only for a type that takes programs. */
  readProgram?(program: Program, details: PartDetails): Reading<Answer>;
  /** Does all the work that does not depend on the answer. Throws `ProblemError`. */
  key(part: Declared, request: KeyRequest): Key<Answer>;
  /** The answer as `parts.ID` sees it. Without this, nothing is carried forward from the part. */
  toValue?(answer: Answer, details: PartDetails): Value;
}
