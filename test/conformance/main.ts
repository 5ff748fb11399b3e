// npm run conformance -- DIR [SUITE...]. DIR holds other people's data: peer-cases/ and nist/.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { runSuites } from '../suites';
import { nist } from './nist';
import { peers } from './peers';
import { accuracy } from './accuracy';

const [given, ...names] = process.argv.slice(2);
const folder = resolve(process.env.INIT_CWD ?? '.', given ?? '');
if (given === undefined || !existsSync(folder)) {
  console.error('Give the folder that holds peer-cases/ and nist/: npm run conformance -- DIR');
  process.exit(2);
}

void runSuites({ accuracy, nist, peers }, names, folder);
