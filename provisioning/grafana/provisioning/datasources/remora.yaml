# The operator's data source. Grafana fills in the variables from its own environment:
# REMORA_ZABBIX_AUTH is "token" (with REMORA_ZABBIX_TOKEN) or "userLogin" (with REMORA_ZABBIX_USER and _PASSWORD).
apiVersion: 1
datasources:
  - name: Remora Zabbix
    uid: remora-zabbix
    orgId: 1
    type: alexanderzobnin-zabbix-datasource
    access: proxy
    url: $REMORA_ZABBIX_URL
    jsonData:
      authType: $REMORA_ZABBIX_AUTH
      username: $REMORA_ZABBIX_USER
      trends: true
      # Alignment would invent points between the real ones.
      disableDataAlignment: true
      # How long a new node can take to appear.
      cacheTTL: 5m
    secureJsonData:
      apiToken: $REMORA_ZABBIX_TOKEN
      password: $REMORA_ZABBIX_PASSWORD
  # It reads through the one above, within a budget.
  - name: Remora History
    uid: remora-history
    orgId: 1
    type: remora-history-datasource
    access: proxy
