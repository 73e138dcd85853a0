# From the checkout's root: docker build -f infra/Dockerfile -t exdate .
FROM node:22-bookworm-slim AS build
WORKDIR /build
COPY . .
RUN node scripts/workspace.mjs build

# The bundle's own dependencies, at the lockfile's versions.
FROM node:22-bookworm-slim AS dependencies
WORKDIR /app
COPY . .
RUN npx --yes "$(node -p 'require("./package.json").packageManager')" \
    install --prod --frozen-lockfile --ignore-scripts --filter exdate

FROM node:22-bookworm-slim
ENV NODE_ENV=production EXDATE_MONITOR_HOST=0.0.0.0 EXDATE_MONITOR_PORT=9464
WORKDIR /app
COPY --from=dependencies /app/node_modules node_modules
COPY --from=build /build/dist dist
COPY package.json LICENSE ./
COPY examples examples
# The image's user "node", by number so that Kubernetes can tell that it is not root.
USER 1000:1000
EXPOSE 8080 9464
ENTRYPOINT ["node", "/app/dist/exdate.js"]
CMD ["--help"]
