zabbix_export:
  version: '6.0'
  groups:
    - { uuid: 3d5a8ca4fd774d3ca896a69527f7a901, name: Templates/Remora }
  templates:
    - uuid: 69e4a7b402bb4633acebda07b6ca6175
      template: Remora station
      name: Remora station
      description: A base station or LoRaWAN gateway, and the agent behind it. Format 1.
      groups:
        - { name: Templates/Remora }
      items:
        - uuid: 36f7c70603c04431a4746a6fe46a1c5d
          name: Remora station status
          type: TRAP
          key: remora.status
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: '0'
          value_type: TEXT
          allowed_hosts: '{$REMORA.ALLOWED_HOSTS}'
          description: The agent's heartbeat.
          tags: [{ tag: component, value: report }]
        - uuid: 189c04d8bd0e4cc5ac4529e124548a45
          name: Station up
          type: DEPENDENT
          key: remora.station.up
          delay: '0'
          history: '{$REMORA.HISTORY}'
          value_type: UNSIGNED
          valuemap: { name: Station up }
          preprocessing:
            - { type: JSONPATH, parameters: [$.up] }
          master_item: { key: remora.status }
          tags: [{ tag: component, value: station }]
        - uuid: f0faf6d7f52648a8a9579f44634c4b38
          name: Station fault
          type: DEPENDENT
          key: remora.station.fault
          delay: '0'
          history: '{$REMORA.HISTORY}'
          value_type: CHAR
          trends: '0'
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var status = JSON.parse(value);
                  if (status.up === 0) return 'Station down: ' + (status.reason || 'no reason given');
                  return status.diagnosis || 'none';
          master_item: { key: remora.status }
          tags: [{ tag: component, value: station }]
        - uuid: a895848dc89f4845a563e5155f025cfa
          name: Malformed messages
          type: DEPENDENT
          key: remora.malformed
          delay: '0'
          history: '{$REMORA.HISTORY}'
          value_type: UNSIGNED
          description: Since the agent started.
          preprocessing:
            - { type: JSONPATH, parameters: [$.malformed] }
          master_item: { key: remora.status }
          tags: [{ tag: component, value: station }]
        - uuid: fdbec66dc7f24f90a489062c70c8feaf
          name: Spool depth
          type: DEPENDENT
          key: remora.spool.depth
          delay: '0'
          history: '{$REMORA.HISTORY}'
          value_type: UNSIGNED
          preprocessing:
            - { type: JSONPATH, parameters: [$.spool.depth] }
          master_item: { key: remora.status }
          tags: [{ tag: component, value: agent }]
        - uuid: 7542aee10e7f4b8aa407f99400339a11
          name: Spool used
          type: DEPENDENT
          key: remora.spool.used
          delay: '0'
          history: '{$REMORA.HISTORY}'
          value_type: FLOAT
          units: '%'
          preprocessing:
            - { type: JSONPATH, parameters: [$.spool.usedPercent] }
          master_item: { key: remora.status }
          tags: [{ tag: component, value: agent }]
        - uuid: a861481506994b62ad41652055d39dc6
          name: Spool dropped
          type: DEPENDENT
          key: remora.spool.dropped
          delay: '0'
          history: '{$REMORA.HISTORY}'
          value_type: UNSIGNED
          description: Values given up to a full disk or the size limit, in total.
          preprocessing:
            - { type: JSONPATH, parameters: [$.spool.dropped] }
          master_item: { key: remora.status }
          tags: [{ tag: component, value: agent }]
        - uuid: a5edf36580b5436ca8735348c8a0e64c
          name: Spool set aside
          type: DEPENDENT
          key: remora.spool.setAside
          delay: '0'
          history: '{$REMORA.HISTORY}'
          value_type: UNSIGNED
          description: Values that Zabbix kept refusing, in total.
          preprocessing:
            - { type: JSONPATH, parameters: [$.spool.setAside] }
          master_item: { key: remora.status }
          tags: [{ tag: component, value: agent }]
      macros:
        - macro: '{$REMORA.ALLOWED_HOSTS}'
          value: 0.0.0.0/0,::/0
          description: Addresses that may send values.
        - macro: '{$REMORA.HISTORY}'
          value: 14d
          description: How long single values are kept. An older backlog is not stored.
        - macro: '{$REMORA.AGENT.ALARMS}'
          value: '1'
          description: 1 on the one station of a site that raises the agent's problems, 0 on the others.
        - macro: '{$REMORA.AGENT.SILENT}'
          value: 5m
          description: Time without a heartbeat.
        - macro: '{$REMORA.SPOOL}'
          value: '80'
          description: "% of the spool's size limit. Recovers at 75% of it."
      valuemaps:
        - uuid: 5494dbe6bba3497ba398ec42adecd516
          name: Station up
          mappings:
            - { value: '0', newvalue: Down }
            - { value: '1', newvalue: Up }
  triggers:
    - uuid: 0ed300a682854055ae78d1a7c814001b
      expression: count(/Remora station/remora.station.fault,#2,"ne","none")=2
      recovery_mode: RECOVERY_EXPRESSION
      recovery_expression: count(/Remora station/remora.station.fault,#2,"eq","none")=2
      name: Station down
      event_name: '{HOST.HOST}: {ITEM.VALUE1}'
      opdata: '{{ITEM.LASTVALUE1}.regsub("(.*)", \1)}'
      priority: HIGH
      description:
        The agent cannot reach the station, or most of its links failed together. Its nodes raise no problems of
        their own meanwhile. Check the station's power, its cable or backhaul, and its antenna; "remora doctor" tests
        the port and the broker.
      manual_close: YES
      tags:
        - { tag: scope, value: availability }
        - { tag: alarm, value: station-down }
    - uuid: 72bf1a0ea17a4b56a34f068607c26115
      expression: |-
        {$REMORA.AGENT.ALARMS}=1
        and nodata(/Remora station/remora.station.up,{$REMORA.AGENT.SILENT})=1
      name: Agent silent
      event_name: 'Agent silent: no heartbeat from {HOST.HOST} for {$REMORA.AGENT.SILENT}'
      priority: HIGH
      description: 'Nothing arrives from the agent, so no other trigger of this site can fire. Check that it runs and
        reaches Zabbix: "remora doctor" says what is wrong. If only the connection is down, the agent keeps measuring
        and delivers later.'
      manual_close: YES
      tags:
        - { tag: scope, value: availability }
        - { tag: alarm, value: agent-silent }
    - uuid: b622947a90bb4d8fa34f0332d524ad35
      expression: |-
        {$REMORA.AGENT.ALARMS}=1
        and last(/Remora station/remora.spool.used)>{$REMORA.SPOOL}
      recovery_mode: RECOVERY_EXPRESSION
      recovery_expression: last(/Remora station/remora.spool.used)<0.75*{$REMORA.SPOOL}
      name: Spool filling
      event_name: 'Spool filling on {HOST.HOST}: {ITEM.VALUE1} used'
      priority: AVERAGE
      description:
        Values wait in the agent faster than Zabbix takes them, and will be dropped at the limit. See what waits
        with "remora spool list"; mend the connection, run "remora provision" for missing hosts, or raise
        spool.maxSize.
      manual_close: YES
      tags:
        - { tag: scope, value: capacity }
        - { tag: alarm, value: spool-filling }
    - uuid: 9cb9ac614a464e3ba4b9011fe1053d60
      expression: |-
        {$REMORA.AGENT.ALARMS}=1
        and count(/Remora station/remora.spool.dropped,#2)=2 and change(/Remora station/remora.spool.dropped)>0
      recovery_mode: RECOVERY_EXPRESSION
      recovery_expression: last(/Remora station/remora.spool.dropped)<=min(/Remora station/remora.spool.dropped,30m)
      name: Values dropped
      event_name: Values dropped on {HOST.HOST}
      opdata: '{ITEM.LASTVALUE1} in total'
      priority: HIGH
      description: The agent gave up values because its disk or spool was full. Free some space or raise spool.maxSize.
      manual_close: YES
      tags:
        - { tag: scope, value: capacity }
        - { tag: alarm, value: values-dropped }
    - uuid: 2f60bfd4aeb24b25a44a16f9ec5cbcac
      expression: |-
        {$REMORA.AGENT.ALARMS}=1
        and count(/Remora station/remora.spool.setAside,#2)=2 and change(/Remora station/remora.spool.setAside)>0
      recovery_mode: RECOVERY_EXPRESSION
      recovery_expression: last(/Remora station/remora.spool.setAside)<=min(/Remora station/remora.spool.setAside,30m)
      name: Values refused
      event_name: Values refused on {HOST.HOST}
      opdata: '{ITEM.LASTVALUE1} in total'
      priority: WARNING
      description:
        Zabbix kept refusing some values, and the agent set them aside. "remora spool list" lists them with the
        likely cause.
      manual_close: YES
      tags:
        - { tag: scope, value: capacity }
        - { tag: alarm, value: values-refused }
