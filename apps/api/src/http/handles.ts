import { type Route, statusOf } from '@cotes/contracts';
import {
  applyDecorators,
  createParamDecorator,
  type ExecutionContext,
  HttpCode,
  RequestMapping,
  RequestMethod,
  SetMetadata,
} from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import type { Call, Reply } from './call';

export const ROUTE = Symbol('route');

/** Where the guard leaves the call. */
export interface Admitted {
  call?: unknown;
}

const TheCall = createParamDecorator(
  (_: unknown, context: ExecutionContext) => context.switchToHttp().getRequest<Admitted>().call,
);

type Handler<R extends Route> = (call: Call<R>) => Reply<R> | Awaited<Reply<R>>;

/** Makes a controller's method the handler of a declared route, and checks its type against it. */
export function Handles<R extends Route>(route: R) {
  return <Method extends Handler<R>>(
    controller: object,
    name: string,
    descriptor: TypedPropertyDescriptor<Method>,
  ): void => {
    TheCall()(controller, name, 0);
    applyDecorators(
      RequestMapping({
        method: RequestMethod[route.method],
        path: route.path.replace(/{(\w+)}/g, ':$1'),
      }),
      HttpCode(statusOf(route)),
      SetMetadata(ROUTE, route),
      RouteConfig({ route }),
    )(controller, name, descriptor);
  };
}

/** The declaration, from Fastify's configuration of a route. */
export function routeIn(config: object | undefined): Route | undefined {
  return (config as { route?: Route } | undefined)?.route;
}
