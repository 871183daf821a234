# From the repository's root: docker build -f docker/Dockerfile -t remora .

FROM node:22.22.0-bookworm-slim AS build
WORKDIR /source
COPY . .
# Packing installs the workspace and builds dist/.
RUN npm pack --pack-destination /tmp

FROM grafana/grafana:12.4.3 AS grafana
# Outside /var/lib/grafana, where a volume would keep an old build in place of a new one.
ENV GF_PATHS_PLUGINS=/opt/grafana-plugins
USER root
RUN install -d -o grafana -g root $GF_PATHS_PLUGINS
COPY --from=build /source/dist/remora-radio-app $GF_PATHS_PLUGINS/remora-radio-app
USER grafana

FROM node:22.22.0-bookworm-slim AS agent
COPY --from=build /tmp/remora-*.tgz /tmp/
RUN npm install --global /tmp/remora-*.tgz \
  && npm cache clean --force \
  && install -d -o node -g node /var/lib/remora
USER node
VOLUME /var/lib/remora
ENTRYPOINT ["remora"]
CMD ["agent", "--config", "/etc/remora/remora.yaml"]
