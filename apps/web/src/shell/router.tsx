import type { ReactElement } from 'react';
import { createBrowserRouter, type RouteObject } from 'react-router';
import { refreshAccount } from '../api';
import { Loading } from '../design';
import { type CoursePage, mayOpen, type TopPage, useAccount, useCourseIfAny } from './course';
import { CoursesPage, Home } from './courses-page';
import { Crashed, Frame, NotFound, SignedIn } from './frames';
import { coursePages, topPages } from './pages';

function courseRoute(page: CoursePage): RouteObject {
  async function lazy(): Promise<Pick<RouteObject, 'Component'>> {
    const Content = await page.load();
    function Guarded(): ReactElement {
      const course = useCourseIfAny();
      return course && mayOpen(page, course.role) ? <Content key={course.slug} /> : <NotFound />;
    }
    return { Component: Guarded };
  }
  return { path: `courses/:course/${page.path}`, lazy };
}

function topRoute({ path, load, allows }: TopPage): RouteObject {
  async function lazy(): Promise<Pick<RouteObject, 'Component'>> {
    const Content = await load();
    function Guarded(): ReactElement {
      const account = useAccount();
      return allows?.(account) === false ? <NotFound /> : <Content />;
    }
    return { Component: Guarded };
  }
  return { path, lazy };
}

const links = (): Promise<typeof import('../account/links')> => import('../account/links');

export const router = createBrowserRouter([
  {
    Component: Frame,
    HydrateFallback: Loading,
    ErrorBoundary: Crashed,
    async loader() {
      if (document.documentElement.dataset.session !== 'none') await refreshAccount();
      return null;
    },
    shouldRevalidate: () => false,
    children: [
      {
        ErrorBoundary: Crashed,
        children: [
          { path: 'setup', lazy: async () => ({ Component: (await links()).SetupPage }) },
          { path: 'join', lazy: async () => ({ Component: (await links()).JoinPage }) },
          {
            Component: SignedIn,
            children: [
              { index: true, Component: Home },
              { path: 'courses', Component: CoursesPage },
              ...topPages.map(topRoute),
              ...coursePages.map(courseRoute),
              { path: '*', Component: NotFound },
            ],
          },
        ],
      },
    ],
  },
]);
