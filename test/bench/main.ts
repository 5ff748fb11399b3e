// npm run bench [-- SUITE...]. A suite prints its figures and says whether it met its targets.
import { runSuites } from '../suites';

void runSuites({}, process.argv.slice(2), undefined);
