# Written by scripts/write-templates.ts.
zabbix_export:
  version: '6.0'
  groups:
    - uuid: 3d5a8ca4fd774d3ca896a69527f7a901
      name: Templates/Remora
  templates:
    - uuid: 9c9357ad01d5465f8163d5bc5ddc3081
      template: Remora battery voltage
      name: Remora battery voltage
      description: For a node with the reading "batteryVolts" in V. Format 2. Revision 43811267e40d8974.
      groups:
        - name: Templates/Remora
      items:
        - uuid: f0e65f098d344dad87e7cd7c81f9d6ad
          name: 'Reading: batteryVolts'
          type: TRAP
          key: remora.app[batteryVolts]
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: FLOAT
          units: V
          description: The battery's level, as the node reports it.
          allowed_hosts: '{$REMORA.ALLOWED_HOSTS}'
          tags:
            - tag: component
              value: reading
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
        - macro: '{$REMORA.BATTERY.VOLTS}'
          value: '2.4'
          description: The level at which the battery is low. Recovers 5% above it.
        - macro: '{$REMORA.BATTERY.DAYS}'
          value: '14'
          description: Days of notice before the battery is low. Recovers at twice that.
      valuemaps: []
  triggers:
    - uuid: 4f26e81bb91a474880924a7d4fa8dda7
      name: Battery low
      expression: count(/Remora battery voltage/remora.app[batteryVolts],#2,"le",{$REMORA.BATTERY.VOLTS})=2
      recovery_expression: min(/Remora battery voltage/remora.app[batteryVolts],#2)>{$REMORA.BATTERY.VOLTS}*1.05
      recovery_mode: RECOVERY_EXPRESSION
      event_name: 'Battery low on {HOST.HOST}: {ITEM.VALUE1}'
      priority: AVERAGE
      description: The battery is at or below {$REMORA.BATTERY.VOLTS} V. Replace it; the node's transmit power may fall before it goes silent.
      manual_close: YES
      tags:
        - tag: scope
          value: capacity
        - tag: alarm
          value: battery-low
    - uuid: 5bae4d1438834ad580d2eac5a73b7ebf
      name: Battery running out
      expression: |-
        last(/Remora battery voltage/remora.app[batteryVolts])>{$REMORA.BATTERY.VOLTS}
        and trendcount(/Remora battery voltage/remora.app[batteryVolts],24h:now/h-72h)>0 and trendcount(/Remora battery voltage/remora.app[batteryVolts],24h:now/h)>0
        and max(last(/Remora battery voltage/remora.app[batteryVolts]),trendavg(/Remora battery voltage/remora.app[batteryVolts],24h:now/h))-{$REMORA.BATTERY.VOLTS}
        <{$REMORA.BATTERY.DAYS}*(trendavg(/Remora battery voltage/remora.app[batteryVolts],24h:now/h-72h)-trendavg(/Remora battery voltage/remora.app[batteryVolts],24h:now/h))/3
      recovery_expression: |-
        last(/Remora battery voltage/remora.app[batteryVolts])-{$REMORA.BATTERY.VOLTS}
        >2*{$REMORA.BATTERY.DAYS}*(trendavg(/Remora battery voltage/remora.app[batteryVolts],24h:now/h-72h)-trendavg(/Remora battery voltage/remora.app[batteryVolts],24h:now/h))/3
        or last(/Remora battery voltage/remora.app[batteryVolts])>trendavg(/Remora battery voltage/remora.app[batteryVolts],24h:now/h-72h)
        and last(/Remora battery voltage/remora.app[batteryVolts])>trendavg(/Remora battery voltage/remora.app[batteryVolts],24h:now/h)*1.05
      recovery_mode: RECOVERY_EXPRESSION
      event_name: 'Battery running out on {HOST.HOST}: {ITEM.VALUE1}'
      priority: WARNING
      description: At the rate of the last three days, the battery will be low within {$REMORA.BATTERY.DAYS} days. Whole days are compared, so the daily swing with temperature does not count. Plan a replacement.
      manual_close: YES
      dependencies:
        - name: Battery low
          expression: count(/Remora battery voltage/remora.app[batteryVolts],#2,"le",{$REMORA.BATTERY.VOLTS})=2
          recovery_expression: min(/Remora battery voltage/remora.app[batteryVolts],#2)>{$REMORA.BATTERY.VOLTS}*1.05
      tags:
        - tag: scope
          value: capacity
        - tag: alarm
          value: battery-running-out
