# One Radiuino base and two nodes. Needs ZABBIX_TOKEN in the environment.
site: campus
stateDir: ./state

zabbix:
  trapper: 127.0.0.1:10051
  api:
    url: https://zabbix.example.com/api_jsonrpc.php
    token: ${ZABBIX_TOKEN}

stations:
  - id: base
    lat: -22.8222
    lon: -47.0677
    radiuino: { port: /dev/ttyUSB0, pollEvery: 1s }

nodes:
  - id: n33
    station: base
    address: 33
    lat: -22.8216
    lon: -47.0671
    metrics:
      # The name "battery" with the unit V or % gets the battery triggers.
      battery: { adc: 0, scale: 0.00977, unit: V }
  - id: n34
    station: base
    address: 34
    lat: -22.8229
    lon: -47.0668
