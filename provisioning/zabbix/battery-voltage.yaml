zabbix_export:
  version: '6.0'
  groups:
    - { uuid: 3d5a8ca4fd774d3ca896a69527f7a901, name: Templates/Remora }
  templates:
    - uuid: 5ccd8da57cc9444aa1d2539c359e2e51
      template: Remora battery voltage
      name: Remora battery voltage
      description: For a node with the reading "batteryVolts" in V. Format 1.
      groups:
        - { name: Templates/Remora }
      items:
        - uuid: 9796eebb8d024a42abc2be4389cf6959
          name: 'Reading: batteryVolts'
          type: TRAP
          key: remora.app[batteryVolts]
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: FLOAT
          allowed_hosts: '{$REMORA.ALLOWED_HOSTS}'
          units: V
          tags: [{ tag: component, value: reading }]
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
  triggers:
    - uuid: 9fd7a1433e0d40e085f519e17f68c332
      expression: count(/Remora battery voltage/remora.app[batteryVolts],#2,"le",{$REMORA.BATTERY.VOLTS})=2
      recovery_mode: RECOVERY_EXPRESSION
      recovery_expression: min(/Remora battery voltage/remora.app[batteryVolts],#2)>{$REMORA.BATTERY.VOLTS}*1.05
      name: Battery low
      event_name: 'Battery low on {HOST.HOST}: {ITEM.VALUE1}'
      priority: AVERAGE
      description: The battery is at or below {$REMORA.BATTERY.VOLTS} V. Replace it; the node's transmit power may fall
        before it goes silent.
      manual_close: YES
      tags:
        - { tag: scope, value: capacity }
        - { tag: alarm, value: battery-low }
    - uuid: 5c4143ebd16c493faf454185bf4c313f
      expression: |-
        last(/Remora battery voltage/remora.app[batteryVolts])>{$REMORA.BATTERY.VOLTS}
        and trendcount(/Remora battery voltage/remora.app[batteryVolts],24h:now/h-72h)>0 and trendcount(/Remora battery voltage/remora.app[batteryVolts],24h:now/h)>0
        and max(last(/Remora battery voltage/remora.app[batteryVolts]),trendavg(/Remora battery voltage/remora.app[batteryVolts],24h:now/h))-{$REMORA.BATTERY.VOLTS}
        <{$REMORA.BATTERY.DAYS}*(trendavg(/Remora battery voltage/remora.app[batteryVolts],24h:now/h-72h)-trendavg(/Remora battery voltage/remora.app[batteryVolts],24h:now/h))/3
      recovery_mode: RECOVERY_EXPRESSION
      recovery_expression: |-
        last(/Remora battery voltage/remora.app[batteryVolts])-{$REMORA.BATTERY.VOLTS}
        >2*{$REMORA.BATTERY.DAYS}*(trendavg(/Remora battery voltage/remora.app[batteryVolts],24h:now/h-72h)-trendavg(/Remora battery voltage/remora.app[batteryVolts],24h:now/h))/3
        or last(/Remora battery voltage/remora.app[batteryVolts])>trendavg(/Remora battery voltage/remora.app[batteryVolts],24h:now/h-72h)
        and last(/Remora battery voltage/remora.app[batteryVolts])>trendavg(/Remora battery voltage/remora.app[batteryVolts],24h:now/h)*1.05
      name: Battery running out
      event_name: 'Battery running out on {HOST.HOST}: {ITEM.VALUE1}'
      priority: WARNING
      description: At the rate of the last three days, the battery will be low within {$REMORA.BATTERY.DAYS} days. Whole
        days are compared, so the daily swing with temperature does not count. Plan a replacement.
      manual_close: YES
      tags:
        - { tag: scope, value: capacity }
        - { tag: alarm, value: battery-running-out }
      dependencies:
        - name: Battery low
          expression: count(/Remora battery voltage/remora.app[batteryVolts],#2,"le",{$REMORA.BATTERY.VOLTS})=2
          recovery_expression: min(/Remora battery voltage/remora.app[batteryVolts],#2)>{$REMORA.BATTERY.VOLTS}*1.05
