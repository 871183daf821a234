# Written by scripts/write-templates.ts.
zabbix_export:
  version: '6.0'
  groups:
    - uuid: 3d5a8ca4fd774d3ca896a69527f7a901
      name: Templates/Remora
  templates:
    - uuid: 02901e810d2843c9a317fe67daf2de39
      template: Remora surveys
      name: Remora surveys
      description: The coverage surveys of one site. Format 2. Revision b7edb9afeb0105c9.
      groups:
        - name: Templates/Remora
      items:
        - uuid: 61193e7cbe0645cda00ff23dd016722c
          name: Remora survey
          type: TRAP
          key: remora.survey
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: '0'
          value_type: TEXT
          description: Chunks of survey points, which the agent sends again from time to time.
          allowed_hosts: '{$REMORA.ALLOWED_HOSTS}'
          tags:
            - tag: component
              value: report
        - uuid: 0e101e30fa074f2c8dcdff7f7e2adba4
          name: Remora delivery check
          type: TRAP
          key: remora.check
          delay: '0'
          history: 1d
          trends: '0'
          value_type: TEXT
          description: Test values of "remora doctor".
          allowed_hosts: '{$REMORA.ALLOWED_HOSTS}'
          tags:
            - tag: component
              value: report
      tags:
        - tag: class
          value: network
        - tag: target
          value: remora
      macros:
        - macro: '{$REMORA.ALLOWED_HOSTS}'
          value: 0.0.0.0/0,::/0
          description: Addresses that may send values.
        - macro: '{$REMORA.HISTORY}'
          value: 14d
          description: How long single values are kept. An older backlog is not stored.
      valuemaps: []
