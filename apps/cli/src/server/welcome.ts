import type { DemoAccounts, RunningApi } from '@cotes/api';
import { API_PREFIX } from '@cotes/contracts';

const JSON_BODY = "-H 'Content-Type: application/json'";

function demoLines(api: string, accounts: DemoAccounts, file: string): string[] {
  const asStudent = `curl -s -H 'Authorization: Bearer ${accounts.student.token}'`;
  const submit = `${asStudent} ${JSON_BODY} -d '{"answers":{"root":"1.4655712"}}' ${api}/courses/demo/sets/practice/problems/cubic-root/submissions`;
  return [
    `Demo accounts (their API tokens are in ${file}):`,
    ...Object.entries(accounts).map(
      ([person, { email, password }]) => `  ${person.padEnd(15)}${email.padEnd(35)}${password}`,
    ),
    '',
    'Submit an answer as the student, and get its report:',
    `  ${asStudent} "${api}/submissions/$(${submit} | cut -d'"' -f4)?wait=30"`,
  ];
}

function setupLines(origin: string, token: string): string[] {
  const body = { token, email: 'you@example.edu', name: 'Your Name', password: '' };
  return [
    'There is no administrator yet. This link creates one, once, within 24 hours:',
    `  ${origin}/setup#${token}`,
    'From a terminal, fill in your address, your name and a password of 10 or more characters:',
    `  curl -s ${JSON_BODY} -d '${JSON.stringify(body)}' ${origin}${API_PREFIX}/setup`,
  ];
}

/** What is printed once the API listens. */
export function welcome(
  { url, demo, setupToken }: RunningApi,
  publicUrl = url,
  demoFile = '',
): string {
  const origin = new URL(publicUrl).origin;
  return [
    [`Cotes is running at ${url}`, `Its API is described at ${origin}${API_PREFIX}/docs`],
    demo && demoLines(origin + API_PREFIX, demo, demoFile),
    setupToken && setupLines(origin, setupToken),
  ]
    .flatMap((lines) => (lines ? [...lines, ''] : []))
    .join('\n');
}
