export { type CoursePage, coursePath, type TopPage, useAccount, useCourse } from './course';
