import { writeFileSync } from 'node:fs';
import { functionReference } from '../libs/expression/src/library/reference';

writeFileSync('docs/functions.md', functionReference());
