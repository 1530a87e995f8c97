ARG NODE_VERSION=22

# The full image has the compilers that better-sqlite3 needs where no prebuilt binary fits.
FROM node:${NODE_VERSION}-bookworm AS build
ENV CI=true TURBO_TELEMETRY_DISABLED=1
WORKDIR /src
COPY . .
RUN npx -y pnpm@10 install --frozen-lockfile
RUN npx -y pnpm@10 build
# The files that the package ships, with its production dependencies at their locked versions.
# Its scripts go first, because `prepare` would run in /app, which lacks their source.
RUN npm pkg delete scripts \
  && npx -y pnpm@10 --config.inject-workspace-packages=true --filter datapod deploy --prod /app

FROM node:${NODE_VERSION}-bookworm-slim
COPY --from=build /app /app
RUN chmod +x /app/apps/server/dist/datapod.js \
  && ln -s /app/apps/server/dist/datapod.js /usr/local/bin/datapod \
  && install -d -o node -g node -m 700 /data
ENV NODE_ENV=production DATAPOD_DATA_DIR=/data DATAPOD_HOST=0.0.0.0 DATAPOD_PORT=3000
# A client outside the container cannot start a program by its path in here.
ENV DATAPOD_CONNECT_TRANSPORT=http
USER node
WORKDIR /data
VOLUME /data
EXPOSE 3000
HEALTHCHECK --interval=10s --timeout=6s --start-period=30s \
  CMD ["node", "-e", "fetch('http://127.0.0.1:' + process.env.DATAPOD_PORT + '/health').then((r) => process.exit(r.ok ? 0 : 1), () => process.exit(1))"]
ENTRYPOINT ["datapod"]
CMD ["serve"]
