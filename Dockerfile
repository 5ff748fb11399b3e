FROM node:20-bookworm-slim
WORKDIR /opt/cotes
COPY . .
RUN npm run -s build && npm prune --omit=dev
USER node
EXPOSE 3000
ENTRYPOINT ["node", "dist/cotes.js"]
