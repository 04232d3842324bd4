# Two nodes on one PostgreSQL, behind nginx. Put certificate.pem and key.pem in ./tls, and set the four variables.
services:
  database:
    image: postgres:18
    command: -c max_connections=220
    environment:
      POSTGRES_USER: kartotek
      POSTGRES_PASSWORD: ${KARTOTEK_DB_PASSWORD:?}
    volumes: [database:/var/lib/postgresql]
    healthcheck: {test: pg_isready -h 127.0.0.1 -U kartotek, interval: 5s}
    restart: unless-stopped
  one: &node
    build: ../..
    environment:
      KARTOTEK_DB_URL: jdbc:postgresql://database/kartotek
      KARTOTEK_DB_USER: kartotek
      KARTOTEK_DB_PASSWORD: ${KARTOTEK_DB_PASSWORD:?}
      KARTOTEK_ADMIN_PASSWORD: ${KARTOTEK_ADMIN_PASSWORD:?}
      KARTOTEK_SECRET_KEY: ${KARTOTEK_SECRET_KEY:?}
      KARTOTEK_PUBLIC_URL: ${KARTOTEK_PUBLIC_URL:?}
    volumes: [one:/data]
    depends_on: {database: {condition: service_healthy}}
    restart: unless-stopped
  two:
    <<: *node
    volumes: [two:/data]
  proxy:
    image: nginx:stable
    ports: ["443:443"]
    volumes: [./nginx.conf:/etc/nginx/conf.d/default.conf:ro, ./tls:/etc/nginx/tls:ro]
    depends_on: [one, two]
    restart: unless-stopped
volumes: {database: {}, one: {}, two: {}}
