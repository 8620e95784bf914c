# Smart Shelf with its own PostgreSQL. Create the two secrets once, then start:
#
#   echo "APP_SECRET=$(openssl rand -hex 32)" >> .env
#   echo "POSTGRES_PASSWORD=$(openssl rand -hex 24)" >> .env
#   docker compose up --build
#
# Other settings in .env (see .env.example) reach the API too.
name: smart-shelf

services:
  api:
    build: .
    init: true
    restart: unless-stopped
    # Time for requests to drain.
    stop_grace_period: 40s
    depends_on:
      postgres:
        condition: service_healthy
    env_file:
      - path: .env
        required: false
    environment:
      NODE_ENV: production
      HOST: 0.0.0.0
      PORT: '3000'
      DATA_DIR: /data
      PUBLIC_URL: ${PUBLIC_URL:-http://localhost:${PORT:-3000}}
      APP_SECRET: ${APP_SECRET:?add it to .env, for example the output of openssl rand -hex 32}
      DATABASE_URL: postgres://smart_shelf:${POSTGRES_PASSWORD:?add it to .env, for example the output of openssl rand -hex 24}@postgres:5432/smart_shelf
    ports:
      # Docker's published ports bypass the host's firewall, so this is loopback until HOST says otherwise.
      - '${HOST:-127.0.0.1}:${PORT:-3000}:3000'
    volumes:
      - api-data:/data
    cap_drop: [ALL]
    security_opt: ['no-new-privileges:true']

  postgres:
    image: postgres:18
    restart: unless-stopped
    command: postgres -c max_connections=200 -c random_page_cost=1.1 -c jit=off
    shm_size: 256mb
    environment:
      POSTGRES_USER: smart_shelf
      POSTGRES_DB: smart_shelf
      # It becomes part of a URL, so keep to letters and digits.
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?add it to .env, for example the output of openssl rand -hex 24}
      # Text sorts as it does in the embedded database.
      POSTGRES_INITDB_ARGS: --encoding=UTF8 --locale=C.UTF-8 --locale-provider=builtin --builtin-locale=C.UTF-8
    volumes:
      - postgres-data:/var/lib/postgresql
    healthcheck:
      # Over TCP, because the temporary server of the first start answers on the socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=smart_shelf, --dbname=smart_shelf]
      interval: 5s
      timeout: 5s
      retries: 20

volumes:
  api-data:
  postgres-data:
