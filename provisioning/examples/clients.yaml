# Two clients with service levels and Grafana organisations, own thresholds, and alarms by e-mail.
# Needs ZABBIX_TOKEN, GRAFANA_PASSWORD, SMTP_PASSWORD and ANA_PASSWORD in the environment.
site: farm
stateDir: ./state

zabbix:
  trapper: 127.0.0.1:10051
  api:
    url: https://zabbix.example.com/api_jsonrpc.php
    token: ${ZABBIX_TOKEN}

grafana:
  url: https://grafana.example.com
  username: admin
  password: ${GRAFANA_PASSWORD}

clients:
  - id: acme
    name: Acme Farms
    timezone: America/Sao_Paulo
    sla: { availabilityPercent: 99.5, psrPercent: 95 }
    viewers:
      - login: ana@example.com
        password: ${ANA_PASSWORD}
  - id: bravo

alerts:
  thresholds: { psrPercent: 90, batteryVolts: 3.3 }
  email:
    smtp: mail.example.com:587
    security: starttls
    username: zabbix
    password: ${SMTP_PASSWORD}
    from: zabbix@example.com
    to: [noc@example.com]

stations:
  - id: base
    lat: -22.8222
    lon: -47.0677
    radiuino: { port: /dev/ttyUSB0 }

nodes:
  - id: orchard
    station: base
    address: 1
    lat: -22.8216
    lon: -47.0671
    client: acme
    metrics:
      soil: { adc: 1, scale: 0.0978, unit: '%' }
      battery: { adc: 0, scale: 0.00977, unit: V }
  - id: silo
    station: base
    address: 2
    lat: -22.8229
    lon: -47.0668
    client: bravo
    metrics:
      temperature: { adc: 1, scale: 0.3226, offset: -50, unit: °C }
