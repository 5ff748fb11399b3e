import { route } from '../http';
import { courseParams } from './fields';

export const gradebookRoutes = {
  csv: route({
    method: 'GET',
    path: '/courses/{course}/gradebook.csv',
    summary: "Every student's marks",
    access: 'staff',
    params: courseParams,
    response: 'text/csv',
  }),
};
