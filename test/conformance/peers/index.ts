// Grades the cases from the test suites of STACK, Numbas and PrairieLearn. The run fails on a row
// that disagrees without being listed, and on a listed row that agrees or is missing.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { MAX_FORMULA_OVERRIDES, OVERRIDES } from './overrides';
import { AGREES, type Row } from './rows';

async function checkFile(file: string, rows: Row[], faults: string[]): Promise<string> {
  const listed = new Set(OVERRIDES.flatMap((entry) => (entry.file === file ? entry.rows : [])));
  if (file === 'stack-algequiv' && listed.size > MAX_FORMULA_OVERRIDES)
    faults.push(`${file}: more than ${MAX_FORMULA_OVERRIDES} rows are listed`);
  const counts = { agree: 0, listed: 0, disputed: 0, failed: 0 };
  for (const [index, row] of rows.entries()) {
    if (row.disputed) {
      counts.disputed++;
      continue;
    }
    const isListed = listed.delete(row.line ?? index);
    let fault: string | undefined;
    try {
      if ((await AGREES[file](row)) === isListed)
        fault = isListed ? 'agrees, but is listed as overridden' : 'disagrees';
    } catch (error) {
      fault = String(error);
    }
    if (fault)
      faults.push(`${file}, ${row.line ? `line ${row.line}` : `index ${index}`}: ${fault}`);
    counts[fault ? 'failed' : isListed ? 'listed' : 'agree']++;
  }
  for (const row of listed) faults.push(`${file}: the listed row ${row} is missing or disputed`);
  return `| ${[file, rows.length, ...Object.values(counts)].join(' | ')} |`;
}

export async function peers(folder: string): Promise<boolean> {
  const cases = join(folder, 'peer-cases');
  const faults = readdirSync(cases)
    .filter((name) => name.endsWith('.json') && !Object.hasOwn(AGREES, name.slice(0, -5)))
    .map((name) => `${name}: no rule says how to grade this file`);
  console.log('| file | rows | agree | overridden | disputed | failed |');
  console.log('| --- | --: | --: | --: | --: | --: |');
  for (const file of Object.keys(AGREES)) {
    const content = JSON.parse(readFileSync(join(cases, `${file}.json`), 'utf8')) as {
      cases: Row[];
    };
    console.log(await checkFile(file, content.cases, faults));
  }
  console.log();
  for (const { file, rows, policy } of OVERRIDES)
    console.log(`- ${file} ${rows.join(', ')}: ${policy}`);
  for (const fault of faults) console.log(`FAILED ${fault}`);
  return faults.length === 0;
}
