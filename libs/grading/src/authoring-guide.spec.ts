import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseProblem } from '@cotes/problems';
import { checkProblem } from '.';

it("passes the authoring guide's first example", async () => {
  const guide = readFileSync(join(__dirname, '../../../docs/authoring.md'), 'utf8');
  const example = guide.split('```yaml\n')[1].split('```')[0];
  const result = await checkProblem(parseProblem(example, 'example.yaml'), { seeds: 10 });
  expect(result).toMatchObject({ faults: [], variants: 11 });
});
