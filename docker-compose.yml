# POSTGRES_PASSWORD=$(openssl rand -hex 24) docker compose up --scale worker=3
# Keep that password, in .env for instance: the database volume remembers it.
name: cotes

x-cotes: &cotes
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  environment:
    DATABASE_URL: postgresql://cotes:${POSTGRES_PASSWORD:?choose a password of letters and digits}@postgres/cotes
    REDIS_URL: redis://redis
    COTES_PUBLIC_URL: ${COTES_PUBLIC_URL:-http://localhost:3000}
    COTES_PROXIES: ${COTES_PROXIES:-0}
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_healthy }

services:
  postgres:
    image: postgres:18
    restart: unless-stopped
    command: [postgres, -c, max_connections=200]
    environment:
      POSTGRES_USER: cotes
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?choose a password of letters and digits}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, cotes]
      interval: 5s

  # No volume: the queue is rebuilt from PostgreSQL.
  redis:
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --save, '', --maxmemory-policy, noeviction]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

  api:
    <<: *cotes
    command: [api, --host, 0.0.0.0]
    ports:
      - 127.0.0.1:3000:3000
    healthcheck:
      test:
        - CMD
        - node
        - -e
        - "fetch('http://127.0.0.1:3000/api/v1/health').then((r) => process.exit(r.ok ? 0 : 1))"
      interval: 10s

  worker:
    <<: *cotes
    command: [worker]

volumes:
  postgres:
