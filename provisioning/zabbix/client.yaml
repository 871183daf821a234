# Written by scripts/write-templates.ts.
zabbix_export:
  version: '6.0'
  groups:
    - uuid: 3d5a8ca4fd774d3ca896a69527f7a901
      name: Templates/Remora
  templates:
    - uuid: 1fd8c17622a8456ea3dabfa29d51d4c4
      template: Remora client sensor
      name: Remora client sensor
      description: 'What a client sees of one node: its service level, and its readings. Nothing of the radio network is on this host. Format 2. Revision f6635d238406d5c8.'
      groups:
        - name: Templates/Remora
      items:
        - uuid: 326a63d5dae749ccaa12def34207f6ef
          name: Remora service level
          type: TRAP
          key: remora.service
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: '0'
          value_type: TEXT
          description: Whether the sensor was served since the last value, as JSON.
          preprocessing:
            - type: DISCARD_UNCHANGED
              parameters:
                - ''
          allowed_hosts: '{$REMORA.ALLOWED_HOSTS}'
          tags:
            - tag: component
              value: service
        - uuid: 8719e4d10a454629a8ebffde2ed8a3b1
          name: Remora hourly service level
          type: TRAP
          key: remora.service.hourly
          delay: '0'
          history: '{$REMORA.HISTORY.LONG}'
          trends: '0'
          value_type: TEXT
          description: The sum of an hour of service levels. "remora sla" reads this item.
          allowed_hosts: '{$REMORA.ALLOWED_HOSTS}'
          tags:
            - tag: component
              value: service
        - uuid: bd787b94a8de45f18d515ffa85a45c30
          name: Remora measuring gap
          type: DEPENDENT
          key: remora.service.gap
          delay: '0'
          history: '{$REMORA.HISTORY.LONG}'
          trends: '0'
          value_type: TEXT
          description: The service levels that hold unmeasured time. "remora sla" takes that time out of an outage.
          preprocessing:
            - type: MATCHES_REGEX
              parameters:
                - '"unmeasuredMs":[1-9]'
              error_handler: DISCARD_VALUE
          master_item:
            key: remora.service
          tags:
            - tag: component
              value: service
        - uuid: fe4989adf1d1464bad29346af87b0b23
          name: Available
          type: DEPENDENT
          key: remora.service.available
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: FLOAT
          description: 1 while the sensor is heard, 0 while it is silent, no value while nothing is measured.
          valuemap:
            name: Available
          preprocessing:
            - type: JSONPATH
              parameters:
                - $.available
              error_handler: DISCARD_VALUE
            - type: MATCHES_REGEX
              parameters:
                - ^-?[0-9]
              error_handler: DISCARD_VALUE
            - type: DISCARD_UNCHANGED_HEARTBEAT
              parameters:
                - 1s
          master_item:
            key: remora.service
          tags:
            - tag: component
              value: service
        - uuid: a7d07c9ed34949f4ac454bfc585f735c
          name: Packets sent
          type: DEPENDENT
          key: remora.service.sent
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: FLOAT
          description: The sensor's packets since the last value.
          preprocessing:
            - type: JSONPATH
              parameters:
                - $.sent
              error_handler: DISCARD_VALUE
          master_item:
            key: remora.service
          tags:
            - tag: component
              value: service
        - uuid: f2a04d926e69470bade9639a0a08dc8c
          name: Packets received
          type: DEPENDENT
          key: remora.service.received
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: FLOAT
          description: The packets that arrived since the last value.
          preprocessing:
            - type: JSONPATH
              parameters:
                - $.received
              error_handler: DISCARD_VALUE
          master_item:
            key: remora.service
          tags:
            - tag: component
              value: service
        - uuid: c1d7a9b93ab747f9aa2c2709a7be55e0
          name: Packet success
          type: DEPENDENT
          key: remora.service.psr
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: FLOAT
          units: '%'
          description: The share of the packets since the last value that arrived.
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var level = JSON.parse(value);
                  return level.sent > 0 ? 100 * level.received / level.sent : null;
          master_item:
            key: remora.service
          tags:
            - tag: component
              value: service
        - uuid: 8e6c6109bc3242eaae97556bef0df6dd
          name: Hourly availability
          type: DEPENDENT
          key: remora.service.hourly.availability
          delay: '0'
          history: '{$REMORA.HISTORY.LONG}'
          trends: 365d
          value_type: FLOAT
          units: '%'
          description: The share of the hour's measured time in which the sensor was heard.
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var level = JSON.parse(value), measuredMs = level.time - level.start - level.unmeasuredMs;
                  return measuredMs > 0 ? Math.max(0, 100 - 100 * level.downMs / measuredMs) : null;
          master_item:
            key: remora.service.hourly
          tags:
            - tag: component
              value: service
        - uuid: b4e27e0d1ab64fddaa9bc328c5e15db4
          name: Hourly packet success
          type: DEPENDENT
          key: remora.service.hourly.psr
          delay: '0'
          history: '{$REMORA.HISTORY.LONG}'
          trends: 365d
          value_type: FLOAT
          units: '%'
          description: The share of the hour's packets that arrived.
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var level = JSON.parse(value);
                  return level.sent > 0 ? 100 * level.received / level.sent : null;
          master_item:
            key: remora.service.hourly
          tags:
            - tag: component
              value: service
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
        - macro: '{$REMORA.HISTORY.LONG}'
          value: 400d
          description: How long hourly roll-ups and causes are kept.
      dashboards:
        - uuid: e4cfe5612c5749488571035ec7ce8148
          name: Service level
          pages:
            - widgets:
                - type: ITEM
                  name: Available
                  fields:
                    - type: ITEM
                      value:
                        host: Remora client sensor
                        key: remora.service.available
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
                  x: '0'
                  y: '0'
                  width: '8'
                  height: '2'
                - type: ITEM
                  name: Hourly availability
                  fields:
                    - type: ITEM
                      value:
                        host: Remora client sensor
                        key: remora.service.hourly.availability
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
                  name: Hourly packet success
                  fields:
                    - type: ITEM
                      value:
                        host: Remora client sensor
                        key: remora.service.hourly.psr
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
                  x: '16'
                  y: '0'
                  width: '8'
                  height: '2'
                - type: GRAPH_CLASSIC
                  name: Service level
                  fields:
                    - type: GRAPH
                      name: graphid
                      value:
                        host: Remora client sensor
                        name: Service level
                  x: '0'
                  y: '2'
                  width: '24'
                  height: '5'
      valuemaps:
        - uuid: c2e5d40015854899a20a8733ebf4111d
          name: Available
          mappings:
            - value: '0'
              newvalue: No
            - value: '1'
              newvalue: Yes
  triggers:
    - uuid: f8e734fb2ece45e7a881c159703971ad
      name: Sensor unavailable
      expression: last(/Remora client sensor/remora.service.available)=0
      recovery_mode: EXPRESSION
      event_name: 'Sensor unavailable: {HOST.HOST}'
      priority: INFO
      description: No readings arrive from this sensor, and the time counts against the service level. The network operator has an alarm of its own for the cause.
      manual_close: YES
      tags:
        - tag: scope
          value: service
        - tag: alarm
          value: sensor-unavailable
  graphs:
    - uuid: 6ac92bd4056e4e938d41428aefec4884
      name: Service level
      ymin_type_1: FIXED
      yaxismin: '0'
      ymax_type_1: FIXED
      yaxismax: '100'
      graph_items:
        - sortorder: '0'
          drawtype: BOLD_LINE
          color: 1A7C11
          yaxisside: LEFT
          item:
            host: Remora client sensor
            key: remora.service.hourly.availability
        - sortorder: '1'
          drawtype: BOLD_LINE
          color: 2774A4
          yaxisside: LEFT
          item:
            host: Remora client sensor
            key: remora.service.hourly.psr
