// The checks of a programming lab that span fields.
import type { Path } from '../fault';
import { CALLS, CASE_INDEX, isPublic, VISITED, weightOf, type CaseGroup } from '../format/code';
import type { PartOf } from '../format/parts';
import { generators } from '../generators';
import { inExpression, inText, repeats, type Complaint } from './mentions';

type Lab = PartOf<'code'>;

const MAX_CASES = 200;

/** The types of the results that each property judges, in order. */
const JUDGED = {
  'linear-system': 'vector',
  plu: 'matrix, matrix, matrix',
  cholesky: 'matrix',
  qr: 'matrix, matrix',
  eigenpairs: 'vector, matrix',
};

/** `names` are the problem's parameters and definitions. */
export function* inCodePart(lab: Lab, path: Path, names: string[]): Generator<Complaint> {
  const { parameters, results } = lab.signature;
  const data = { names, parts: [] };
  const inputs = { names: [...names, ...parameters.map(({ name }) => name)], parts: [] };
  const outputs = {
    names: [...inputs.names, CALLS, VISITED, ...results.map(({ name }) => name)],
    parts: [],
  };
  function* inConditions({ conditions }: Lab | CaseGroup, at: Path): Generator<Complaint> {
    for (const [i, { holds, message }] of conditions.entries()) {
      yield* inExpression(holds, [...at, 'conditions', i, 'holds'], outputs);
      yield* inText(message, [...at, 'conditions', i, 'message'], data);
    }
  }

  for (const field of ['answer', 'truth', 'within'] as const)
    yield* inExpression(lab[field], [...path, field], inputs);
  for (const [field, source] of Object.entries(lab.property ?? {}))
    if (field !== 'type') yield* inExpression(source, [...path, 'property', field], inputs);
  for (const field of ['iterates', 'order'] as const)
    yield* inExpression(lab.iteration?.[field], [...path, 'iteration', field], inputs);
  yield* inConditions(lab, path);
  for (const [i, { answer, holds, message }] of lab.mistakes.entries()) {
    yield* inExpression(answer, [...path, 'mistakes', i, 'answer'], inputs);
    yield* inExpression(holds, [...path, 'mistakes', i, 'holds'], outputs);
    yield* inText(message, [...path, 'mistakes', i, 'message'], data);
  }
  for (const [i, group] of lab.cases.entries()) {
    const at = [...path, 'cases', i];
    yield* inBindings(lab, i, path, names);
    yield* inText(group.title, [...at, 'title'], data);
    yield* inText(group.reveals?.message, [...at, 'reveals', 'message'], data);
    yield* inExpression(group.within, [...at, 'within'], inputs);
    for (const [field, source] of Object.entries(group.study ?? {}))
      yield* inExpression(source, [...at, 'study', field], inputs);
    yield* inConditions(group, at);
  }
  yield* inGroups(lab, [...path, 'cases']);
  yield* inRoles(lab, path);
  yield* inSamples(lab, path);
}

/** Every case must give each parameter a value, from names that come before it. */
function* inBindings(lab: Lab, index: number, path: Path, names: string[]): Generator<Complaint> {
  const group = lab.cases[index];
  const at = [...path, 'cases', index];
  const known = [...names, CASE_INDEX, ...generators.map(({ name }) => name)];
  const complaints = new Map<string, Complaint>();
  const note = (complaint: Complaint): unknown => complaints.set(complaint.join(), complaint);
  for (const [k, row] of group.each.entries()) {
    const bound: string[] = [];
    const layers: [Record<string, string>, Path][] = [
      [row, [...at, 'each', k]],
      [group.with, [...at, 'with']],
      [lab.defaults, [...path, 'defaults']],
    ];
    for (const [layer, field] of layers) {
      for (const [name, source] of Object.entries(layer)) {
        if (bound.includes(name)) continue;
        const visible = { names: [...known, ...bound], parts: [] };
        [...inExpression(source, [...field, name], visible)].forEach(note);
        bound.push(name);
      }
    }
    for (const { name } of lab.signature.parameters)
      if (!bound.includes(name)) note([at, `a case gives no value to ${name}`]);
  }
  yield* complaints.values();
}

function* inGroups({ cases, truth }: Lab, path: Path): Generator<Complaint> {
  const sizeOf = ({ each, repeat }: CaseGroup): number => each.length * repeat;
  yield* repeats(
    cases.map(({ id }) => id),
    path,
  );
  if (cases.reduce((sum, group) => sum + sizeOf(group), 0) > MAX_CASES)
    yield [path, `a lab may have at most ${MAX_CASES} cases`];
  if (!cases.some((group) => !isPublic(group) && !group.unsolvable && !weightOf(group).isZero()))
    yield [path, 'give a hidden group with a weight, or the examples could be copied'];
  for (const [i, group] of cases.entries()) {
    const at = [...path, i];
    if (cases[i - 1]?.unsolvable && !group.unsolvable)
      yield [at, 'put unsolvable groups last, since a program may end itself in one'];
    if (!group.study) continue;
    if (truth === undefined) yield [[...at, 'study'], 'a study needs the part’s truth'];
    if (sizeOf(group) < 3) yield [[...at, 'study'], 'a study needs at least 3 cases'];
    if (cases.slice(0, i).some(({ study }) => study))
      yield [[...at, 'study'], 'a lab has at most one study'];
  }
}

function* inRoles(lab: Lab, path: Path): Generator<Complaint> {
  const { parameters, results } = lab.signature;
  const functionNamed = (wanted: string): (typeof parameters)[number] | undefined =>
    parameters.find(({ name, type }) => name === wanted && type === 'function');
  const types = results.map(({ type }) => type).join(', ');
  if (lab.property && JUDGED[lab.property.type] !== types)
    yield [[...path, 'property'], `this property needs the results ${JUDGED[lab.property.type]}`];
  if (lab.iteration && !functionNamed(lab.iteration.of))
    yield [[...path, 'iteration', 'of'], 'expected the name of a function parameter'];
  if (lab.linearIn === undefined) return;
  const f = functionNamed(lab.linearIn);
  if (f?.type !== 'function' || (f.takes ?? 1) !== 1 || types !== 'real')
    yield [[...path, 'linearIn'], 'expected a function of one real, in a lab that returns a real'];
}

function* inSamples(lab: Lab, path: Path): Generator<Complaint> {
  for (const list of ['right', 'wrong'] as const) {
    for (const [i, { language, source, replace }] of lab[list].entries()) {
      const at = [...path, list, i];
      const base = source ?? lab.solutions[language];
      if (source === undefined && !replace) yield [at, 'give a source, or replace'];
      else if (base === undefined) yield [at, `there is no model solution in ${language} to edit`];
      for (const old of Object.keys(replace ?? {}))
        if (base?.includes(old) === false)
          yield [[...at, 'replace', old], 'the program does not hold this text'];
    }
  }
}
