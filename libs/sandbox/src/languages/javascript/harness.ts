import { limits } from '../../limits';

/**
 * Runs inside QuickJS. Calling it prepares the globals, and gives the function to call once the
 * program's top level has run. It keeps its own copies of the globals that a program may redefine.
 */
export const harness = String.raw`(job, makeFunctions, buffer, print, send, stop, hexAll) => {
  const { Array, ArrayBuffer, Error, Float64Array, JSON, Number, Object, Proxy, Reflect, String } = globalThis;
  const [global, lookUp] = [globalThis, eval];
  const functions = makeFunctions(Object.create(null, Object.getOwnPropertyDescriptors(Math)));
  const data = new Float64Array(buffer);
  const double = new Float64Array(1), halves = new Uint32Array(double.buffer);
  const hex = (x) => {
    double[0] = x;
    return halves[1].toString(16).padStart(8, '0') + halves[0].toString(16).padStart(8, '0');
  };
  let at = 2, inCase = false;

  const lineOf = (error) => Number(/\bsolution:(\d+)/.exec(error?.stack)?.[1]) || null;
  const halt = (kind, message, line) => stop(JSON.stringify({ kind, message, line }));
  class Exit extends Error {}
  function faultOf(error) {
    const message = String(error);
    const kind = error instanceof Exit ? 'exit'
      // With no room even for an error, QuickJS throws null.
      : error === null || /^InternalError: (out of memory|string too long)/.test(message) ? 'memory'
      : /^\w+Error: stack overflow/.test(message) ? 'recursion' : 'error';
    return { kind, message: kind === 'memory' ? 'The program ran out of memory.' : message, line: lineOf(error) };
  }

  const show = (x, depth) => Array.isArray(x) || ArrayBuffer.isView(x)
    ? depth > 3 ? '[…]' : '[' + Array.from(x, (item) => show(item, depth + 1)).join(', ') + ']'
    : x?.constructor === Object && depth <= 3
      ? '{' + Object.keys(x).map((key) => key + ': ' + show(x[key], depth + 1)).join(', ') + '}'
      : String(x);
  const log = (...items) => print(items.map((item) => show(item, 0)).join(' ') + '\n');
  const absent = (name) => new Proxy(function () {}, {
    get: (_, key) => absent(name + '.' + String(key)),
    apply() { throw new Error(name + ' is not available here.'); },
  });
  const exports = {};
  Object.assign(global, {
    exports,
    module: { exports, meta: {} },
    require: (name) => absent(String(name)),
    console: new Proxy({ assert() {}, time() {}, timeEnd() {} }, { get: (own, key) => own[key] ?? log }),
    performance: { now: Date.now },
    structuredClone: function copy(x) {
      if (typeof x !== 'object' || x === null) return x;
      if (Array.isArray(x) || ArrayBuffer.isView(x)) return x.map(copy);
      return Object.fromEntries(Object.entries(x).map(([key, value]) => [key, copy(value)]));
    },
    process: {
      argv: [],
      env: {},
      stdout: { write: (text) => print(String(text)) },
      exit() { throw Object.assign(new Exit('The program called process.exit.'), { name: 'Exit' }); },
    },
  });

  for (const name of job.forbid) {
    const path = name.split('.'), key = path.pop();
    const owner = path.reduce((object, step) => object?.[step], global);
    if (typeof owner?.[key] !== 'function') continue;
    const trap = (action) => (...args) => {
      if (inCase) halt('forbidden', name, lineOf(new Error()));
      return Reflect[action](...args);
    };
    owner[key] = new Proxy(owner[key], { apply: trap('apply'), construct: trap('construct') });
  }

  function counted(f, records) {
    const record = { count: 0, numbers: [] };
    records.push(record);
    const general = (...args) => {
      const given = typeof args[0] === 'object' && args[0] !== null ? Array.from(args[0]) : args;
      // Array.prototype.map passes an index too, which is not an argument of f.
      const point = [];
      for (let k = 0; k < f.length; k++) point.push(+given[k]);
      record.count++;
      if (record.numbers.length < ${limits.recordedNumbers}) record.numbers.push(...point);
      return f(...point);
    };
    if (f.length !== 1) return general;
    return (x) => {
      if (typeof x !== 'number') return general(x);
      if (++record.count <= ${limits.recordedNumbers}) record.numbers.push(x);
      return f(x);
    };
  }

  function readArgument(records) {
    const kind = data[at++], rows = data[at++], columns = data[at++];
    const take = (length) => Array.from(data.subarray(at, (at += length)));
    if (kind === 2) return take(rows);
    if (kind === 3) return Array.from({ length: rows }, () => take(columns));
    return kind === 4 ? counted(functions[data[at++]], records) : data[at++];
  }

  function encode(value, depth) {
    if (value === undefined || value === null) return null;
    if (typeof value === 'number' || typeof value === 'bigint') return hex(Number(value));
    if (!Array.isArray(value) && !ArrayBuffer.isView(value)) {
      return { other: typeof value === 'object' ? String(value.constructor?.name ?? 'object') : typeof value };
    }
    return depth > ${limits.resultDepth} ? [] : Array.from(value, (item) => encode(item, depth + 1));
  }

  function find() {
    let declared;
    try { declared = lookUp(job.name); } catch {}
    const exported = global.module?.exports;
    const unnamed = [exported?.default, exported].filter((f) => ['', 'default'].includes(f?.name));
    return [declared, exported?.[job.name], exported?.default?.[job.name], ...unnamed]
      .find((candidate) => typeof candidate === 'function');
  }

  return (compiles, topError) => {
    if (!compiles) return halt('compile', String(topError), topError?.lineNumber ?? lineOf(topError));
    // A failure at the top level is the student's own test code, unless the function needs the rest.
    const early = topError === undefined ? undefined : faultOf(topError);
    const solution = find();
    if (early && (!solution || early.kind === 'memory')) return stop(JSON.stringify(early));
    if (!solution) return halt('missing', 'There is no function named ' + job.name + '.');
    print('\x1e');
    send('"loaded"');
    for (let k = 0; k < data[0]; k++) {
      const records = [], args = Array.from({ length: data[1] }, () => readArgument(records));
      let outcome;
      try {
        inCase = true;
        const value = solution(...args);
        inCase = false;
        outcome = { value: encode(value, 0) };
      } catch (error) {
        inCase = false;
        const unset = early && /^ReferenceError: .* is not initialized/.test(String(error));
        outcome = { fault: unset ? early : faultOf(error) };
        if (outcome.fault.kind === 'memory') return stop(JSON.stringify(outcome.fault));
      }
      outcome.calls = records.map(({ count, numbers }) => [count, hexAll(new Float64Array(numbers).buffer)]);
      print('\x1e');
      send(JSON.stringify(outcome));
    }
  };
}`;
