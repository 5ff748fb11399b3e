/** Runs the named suites, or all of them, and fails the process if any reports a miss. */
export async function runSuites<Input>(
  suites: Record<string, (input: Input) => boolean | Promise<boolean>>,
  names: string[],
  input: Input,
): Promise<void> {
  const unknown = names.filter((name) => !Object.hasOwn(suites, name));
  if (unknown.length > 0) {
    console.error(`No suite ${unknown.join(', ')}. There are: ${Object.keys(suites).join(', ')}.`);
    process.exit(2);
  }
  for (const name of names.length > 0 ? names : Object.keys(suites)) {
    console.log(`\n== ${name}`);
    if (!(await suites[name](input))) process.exitCode = 1;
  }
}
