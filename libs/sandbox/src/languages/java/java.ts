import type { Parameter, Result, Signature } from '@cotes/contracts';
import { runOnce } from '../../jail/once';
import { SandboxError } from '../../job';
import { limits } from '../../limits';
import { once } from '../../pool';
import { type NativeFunction, packBlocks, translateCases } from '../../protocol/cases';
import { headComment, namesOf } from '../describe';
import type { Language } from '../language';
import { classFiles, Compiler, JAVAC, jvm } from './compiler';
import { harness } from './harness';

const types = { real: 'double', integer: 'int', vector: 'double[]', matrix: 'double[][]' };

function typeOf(shape: Parameter | Result): string {
  if ('of' in shape && shape.of === 'integer') return 'int[]';
  if (shape.type !== 'function') return types[shape.type];
  const { takes = 1, returns: { type } = { type: 'real' } } = shape;
  if (typeof takes === 'object') {
    return type === 'real' ? 'ToDoubleFunction<double[]>' : `Function<double[], ${types[type]}>`;
  }
  if (type === 'real') return takes === 1 ? 'DoubleUnaryOperator' : 'DoubleBinaryOperator';
  return takes === 1
    ? `DoubleFunction<${types[type]}>`
    : `BiFunction<Double, Double, ${types[type]}>`;
}

/** Several results come in an array: of their type if they share one, else of objects. */
function resultType({ results }: Signature): string {
  const [first, ...others] = results.map(typeOf);
  if (others.length === 0) return first;
  return `${others.every((type) => type === first) ? first : 'Object'}[]`;
}

function declaration(signature: Signature): string {
  const parameters = signature.parameters.map((each) => `${typeOf(each)} ${each.name}`);
  return `static ${resultType(signature)} ${signature.name}(${parameters.join(', ')})`;
}

function literal(body: NativeFunction['body']): string {
  if (typeof body === 'string') return body;
  return `new double[]${Array.isArray(body[0]) ? '[]' : ''} {${body.map(literal).join(', ')}}`;
}

/** Names are written in full, because the student may have a class called Math or Function. */
function functionsClass(functions: NativeFunction[]): string {
  const methods = functions.map(({ body }, k) => {
    const value = literal(body).replace(/\b(Math|Double)\./g, 'java.lang.$&');
    return `static Object f${k}(double[] x) { return ${value}; }`;
  });
  return `public class CotesFunctions implements java.util.function.BiFunction<Integer, double[], Object> {
    public Object apply(Integer place, double[] x) {
      switch (place) { ${functions.map((_, k) => `case ${k}: return f${k}(x);`).join(' ')} }
      return null;
    }
    ${methods.join('\n')}
  }`;
}

/** The conventions' own example has no imports, so these are implied. They go on the first line. */
function withImports(source: string): string {
  const packageLine = /^(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*package\s+[\w.]+\s*;/.exec(
    source,
  );
  const at = packageLine?.[0].length ?? 0;
  return `${source.slice(0, at)}import java.util.function.*; import java.util.*; ${source.slice(at)}`;
}

async function compileHarness(compiler: Compiler): Promise<Record<string, Buffer>> {
  let complaint = '';
  const archive = await compiler.compile(['', '', harness, ''], (record) =>
    Boolean((complaint += record.toString())),
  );
  if (!archive) throw new SandboxError(`The Java harness did not compile: ${complaint}`);
  return classFiles(archive);
}

export const java: Language = {
  requirements: () => ({ [JAVAC]: 'default-jdk-headless' }),
  starter(signature) {
    const [type, results] = [resultType(signature), namesOf(signature.results)];
    const value = signature.results.length > 1 ? `new ${type} {${results}}` : results;
    return `import java.util.function.*;

class Solution {
${headComment(signature, '    //')}    ${declaration(signature)} {
        // Compute and return ${value}.
        return ${type.endsWith(']') ? 'null' : '0'};
    }
}
`;
  },
  sample:
    'class Solution { static double twice(DoubleUnaryOperator f, double x) { return 2 * f.applyAsDouble(x); } }',
  open() {
    const compiler = new Compiler();
    const harnessFiles = once(() => compileHarness(compiler));
    return {
      async run(task, transcript) {
        const { signature, forbid, program } = task;
        const { blocks, functions } = translateCases(task, 'java', (k) => `x[${k}]`);
        const files = await harnessFiles();
        const request = [
          signature.name,
          forbid.join(' '),
          functionsClass(functions),
          withImports(program.source),
        ];
        const classes = await compiler.compile(request, (record) => transcript.channel(record));
        if (!classes) {
          transcript.stop({ kind: 'compile', message: 'The compiler ran out of time or memory.' });
          return 0;
        }
        const kinds = signature.parameters.map(({ type }) => type[0]).join('');
        const plan = jvm(limits.memoryBytes, [
          '-cp',
          '/job',
          'CotesHarness',
          signature.name,
          kinds,
          declaration(signature),
        ]);
        return runOnce(
          {
            ...plan,
            role: 'program',
            files: { ...files, classes, cases: packBlocks(blocks) },
            cpuSeconds: task.cpuSeconds,
          },
          transcript,
        );
      },
      close: () => compiler.close(),
    };
  },
};
