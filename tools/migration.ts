// npm run migration -- check      fails if the migrations do not add up to prisma/schema.prisma
// npm run migration -- new NAME   writes the difference as a new migration
// npm run migration -- redo       rewrites the newest migration, which must not have been released
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { EmbeddedPostgres, migrate, type Migration, shippedMigrations } from '@cotes/storage';
import { PrismaPg } from '@prisma/adapter-pg';
import { bindMigrationAwareSqlAdapterFactory, ColumnTypeEnum } from '@prisma/driver-adapter-utils';
import { Pool, type QueryArrayResult } from 'pg';

/** `redo` keeps what follows this line: triggers and data changes, which Prisma cannot write. */
const HAND_WRITTEN = '-- Written by hand from here on.';

/** Catalogue types that the adapter refuses, and the text types that read the same. */
const CHARACTER = 18;
const READ_AS: Record<number, number> = { [CHARACTER]: 25, 19: 25, 1002: 1009, 1003: 1009 };

/** Prisma's adapter, taught the types that PostgreSQL's own catalogue uses. */
async function catalogueAdapter(pool: Pool): Promise<PrismaPg> {
  const factory = new PrismaPg(pool);
  const adapter = await factory.connect();
  const inner = adapter as unknown as { performIO(query: unknown): Promise<QueryArrayResult> };
  const [performIO, queryRaw] = [inner.performIO.bind(inner), adapter.queryRaw.bind(adapter)];
  const typesOf = new WeakMap<unknown[], number[]>();
  inner.performIO = async (query) => {
    const result = await performIO(query);
    const types = result.fields.map((field) => field.dataTypeID);
    typesOf.set(result.rows, types);
    result.fields.forEach(
      (field) => (field.dataTypeID = READ_AS[field.dataTypeID] ?? field.dataTypeID),
    );
    for (const row of result.rows) {
      row.forEach((cell, column) => {
        if (READ_AS[types[column]] !== 1009 || typeof cell !== 'string') return;
        row[column] = cell.match(/[^{},"]+/g) ?? [];
      });
    }
    return result;
  };
  adapter.queryRaw = async (query) => {
    const result = await queryRaw(query);
    typesOf.get(result.rows)?.forEach((type, column) => {
      if (type === CHARACTER) result.columnTypes[column] = ColumnTypeEnum.Character;
    });
    return result;
  };
  return Object.assign(factory, { connect: () => Promise.resolve(adapter) });
}

async function loadEngine() {
  const glue = await import('@prisma/schema-engine-wasm/schema_engine_bg');
  const folder = dirname(require.resolve('@prisma/schema-engine-wasm'));
  const { instance } = await WebAssembly.instantiate(
    readFileSync(join(folder, 'schema_engine_bg.wasm')),
    { './schema_engine_bg.js': glue },
  );
  glue.__wbg_set_wasm(instance.exports);
  (instance.exports.__wbindgen_start as () => void)();
  return glue.SchemaEngine;
}

/** The SQL that takes a database from these migrations to the schema; empty if there is none. */
async function missingSql(migrations: Migration[]): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), 'cotes-migration-'));
  const postgres = await EmbeddedPostgres.start(folder);
  const pool = new Pool({ connectionString: postgres.url });
  try {
    await migrate(pool, migrations);
    const files = [
      { path: 'schema.prisma', content: readFileSync('prisma/schema.prisma', 'utf8') },
    ];
    const engine = await (
      await loadEngine()
    ).new(
      { datamodels: [[files[0].path, files[0].content]] },
      () => undefined,
      bindMigrationAwareSqlAdapterFactory(await catalogueAdapter(pool)),
    );
    const { exitCode, stdout } = await engine.diff({
      from: { tag: 'schemaDatasource', files, configDir: '.' },
      to: { tag: 'schemaDatamodel', files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? '' : (stdout ?? '');
  } finally {
    await pool.end();
    await postgres.stop();
    rmSync(folder, { recursive: true });
  }
}

function write(name: string, sql: string): void {
  const file = join('prisma/migrations', name, 'migration.sql');
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, sql);
  console.log(`Wrote ${file}`);
}

async function main([verb, name = '']: string[]): Promise<void> {
  const migrations = shippedMigrations();
  if (verb === 'check') {
    const sql = await missingSql(migrations);
    if (sql) throw new Error(`The migrations lack this, which the schema has:\n\n${sql}`);
    console.log('The migrations match the schema.');
  } else if (verb === 'new' && /^\w+$/.test(name)) {
    const sql = await missingSql(migrations);
    write(`${String(migrations.length + 1).padStart(4, '0')}_${name}`, sql);
  } else if (verb === 'redo') {
    const newest = migrations[migrations.length - 1];
    const start = newest.sql.indexOf(HAND_WRITTEN);
    const kept = start < 0 ? '' : newest.sql.slice(start);
    write(newest.name, (await missingSql(migrations.slice(0, -1))) + kept);
  } else {
    throw new Error('Usage: npm run migration -- check | new NAME | redo');
  }
}

main(process.argv.slice(2)).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
