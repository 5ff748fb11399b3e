// An author's unpublished text stays in this browser, written at every keystroke.
import { useEffect, useState } from 'react';
import { z } from 'zod';
import { useAccount, useCourse } from '../../shell';
import { recall, remember } from '../../state';

const unpublishedSchema = z.object({ text: z.string(), baseVersion: z.number() });
export type Unpublished = z.infer<typeof unpublishedSchema>;

function read(key: string): Unpublished | null {
  try {
    return unpublishedSchema.parse(JSON.parse(recall(key) ?? ''));
  } catch {
    return null;
  }
}

/** A problem that is new has no slug. */
function useKeys(): (slug?: string) => string {
  const { id } = useAccount();
  const course = useCourse();
  return (slug = '') => `unpublished:${id}:${course.slug}:${slug}`;
}

export function useHasUnpublished(): (slug?: string) => boolean {
  const keyOf = useKeys();
  return (slug) => read(keyOf(slug)) !== null;
}

interface Kept {
  unpublished: Unpublished | null;
  /** False when the browser's storage is full or switched off. */
  isStored: boolean;
}

export function useUnpublished(slug?: string): Kept & { keep: (next: Unpublished | null) => void } {
  const key = useKeys()(slug);
  const [kept, setKept] = useState<Kept>(() => ({ unpublished: read(key), isStored: true }));
  // Two tabs show one text, so that neither writes over what was typed in the other.
  useEffect(() => {
    if (!kept.isStored) return undefined;
    function follow(event: StorageEvent): void {
      if (event.key?.endsWith(key)) setKept({ unpublished: read(key), isStored: true });
    }
    addEventListener('storage', follow);
    return () => removeEventListener('storage', follow);
  }, [key, kept.isStored]);
  function keep(unpublished: Unpublished | null): void {
    setKept({ unpublished, isStored: remember(key, unpublished && JSON.stringify(unpublished)) });
  }
  return { ...kept, keep };
}
