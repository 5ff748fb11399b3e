import {
  type MarkState,
  type PartReport,
  Refusal,
  type ReviewItem,
  reviewRoutes,
} from '@cotes/contracts';
import { useState } from 'react';
import { refreshQueries, useAction } from '../../../api';
import { useAccount, useCourse } from '../../../shell';
import { recall, remember } from '../../../state';
import { awardOf, type Draft, draftOf, lacksReason } from './draft';

export interface MarkTarget {
  submissionId: string;
  part: PartReport;
  state: MarkState;
}

export interface Marking {
  draft: Draft;
  isEdited: boolean;
  isSaved: boolean;
  isBusy: boolean;
  /** Someone else has changed the mark since this draft was begun. */
  hasConflict: boolean;
  error: unknown;
  edit: (change: Partial<Draft>) => void;
  /** Goes back to the stored mark. */
  discard: () => void;
  /** Replaces the mark of that version. False if the draft is incomplete. */
  save: (version: number) => boolean;
  withdraw: () => void;
}

function recallDraft(key: string): Draft | undefined {
  try {
    return (JSON.parse(recall(key) ?? 'null') as Draft | null) ?? undefined;
  } catch {
    return undefined;
  }
}

const isConflict = (error: unknown): boolean =>
  error instanceof Refusal && error.code === 'mark-changed';

/** The draft stays in the browser until it is saved, so that moving on or reloading loses nothing. */
export function useMarking(
  { submissionId, part, state }: MarkTarget,
  onSaved?: () => void,
): Marking {
  const key = `mark:${useAccount().id}:${submissionId}:${part.id}`;
  const params = { course: useCourse().slug, id: submissionId, part: part.id };
  const [edited, setEdited] = useState(() => recallDraft(key));
  const [seen, setSeen] = useState(() => draftOf(part, state));
  const draft = edited ?? seen;
  function keep(next?: Draft): void {
    remember(key, next ? JSON.stringify(next) : null);
    setEdited(next);
  }
  function adopt({ report, marks }: ReviewItem): void {
    const index = marks.findIndex((each) => each.part === part.id);
    setSeen(draftOf(report!.parts[index], marks[index]));
    keep();
  }
  const mark = useAction(reviewRoutes.mark, { onSuccess: adopt });
  const unmark = useAction(reviewRoutes.unmark, { onSuccess: adopt });
  const onError = (error: unknown): unknown => isConflict(error) && refreshQueries();
  const isBusy = mark.isPending || unmark.isPending;
  const hasConflict = !isBusy && state.version > draft.version;
  const error = mark.error ?? unmark.error;
  function forgetOutcome(): void {
    if (isBusy) return;
    mark.reset();
    unmark.reset();
  }
  return {
    draft,
    isEdited: edited !== undefined,
    isSaved: mark.isSuccess && !edited && !hasConflict,
    isBusy,
    hasConflict,
    error: isConflict(error) ? undefined : error,
    edit: (change) => keep({ ...draft, ...change }),
    discard() {
      forgetOutcome();
      setSeen(draftOf(part, state));
      keep();
    },
    save(version) {
      const award = awardOf(draft, part);
      if (!award || lacksReason(draft, state, part)) return false;
      if (isBusy) return true;
      forgetOutcome();
      const body = {
        version,
        comment: draft.comment,
        reason: draft.byRubric ? '' : draft.reason,
        ...award.given,
      };
      mark.mutate({ params, body }, { onSuccess: () => onSaved?.(), onError });
      return true;
    },
    withdraw() {
      forgetOutcome();
      unmark.mutate({ params, query: { version: draft.version } }, { onError });
    },
  };
}
