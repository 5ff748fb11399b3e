import {
  type Access,
  Refusal,
  type Role,
  type Route,
  slugSchema,
  systemRoutes,
} from '@cotes/contracts';
import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { CredentialsService, SESSION_COOKIE } from '../accounts/credentials.service';
import { RatesService } from '../accounts/rates.service';
import { csrfTokenOf, isSameSecret } from '../accounts/secrets';
import { Settings } from '../settings';
import type { Caller } from './call';
import { type Admitted, ROUTE } from './handles';
import { chooseLanguage } from './language';
import { validate } from './validation';

export const COURSE_ROLES: Partial<Record<Access, Role[]>> = {
  member: ['student', 'ta', 'instructor'],
  staff: ['ta', 'instructor'],
  instructor: ['instructor'],
};

type Request = FastifyRequest<{ Params: { course?: string }; Querystring: { lang?: string } }>;

const bearerIn = (header = ''): string | undefined => /^Bearer +(\S+)$/i.exec(header)?.[1];

/** Stands before every handler: finds the caller, applies the route's rules, validates the input. */
@Injectable()
export class AccessGuard implements CanActivate {
  constructor(
    private readonly credentials: CredentialsService,
    private readonly rates: RatesService,
    private readonly settings: Settings,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const receivedAt = new Date();
    const route = Reflect.getMetadata(ROUTE, context.getHandler()) as Route;
    const [request, reply] = context.getArgs<[Request & Admitted, FastifyReply]>();
    const isOpen = route.access === 'open' || this.isScrape(request, route);
    const caller = isOpen ? undefined : await this.admit(request, route);
    const accepted = request.headers['accept-language'];
    const language = chooseLanguage(request.query.lang, caller?.language, accepted);
    request.call = { ...validate(route, request), caller, language, receivedAt, reply };
    return true;
  }

  private isScrape({ headers }: Request, route: Route): boolean {
    const { metricsToken } = this.settings;
    if (route !== systemRoutes.metrics || !metricsToken) return false;
    return isSameSecret(bearerIn(headers.authorization) ?? '', metricsToken);
  }

  private async admit(request: Request, route: Route): Promise<Caller> {
    const { access, method } = route;
    const { authorization } = request.headers;
    const kind = authorization === undefined ? 'session' : 'token';
    const secret = kind === 'session' ? request.cookies[SESSION_COOKIE] : bearerIn(authorization);
    const course = slugSchema.safeParse(request.params.course).data;
    const caller = secret && (await this.credentials.identify(kind, secret, course));
    if (!caller) throw new Refusal(401, 'unauthenticated', 'Sign in, or send a valid API token.');

    const csrfToken = kind === 'session' ? csrfTokenOf(secret) : undefined;
    const sent = String(request.headers['x-csrf-token']);
    if (csrfToken && method !== 'GET' && !isSameSecret(sent, csrfToken)) {
      throw new Refusal(403, 'csrf', "Send the session's csrfToken in the X-CSRF-Token header.");
    }

    await this.rates.spend(caller.id, route);

    const roles = COURSE_ROLES[access];
    if (roles && !caller.role) throw Refusal.notFound('course');
    const allowed = roles ? roles.includes(caller.role!) : access === 'user' || caller.isAdmin;
    if (!allowed) throw new Refusal(403, 'forbidden', `This needs the ${access} role.`);
    return { ...caller, csrfToken };
  }
}
