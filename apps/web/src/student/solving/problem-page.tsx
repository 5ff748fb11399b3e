import { type AssignedProblem, problemRoutes, setRoutes } from '@cotes/contracts';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactElement, useRef } from 'react';
import { useParams } from 'react-router';
import { useApi } from '../../api';
import { Facts, Failure, LinkButton, Loaded, Loading, Page, Stack } from '../../design';
import { useMessages } from '../../language';
import { coursePath, useCourse } from '../../shell';
import { Mark, Moment } from '../sets/terms';
import { AnswerCard } from './answer-card';
import { messages } from './messages';
import type { ProblemPath } from './place';
import { RegradeRequests } from './regrade';
import { Results } from './results';
import { SolutionCard } from './solution-card';
import styles from './solving.module.css';
import { useAttempts } from './use-attempts';
import { useDraft } from './use-draft';

/** How long until the next date passes and the terms change, if that is within a day. */
function untilNextDate({ dueAt, closesAt }: AssignedProblem): number | false {
  const waits = [dueAt, closesAt].map((date) => Date.parse(date ?? '') - Date.now());
  const next = waits.find((wait) => wait > 0 && wait < 86_400_000);
  // Spread out, so that a whole class does not ask in the same second.
  return next !== undefined && next + 2000 + 20_000 * Math.random();
}

function Standing({ problem }: { problem: AssignedProblem }): ReactElement {
  const t = useMessages(messages);
  const { dueAt, closesAt, closed, attemptsLeft } = problem;
  const isPastDue = dueAt === null || Date.parse(dueAt) < Date.now();
  return (
    <Facts
      items={[
        { label: t.mark, value: <Mark {...problem} /> },
        !closed && { label: t.attemptsLeft, value: attemptsLeft ?? t.unlimited },
        dueAt !== null && { label: t.due, value: <Moment at={dueAt} /> },
        closesAt !== null &&
          isPastDue &&
          !closed && { label: t.closes, value: <Moment at={closesAt} /> },
      ]}
    />
  );
}

function Solving(params: ProblemPath): ReactElement {
  const t = useMessages(messages);
  const course = useCourse();
  const query = useApi(
    problemRoutes.read,
    { params },
    { refetchInterval: ({ state }) => state.data && untilNextDate(state.data) },
  );
  const set = useApi(setRoutes.read, { params: { course: params.course, set: params.set } }).data;
  const { draft, state, query: stored } = useDraft(params);
  const attempts = useAttempts(params);
  const results = useRef<HTMLDivElement>(null);
  const setPath = coursePath(course, 'sets', params.set);
  const siblings = set?.problems ?? [];
  const index = siblings.findIndex(({ slug }) => slug === params.problem);
  const [previous, next] = [siblings[index - 1], siblings[index + 1]];

  function show(id: string): void {
    const region = results.current;
    // The student has moved on to another page.
    if (!region) return;
    attempts.choose(id);
    const { top } = region.getBoundingClientRect();
    region.focus({ preventScroll: true });
    if (top < 0 || top > innerHeight / 2) region.scrollIntoView();
  }

  return (
    <div className={styles.page}>
      <Page
        width="wide"
        title={query.data?.title ?? siblings[index]?.title ?? t.problem}
        crumbs={[
          { label: t.exercises, to: coursePath(course) },
          ...(set ? [{ label: set.title, to: setPath }] : []),
        ]}
        actions={
          <>
            {previous && (
              <LinkButton
                small
                icon={ChevronLeft}
                title={previous.title}
                to={`${setPath}/problems/${previous.slug}`}
              >
                {t.previous}
              </LinkButton>
            )}
            {next && (
              <LinkButton small title={next.title} to={`${setPath}/problems/${next.slug}`}>
                {t.next}
                <ChevronRight aria-hidden />
              </LinkButton>
            )}
          </>
        }
      >
        <Loaded query={query}>
          {(problem) => {
            const place = { params, problem };
            if (!state)
              return stored.error ? (
                <Failure error={stored.error} onRetry={stored.refetch} />
              ) : (
                <Loading />
              );
            return (
              <>
                <Standing problem={problem} />
                <div className={styles.columns}>
                  <Stack>
                    <AnswerCard
                      {...place}
                      draft={draft}
                      state={state}
                      onReceived={show}
                      graded={
                        attempts.attempt?.variantId === problem.variantId
                          ? attempts.submission.data
                          : undefined
                      }
                    />
                    {problem.solutionOpen && (
                      <SolutionCard key={problem.variantId} params={params} />
                    )}
                  </Stack>
                  <div
                    ref={results}
                    className={`stack ${styles.results}`}
                    role="region"
                    aria-label={t.report}
                    tabIndex={-1}
                  >
                    <Results
                      {...place}
                      attempts={attempts}
                      onChoose={show}
                      draft={state.answers}
                      onReuse={draft.change}
                    />
                    {course.role === 'student' && problem.attemptsUsed > 0 && (
                      <RegradeRequests {...place} />
                    )}
                  </div>
                </div>
              </>
            );
          }}
        </Loaded>
      </Page>
    </div>
  );
}

export function ProblemPage(): ReactElement {
  const { course = '', set = '', problem = '' } = useParams();
  return <Solving key={`${set}/${problem}`} course={course} set={set} problem={problem} />;
}
