import type { Parameter, Result, Signature } from '@cotes/contracts';

function describe(shape: Parameter | Result): string {
  switch (shape.type) {
    case 'real':
      return 'a real number';
    case 'integer':
      return 'an integer';
    case 'vector':
      return `a vector of length ${shape.size}`;
    case 'matrix':
      return `a matrix, ${shape.rows} by ${shape.columns}`;
    case 'function': {
      const { name, takes = 1, returns = { type: 'real' } } = shape;
      const from =
        typeof takes === 'object'
          ? describe({ name, ...takes })
          : ['a real number', 'two real numbers'][takes - 1];
      return `a function from ${from} to ${describe({ name, ...returns })}`;
    }
  }
}

/** The comment at the head of a starter file: what each parameter and result is. */
export function headComment({ parameters, results }: Signature, mark: string): string {
  const lines = [
    ...parameters.map((each) => `${each.name}: ${describe(each)}`),
    ...results.map((each) => `Result ${each.name}: ${describe(each)}`),
  ];
  return lines.map((line) => `${mark} ${line}\n`).join('');
}

export const namesOf = (items: { name: string }[]): string =>
  items.map(({ name }) => name).join(', ');
