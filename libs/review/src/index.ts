export { type Attempt, type Grading, markOf } from './attempts';
export { Ledger } from './ledger';
export { answerFor, automaticOf, type Criteria } from './marks';
export { compare, regraded } from './regrading';
