import type { Answers, AssignedProblem, ProblemView } from '@cotes/contracts';

export interface ProblemPath {
  course: string;
  set: string;
  problem: string;
}

/** The problem on the page. */
export interface Place {
  params: ProblemPath;
  problem: AssignedProblem;
}

/** Leaves out blanks, and what a draft holds for parts that the problem no longer has. */
export function answersGiven({ parts }: ProblemView, answers: Answers): Answers {
  return Object.fromEntries(
    Object.entries(answers).filter(([id, answer]) => {
      const text = typeof answer === 'string' ? answer : answer.source;
      return text.trim() !== '' && parts.some((part) => part.id === id);
    }),
  );
}
