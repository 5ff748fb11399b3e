import { useInstallation } from './harness';
import { authoring } from './teaching/authoring';
import { commands } from './teaching/commands';
import { rosters } from './teaching/rosters';
import { sets } from './teaching/sets';

// One server for all four, since starting it costs more than most of the tests.
const cotes = useInstallation();

describe('courses and rosters', () => rosters(cotes));
describe('authoring', () => authoring(cotes));
describe('sets', () => sets(cotes));
describe('the command line', () => commands(cotes));
