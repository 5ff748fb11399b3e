// npm run bench [-- SUITE...]. A suite prints its figures and says whether it met its targets.
import { runSuites } from '../suites';
import { dashboards } from './dashboards';
import { dense } from './dense';
import { load } from './load/rushes';
import { waits } from './load/waits';
import { programMemory, programs } from './programs';
import { typed } from './typed';

void runSuites(
  { dashboards, dense, typed, programs, 'program-memory': programMemory, load, waits },
  process.argv.slice(2),
  undefined,
);
