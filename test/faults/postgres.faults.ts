import { faults } from './faults';

describe('with the queue on PostgreSQL', () => faults('postgres'));
