export { partsOf, type Check, type CheckOf } from './checks';
export { CALLS, CASE_INDEX, isPublic, programOf, VISITED, weightOf, type CaseGroup } from './code';
export { maxPointsOf, type Domain, type Mistake, type Part, type PartOf } from './parts';
export type { ProblemFile, SelfTest } from './problem';
export { DEFAULT_TOLERANCE, EXACT, type Tolerance } from './tolerance';
