# Written by scripts/write-templates.ts.
zabbix_export:
  version: '6.0'
  groups:
    - uuid: 3d5a8ca4fd774d3ca896a69527f7a901
      name: Templates/Remora
  templates:
    - uuid: 34caa4acf7714046a723369efd127390
      template: Remora battery in percent
      name: Remora battery in percent
      description: For a node with the reading "battery" in %. Format 2. Revision addc2c0c76ecd241.
      groups:
        - name: Templates/Remora
      items:
        - uuid: 78c447ddc0d4472daa57b2e89495d592
          name: 'Reading: battery'
          type: TRAP
          key: remora.app[battery]
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: FLOAT
          units: '%'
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
        - macro: '{$REMORA.BATTERY.PERCENT}'
          value: '20'
          description: The level at which the battery is low. Recovers 10 points above it.
        - macro: '{$REMORA.BATTERY.DAYS}'
          value: '14'
          description: Days of notice before the battery is low. Recovers at twice that.
      valuemaps: []
  triggers:
    - uuid: dfce5040fcdd44b2ae4e8dec773ad1ef
      name: Battery low
      expression: count(/Remora battery in percent/remora.app[battery],#2,"le",{$REMORA.BATTERY.PERCENT})=2
      recovery_expression: min(/Remora battery in percent/remora.app[battery],#2)>{$REMORA.BATTERY.PERCENT}+10
      recovery_mode: RECOVERY_EXPRESSION
      event_name: 'Battery low on {HOST.HOST}: {ITEM.VALUE1}'
      priority: AVERAGE
      description: The battery is at or below {$REMORA.BATTERY.PERCENT} %. Replace it; the node's transmit power may fall before it goes silent.
      manual_close: YES
      tags:
        - tag: scope
          value: capacity
        - tag: alarm
          value: battery-low
    - uuid: 9396df53517a4bd2a8cb9ef24ac3a842
      name: Battery running out
      expression: |-
        last(/Remora battery in percent/remora.app[battery])>{$REMORA.BATTERY.PERCENT}
        and trendcount(/Remora battery in percent/remora.app[battery],24h:now/h-72h)>0 and trendcount(/Remora battery in percent/remora.app[battery],24h:now/h)>0
        and max(last(/Remora battery in percent/remora.app[battery]),trendavg(/Remora battery in percent/remora.app[battery],24h:now/h))-{$REMORA.BATTERY.PERCENT}
        <{$REMORA.BATTERY.DAYS}*(trendavg(/Remora battery in percent/remora.app[battery],24h:now/h-72h)-trendavg(/Remora battery in percent/remora.app[battery],24h:now/h))/3
      recovery_expression: |-
        last(/Remora battery in percent/remora.app[battery])-{$REMORA.BATTERY.PERCENT}
        >2*{$REMORA.BATTERY.DAYS}*(trendavg(/Remora battery in percent/remora.app[battery],24h:now/h-72h)-trendavg(/Remora battery in percent/remora.app[battery],24h:now/h))/3
        or last(/Remora battery in percent/remora.app[battery])>trendavg(/Remora battery in percent/remora.app[battery],24h:now/h-72h)
        and last(/Remora battery in percent/remora.app[battery])>trendavg(/Remora battery in percent/remora.app[battery],24h:now/h)+10
      recovery_mode: RECOVERY_EXPRESSION
      event_name: 'Battery running out on {HOST.HOST}: {ITEM.VALUE1}'
      priority: WARNING
      description: At the rate of the last three days, the battery will be low within {$REMORA.BATTERY.DAYS} days. Whole days are compared, so the daily swing with temperature does not count. Plan a replacement.
      manual_close: YES
      dependencies:
        - name: Battery low
          expression: count(/Remora battery in percent/remora.app[battery],#2,"le",{$REMORA.BATTERY.PERCENT})=2
          recovery_expression: min(/Remora battery in percent/remora.app[battery],#2)>{$REMORA.BATTERY.PERCENT}+10
      tags:
        - tag: scope
          value: capacity
        - tag: alarm
          value: battery-running-out
