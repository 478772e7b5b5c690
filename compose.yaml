# `findkit serve` on PostgreSQL. Its variables come from the environment or from .env. See docs/server.md.
name: findkit

services:
  findkit:
    build: .
    command: ["--network", "${FINDKIT_NETWORK:?Name the network, such as testnet}"]
    environment:
      DATABASE_URL: postgres://findkit@postgres/findkit
      # Apart from the URL, so that it needs no escaping.
      PGPASSWORD: ${POSTGRES_PASSWORD:?Choose a password for the database}
      FINDKIT_API_KEYS: ${FINDKIT_API_KEYS:-}
    volumes:
      - type: bind
        source: ${FINDKIT_PROJECT:?Name the folder that holds findkit.json}
        target: /project
        read_only: true
    ports:
      - "127.0.0.1:${FINDKIT_PORT:-8787}:8787"
    depends_on:
      postgres:
        condition: service_healthy
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    restart: unless-stopped
    # The server takes up to 30 seconds to finish its requests and close.
    stop_grace_period: 35s

  postgres:
    image: postgres:17-bookworm
    user: postgres
    environment:
      POSTGRES_USER: findkit
      POSTGRES_DB: findkit
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Choose a password for the database}
    volumes:
      - index:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the server that sets up a new database listens only on its socket.
      test: ["CMD", "pg_isready", "--host", "127.0.0.1", "--username", "findkit"]
      interval: 5s
      retries: 24
    shm_size: 256mb
    restart: unless-stopped

volumes:
  index:
