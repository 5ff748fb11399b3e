let isBroken = false;

/** Each step starts where the last ended, so none waits in vain after a failure. */
export function step(name: string, work: () => Promise<void>) {
  it(name, async () => {
    if (isBroken) throw new Error('An earlier step failed.');
    isBroken = true;
    await work();
    isBroken = false;
  });
}
