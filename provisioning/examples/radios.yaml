# NB-IoT sensors, Sigfox and Helium in one site. Devices, cells, base stations and hotspots register themselves.
# Needs ZABBIX_TOKEN, WEBHOOK_SECRET and MQTT_PASSWORD in the environment.
site: water
stateDir: ./state

zabbix:
  trapper: 127.0.0.1:10051
  api:
    url: https://zabbix.example.com/api_jsonrpc.php
    token: ${ZABBIX_TOKEN}

stations:
  # Each sensor posts every 15 minutes, and has no counter:
  # {"imei": "867724031234567", "ts": 1772452800, "radio": {"cell": 21453059, "rsrp": -108, "sinr": 4}, "level": 1.25}
  - id: nb-iot
    json:
      webhook: { port: 8710, secret: '${WEBHOOK_SECRET}' }
      period: 15m
      fields: { device: imei, time: ts, station: radio.cell, power: radio.rsrp, snr: radio.sinr }
  - id: sigfox
    sigfox:
      webhook: { port: 8711, secret: '${WEBHOOK_SECRET}' }
  - id: helium
    helium:
      mqtt: { url: 'mqtts://mqtt.example.com:8883', username: remora, password: '${MQTT_PASSWORD}' }
  # Optional: a name and a position for one cell.
  - { id: north-mast, gateway: '21453059', lat: 45.2107, lon: 5.7623 }

nodes:
  # Optional: a name, a position and units for one sensor.
  - id: reservoir
    station: nb-iot
    device: '867724031234567'
    lat: 45.2051
    lon: 5.7702
    metrics:
      level: { unit: m }
