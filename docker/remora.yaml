# It has no stations, so `remora demo` brings its simulated campus. compose.yaml sets the variables.
site: campus
stateDir: ${STATE_DIR}
zabbix:
  trapper: ${ZABBIX_TRAPPER}
  api:
    url: ${ZABBIX_URL}
    username: Admin
    password: ${ZABBIX_PASSWORD}
grafana:
  url: ${GRAFANA_URL}
  password: ${GRAFANA_PASSWORD}
