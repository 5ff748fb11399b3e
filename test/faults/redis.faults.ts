import { hasRedis } from '../e2e/harness';
import { faults } from './faults';

if (hasRedis) describe('with the queue on Redis', () => faults('redis'));
else it.skip('with the queue on Redis (redis-server is not installed)', () => undefined);
