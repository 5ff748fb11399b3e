export { readMatrix, readTable, readVector } from './arrays';
export type { Reading, Refusal } from './refusal';
export { readNumber, type ReadingOptions } from './scalar';
export { TypedNumber, type Digits } from './typed-number';

// For the part types that have a notation of their own.
export { groupsOf, splitOutside } from './brackets';
export { parseSpan, refusing } from './expression';
export { readGrid } from './grid';
export { refuse } from './refusal';
export { vectorShape } from './shape';
export { blank, cut, readText, withoutLabel, type Span } from './text';
export { TRANSPOSE, unwrap } from './wrapping';
