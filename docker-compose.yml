# One pod on SQLite, at port 3000:
#   docker compose up -d
# Two servers on PostgreSQL behind a proxy, at port 8080, with DATAPOD_SECRET and POSTGRES_PASSWORD set in .env:
#   docker compose --profile postgres up -d proxy

x-datapod: &datapod
  build: .
  init: true
  restart: unless-stopped

x-server: &server
  <<: *datapod
  profiles: [postgres]
  depends_on:
    postgres:
      condition: service_healthy
  environment:
    DATAPOD_DATABASE_URL: postgres://datapod@postgres/datapod
    # Compose would demand a required variable in every profile, so it is the programs that refuse an empty one.
    PGPASSWORD: ${POSTGRES_PASSWORD:-}
    DATAPOD_SECRET: ${DATAPOD_SECRET:-}
    DATAPOD_PUBLIC_URL: ${DATAPOD_PUBLIC_URL:-http://localhost:8080}
    DATAPOD_ALLOW_HOSTS: ${DATAPOD_ALLOW_HOSTS:-}

services:
  pod:
    <<: *datapod
    ports: ["127.0.0.1:3000:3000"]
    volumes: ["pod-data:/data"]
    environment:
      DATAPOD_PUBLIC_URL: ${DATAPOD_PUBLIC_URL:-http://localhost:3000}
      DATAPOD_ALLOW_HOSTS: ${DATAPOD_ALLOW_HOSTS:-}

  server-1: *server
  server-2: *server

  postgres:
    image: postgres:18
    profiles: [postgres]
    restart: unless-stopped
    volumes: ["postgres-data:/var/lib/postgresql"]
    environment:
      POSTGRES_USER: datapod
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-}
    healthcheck:
      # By TCP, because the server that sets up a new database listens only on its socket.
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "datapod"]
      interval: 2s
      retries: 30

  proxy:
    image: caddy:2
    profiles: [postgres]
    restart: unless-stopped
    depends_on: [server-1, server-2]
    ports: ["127.0.0.1:8080:8080"]
    volumes: ["./deploy/Caddyfile:/etc/caddy/Caddyfile:ro", "proxy-data:/data"]

volumes:
  pod-data:
  postgres-data:
  proxy-data:
