export const MEGABYTE = 1 << 20;

/** docs/sandbox.md lists these for users. */
export const limits = {
  sourceBytes: 100_000,
  cpuSeconds: 5,
  maxCpuSeconds: 60,
  compileCpuSeconds: 10,
  /** For the program's own data, on top of what its runtime needs. */
  memoryBytes: 256 * MEGABYTE,
  scratchBytes: 16 * MEGABYTE,
  openFiles: 64,
  threads: 48,
  /** Printing more than this in all stops the run. */
  printedBytes: 8 * MEGABYTE,
  /** Of what each case prints, and of each message. */
  keptBytes: 4000,
  resultBytes: 16 * MEGABYTE,
  resultDepth: 4,
  /** For each function argument in each case. */
  recordedNumbers: 2048,
} as const;
