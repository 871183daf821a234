apiVersion: 1
providers:
  - name: Remora
    orgId: 1
    folder: Remora
    type: file
    options:
      # Put the dashboards' JSON files here.
      path: /var/lib/grafana/dashboards/remora
