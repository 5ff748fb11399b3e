# See docs/deployment.md. The passwords come from .env, and have no default.
name: cotes

# The image has the health check of both services.
x-cotes: &cotes
  build: .
  # Reaps the jails that have ended.
  init: true
  restart: unless-stopped
  # Longer than COTES_STOP_SECONDS, so that running programs are graded.
  stop_grace_period: 90s
  cap_drop: [ALL]
  environment:
    DATABASE_URL: postgresql://cotes:${POSTGRES_PASSWORD:?set it in .env}@postgres/cotes
    REDIS_URL: redis://:${REDIS_PASSWORD:?set it in .env}@redis
    COTES_PUBLIC_URL: ${COTES_PUBLIC_URL:-http://localhost:3000}
    COTES_PROXIES: ${COTES_PROXIES:-}
    COTES_METRICS_TOKEN: ${COTES_METRICS_TOKEN:-}
    COTES_THREADS: ${COTES_THREADS:-}
    COTES_LANGUAGES: ${COTES_LANGUAGES:-}
    COTES_LOG_LEVEL: ${COTES_LOG_LEVEL:-}
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_healthy }

services:
  postgres:
    image: postgres:18
    restart: unless-stopped
    command: [postgres, -c, max_connections=200, -c, jit=off]
    shm_size: 256m
    environment:
      POSTGRES_USER: cotes
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    networks: [backend]
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, cotes]
      interval: 5s
      start_period: 30s

  # It saves nothing: the queue is rebuilt from PostgreSQL.
  redis:
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --save, '', --requirepass, '${REDIS_PASSWORD:?set it in .env}']
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?set it in .env}
    networks: [backend]
    healthcheck:
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]
      interval: 5s

  api:
    <<: *cotes
    command: [api, --host, 0.0.0.0]
    networks: [default, backend]
    ports:
      - '127.0.0.1:3000:3000'

  worker:
    <<: *cotes
    command: [worker, --port, '3000']
    networks: [backend]
    # Docker's own profiles refuse the namespaces and mounts from which bubblewrap makes a jail.
    security_opt: [seccomp=unconfined, apparmor=unconfined]

networks:
  backend:
    internal: true

volumes:
  postgres:
