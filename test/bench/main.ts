// npm run bench [-- SUITE...]. A suite prints its figures and says whether it met its targets.
import { runSuites } from '../suites';
import { dense } from './dense';

void runSuites({ dense }, process.argv.slice(2), undefined);
