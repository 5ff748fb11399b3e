import type { Answers } from '@cotes/contracts';
import { Draft } from './draft';

const stored = new Map<string, string>();
const storage = {
  getItem: (key: string) => stored.get(key) ?? null,
  setItem: (key: string, value: string) => stored.set(key, value),
  removeItem: (key: string) => stored.delete(key),
};
let server: Answers[];
const online = async (answers: Answers) => server.push(answers);
const offline = () => Promise.reject(new TypeError('Failed to fetch'));

function opened(send: (answers: Answers) => Promise<unknown>, savedAt: string | null = null) {
  const draft = new Draft('key', send);
  draft.open({ answers: savedAt ? { x: 'from the server' } : {}, savedAt });
  return draft;
}

beforeEach(() => {
  jest.useFakeTimers({ now: Date.UTC(2030, 0, 1) });
  Object.assign(globalThis, { localStorage: storage });
  stored.clear();
  server = [];
});
afterEach(() => jest.clearAllTimers());

it('saves once when the typing pauses, and leaves nothing in the browser', async () => {
  const draft = opened(online);
  ['1', '1.', '1.5'].forEach((x) => draft.change({ x }));
  await jest.runAllTimersAsync();
  expect([server, stored.size, draft.state.get()?.status]).toEqual([[{ x: '1.5' }], 0, 'saved']);
});

it('sends what was typed during a slow save after it', async () => {
  let delay = 5000;
  const draft = opened(
    (answers) => new Promise((done) => setTimeout(() => done(online(answers)), delay)),
  );
  draft.change({ x: 'old' });
  await jest.advanceTimersByTimeAsync(1000);
  delay = 1;
  draft.change({ x: 'new' });
  await jest.runAllTimersAsync();
  expect(server).toEqual([{ x: 'old' }, { x: 'new' }]);
});

it.each([
  ['2030-01-01T00:01:00Z', 'unsent'],
  ['2030-01-02T00:00:00Z', 'from the server'],
])('weighs unsent work against a draft saved at %s', async (savedAt, x) => {
  const first = opened(offline);
  first.change({ x: 'unsent' });
  await first.flush();
  expect(first.state.get()?.status).toBe('local');
  expect(opened(online, savedAt).state.get()?.answers).toEqual({ x });
});

it("does not let a page that was left overwrite the next one's work", async () => {
  let send: typeof online = offline;
  const left = opened((answers) => send(answers));
  left.change({ x: 'old' });
  await jest.advanceTimersByTimeAsync(5000);
  left.isLeft = true;
  opened(online).change({ x: 'new' });
  send = online;
  await jest.runAllTimersAsync();
  expect(server).toEqual([{ x: 'new' }]);
});

it('says so when neither the browser nor the server has the work', async () => {
  Object.assign(globalThis, { localStorage: undefined });
  const draft = opened(offline);
  draft.change({ x: '1' });
  await draft.flush();
  expect([draft.state.get()?.status, draft.isAtRisk]).toEqual(['unsaved', true]);
});
