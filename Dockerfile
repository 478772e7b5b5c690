# Runs `findkit serve`. See docs/server.md.
FROM node:22-bookworm-slim AS build
WORKDIR /build
COPY package.json package-lock.json ./
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY . .
RUN npx tsdown && npm prune --omit=dev --omit=optional --ignore-scripts --no-audit --no-fund

FROM node:22-bookworm-slim
ENV NODE_ENV=production
COPY --from=build /build/package.json /app/package.json
COPY --from=build /build/node_modules /app/node_modules
COPY --from=build /build/dist /app/dist
COPY --from=build /build/cadence /app/cadence
COPY --from=build /build/transactions /app/transactions
COPY --from=build /build/scripts /app/scripts
# /project holds findkit.json and any flow.json. /data holds the index where there is no DATABASE_URL.
RUN mkdir /project /data && chown node:node /data
WORKDIR /project
USER node
EXPOSE 8787
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
  CMD ["node", "-e", "fetch('http://127.0.0.1:8787/health').then((reply) => process.exit(reply.ok ? 0 : 1), () => process.exit(1))"]
# With no shell or npm in between, SIGTERM reaches the server. It listens on the container's own interfaces.
ENTRYPOINT ["node", "/app/dist/cli.cjs", "serve", "--host", "0.0.0.0", "--data", "/data"]
