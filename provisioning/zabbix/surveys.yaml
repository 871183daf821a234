zabbix_export:
  version: '6.0'
  groups:
    - { uuid: 3d5a8ca4fd774d3ca896a69527f7a901, name: Templates/Remora }
  templates:
    - uuid: 02901e810d2843c9a317fe67daf2de39
      template: Remora surveys
      name: Remora surveys
      description: The coverage surveys of one site. Format 1.
      groups:
        - { name: Templates/Remora }
      items:
        - uuid: 61193e7cbe0645cda00ff23dd016722c
          name: Remora survey
          type: TRAP
          key: remora.survey
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: '0'
          value_type: TEXT
          allowed_hosts: '{$REMORA.ALLOWED_HOSTS}'
          description: Chunks of survey points, which the agent sends again from time to time.
          tags: [{ tag: component, value: report }]
        - uuid: 7c0b6e1d52f44a7e9d3a1b8f60c2e945
          name: Remora delivery check
          type: TRAP
          key: remora.check
          delay: '0'
          history: 1d
          trends: '0'
          value_type: TEXT
          allowed_hosts: '{$REMORA.ALLOWED_HOSTS}'
          description: Test values of "remora doctor".
          tags: [{ tag: component, value: report }]
      macros:
        - macro: '{$REMORA.ALLOWED_HOSTS}'
          value: 0.0.0.0/0,::/0
          description: Addresses that may send values.
        - macro: '{$REMORA.HISTORY}'
          value: 14d
          description: How long single values are kept. An older backlog is not stored.
