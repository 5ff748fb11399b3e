FROM node:20-bookworm-slim AS build
WORKDIR /opt/cotes
COPY . .
# --omit=dev would keep Prisma's tools, which are also an optional peer of its client.
RUN npm run -s build \
  && npm pkg delete devDependencies \
  && npm prune --omit=peer --ignore-scripts \
  && mkdir /out \
  && mv LICENSE package.json courses dist node_modules prisma /out

FROM node:20-bookworm-slim
# The jail, and the toolchains of Python, C, Java and Octave.
RUN apt-get update \
  && apt-get install -y --no-install-recommends \
    bubblewrap util-linux python3-numpy gcc libc6-dev default-jdk-headless octave \
  && rm -rf /var/lib/apt/lists/*
COPY --from=build /out /opt/cotes
RUN ln -s /opt/cotes/dist/cotes.js /usr/local/bin/cotes \
  && install -d -o node -g node -m 700 /data
USER node
WORKDIR /data
ENV NODE_ENV=production
EXPOSE 3000
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
  CMD ["node", "-e", "fetch('http://127.0.0.1:3000/api/v1/health').then((r) => process.exit(r.ok ? 0 : 1))"]
ENTRYPOINT ["cotes"]
CMD ["serve", "--host", "0.0.0.0"]
