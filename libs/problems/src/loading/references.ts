// The checks that span fields: that names are defined, ids unique, and checks fit their parts.
import type { Path } from '../fault';
import { partsOf, type Check } from '../format/checks';
import { literalChoice, type Part } from '../format/parts';
import type { ProblemFile } from '../format/problem';
import { generators } from '../generators';
import { fieldOf, PARTS } from '../variants/part-references';
import { inCodePart } from './code-references';
import { inExpression, inText, repeats, type Complaint, type Visible } from './mentions';

export function referenceComplaints(problem: ProblemFile): Complaint[] {
  return [...inProblem(problem)];
}

function* inProblem(problem: ProblemFile): Generator<Complaint> {
  const { parts } = problem;
  const names: string[] = [];
  const data: Visible = { names, parts: [] };
  const drawing = generators.map(({ name }) => name);
  for (const [name, { printed, draw }] of Object.entries(problem.parameters)) {
    yield* inExpression(printed, ['parameters', name, 'printed'], data);
    yield* inExpression(draw, ['parameters', name, 'draw'], {
      names: [...names, ...drawing],
      parts: [],
    });
    if (name === PARTS) yield [['parameters', name], 'this name is reserved'];
    names.push(name);
  }
  for (const [name, source] of Object.entries(problem.define)) {
    yield* inExpression(source, ['define', name], data);
    if (name === PARTS || names.includes(name)) yield [['define', name], 'this name is taken'];
    names.push(name);
  }
  for (const [i, source] of problem.constraints.entries())
    yield* inExpression(source, ['constraints', i], data);

  // Text that a student reads before the solution opens may not quote a key.
  yield* inText(problem.title, ['title'], data);
  yield* inText(problem.statement, ['statement'], data);
  yield* inText(problem.solution, ['solution'], { names, parts });
  yield* repeats(
    parts.map(({ id }) => fieldOf(id)),
    ['parts'],
  );
  for (const [i, part] of parts.entries()) yield* inPart(part, ['parts', i], names, parts);
  for (const [i, check] of problem.checks.entries())
    yield* inCheck(check, ['checks', i], names, parts);
  for (const [i, test] of problem.tests.entries()) {
    for (const field of ['answers', 'expect'] as const) {
      const unknown = Object.keys(test[field]).filter(
        (id) => !parts.some((part) => part.id === id),
      );
      for (const id of unknown) yield [['tests', i, field, id], 'there is no such part'];
    }
  }
}

function* inPart(part: Part, path: Path, names: string[], parts: Part[]): Generator<Complaint> {
  const data: Visible = { names, parts: [] };
  const variables = part.type === 'formula' ? Object.keys(part.variables) : [];
  const earlier: Visible = {
    names: [...names, ...variables],
    parts: parts.slice(0, parts.indexOf(part)),
  };
  const inAnswer = (source: string, field: Path, visible: Visible): Iterable<Complaint> =>
    part.type === 'choice' && literalChoice(part, source)
      ? []
      : inExpression(source, field, visible);

  yield* inText(part.prompt, [...path, 'prompt'], data);
  if (part.type === 'code') {
    yield* inCodePart(part, path, names);
    return;
  }
  if ('answer' in part) yield* inAnswer(part.answer, [...path, 'answer'], earlier);
  for (const [i, mistake] of ('mistakes' in part ? part.mistakes : []).entries()) {
    const at = [...path, 'mistakes', i];
    yield* inAnswer(mistake.answer, [...at, 'answer'], { ...earlier, parts });
    yield* inExpression(mistake.when, [...at, 'when'], { names, parts });
    yield* inText(mistake.message, [...at, 'message'], data);
  }
  for (const field of ['where', 'step', 'given', 'rule']) {
    const source = (part as Record<string, unknown>)[field];
    if (typeof source === 'string') yield* inExpression(source, [...path, field], earlier);
  }
  for (const [field, source] of Object.entries(('system' in part && part.system) || {})) {
    yield* inExpression(source, [...path, 'system', field], earlier);
  }
  if (part.type === 'choice') {
    yield* repeats(
      part.options.map(({ id }) => id.toLowerCase()),
      [...path, 'options'],
    );
    for (const [i, { text }] of part.options.entries())
      yield* inText(text, [...path, 'options', i, 'text'], data);
  }
  if (part.type === 'written') {
    yield* repeats(
      part.rubric.map(({ id }) => id),
      [...path, 'rubric'],
    );
    yield* inText(part.model, [...path, 'model'], { names, parts });
  }
}

function* inCheck(check: Check, path: Path, names: string[], parts: Part[]): Generator<Complaint> {
  const ids = partsOf(check);
  if (new Set(ids).size < ids.length) yield [[...path, 'parts'], 'a part is named twice'];
  for (const [role, id] of Object.entries(check.parts)) {
    const at = [...path, 'parts', check.type === 'condition' ? Number(role) : role];
    const type = parts.find((part) => part.id === id)?.type;
    const wanted = role === 'values' ? 'vector' : 'matrix';
    if (!type) yield [at, `there is no part "${id}"`];
    else if (check.type !== 'condition' && type !== wanted)
      yield [at, `"${id}" must be a ${wanted} part`];
  }
  if (check.type === 'condition') {
    yield* inExpression(check.holds, [...path, 'holds'], { names, parts });
    yield* inText(check.message, [...path, 'message'], { names, parts: [] });
  } else {
    yield* inExpression(check.matrix, [...path, 'matrix'], { names, parts });
  }
}
