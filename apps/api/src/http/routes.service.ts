import type { Route } from '@cotes/contracts';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { METHOD_METADATA } from '@nestjs/common/constants';
import { DiscoveryService, MetadataScanner } from '@nestjs/core';
import { COURSE_ROLES } from './access.guard';
import { ROUTE } from './handles';

function declarationOf(handler: object, name: string): Route {
  const route = Reflect.getMetadata(ROUTE, handler) as Route | undefined;
  if (!route) throw new Error(`${name} has no access rule: declare its route and use @Handles.`);
  const inPath = Array.from(route.path.matchAll(/{(\w+)}/g), (match) => match[1]).sort();
  if (String(inPath) !== String(Object.keys(route.params?.shape ?? {}).sort())) {
    throw new Error(`${name} must declare exactly the parameters of ${route.path}.`);
  }
  if (COURSE_ROLES[route.access] && !inPath.includes('course')) {
    throw new Error(`${name} is for the role ${route.access}, but its path names no {course}.`);
  }
  return route;
}

/** Every route that is served. Start-up fails on a handler whose declaration is missing or unsound. */
@Injectable()
export class RoutesService implements OnModuleInit {
  /** By handler, such as `Submissions.create`. */
  readonly served = new Map<string, Route>();

  constructor(
    private readonly discovery: DiscoveryService,
    private readonly scanner: MetadataScanner,
  ) {}

  onModuleInit(): void {
    for (const controller of this.discovery.getControllers()) {
      const methods = controller.metatype?.prototype as Record<string, object>;
      for (const method of this.scanner.getAllMethodNames(methods)) {
        if (!Reflect.hasMetadata(METHOD_METADATA, methods[method])) continue;
        const name = `${String(controller.name).replace(/Controller\d*$/, '')}.${method}`;
        this.served.set(name, declarationOf(methods[method], name));
      }
    }
  }
}
