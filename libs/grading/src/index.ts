export { checkProblem, type CheckOptions, type CheckResult } from './check-problem';
export { noPrograms, type ProgramTally } from './code/self-tests';
export { grade, UnknownPartError } from './grade';
export type { GradeOptions } from './parts/part-type';
export { prepare, type PreparedVariant } from './prepare';
export { readAnswers } from './preview';
export { presentReport, withholdSolutions, type FullPartReport, type FullReport } from './report';
export { presentView, viewOf, type VariantView } from './view';
