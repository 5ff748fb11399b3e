// A solution given unknown by unknown: `x1 = 2 - t, x2 = t`, or `x = 2 - z, y = 1, z free`.
import { freeNames, mapChildren, type Node } from '@cotes/expression';
import { cut, refuse, splitOutside, type Span } from '../reading';

/** x1, x_1 and x₁ are one name. */
function plainName(name: string): string {
  return name.normalize('NFKC').replace(/[_{}\s]/g, '');
}

/** The unknowns in order: x1 to xn, or x, y, z and one more, or a, b, c and so on. */
function unknownsOf(named: string[], mentioned: string[], length: number): string[] {
  const stem = /^(\p{L}+)\d+$/u.exec(named[0])?.[1];
  const first = named.includes(`${stem}0`) ? 0 : 1;
  if (stem) return Array.from({ length }, (_, j) => `${stem}${j + first}`);
  if (!named.some((name) => 'xyz'.includes(name)))
    return Array.from({ length }, (_, j) => String.fromCharCode(97 + j));
  const others = [named, mentioned].flatMap((names) =>
    [...'tuvw'].filter((name) => names.includes(name)),
  );
  return [...new Set([...'xyz', ...others])].slice(0, length);
}

function renamed(node: Node, rename: (name: string) => Node): Node {
  if (node.kind === 'name') return rename(plainName(node.name));
  return mapChildren(node, (child) => renamed(child, rename));
}

export function namedEntries(
  span: Span,
  free: string[],
  length: number,
  parse: (span: Span) => Node,
): Node[] {
  const values = new Map<string, { node: Node; at: number }>();
  const refuseNames = (at: number): never =>
    refuse(
      'wrong-unknowns',
      at,
      `Give each of the ${length} unknowns once, as x1 = …, x2 = …, or write them as one vector.`,
      `Scrie fiecare necunoscută o singură dată (sunt ${length}), ca x1 = …, x2 = …, sau scrie-le ca un vector.`,
    );
  for (const equation of splitOutside(span, /[;\n]|,(?!\d)| (?:and|[sșş]i) /g)) {
    if (equation.text.trim() === '') continue;
    const sides = splitOutside(equation, /=/g).map((side) => cut(side));
    if (sides.length < 2 || values.size > length) refuseNames(sides[0].at);
    const node = parse(sides[sides.length - 1]);
    for (const { text, at } of sides.slice(0, -1)) {
      if (values.has(plainName(text))) refuseNames(at);
      values.set(plainName(text), { node, at });
    }
  }

  const used = [...values.values()].flatMap(({ node }) => [...freeNames(node)]);
  const mentioned = [...free, ...used].map(plainName);
  const unknowns = unknownsOf([...values.keys()], mentioned, length);
  for (const [name, { at }] of values) if (!unknowns.includes(name)) refuseNames(at);
  if (unknowns.length < length) refuseNames(span.at);

  return unknowns.map((unknown): Node => {
    const value = values.get(unknown);
    if (!value)
      return mentioned.includes(unknown) ? { kind: 'name', name: unknown } : refuseNames(span.at);
    return renamed(value.node, (name) => {
      const meaning = values.get(name)?.node ?? { kind: 'name', name };
      const letter = meaning.kind === 'name' ? plainName(meaning.name) : undefined;
      if (letter && (letter === name || !values.has(letter))) return { kind: 'name', name: letter };
      // Otherwise the system itself, rearranged, would pass for its solution.
      refuse(
        'not-solved',
        value.at,
        'Finish the substitution: the right-hand sides may hold only numbers and free parameters.',
        'Termină substituția: în membrul drept pot apărea doar numere și parametri liberi.',
      );
    });
  });
}
