export { AnswerView, faultsOf } from './answer-view';
export { type Answer, answerTo, letterOf } from './input';
export { ProblemSheet } from './problem-sheet';
export { Arguments } from './program-input';
