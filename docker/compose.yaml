# A stack to try Remora on: Zabbix, Grafana and the agent on a simulated campus. It keeps Zabbix's stock login, so its
# ports are on loopback only. From this folder: docker compose -p remora up --build

x-database: &database
  POSTGRES_DB: zabbix
  POSTGRES_USER: zabbix
  POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-zabbix}

x-health: &health
  interval: 5s
  timeout: 5s
  retries: 6
  # The first start loads Zabbix's schema, fetches a plugin and creates the hosts.
  start_period: 5m

services:
  postgres:
    image: postgres:16.11-alpine
    restart: unless-stopped
    environment: *database
    volumes: ['postgres:/var/lib/postgresql/data']
    healthcheck:
      <<: *health
      # Over TCP: during its first set-up PostgreSQL already answers on its socket, and then restarts.
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, zabbix]

  zabbix-server:
    image: zabbix/zabbix-server-pgsql:alpine-7.0.29
    restart: unless-stopped
    init: true
    stop_grace_period: 30s
    environment:
      <<: *database
      DB_SERVER_HOST: postgres
      ZBX_CACHESIZE: 128M
    ports: ['127.0.0.1:${ZABBIX_TRAPPER_PORT:-10051}:10051']
    depends_on:
      postgres: { condition: service_healthy }
    healthcheck:
      <<: *health
      test: [CMD, nc, -z, 127.0.0.1, '10051']

  zabbix-web:
    image: zabbix/zabbix-web-nginx-pgsql:alpine-7.0.29
    restart: unless-stopped
    environment:
      <<: *database
      DB_SERVER_HOST: postgres
      ZBX_SERVER_HOST: zabbix-server
      PHP_TZ: ${TZ:-UTC}
    ports: ['127.0.0.1:${ZABBIX_WEB_PORT:-8080}:8080']
    depends_on:
      zabbix-server: { condition: service_healthy }
    healthcheck:
      <<: *health
      test: [CMD, curl, -fs, 'http://127.0.0.1:8080/ping']

  grafana:
    build: { context: .., dockerfile: docker/Dockerfile, target: grafana }
    restart: unless-stopped
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:-remora}
      GF_PLUGINS_PREINSTALL_SYNC: alexanderzobnin-zabbix-app@6.6.0
      GF_PLUGINS_ALLOW_LOADING_UNSIGNED_PLUGINS: remora-radio-app,remora-history-datasource,remora-map-panel,remora-link-panel,remora-network-panel,remora-model-panel
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /var/lib/grafana/dashboards/remora/overview.json
      REMORA_ZABBIX_URL: http://zabbix-web:8080/api_jsonrpc.php
      REMORA_ZABBIX_AUTH: userLogin
      REMORA_ZABBIX_USER: Admin
      REMORA_ZABBIX_PASSWORD: ${ZABBIX_PASSWORD:-zabbix}
    volumes:
      - grafana:/var/lib/grafana
      - ../provisioning/grafana/provisioning:/etc/grafana/provisioning:ro
      - ../provisioning/grafana/dashboards:/var/lib/grafana/dashboards/remora:ro
    ports: ['127.0.0.1:${GRAFANA_PORT:-3000}:3000']
    healthcheck:
      <<: *health
      test: [CMD, wget, -qO, /dev/null, 'http://127.0.0.1:3000/api/health']

  agent:
    build: { context: .., dockerfile: docker/Dockerfile, target: agent }
    restart: unless-stopped
    init: true
    # It provisions Zabbix and Grafana, then feeds them. Its own page has the buttons that inject faults.
    command: [demo, --config, /etc/remora/remora.yaml, --host, 0.0.0.0, --port, '3300']
    environment:
      STATE_DIR: /var/lib/remora
      ZABBIX_TRAPPER: zabbix-server:10051
      ZABBIX_URL: http://zabbix-web:8080/api_jsonrpc.php
      ZABBIX_PASSWORD: ${ZABBIX_PASSWORD:-zabbix}
      GRAFANA_URL: http://grafana:3000
      GRAFANA_PASSWORD: ${GRAFANA_PASSWORD:-remora}
    volumes:
      - agent:/var/lib/remora
      - ./remora.yaml:/etc/remora/remora.yaml:ro
    ports: ['127.0.0.1:${REMORA_PORT:-3300}:3300']
    depends_on:
      zabbix-web: { condition: service_healthy }
      grafana: { condition: service_healthy }
    healthcheck:
      <<: *health
      test: [CMD, node, -e, "fetch('http://127.0.0.1:3300/').then((page) => process.exit(page.ok ? 0 : 1))"]

volumes:
  postgres:
  grafana:
  agent:
