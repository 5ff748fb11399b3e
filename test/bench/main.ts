// npm run bench [-- SUITE...]. A suite prints its figures and says whether it met its targets.
import { runSuites } from '../suites';
import { dense } from './dense';
import { typed } from './typed';

void runSuites({ dense, typed }, process.argv.slice(2), undefined);
