import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { ApiClient } from '@cotes/contracts';
import { z } from 'zod';
import { BadInput, reportingInputErrors } from '../grading/input-errors';

const loginSchema = z.object({ origin: z.string(), token: z.string() });
type Login = z.infer<typeof loginSchema>;

function loginFile(): string {
  return join(process.env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'cotes', 'login.json');
}

export function originOf(server: string): string {
  const url = URL.parse(server.includes('://') ? server : `https://${server}`);
  if (url && /^https?:$/.test(url.protocol)) return url.origin;
  throw new BadInput(`"${server}" is not an address such as https://cotes.example.edu.`);
}

/** Undefined if the file is missing. One that is damaged is reported with its cure. */
export function readJsonFile<Content>(
  file: string,
  schema: z.ZodType<Content>,
  cure: string,
): Content | undefined {
  if (!existsSync(file)) return undefined;
  const text = readFileSync(file, 'utf8');
  try {
    return schema.parse(JSON.parse(text));
  } catch {
    throw new BadInput(`${file} is damaged. ${cure}`);
  }
}

/** Returns the file, which only its owner can read. */
export function saveLogin(login: Login): string {
  const file = loginFile();
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  const fresh = `${file}.${process.pid}`;
  writeFileSync(fresh, JSON.stringify(login), { mode: 0o600 });
  renameSync(fresh, file);
  return file;
}

/** The environment's server and token come as a pair, so that a saved token goes nowhere else. */
export function connect(): ApiClient {
  const { COTES_SERVER: server, COTES_TOKEN: token } = process.env;
  if (server && token) return new ApiClient({ origin: originOf(server), token });
  if (server || token) throw new BadInput('Set both COTES_SERVER and COTES_TOKEN, or neither.');
  const login = readJsonFile(loginFile(), loginSchema, 'Run `cotes login` again.');
  if (!login) throw new BadInput('Run `cotes login SERVER` first.');
  return new ApiClient(login);
}

export function isUnreachable(error: unknown): error is TypeError & { cause: Error } {
  return error instanceof TypeError && error.cause instanceof Error;
}

export function reportingServerErrors(work: () => Promise<void>): Promise<void> {
  return reportingInputErrors(() =>
    work().catch((error: unknown) => {
      if (!isUnreachable(error)) throw error;
      throw new BadInput(`The server cannot be reached. ${error.cause.message}`);
    }),
  );
}
