# Put DISCORD_TOKEN, POSTGRES_PASSWORD and REDIS_PASSWORD in .env, then: docker compose up --build --detach

x-settings: &settings
  DATABASE_URL: postgres://rasid:${POSTGRES_PASSWORD:?set it in .env to the output of openssl rand -hex 24}@postgres:5432/rasid
  REDIS_URL: redis://:${REDIS_PASSWORD:?set it in .env to the output of openssl rand -hex 24}@redis:6379
  DISCORD_TOKEN: ${DISCORD_TOKEN:-}
  DISCORD_API_URL: ${DISCORD_API_URL:-}
  RASID_PORT: ${RASID_PORT:-3000}
  RASID_PUBLIC_URL: ${RASID_PUBLIC_URL:-}
  RASID_METRICS_TOKEN: ${RASID_METRICS_TOKEN:-}
  RASID_RETENTION_DAYS: ${RASID_RETENTION_DAYS:-}
  RASID_BATCH_SIZE: ${RASID_BATCH_SIZE:-}
  RASID_SHARDS: ${RASID_SHARDS:-}
  RASID_SHUTDOWN_SECONDS: ${RASID_SHUTDOWN_SECONDS:-}
  RASID_LOG_LEVEL: ${RASID_LOG_LEVEL:-}

# Each role's health check is the image's own, which asks /readyz.
x-role: &role
  build: .
  environment: *settings
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  depends_on:
    postgres:
      condition: service_healthy
    redis:
      condition: service_healthy

services:
  bot:
    <<: *role
    command: [bot]

  # For more: docker compose up --detach --scale worker=4
  worker:
    <<: *role
    command: [worker]

  dashboard:
    <<: *role
    command: [dashboard]
    ports:
      - 127.0.0.1:${RASID_PORT:-3000}:${RASID_PORT:-3000}

  postgres:
    image: postgres:18
    restart: unless-stopped
    # The last two keep members' messages out of PostgreSQL's log.
    command:
      - postgres
      - --max_connections=200
      - --jit=off
      - --random_page_cost=1.1
      - --work_mem=32MB
      - --log_error_verbosity=terse
      - --log_min_error_statement=panic
    shm_size: 256mb
    environment:
      POSTGRES_USER: rasid
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env to the output of openssl rand -hex 24}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=rasid]
      interval: 5s
      timeout: 3s
      retries: 20

  redis:
    image: redis:7
    restart: unless-stopped
    command:
      - redis-server
      - --appendonly
      - "yes"
      - --maxmemory-policy
      - noeviction
      - --requirepass
      - ${REDIS_PASSWORD:?set it in .env to the output of openssl rand -hex 24}
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?set it in .env to the output of openssl rand -hex 24}
    volumes:
      - redis:/data
    healthcheck:
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]
      interval: 5s
      timeout: 3s
      retries: 20

volumes:
  postgres:
  redis:
