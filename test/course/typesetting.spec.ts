// Everything that a shipped problem can show goes through the web app's renderer.
import type { LocalText } from '@cotes/contracts';
import { grade, prepare } from '@cotes/grading';
import { drawValues, shippedProblems } from '@cotes/problems';
import { typesetLatex, typesetMarkdown } from '../../apps/web/src/maths/typeset';

type Path = (string | number)[];

/** The statement, prompts, options, rubrics, messages and solution: whatever has an English text. */
function textsIn(node: unknown, path: Path = []): [LocalText, Path][] {
  if (typeof node !== 'object' || node === null) return [];
  if ('en' in node) return [[node as LocalText, path]];
  return Object.entries(node).flatMap(([key, child]) =>
    textsIn(child, [...path, Array.isArray(node) ? Number(key) : key]),
  );
}

/** KaTeX's errors, and any maths that was left as text. */
function faultsIn(html: string) {
  const errors = Array.from(
    html.matchAll(/class="latex-fault" title="([^"]*)"/g),
    (match) => match[1],
  );
  const prose = html.replace(/<(annotation|code)\b[^]*?<\/\1>/g, '').replace(/<[^>]*>/g, '');
  return [...errors, ...(prose.match(/.{0,20}(\$|\\[a-z]{2}|@\{).{0,20}/g) ?? [])];
}

it('notices faulty and unclosed maths', () => {
  expect(faultsIn(typesetMarkdown('$\\frac{1}{$ and $\\nosuch$'))).toHaveLength(2);
  expect(faultsIn(typesetMarkdown('so $x + 1 is'))).toHaveLength(1);
});

it.each(shippedProblems().map((problem) => [problem.id, problem] as const))(
  'typesets %s',
  async (_, problem) => {
    const prepared = prepare(problem, drawValues(problem, 1));
    const written = textsIn(problem).flatMap(([text, path]) =>
      Object.values(prepared.variant.render(text, path)),
    );
    const keys = (await grade(prepared, {})).parts.flatMap(({ expected }) => expected?.latex || []);
    expect(written.length).toBeGreaterThan(2);
    const html = [
      ...written.map((text) => typesetMarkdown(text)),
      ...keys.map((key) => typesetLatex(key)),
    ];
    expect(html.flatMap(faultsIn)).toEqual([]);
  },
);
