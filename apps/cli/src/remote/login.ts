import { hostname } from 'node:os';
import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';
import { accountRoutes, ApiClient, tokenRoutes } from '@cotes/contracts';
import { BadInput, printable } from '../grading/input-errors';
import { originOf, reportingServerErrors, saveLogin } from './connection';

/** One line for each question. A terminal does not show the last, which is the secret. */
async function ask(questions: string[]): Promise<string[]> {
  const terminal = process.stdin.isTTY === true;
  const answers: string[] = [];
  const echo = new Writable({
    write(chunk: Buffer, _encoding, done) {
      if (answers.length < questions.length - 1) process.stderr.write(chunk);
      done();
    },
  });
  const lines = createInterface({
    input: process.stdin,
    output: echo,
    terminal,
    prompt: questions[0],
  });
  if (terminal) process.stderr.write(questions[0]);
  for await (const line of lines) {
    if (answers.push(line) === questions.length) break;
    if (terminal) process.stderr.write(questions[answers.length]);
  }
  lines.close();
  if (terminal) process.stderr.write('\n');
  if (answers.length === questions.length) return answers;
  throw new BadInput(`${questions[answers.length]}nothing was given.`);
}

/** Signs in as a browser does, just long enough to make a token. The password is never stored. */
async function tokenByPassword(origin: string, given: string | undefined): Promise<string> {
  const [email, password] = given
    ? [given, ...(await ask(['Password: ']))]
    : await ask(['Email: ', 'Password: ']);
  const session = new ApiClient({ origin });
  const response = await session.send(accountRoutes.signIn, { body: { email, password } });
  const { csrfToken } = accountRoutes.signIn.response.parse(await response.json());
  const cookie = response.headers
    .getSetCookie()
    .map((each) => each.split(';')[0])
    .join('; ');
  Object.assign(session.settings, { csrfToken, cookie });
  const { token } = await session.call(tokenRoutes.create, {
    body: { name: `cotes on ${hostname()}`.slice(0, 100) },
  });
  await session.call(accountRoutes.signOut, {});
  return token;
}

export function login(
  server: string,
  flags: { email?: string; withToken?: boolean },
): Promise<void> {
  return reportingServerErrors(async () => {
    const origin = originOf(server);
    if (!/^(https:|http:\/\/(localhost|127\.0\.0\.1|\[::1\])(:|$))/.test(origin)) {
      console.error(`${origin} is not encrypted: others on the network can read what you send.`);
    }
    const token = flags.withToken
      ? (await ask(['Token: ']))[0].trim()
      : await tokenByPassword(origin, flags.email);
    if (!/^\w+$/.test(token.replaceAll('-', ''))) throw new BadInput('That is not an API token.');
    const { name } = await new ApiClient({ origin, token }).call(accountRoutes.read, {});
    const file = saveLogin({ origin, token });
    console.log(printable(`Signed in to ${origin} as ${name}. The token is in ${file}.`));
  });
}
