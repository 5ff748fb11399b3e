import { type AuthorFault, authoringRoutes, type AuthorPreview } from '@cotes/contracts';
import { useState } from 'react';
import { useApi } from '../../api';
import { useAddressState } from '../../design';
import { useCourse } from '../../shell';
import { useDebounced } from '../../state';

export interface LivePreview {
  /** None for the printed variant. */
  seed?: number;
  setSeed: (seed: string) => void;
  /** The last one that worked. */
  shown?: AuthorPreview;
  faults: AuthorFault[];
  /** Whether the faults are those of the text as it now stands. */
  isCurrent: boolean;
  error: unknown;
  retry: () => unknown;
}

export function usePreview(text: string): LivePreview {
  const course = useCourse();
  const [written, setSeed] = useAddressState('seed');
  const seed = /^\d{1,9}$/.test(written) ? Number(written) : undefined;
  const settled = useDebounced(text, 400);
  const { data, error, isPlaceholderData, refetch } = useApi(
    authoringRoutes.preview,
    { params: { course: course.slug }, body: { text: settled, seed } },
    { staleTime: Infinity, gcTime: 10_000, networkMode: 'always', refetchOnReconnect: true },
  );
  const [shown, setShown] = useState<AuthorPreview>();
  if (data?.preview && data.preview !== shown) setShown(data.preview);
  const isCurrent = data !== undefined && !isPlaceholderData && settled === text;
  return { seed, setSeed, shown, faults: data?.faults ?? [], isCurrent, error, retry: refetch };
}
