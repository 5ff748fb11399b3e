// Installs and builds whatever is missing or stale. Install scripts are off, which also turns off
// npm's pre-scripts, so every entry point calls this itself. It writes only to standard error.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

function run(command, args, env = {}) {
  const { status } = spawnSync(command, args, {
    cwd: root,
    env: { ...process.env, ...env },
    stdio: ['ignore', 2, 2],
    shell: process.platform === 'win32' && command === 'npm',
  });
  if (status !== 0) {
    console.error(`Set-up failed at: ${command} ${args.join(' ')}`);
    process.exit(1);
  }
}

/** Runs the step unless its stamp shows that it last ran on the same input. */
async function whenChanged(stampFile, input, step) {
  const stamp = join(root, stampFile);
  const digest = createHash('sha256').update(input).digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  await step();
  writeFileSync(stamp, digest);
}

const read = (file) => readFileSync(join(root, file), 'utf8');

/** The files under some folders, relative to the root. */
export function filesIn(...folders) {
  return folders.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((file) => join(folder, file)),
  );
}

const isWeb = (file) => file.startsWith(join('apps', 'web'));

function listingOf(files) {
  return files
    .filter((file) => !file.endsWith('.spec.ts'))
    .map((file) => [file, statSync(join(root, file))])
    .filter(([, stats]) => stats.isFile())
    .map(([file, stats]) => `${file} ${stats.size} ${stats.mtimeMs}`)
    .join('\n');
}

function generateClient() {
  run(process.execPath, ['node_modules/prisma/build/index.js', 'generate', '--no-hints'], {
    CHECKPOINT_DISABLE: '1',
    // Generating never runs the native engine, but Prisma downloads one unless it is given a path.
    PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
  });
}

/** The web app is built only when asked for, since most commands do not serve it. */
export async function setUp({ web = false } = {}) {
  // npm leaves the lockfile out of a package.
  const isLocked = existsSync(join(root, 'package-lock.json'));
  const lockfile = read(isLocked ? 'package-lock.json' : 'package.json');
  await whenChanged('node_modules/.cotes-stamp', lockfile, () => {
    console.error('Installing dependencies…');
    const isFresh = isLocked && !existsSync(join(root, 'node_modules'));
    const verb = isFresh ? ['ci'] : ['install', '--no-save', '--prefer-offline'];
    run('npm', [
      ...verb,
      '--include=dev',
      '--ignore-scripts',
      '--no-audit',
      '--no-fund',
      '--loglevel=error',
    ]);
  });
  const schema = read('prisma/schema.prisma');
  await whenChanged('libs/storage/src/generated/.stamp', lockfile + schema, generateClient);
  const sources = filesIn('apps', 'libs', 'tools').filter((file) => !isWeb(file));
  await whenChanged('dist/.stamp', lockfile + listingOf(sources), async () => {
    const { build } = await import('./bundle.mjs');
    await build(root, filesIn('apps', 'libs')).catch((error) => {
      // esbuild has printed its own errors already.
      if (!error.errors) console.error(error);
      process.exit(1);
    });
  });
  if (!web) return;
  const webSources = filesIn('apps/web', 'libs/contracts');
  await whenChanged('dist/web/.stamp', lockfile + listingOf(webSources), () =>
    run(process.execPath, ['node_modules/vite/bin/vite.js', 'build', 'apps/web'], {
      NODE_ENV: 'production',
    }),
  );
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  await setUp({ web: process.argv.includes('--web') });
}
