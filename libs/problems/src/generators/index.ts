import { libraryFunction, type Scope, type Value } from '@cotes/expression';
import type { Random } from '@cotes/numerics';
import type { DataGenerator } from './generator';
import { matrixGenerators } from './matrices';
import { numberGenerators } from './numbers';

export const generators: DataGenerator[] = [...numberGenerators, ...matrixGenerators];

/** The scope with every generator in it, all drawing from this one stream. */
export function withGenerators(scope: Scope, random: Random): Scope {
  const bound = generators.map((generator): [string, Value] => [
    generator.name,
    libraryFunction({ ...generator, run: (args) => generator.run(args, random) }),
  ]);
  return new Map([...bound, ...scope]);
}
