apiVersion: 1
apps:
  - { type: alexanderzobnin-zabbix-app, org_id: 1, disabled: false }
  - { type: remora-radio-app, org_id: 1, disabled: false }
