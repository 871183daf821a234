# A LoRaWAN network behind a Zabbix proxy, with a pre-shared key. Devices and gateways register themselves.
# Needs ZABBIX_TOKEN, ZABBIX_PSK and MQTT_PASSWORD in the environment.
site: valley
stateDir: ./state

zabbix:
  trapper: proxy.example.com:10051
  proxy: valley-proxy
  psk:
    identity: remora-valley-1
    key: ${ZABBIX_PSK}
  api:
    url: https://zabbix.example.com/api_jsonrpc.php
    token: ${ZABBIX_TOKEN}

stations:
  - id: chirpstack
    lorawan:
      url: mqtts://mqtt.example.com:8883
      username: remora
      password: ${MQTT_PASSWORD}
      maxDevices: 500
  # Optional: a name and a position for one gateway.
  - id: water-tower
    gateway: 0016c001f153a14c
    lat: 45.2107
    lon: 5.7623
