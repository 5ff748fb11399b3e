import type { Socket } from 'node:net';
import { fastify, type FastifyInstance } from 'fastify';
import type { Settings } from '../settings';
import { sendFailure } from './failures';
import { routeIn } from './handles';

/** The HTTP server under Nest: limits, headers that every answer carries, and the request log. */
export function createFastify({ log, proxies }: Settings): FastifyInstance {
  const server = fastify({
    trustProxy: proxies,
    requestTimeout: 60_000,
    // Requests that still arrive while the server drains are served.
    return503OnClosing: false,
    frameworkErrors: (error, _request, reply) => sendFailure(error, reply, log),
  });
  // A form on another site can send plain text, but not JSON.
  server.removeContentTypeParser('text/plain');
  server.addHook('onRoute', (options) => {
    options.bodyLimit = routeIn(options.config)?.maxBytes;
  });
  server.addHook('onRequest', (_request, reply, done) => {
    reply.headers({ 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' });
    done();
  });

  // Browsers open connections ahead of need, and Node would wait for those as for a request.
  const sockets = new Set<Socket>();
  server.server.on('connection', (socket) => {
    sockets.add(socket.on('close', () => sockets.delete(socket)));
  });
  server.addHook('preClose', (done) => {
    for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
    done();
  });

  // An answer sent while draining must close its connection, or the idle socket delays the exit.
  server.addHook('onResponse', (request, reply, done) => {
    if (!server.server.listening) server.server.closeIdleConnections();
    const { method, url, ip } = request;
    log.debug({ method, url, ip, status: reply.statusCode, ms: reply.elapsedTime }, 'request');
    done();
  });
  return server;
}
