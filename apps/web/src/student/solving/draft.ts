// Every change goes to this browser's storage at once, and to the server when the typing pauses.
// The local copy lasts only until the server has it, so one that is found holds unsent work.
import { type Answers, answersSchema } from '@cotes/contracts';
import { recall, remember } from '../../state/remembered';
import { Store } from '../../state/store';

const PAUSE = 800;
const LONGEST_WAIT = 30_000;
/** Clocks differ, so a draft from elsewhere must be clearly later to beat unsent work. */
const CLOCK_SLACK = 10 * 60_000;

export interface DraftState {
  answers: Answers;
  status: 'none' | 'saving' | 'saved' | 'local' | 'unsaved';
}

function unsentAt(key: string): { answers: Answers; at: number } | undefined {
  try {
    const { answers, at } = JSON.parse(recall(key) ?? '') as { answers: unknown; at: number };
    return { answers: answersSchema.parse(answers), at };
  } catch {
    return undefined;
  }
}

export class Draft {
  /** Undefined until the draft is opened. */
  readonly state = new Store<DraftState | undefined>(undefined);
  /** Set while no page shows the draft. */
  isLeft = false;
  private readonly unsent;
  private pending?: { answers: Answers; copy: string; isKept: boolean };
  private sending = false;
  private failures = 0;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    readonly key: string,
    private readonly send: (answers: Answers) => Promise<unknown>,
  ) {
    // Read before the server is asked, since a save under way may remove it meanwhile.
    this.unsent = unsentAt(key);
  }

  /** Starts from the server's draft or from unsent work, whichever is later. */
  open({ answers, savedAt }: { answers: Answers; savedAt: string | null }): void {
    if (this.state.get()) return;
    const { unsent } = this;
    if (unsent && !(savedAt && Date.parse(savedAt) > unsent.at + CLOCK_SLACK))
      return this.change(unsent.answers);
    remember(this.key, null);
    this.state.set({ answers, status: savedAt ? 'saved' : 'none' });
  }

  readonly change = (answers: Answers): void => {
    const copy = JSON.stringify({ answers, at: Date.now() });
    this.pending = { answers, copy, isKept: remember(this.key, copy) };
    this.show(this.failures > 0 ? 'failing' : 'saving');
    this.flushIn(PAUSE);
  };

  /** Whether closing the page now would lose work. */
  get isAtRisk(): boolean {
    return this.pending?.isKept === false;
  }

  /** Sends what is unsent. Saves go one at a time, so that an old one never overtakes a new. */
  readonly flush = async (): Promise<void> => {
    const { pending } = this;
    if (!pending || this.sending) return;
    // A later page on this problem has taken the work over.
    if (this.isLeft && pending.isKept && recall(this.key) !== pending.copy) return;
    this.sending = true;
    try {
      await this.send(pending.answers);
      this.failures = 0;
      if (recall(this.key) === pending.copy) remember(this.key, null);
      if (this.pending !== pending) return this.flushIn(0);
      this.show('saved');
      this.pending = undefined;
    } catch {
      this.show('failing');
      if (!this.isLeft || this.failures < 10)
        this.flushIn(Math.min(LONGEST_WAIT, 1000 * 2 ** this.failures++));
    } finally {
      this.sending = false;
    }
  };

  private flushIn(milliseconds: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.flush(), milliseconds);
  }

  private show(status: 'saving' | 'saved' | 'failing'): void {
    const { answers, isKept } = this.pending!;
    this.state.set({
      answers,
      status: status === 'failing' ? (isKept ? 'local' : 'unsaved') : status,
    });
  }
}
