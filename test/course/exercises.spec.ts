import { evaluate, parse, valueToJson } from '@cotes/expression';
import { grade, prepare } from '@cotes/grading';
import { drawValues, loadProblem } from '@cotes/problems';
import exercises from '../expected/exercises.json';

/** Wrong answers near the right one, or of another kind where nearness means nothing. */
function spoil(answer: string, part): string[] {
  if (part.type === 'choice') return part.options.map(({ id }) => id).filter((id) => id !== answer);
  if (part.type === 'formula') {
    const [variable = '1'] = Object.keys(part.variables);
    return [`(${answer})*1.001 + ${variable}/1000`, `(${answer}) + ${variable}^2/10^6`];
  }
  if (part.type === 'solution-set') {
    if (answer === 'none') return ['[0, 0, 0]', '[s, t, s]'];
    return ['none', answer.replace('[', '[1/100 + '), answer.replace(/\b[st]\b/g, '1')];
  }
  if (!answer.startsWith('[')) return [`(${answer}) + 1`, `(${answer})*1.01 + 0.01`];
  const size = Math.max(
    ...[valueToJson(evaluate(parse(answer)))].flat(2).map((x) => Math.abs(x.re ?? x)),
  );
  return [answer.replace('[', `[${size / 20} + `), answer.replace(/]$/, ` - ${size / 20}]`)];
}

describe.each(exercises)('the exercise $id', ({ id, source, parts, proof }) => {
  const answers = Object.fromEntries(
    Object.entries(parts).map(([name, { answer }]) => [name, answer]),
  );
  let problem;
  let statuses;
  beforeAll(() => {
    problem = loadProblem(id);
    const prepared = prepare(problem, drawValues(problem));
    statuses = async (given) =>
      Object.fromEntries(
        (await grade(prepared, given)).parts.map((part) => [part.id, part.status]),
      );
  });

  it('names its source, and has a written part if it asks for a proof', () => {
    expect(problem.source).toBe(source);
    expect(problem.parts.some((part) => part.type === 'written' && part.model)).toBe(!!proof);
  });

  it('accepts the answers computed with SymPy and mpmath, together and one by one', async () => {
    const together = await statuses(answers);
    for (const [name, answer] of Object.entries(answers)) {
      const alone = await statuses({ [name]: answer });
      expect([name, together[name], alone[name]]).toEqual([name, 'correct', 'correct']);
    }
  });

  it('does not accept them spoiled', async () => {
    for (const [name, answer] of Object.entries(answers)) {
      for (const spoiled of spoil(
        answer,
        problem.parts.find((part) => part.id === name),
      )) {
        const status = (await statuses({ ...answers, [name]: spoiled }))[name];
        expect(`${name} = ${spoiled}: ${status}`).toMatch(/: (incorrect|partial)$/);
      }
    }
  });
});
