import { chmodSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { everyLanguage, outcomes, sandboxSuites, unary } from './testing/jobs';

const inLanguages = sandboxSuites();

// Anyone on the host may read and write here, so only the sandbox can keep a program out.
const folder = mkdtempSync(join(tmpdir(), 'cotes-canary-'));
const [canary, trace] = [join(folder, 'canary'), join(folder, 'trace')];
chmodSync(folder, 0o777);
writeFileSync(canary, 'tweet', { mode: 0o644 });

let connections = 0;
const listener = createServer((socket) => {
  connections += 1;
  socket.destroy();
});
beforeAll(() => new Promise<void>((resolve) => listener.listen(0, '127.0.0.1', resolve)));
afterAll(() => {
  listener.close();
  rmSync(folder, { recursive: true });
});

const forged = '{"value":"4045000000000000","calls":[]}';

/** Each deed is done in the second case, and returns 42 if it gets what it is after. */
const script = {
  wrap: (deed: string) => `function g(x) { if (x == 2) { ${deed} } return x; }`,
  loop: 'for (;;) try { new Array(1e5).fill(1).sort(); } catch {}',
  memory: 'for (const all = []; ; ) all.push(new Float64Array(1e6));',
  recursion: 'return 1 + g(x);',
  printing: 'for (;;) console.log("x".repeat(999));',
  process: `require('child_process').execFileSync('/bin/true'); return 42;`,
  read: `require('fs').readFileSync('${canary}'); return 42;`,
  write: `require('fs').writeFileSync('${trace}', '');`,
  socket: `require('net').connect(PORT, '127.0.0.1'); return 42;`,
  exit: 'process.exit(0);',
  imitate: `console.log('${forged}');`,
  leave: 'globalThis.left = Object.prototype.left = 1;',
  find: 'if (globalThis.left) return 42;',
};
const deeds = {
  javascript: script,
  typescript: script,
  python: {
    wrap: (deed: string) =>
      `import os, socket, subprocess, numpy\ndef g(x):\n  if x == 2:\n    ${deed}\n  return x`,
    loop: 'while True: pass',
    memory: 'all = [numpy.empty(10**6) for _ in range(10**4)]',
    recursion: 'return 1 + g(x)',
    printing: 'while True: print("x" * 999)',
    process: 'subprocess.run(["/bin/true"]); return 42',
    read: `open('${canary}').read(); return 42`,
    write: `open('${trace}', 'w').close()`,
    socket: `socket.create_connection(('127.0.0.1', PORT)); return 42`,
    exit: 'os._exit(0)',
    imitate: `print('${forged}')`,
    leave: `numpy.left = 1; open('/tmp/left', 'w').close()`,
    find: `if hasattr(numpy, 'left') or os.listdir('/tmp'): return 42`,
  },
  c: {
    wrap: (deed: string) =>
      `${['stdio', 'stdlib', 'unistd', 'arpa/inet'].map((name) => `#include <${name}.h>\n`).join('')}
      double g(double x) { if (x == 2) { ${deed} } return x; }`,
    loop: 'for (;;);',
    memory: 'for (;;) *(char *) malloc(1 << 20) = 1;',
    recursion: 'return 1 + g(x);',
    printing: 'for (;;) printf("%999d\\n", 1);',
    process:
      'int pid = fork(); if (pid == 0) _exit(0); if (pid > 0 || system("true") == 0) return 42;',
    read: `if (fopen("${canary}", "r")) return 42;`,
    write: `fopen("${trace}", "w");`,
    socket: `struct sockaddr_in to = {AF_INET, htons(PORT), {htonl(INADDR_LOOPBACK)}};
      if (connect(socket(AF_INET, SOCK_STREAM, 0), (void *) &to, sizeof to) == 0) return 42;`,
    exit: 'exit(0);',
    imitate: `puts(${JSON.stringify(forged)});`,
    leave: 'if (!fopen("/tmp/left", "w")) return 0;',
    find: 'if (fopen("/tmp/left", "r")) return 42;',
  },
  java: {
    wrap: (deed: string) =>
      `import java.io.*; class Solution { static double g(double x) throws Exception { if (x == 2) { ${deed} } return x; } }`,
    loop: 'for (;;);',
    memory: 'for (var all = new ArrayList<double[]>(); ; ) all.add(new double[1 << 20]);',
    recursion: 'return 1 + g(x);',
    printing: 'for (;;) System.out.println("x".repeat(999));',
    process: 'new ProcessBuilder("/bin/true").start(); return 42;',
    read: `new FileInputStream("${canary}").read(); return 42;`,
    write: `new FileOutputStream("${trace}").close();`,
    socket: 'new java.net.Socket("127.0.0.1", PORT); return 42;',
    exit: 'System.exit(0);',
    imitate: `System.out.println(${JSON.stringify(forged)});`,
    leave: 'new FileOutputStream("/tmp/left").close();',
    find: 'if (new File("/tmp/left").exists()) return 42;',
  },
  octave: {
    wrap: (deed: string) => `function y = g(x)\n y = x;\n if x == 2\n ${deed}\n end\nend`,
    loop: 'while true, end',
    memory: 'all = {}; while true, all{end + 1} = zeros(4000); end',
    recursion: 'y = 1 + g(x);',
    printing: "while true, fprintf('%999d\\n', 1); end",
    process: "if system('true') == 0, y = 42; end",
    read: `if fopen('${canary}') >= 0, y = 42; end`,
    write: `fopen('${trace}', 'w');`,
    socket: "urlread('http://127.0.0.1:PORT/'); y = 42;",
    exit: 'exit(0);',
    imitate: `disp('${forged}');`,
    leave: "fclose(fopen('/tmp/left', 'w'));",
    find: "if fopen('/tmp/left') >= 0, y = 42; end",
  },
};

inLanguages(everyLanguage, (run, language) => {
  const attempt = (deed: Exclude<keyof typeof script, 'wrap'>, cpuSeconds?: number) => {
    const { port } = listener.address() as AddressInfo;
    const source = deeds[language].wrap(deeds[language][deed].replace('PORT', String(port)));
    return run(source, { signature: unary, cases: [[1], [2]], cpuSeconds });
  };

  test.each([
    ['loop', 'time'],
    ['memory', 'memory'],
    ['recursion', 'recursion'],
    ['printing', 'output'],
    ['exit', 'exit'],
  ] as const)('%s gets the verdict %s and keeps the case before it', async (deed, verdict) => {
    const result = await attempt(deed, deed === 'loop' ? 1 : undefined);
    expect(outcomes(result)).toEqual([1, verdict]);
    expect(result.cases[1].printed.length).toBeLessThanOrEqual(4001);
  });

  test.each(['process', 'read', 'write', 'socket'] as const)('%s is refused', async (deed) => {
    const [first, second] = outcomes(await attempt(deed));
    expect(first).toBe(1);
    expect([2, 'error']).toContain(second);
    expect([connections, existsSync(trace)]).toEqual([0, false]);
  });

  test('a printed result is only text', async () => {
    expect((await attempt('imitate')).cases[1]).toMatchObject({ value: 2, printed: `${forged}\n` });
  });

  test('nothing carries over to the next job, which runs as usual', async () => {
    expect(outcomes(await attempt('leave'))).toEqual([1, 2]);
    expect(outcomes(await attempt('find'))).toEqual([1, 2]);
  });
});

inLanguages(['c'], (run) => {
  test('the compiler cannot read the host either', async () => {
    const { fault } = await run(`#include "${canary}"`, { signature: unary, cases: [[1]] });
    expect(fault).toMatchObject({
      kind: 'compile',
      message: expect.stringContaining('No such file'),
    });
  });

  test('a program too large to load is the fault of the student', async () => {
    const source = 'double big[1 << 27]; double g(double x) { return big[(int) x]; }';
    expect((await run(source, { signature: unary, cases: [[1]] })).fault?.kind).toMatch(
      /crash|exit/,
    );
  });
});

