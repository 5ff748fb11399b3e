import { type Answers, type PartPreview, problemRoutes } from '@cotes/contracts';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { call } from '../../api';
import { useLanguage } from '../../language';
import { answerTo } from '../../problem';
import { useDebounced } from '../../state';
import { answersGiven, type Place } from './place';

/** How the typed answers are read. A reading outlives its text only while the next is on its way. */
export function usePreviews({ params, problem }: Place, answers: Answers): PartPreview[] {
  const settled = useDebounced(answers, 300);
  const parts = problem.parts.filter(({ type }) => !['code', 'written', 'choice'].includes(type));
  const asked = answersGiven({ ...problem, parts }, settled);
  const { data, isFetching, failureCount } = useQuery({
    queryKey: ['preview', params, problem.variantId, useLanguage(), JSON.stringify(asked)],
    queryFn: async ({ signal }) => ({
      asked,
      ...(await call(problemRoutes.preview, { params, body: { answers: asked } }, signal)),
    }),
    enabled: Object.keys(asked).length > 0,
    placeholderData: keepPreviousData,
    staleTime: Infinity,
    gcTime: 10_000,
  });
  const isComing = settled !== answers || (isFetching && failureCount === 0);
  return (data?.parts ?? []).filter(
    ({ id, status }) =>
      answerTo(data?.asked, id) === answerTo(answers, id) || (isComing && status === 'read'),
  );
}
