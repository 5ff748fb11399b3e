import {
  dimensionsOf,
  type Parameter,
  type Result,
  type Signature,
  sizesOf,
} from '@cotes/contracts';

/** A parameter of the C function: a dimension, an argument, or room for a result. */
export interface Slot {
  shape: Parameter | Result;
  isResult: boolean;
}

/** A single real or integer is the function's value; anything else is written through pointers. */
export function directResult({ results }: Signature): Result | undefined {
  return results.length === 1 && sizesOf(results[0]).length === 0 ? results[0] : undefined;
}

/** Dimensions come first, so that arrays can be declared with them. */
export function slotsOf(signature: Signature): Slot[] {
  const dimensions = dimensionsOf(signature).map((name) => ({ name, type: 'integer' as const }));
  return [
    ...[...dimensions, ...signature.parameters].map((shape) => ({ shape, isResult: false })),
    ...signature.results.map((shape) => ({ shape, isResult: true })),
  ];
}

export function elementType(shape: Parameter | Result): 'int' | 'double' {
  return shape.type === 'integer' || ('of' in shape && shape.of === 'integer') ? 'int' : 'double';
}

export function prototypeOf(signature: Signature): string {
  const direct = directResult(signature);
  const slots = slotsOf(signature).slice(0, direct ? -1 : undefined);
  const declarations = slots.map(({ shape, isResult }, k) => {
    // C cannot size an array by a parameter that comes after it.
    const later = slots.slice(k).map((slot) => slot.shape.name);
    const axes = (of: Parameters<typeof sizesOf>[0]): string =>
      sizesOf(of)
        .map((size) => (later.includes(String(size).split(/\W/)[0]) ? '[]' : `[${size}]`))
        .join('');
    if (shape.type !== 'function') {
      return `${elementType(shape)} ${isResult && !axes(shape) ? '*' : ''}${shape.name}${axes(shape)}`;
    }
    const { takes = 1, returns = { type: 'real' } } = shape;
    const inputs =
      typeof takes === 'object'
        ? `const double in${axes(takes)}`
        : ['double', 'double, double'][takes - 1];
    return returns.type === 'real'
      ? `double (*${shape.name})(${inputs})`
      : `void (*${shape.name})(${inputs}, double out${axes(returns)})`;
  });
  return `${direct ? elementType(direct) : 'void'} ${signature.name}(${declarations.join(', ') || 'void'})`;
}
