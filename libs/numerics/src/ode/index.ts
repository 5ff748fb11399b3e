export * from './adams';
export * from './adaptive-runge-kutta';
export * from './leapfrog';
export * from './ode-solution';
export { rungeKutta } from './runge-kutta';
export * from './stability';
export * from './stiffness';
export * from './tableau';
export type { InitialValueProblem, Trajectory } from './trajectory';
