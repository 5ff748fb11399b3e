#!/usr/bin/env node
// The command as an installed package runs it. An install from git with scripts off brings only the
// sources, so the first run builds them, in a scratch folder that takes the development dependencies.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from './setup.mjs';

const dist = join(root, 'dist');

function buildOnce() {
  console.error('Cotes was installed without being built. Building it now, this once…');
  const scratch = fs.mkdtempSync(join(tmpdir(), 'cotes-build-'));
  const staging = `${dist}-${process.pid}`;
  try {
    fs.mkdirSync(staging);
    fs.cpSync(root, scratch, {
      recursive: true,
      filter: (at) => at !== join(root, 'node_modules'),
    });
    const build = spawnSync(process.execPath, ['tools/setup.mjs', '--web'], {
      cwd: scratch,
      stdio: ['ignore', 2, 2],
    });
    if (build.status !== 0) throw new Error('the build failed');
    fs.cpSync(join(scratch, 'dist'), staging, { recursive: true });
    // Another first run may have finished sooner.
    if (!fs.existsSync(dist)) fs.renameSync(staging, dist);
  } finally {
    for (const folder of [scratch, staging]) fs.rmSync(folder, { recursive: true, force: true });
  }
}

try {
  if (!fs.existsSync(dist)) buildOnce();
} catch (error) {
  console.error(`Cannot build Cotes (${error.message}).`);
  console.error(`The first run needs npm, its registry, and the right to write in ${root}.`);
  process.exit(1);
}
await import('../dist/cotes.js');
