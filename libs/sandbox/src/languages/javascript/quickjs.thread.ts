// Runs each program in a new instance of QuickJS, on WebAssembly memory that is all zeros.
import { readFileSync, readlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parentPort } from 'node:worker_threads';
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
  type QuickJSHandle,
  RELEASE_SYNC,
} from 'quickjs-emscripten';
import type { Fault } from '../../job';
import { limits, MEGABYTE } from '../../limits';
import { harness } from './harness';
import type { Reply, Request } from './thread';
import { toScript } from './to-script';

// Node's typings leave WebAssembly to the DOM's.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (pages: { initial: number; maximum: number }) => { buffer: ArrayBuffer };
};

const PAGE = 65_536;
const INITIAL_BYTES = 16 * MEGABYTE;
const STACK_BYTES = 2 * MEGABYTE;
/** The last point recorded may run past the limit, by as many numbers as a vector holds. */
const MAX_RECORD_BYTES = 8 * (limits.recordedNumbers + 10_000);
const EAGER_PRINTS = 200;
const BATCH_CHARACTERS = 16_384;

const fromQuickJs = createRequire(createRequire(__filename).resolve('quickjs-emscripten'));
const wasmModule = new WebAssembly.Module(
  readFileSync(fromQuickJs.resolve('@jitl/quickjs-wasmfile-release-sync/wasm')),
);

function procFolder(): string | undefined {
  try {
    return `/proc/${readlinkSync('/proc/thread-self')}`;
  } catch {
    return undefined;
  }
}
const folder = procFolder();

const reply = (message: Reply): void => parentPort?.postMessage(message);

/** Sends records at once, so that they outlive a hang, and a flood of prints in batches. */
class Output {
  stopped = false;
  private printed = '';
  private prints = 0;

  print(text: string): void {
    this.printed += text.slice(0, limits.printedBytes + 1);
    if (text === '\x1e') return;
    if (++this.prints < EAGER_PRINTS || this.printed.length > BATCH_CHARACTERS) this.send('');
  }

  send(channel: string, ended?: { reusable: boolean }): void {
    reply({ kind: 'output', channel, printed: this.printed, ended });
    this.printed = '';
  }

  stop(fault: Fault): void {
    if (!this.stopped) this.send(`${JSON.stringify({ stop: fault })}\n`);
    this.stopped = true;
  }
}

/** Handles are never freed one by one: the whole instance is dropped after the job. */
function play(context: QuickJSContext, script: string, request: Request, output: Output): void {
  const { name, forbid, functions, cases } = request;
  const hosted = (body: (text: string) => QuickJSHandle | void): QuickJSHandle =>
    context.newFunction('host', (text) => body(context.getString(text)));
  const evaluate = (code: string, file: string): QuickJSHandle =>
    context.unwrapResult(context.evalCode(code, file, { type: 'global' }));
  const start = context.callFunction(
    evaluate(harness, 'harness'),
    context.undefined,
    evaluate(`(${JSON.stringify({ name, forbid })})`, 'harness'),
    evaluate(`(Math) => [${functions.join(',')}]`, 'harness'),
    context.newArrayBuffer(new Uint8Array(cases).buffer),
    hosted((text) => (output.stopped ? undefined : output.print(text))),
    hosted((line) => (output.stopped ? undefined : output.send(`${line}\n`))),
    hosted((fault) => output.stop(JSON.parse(fault) as Fault)),
    // Writing the record of calls inside the interpreter would take longer than the program.
    context.newFunction('host', (doubles) =>
      context.getArrayBuffer(doubles).consume(({ value }) => {
        const bytes = Buffer.from(value.subarray(0, MAX_RECORD_BYTES));
        return context.newString(bytes.swap64().toString('hex'));
      }),
    ),
  );
  const runCases = context.unwrapResult(start);
  const compiled = context.evalCode(script, 'solution', { type: 'global', compileOnly: true });
  const { error } = compiled.error
    ? compiled
    : context.evalCode(script, 'solution', { type: 'global' });
  const compiles = compiled.error ? context.false : context.true;
  context.unwrapResult(
    context.callFunction(runCases, context.undefined, compiles, error ?? context.undefined),
  );
}

let lastMemory: { buffer: ArrayBuffer } | undefined;

/** Wiping the last job's memory, if it has not grown, costs far less than collecting it. */
function blankMemory(): { buffer: ArrayBuffer } {
  if (lastMemory?.buffer.byteLength === INITIAL_BYTES) {
    new Uint8Array(lastMemory.buffer).fill(0);
    return lastMemory;
  }
  const maximum = (INITIAL_BYTES + limits.memoryBytes) / PAGE;
  return (lastMemory = new WebAssembly.Memory({ initial: INITIAL_BYTES / PAGE, maximum }));
}

async function serve(request: Request): Promise<void> {
  const wasmMemory = blankMemory();
  const engine = await newQuickJSWASMModuleFromVariant(
    newVariant(RELEASE_SYNC, { wasmModule, wasmMemory }),
  );
  const output = new Output();
  const runtime = engine.newRuntime({
    maxStackSizeBytes: STACK_BYTES,
    interruptHandler: () => output.stopped,
  });
  reply({ kind: 'started', folder });
  output.send('"ready"\n');
  const script = toScript(request);
  try {
    if (typeof script === 'string') play(runtime.newContext(), script, request, output);
    else output.stop(script);
  } catch (error) {
    // The program broke the harness or the engine, most often by leaving it no memory or stack.
    const full = wasmMemory.buffer.byteLength > limits.memoryBytes / 2;
    const kind = error instanceof RangeError ? 'recursion' : full ? 'memory' : 'crash';
    output.stop({
      kind,
      message: kind === 'memory' ? 'The program ran out of memory.' : String(error),
    });
  }
  // Ending the thread hands a grown memory back at once.
  output.send('', { reusable: wasmMemory.buffer.byteLength <= 4 * INITIAL_BYTES });
}

parentPort?.on('message', (request: Request) => void serve(request));
