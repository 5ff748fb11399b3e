import { Command } from 'commander';

async function run(expressions: string[], { json }: { json?: boolean }): Promise<void> {
  const { evaluate, ExpressionError, parse, valueToJson, valueToText } =
    await import('@cotes/expression');
  for (const expression of expressions) {
    try {
      const value = evaluate(parse(expression));
      console.log(json ? JSON.stringify(valueToJson(value)) : valueToText(value));
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      const { message, code, position } = error;
      // With --json a failure is an answer like any other, and the caller reads it from its line.
      if (json) console.log(JSON.stringify({ error: message, code, position }));
      else {
        console.error(`${message}\n${pointAt(expression, position ?? 0)}`);
        process.exitCode = 1;
      }
    }
  }
}

function pointAt(expression: string, position: number): string {
  const start = Math.max(0, position - 60);
  const excerpt = expression.slice(start, position + 30).replace(/\s/g, ' ');
  return `  ${excerpt}\n  ${' '.repeat(position - start)}^`;
}

export const evalCommand = new Command('eval')
  .description("evaluate expressions in the authors' language")
  .argument('<expression...>', 'such as "root(x -> x^2 - 2, 1, 2)"')
  .option('--json', 'print one JSON value, or {error}, per line')
  // An expression may begin with a minus.
  .allowUnknownOption()
  .action(run);