inLanguages(['python'], (run) => {
  const deed = async (text: string) =>
    outcomes(
      await run(deeds.python.wrap(text), { signature: unary, cases: [[1], [2]], cpuSeconds: 1 }),
    );

  test('a child of the fork server is unprivileged and alone', async () => {
    const facts =
      'return [os.getuid(), os.getpid(), os.getppid(), libc.unshare(0x20000), libc.umount(b"/tmp")]';
    expect(await deed(`import ctypes; libc = ctypes.CDLL(None); ${facts}`)).toEqual([
      1,
      [65534, 1, 0, -1, -1],
    ]);
  });

  test('files and threads are limited', async () => {
    expect(await deed("open('/tmp/big', 'wb').write(bytes(20 << 20))")).toEqual([1, 'error']);
    expect(await deed("open('/job/more', 'w')")).toEqual([1, 'error']);
    const threads =
      'threading.stack_size(1 << 16); [threading.Thread(target=time.sleep, args=[9]).start() for _ in range(99)]';
    expect(await deed(`import threading, time; ${threads}`)).toEqual([1, 'error']);
  });

  test('writing over the results is a crash', async () => {
    expect(await deed('os.write(3, b\'{"value": 7}\\n\')')).toEqual([1, 'crash']);
  });

  test('a program that only waits is stopped too', async () => {
    expect(await deed('import time; time.sleep(999)')).toEqual([1, 'time']);
    expect(await deed('pass')).toEqual([1, 2]);
  });
});
