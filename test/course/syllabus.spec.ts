import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { loadProblems, shippedCourseFolder } from '@cotes/problems';
import { parse } from 'yaml';
import syllabus from '../../courses/numerical-analysis/syllabus.json';

const chapters = syllabus.map((chapter, index) => {
  const folder = join(shippedCourseFolder(), `${String(index + 1).padStart(2, '0')}-${chapter.id}`);
  return { ...chapter, folder };
});
const methods = syllabus.flatMap((chapter) => chapter.methods);
const loaded = new Map();
const problemsIn = (folder) =>
  loaded.get(folder) ?? loaded.set(folder, loadProblems(folder)).get(folder);
const course = () => chapters.flatMap(({ folder }) => problemsIn(folder));

/** Every map from language to text, at any depth. */
function textsIn(value): Record<string, string>[] {
  if (typeof value !== 'object' || value === null) return [];
  return typeof value.en === 'string' ? [value] : Object.values(value).flatMap(textsIn);
}

describe.each(chapters)('the chapter $id', (chapter) => {
  it('exercises each of its methods', () => {
    const exercised = problemsIn(chapter.folder).flatMap((problem) => problem.methods);
    expect(chapter.methods.filter((method) => !exercised.includes(method))).toEqual([]);
    expect(exercised.filter((method) => !methods.includes(method))).toEqual([]);
  });

  it('has at least four problems, all of them in its set', () => {
    const ids = problemsIn(chapter.folder).map(({ id }) => id);
    const set = parse(readFileSync(join(chapter.folder, 'set.yaml'), 'utf8'));
    expect(ids.length).toBeGreaterThanOrEqual(4);
    expect([set.id, ...set.problems.toSorted()]).toEqual([chapter.id, ...ids.toSorted()]);
  });

  it('has each problem under its own name, with a solution, in English and Romanian', () => {
    for (const problem of problemsIn(chapter.folder)) {
      const { id, solution, text } = problem;
      expect([basename(problem.locate([]).file), problem.chapter]).toEqual([
        `${id}.yaml`,
        chapter.id,
      ]);
      expect([id, solution !== undefined]).toEqual([id, true]);
      // Text that is only mathematics needs no translation.
      const untranslated = textsIn(problem).filter(
        ({ en, ro }) => !ro && /[a-z]{3}/.test(en.replace(/\$+[^$]*\$+/g, '')),
      );
      expect([id, untranslated]).toEqual([id, []]);
      // Cedillas are the Turkish letters; Romanian has a comma below.
      expect([id, text.match(/[şţŞŢ]/g)]).toEqual([id, null]);
    }
  });
});

it('has unique ids, and links only to problems that exist', () => {
  const ids = course().map(({ id }) => id);
  expect(ids.filter((id, index) => ids.indexOf(id) < index)).toEqual([]);
  expect(course().flatMap(({ related }) => related.filter((id) => !ids.includes(id)))).toEqual([]);
});
