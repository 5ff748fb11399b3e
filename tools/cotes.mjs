// The command as a checkout runs it: set up, then run the bundle in this same process, so that
// signals reach it directly.
import { setUp } from './setup.mjs';

await setUp();
await import('../dist/cotes.js');
