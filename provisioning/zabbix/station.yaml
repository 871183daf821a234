# Written by scripts/write-templates.ts.
zabbix_export:
  version: '6.0'
  groups:
    - uuid: 3d5a8ca4fd774d3ca896a69527f7a901
      name: Templates/Remora
  templates:
    - uuid: 69e4a7b402bb4633acebda07b6ca6175
      template: Remora station
      name: Remora station
      description: A base station, LoRaWAN server or gateway, and the agent behind it. Format 2. Revision 660a2af98e7b8b6f.
      groups:
        - name: Templates/Remora
      items:
        - uuid: 36f7c70603c04431a4746a6fe46a1c5d
          name: Remora station status
          type: TRAP
          key: remora.status
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: '0'
          value_type: TEXT
          description: The agent's heartbeat, with all that is known about the station. The panels read this item.
          preprocessing:
            - type: DISCARD_UNCHANGED
              parameters:
                - ''
          allowed_hosts: '{$REMORA.ALLOWED_HOSTS}'
          tags:
            - tag: component
              value: report
        - uuid: 189c04d8bd0e4cc5ac4529e124548a45
          name: Station up
          type: DEPENDENT
          key: remora.station.up
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: UNSIGNED
          description: Whether the agent reaches the station, and frames come through it.
          valuemap:
            name: Station up
          preprocessing:
            - type: JSONPATH
              parameters:
                - $.up
              error_handler: DISCARD_VALUE
            - type: DISCARD_UNCHANGED_HEARTBEAT
              parameters:
                - 1s
          master_item:
            key: remora.status
          tags:
            - tag: component
              value: station
        - uuid: f0faf6d7f52648a8a9579f44634c4b38
          name: Station fault
          type: DEPENDENT
          key: remora.station.fault
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: '0'
          value_type: CHAR
          description: Why the station is down or deaf, or "none".
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var status = JSON.parse(value);
                  if (status.up === 0) return 'Station down: ' + (status.reason || 'no reason given');
                  return status.diagnosis || 'none';
            - type: DISCARD_UNCHANGED_HEARTBEAT
              parameters:
                - 1s
          master_item:
            key: remora.status
          tags:
            - tag: component
              value: station
        - uuid: 7e97e151cc47423d80cb7a941c30111f
          name: Traffic
          type: DEPENDENT
          key: remora.station.traffic
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: FLOAT
          units: '!/h'
          description: The frames that come through the station in an hour.
          preprocessing:
            - type: JSONPATH
              parameters:
                - $.framesPerHour
              error_handler: DISCARD_VALUE
            - type: MATCHES_REGEX
              parameters:
                - ^-?[0-9]
              error_handler: DISCARD_VALUE
          master_item:
            key: remora.status
          tags:
            - tag: component
              value: station
        - uuid: 6c6b53afead444c78a31eb27bc5775f8
          name: Noise
          type: DEPENDENT
          key: remora.station.noise
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: FLOAT
          units: '!dBm'
          description: The noise floor at the gateway, from its frames' RSSI and SNR. A rise means interference.
          preprocessing:
            - type: JSONPATH
              parameters:
                - $.noiseDbm
              error_handler: DISCARD_VALUE
            - type: MATCHES_REGEX
              parameters:
                - ^-?[0-9]
              error_handler: DISCARD_VALUE
          master_item:
            key: remora.status
          tags:
            - tag: component
              value: station
        - uuid: a895848dc89f4845a563e5155f025cfa
          name: Malformed messages
          type: DEPENDENT
          key: remora.malformed
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: UNSIGNED
          description: Messages that could not be read, since the agent started. The status has them by reason.
          preprocessing:
            - type: JSONPATH
              parameters:
                - $.malformed
              error_handler: DISCARD_VALUE
          master_item:
            key: remora.status
          tags:
            - tag: component
              value: station
        - uuid: 37a809718a8d42478c9fbc57bdbca113
          name: Ignored messages
          type: DEPENDENT
          key: remora.ignored
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: UNSIGNED
          description: Readable messages that were of no use, since the agent started. The status has them by reason.
          preprocessing:
            - type: JSONPATH
              parameters:
                - $.ignored
              error_handler: CUSTOM_VALUE
              error_handler_params: '0'
          master_item:
            key: remora.status
          tags:
            - tag: component
              value: station
        - uuid: fdbec66dc7f24f90a489062c70c8feaf
          name: Spool depth
          type: DEPENDENT
          key: remora.spool.depth
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: UNSIGNED
          description: Values that wait in the agent for Zabbix.
          preprocessing:
            - type: JSONPATH
              parameters:
                - $.spool.depth
              error_handler: DISCARD_VALUE
            - type: DISCARD_UNCHANGED_HEARTBEAT
              parameters:
                - 1s
          master_item:
            key: remora.status
          tags:
            - tag: component
              value: agent
        - uuid: 7542aee10e7f4b8aa407f99400339a11
          name: Spool used
          type: DEPENDENT
          key: remora.spool.used
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: FLOAT
          units: '%'
          description: The share of the spool's size limit in use.
          preprocessing:
            - type: JSONPATH
              parameters:
                - $.spool.usedPercent
              error_handler: DISCARD_VALUE
            - type: DISCARD_UNCHANGED_HEARTBEAT
              parameters:
                - 1s
          master_item:
            key: remora.status
          tags:
            - tag: component
              value: agent
        - uuid: a861481506994b62ad41652055d39dc6
          name: Spool dropped
          type: DEPENDENT
          key: remora.spool.dropped
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: UNSIGNED
          description: Values given up to a full disk or the size limit, in total.
          preprocessing:
            - type: JSONPATH
              parameters:
                - $.spool.dropped
              error_handler: DISCARD_VALUE
            - type: DISCARD_UNCHANGED_HEARTBEAT
              parameters:
                - 1s
          master_item:
            key: remora.status
          tags:
            - tag: component
              value: agent
        - uuid: a5edf36580b5436ca8735348c8a0e64c
          name: Spool set aside
          type: DEPENDENT
          key: remora.spool.setAside
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: UNSIGNED
          description: Values that Zabbix kept refusing, in total.
          preprocessing:
            - type: JSONPATH
              parameters:
                - $.spool.setAside
              error_handler: DISCARD_VALUE
            - type: DISCARD_UNCHANGED_HEARTBEAT
              parameters:
                - 1s
          master_item:
            key: remora.status
          tags:
            - tag: component
              value: agent
        - uuid: e3d56b4bac554ad587803d4fea176e82
          name: 'Trigger input: Station down'
          type: DEPENDENT
          key: remora.incident[station-down]
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: '0'
          value_type: TEXT
          description: The text of the open incident "Station down", or "none".
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var status = JSON.parse(value);
                  // Remora 0.1 gives no incidents.
                  if (!status.incidents && status.up === 0) return 'Station down: ' + (status.reason || 'no reason given');
                  if (!status.incidents) return status.diagnosis || 'none';
                  var open = status.incidents.filter(function (incident) { return incident.alarm === 'station-down'; })[0];
                  return open ? open.text : 'none';
            - type: DISCARD_UNCHANGED_HEARTBEAT
              parameters:
                - 1s
          master_item:
            key: remora.status
          tags:
            - tag: component
              value: alarm
        - uuid: c9e476a51dd548e884722e4220cc62ba
          name: 'Trigger input: Station deaf'
          type: DEPENDENT
          key: remora.incident[station-deaf]
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: '0'
          value_type: TEXT
          description: The text of the open incident "Station deaf", or "none".
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var status = JSON.parse(value);
                  if (!status.incidents) return null;
                  var open = status.incidents.filter(function (incident) { return incident.alarm === 'station-deaf'; })[0];
                  return open ? open.text : 'none';
            - type: DISCARD_UNCHANGED_HEARTBEAT
              parameters:
                - 1s
          master_item:
            key: remora.status
          tags:
            - tag: component
              value: alarm
        - uuid: 9b72d894ffc642d488066f6a44120204
          name: 'Trigger input: Area fade'
          type: DEPENDENT
          key: remora.incident[area-fade]
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: '0'
          value_type: TEXT
          description: The text of the open incident "Area fade", or "none".
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var status = JSON.parse(value);
                  if (!status.incidents) return null;
                  var open = status.incidents.filter(function (incident) { return incident.alarm === 'area-fade'; })[0];
                  return open ? open.text : 'none';
            - type: DISCARD_UNCHANGED_HEARTBEAT
              parameters:
                - 1s
          master_item:
            key: remora.status
          tags:
            - tag: component
              value: alarm
        - uuid: be3f6e15360a46ed82d7a4d9e6547b74
          name: 'Trigger input: Channel loss'
          type: DEPENDENT
          key: remora.incident[channel-loss]
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: '0'
          value_type: TEXT
          description: The text of the open incident "Channel loss", or "none".
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var status = JSON.parse(value);
                  if (!status.incidents) return null;
                  var open = status.incidents.filter(function (incident) { return incident.alarm === 'channel-loss'; })[0];
                  return open ? open.text : 'none';
            - type: DISCARD_UNCHANGED_HEARTBEAT
              parameters:
                - 1s
          master_item:
            key: remora.status
          tags:
            - tag: component
              value: alarm
        - uuid: a1a1d247dab440ac88124567ad2b661f
          name: 'Trigger input: Shared loss'
          type: DEPENDENT
          key: remora.incident[shared-loss]
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: '0'
          value_type: TEXT
          description: The text of the open incident "Shared loss", or "none".
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var status = JSON.parse(value);
                  if (!status.incidents) return null;
                  var open = status.incidents.filter(function (incident) { return incident.alarm === 'shared-loss'; })[0];
                  return open ? open.text : 'none';
            - type: DISCARD_UNCHANGED_HEARTBEAT
              parameters:
                - 1s
          master_item:
            key: remora.status
          tags:
            - tag: component
              value: alarm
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
        - macro: '{$REMORA.AGENT.ALARMS}'
          value: '1'
          description: 1 on the one station of a site that raises the agent's problems, 0 on the others.
        - macro: '{$REMORA.AGENT.SILENT}'
          value: 5m
          description: Time without a heartbeat.
        - macro: '{$REMORA.SPOOL}'
          value: '80'
          description: "% of the spool's size limit. Recovers at 75% of it."
      dashboards:
        - uuid: 274c3c749b7942318322e476022fcba0
          name: Station
          pages:
            - widgets:
                - type: ITEM
                  name: Station up
                  fields:
                    - type: ITEM
                      value:
                        host: Remora station
                        key: remora.station.up
                      name: itemid
                    - type: INTEGER
                      name: show
                      value: '2'
                    - type: INTEGER
                      name: show
                      value: '3'
                    - type: INTEGER
                      name: decimal_places
                      value: '0'
                    - type: INTEGER
                      name: value_size
                      value: '35'
                  x: '0'
                  y: '0'
                  width: '8'
                  height: '2'
                - type: ITEM
                  name: Traffic
                  fields:
                    - type: ITEM
                      value:
                        host: Remora station
                        key: remora.station.traffic
                      name: itemid
                    - type: INTEGER
                      name: show
                      value: '2'
                    - type: INTEGER
                      name: show
                      value: '3'
                    - type: INTEGER
                      name: decimal_places
                      value: '1'
                    - type: INTEGER
                      name: value_size
                      value: '35'
                  x: '8'
                  y: '0'
                  width: '8'
                  height: '2'
                - type: ITEM
                  name: Spool depth
                  fields:
                    - type: ITEM
                      value:
                        host: Remora station
                        key: remora.spool.depth
                      name: itemid
                    - type: INTEGER
                      name: show
                      value: '2'
                    - type: INTEGER
                      name: show
                      value: '3'
                    - type: INTEGER
                      name: decimal_places
                      value: '0'
                    - type: INTEGER
                      name: value_size
                      value: '35'
                  x: '16'
                  y: '0'
                  width: '8'
                  height: '2'
                - type: GRAPH_CLASSIC
                  name: Traffic and noise
                  fields:
                    - type: GRAPH
                      name: graphid
                      value:
                        host: Remora station
                        name: Traffic and noise
                  x: '0'
                  y: '2'
                  width: '24'
                  height: '5'
                - type: GRAPH_CLASSIC
                  name: Dropped messages
                  fields:
                    - type: GRAPH
                      name: graphid
                      value:
                        host: Remora station
                        name: Dropped messages
                  x: '0'
                  y: '7'
                  width: '12'
                  height: '5'
                - type: GRAPH_CLASSIC
                  name: Spool
                  fields:
                    - type: GRAPH
                      name: graphid
                      value:
                        host: Remora station
                        name: Spool
                  x: '12'
                  y: '7'
                  width: '12'
                  height: '5'
      valuemaps:
        - uuid: 5494dbe6bba3497ba398ec42adecd516
          name: Station up
          mappings:
            - value: '0'
              newvalue: Down
            - value: '1'
              newvalue: Up
  triggers:
    - uuid: 0ed300a682854055ae78d1a7c814001b
      name: Station down
      expression: last(/Remora station/remora.incident[station-down])<>"none"
      recovery_mode: EXPRESSION
      event_name: '{HOST.HOST}: {ITEM.VALUE1}'
      opdata: '{{ITEM.LASTVALUE1}.regsub("(.*)", \1)}'
      priority: HIGH
      description: The agent cannot reach the station, or nothing comes through it. Its nodes raise no problems of their own meanwhile. Check the station's power, its cable or backhaul, and its antenna; "remora doctor" tests the port and the broker.
      manual_close: YES
      tags:
        - tag: scope
          value: availability
        - tag: alarm
          value: station-down
    - uuid: b904ab190ca74e758b2482aa72c0bcce
      name: Station deaf
      expression: last(/Remora station/remora.incident[station-deaf])<>"none"
      recovery_mode: EXPRESSION
      event_name: '{HOST.HOST}: {ITEM.VALUE1}'
      opdata: '{{ITEM.LASTVALUE1}.regsub("(.*)", \1)}'
      priority: HIGH
      description: The paths into this station fell or lose frames together, while the same nodes' other paths held. If the signal fell, check its antenna, its cable and connectors for water, and whether something was put up beside it. If not, check its backhaul and its channel plan.
      manual_close: YES
      tags:
        - tag: scope
          value: performance
        - tag: alarm
          value: station-deaf
    - uuid: 5d2157fcdb01461382e8868dc99ac5fa
      name: Area fade
      expression: last(/Remora station/remora.incident[area-fade])<>"none"
      recovery_mode: EXPRESSION
      event_name: '{HOST.HOST}: {ITEM.VALUE1}'
      opdata: '{{ITEM.LASTVALUE1}.regsub("(.*)", \1)}'
      priority: AVERAGE
      description: Neighbouring nodes fell or went silent together, so the cause is at their place. Look there for a new obstruction, flooding or a power cut; the map's change layer shows the area.
      manual_close: YES
      tags:
        - tag: scope
          value: performance
        - tag: alarm
          value: area-fade
    - uuid: 12b00cec12d24de78e71f93d4448898b
      name: Channel loss
      expression: last(/Remora station/remora.incident[channel-loss])<>"none"
      recovery_mode: EXPRESSION
      event_name: '{HOST.HOST}: {ITEM.VALUE1}'
      opdata: '{{ITEM.LASTVALUE1}.regsub("(.*)", \1)}'
      priority: AVERAGE
      description: One channel delivers too little, or its noise rose. Look for another transmitter on that frequency, and check that the gateways' channel plan has it. Meanwhile, take it out of the devices' channel mask.
      manual_close: YES
      tags:
        - tag: scope
          value: performance
        - tag: alarm
          value: channel-loss
    - uuid: 371a2f17ce1a456287f1e22484ed0956
      name: Shared loss
      expression: last(/Remora station/remora.incident[shared-loss])<>"none"
      recovery_mode: EXPRESSION
      event_name: '{HOST.HOST}: {ITEM.VALUE1}'
      opdata: '{{ITEM.LASTVALUE1}.regsub("(.*)", \1)}'
      priority: AVERAGE
      description: Most nodes lose frames at unchanged signal, so the frames are probably lost after the radio. Check the backhaul, the network server and the broker; on a polled network, the cable to the base and interference near it.
      manual_close: YES
      tags:
        - tag: scope
          value: performance
        - tag: alarm
          value: shared-loss
    - uuid: 72bf1a0ea17a4b56a34f068607c26115
      name: Agent silent
      expression: '{$REMORA.AGENT.ALARMS}=1 and nodata(/Remora station/remora.station.up,{$REMORA.AGENT.SILENT})=1'
      recovery_mode: EXPRESSION
      event_name: 'Agent silent: no heartbeat from {HOST.HOST} for {$REMORA.AGENT.SILENT}'
      priority: HIGH
      description: 'Nothing arrives from the agent, so no other trigger of this site can fire. Check that it runs and reaches Zabbix: "remora doctor" says what is wrong. If only the connection is down, the agent keeps measuring and delivers later.'
      manual_close: YES
      tags:
        - tag: scope
          value: availability
        - tag: alarm
          value: agent-silent
    - uuid: b622947a90bb4d8fa34f0332d524ad35
      name: Spool filling
      expression: '{$REMORA.AGENT.ALARMS}=1 and last(/Remora station/remora.spool.used)>{$REMORA.SPOOL}'
      recovery_expression: last(/Remora station/remora.spool.used)<0.75*{$REMORA.SPOOL}
      recovery_mode: RECOVERY_EXPRESSION
      event_name: 'Spool filling on {HOST.HOST}: {ITEM.VALUE1} used'
      priority: AVERAGE
      description: Values wait in the agent faster than Zabbix takes them, and will be dropped at the limit. See what waits with "remora spool list"; mend the connection, run "remora provision" for missing hosts, or raise spool.maxSize.
      manual_close: YES
      tags:
        - tag: scope
          value: capacity
        - tag: alarm
          value: spool-filling
    - uuid: 9cb9ac614a464e3ba4b9011fe1053d60
      name: Values dropped
      expression: '{$REMORA.AGENT.ALARMS}=1 and count(/Remora station/remora.spool.dropped,#2)=2 and change(/Remora station/remora.spool.dropped)>0'
      recovery_expression: last(/Remora station/remora.spool.dropped)<=min(/Remora station/remora.spool.dropped,30m)
      recovery_mode: RECOVERY_EXPRESSION
      event_name: Values dropped on {HOST.HOST}
      opdata: '{ITEM.LASTVALUE1} in total'
      priority: HIGH
      description: The agent gave up values because its disk or spool was full. Free some space or raise spool.maxSize.
      manual_close: YES
      tags:
        - tag: scope
          value: capacity
        - tag: alarm
          value: values-dropped
    - uuid: 2f60bfd4aeb24b25a44a16f9ec5cbcac
      name: Values refused
      expression: '{$REMORA.AGENT.ALARMS}=1 and count(/Remora station/remora.spool.setAside,#2)=2 and change(/Remora station/remora.spool.setAside)>0'
      recovery_expression: last(/Remora station/remora.spool.setAside)<=min(/Remora station/remora.spool.setAside,30m)
      recovery_mode: RECOVERY_EXPRESSION
      event_name: Values refused on {HOST.HOST}
      opdata: '{ITEM.LASTVALUE1} in total'
      priority: WARNING
      description: Zabbix kept refusing some values, and the agent set them aside. "remora spool list" lists them with the likely cause.
      manual_close: YES
      tags:
        - tag: scope
          value: capacity
        - tag: alarm
          value: values-refused
  graphs:
    - uuid: 51fb2f1c4f5e4dee8e664bcadee68cd6
      name: Traffic and noise
      graph_items:
        - sortorder: '0'
          drawtype: BOLD_LINE
          color: 1A7C11
          yaxisside: LEFT
          item:
            host: Remora station
            key: remora.station.traffic
        - sortorder: '1'
          drawtype: BOLD_LINE
          color: 2774A4
          yaxisside: RIGHT
          item:
            host: Remora station
            key: remora.station.noise
    - uuid: f8085e82c67247128bd1f7b19713bf88
      name: Dropped messages
      graph_items:
        - sortorder: '0'
          drawtype: BOLD_LINE
          color: 1A7C11
          yaxisside: LEFT
          item:
            host: Remora station
            key: remora.malformed
        - sortorder: '1'
          drawtype: BOLD_LINE
          color: 2774A4
          yaxisside: LEFT
          item:
            host: Remora station
            key: remora.ignored
    - uuid: 12db529fe7dd4c3e83a1150c429fb94c
      name: Spool
      graph_items:
        - sortorder: '0'
          drawtype: BOLD_LINE
          color: 1A7C11
          yaxisside: LEFT
          item:
            host: Remora station
            key: remora.spool.depth
        - sortorder: '1'
          drawtype: BOLD_LINE
          color: 2774A4
          yaxisside: RIGHT
          item:
            host: Remora station
            key: remora.spool.used
