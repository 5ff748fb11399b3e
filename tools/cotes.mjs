// The command as a checkout runs it: set up, then run the bundle in this same process, so that
// signals reach it directly.
import { setUp } from './setup.mjs';

// Killing npm, or the shell that it put in between, must not leave a server running unseen.
if (['start', 'cotes'].includes(process.env.npm_lifecycle_event)) {
  const parent = process.ppid;
  setInterval(() => process.ppid === parent || process.kill(process.pid, 'SIGTERM'), 200).unref();
}

await setUp({ web: ['serve', 'api'].includes(process.argv[2]) });
await import('../dist/cotes.js');
