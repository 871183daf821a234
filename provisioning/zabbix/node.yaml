zabbix_export:
  version: '6.0'
  groups:
    - { uuid: 3d5a8ca4fd774d3ca896a69527f7a901, name: Templates/Remora }
  templates:
    - uuid: 801563feb34d472ca5ae31ed4b77a4af
      template: Remora node
      name: Remora node
      description: One radio link. The agent sends a JSON report, and every other item is taken from it. Format 1.
      groups:
        - { name: Templates/Remora }
      items:
        - uuid: dec8853f3e45436fa44d0d4b2bb835a5
          name: Remora report
          type: TRAP
          key: remora.report
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: '0'
          value_type: TEXT
          allowed_hosts: '{$REMORA.ALLOWED_HOSTS}'
          description: All that is known about the link. The panels read this item.
          tags: [{ tag: component, value: report }]
        - uuid: a41afc93413d43e3a2558f341c823df6
          name: Remora hourly report
          type: TRAP
          key: remora.report.hourly
          delay: '0'
          history: '{$REMORA.HISTORY.LONG}'
          trends: '0'
          value_type: TEXT
          allowed_hosts: '{$REMORA.ALLOWED_HOSTS}'
          description: The sum of an hour of reports, for long time ranges.
          tags: [{ tag: component, value: report }]
        - uuid: 8e530adc300141c2a23b07c34a5d1a8b
          name: Window packets sent
          type: DEPENDENT
          key: remora.sent
          delay: '0'
          history: '{$REMORA.HISTORY}'
          value_type: UNSIGNED
          preprocessing:
            - { type: JSONPATH, parameters: [$.window.sent], error_handler: DISCARD_VALUE }
            - { type: MATCHES_REGEX, parameters: ['^-?[0-9]'], error_handler: DISCARD_VALUE }
          master_item: { key: remora.report }
          tags: [{ tag: component, value: link }]
        - uuid: 8519ff4db3d64e5fa15ef5fda454bbe3
          name: Window packets received
          type: DEPENDENT
          key: remora.received
          delay: '0'
          history: '{$REMORA.HISTORY}'
          value_type: UNSIGNED
          preprocessing:
            - { type: JSONPATH, parameters: [$.window.received], error_handler: DISCARD_VALUE }
            - { type: MATCHES_REGEX, parameters: ['^-?[0-9]'], error_handler: DISCARD_VALUE }
          master_item: { key: remora.report }
          tags: [{ tag: component, value: link }]
        - uuid: 762b41cae06346aaad7e1e88da877d7e
          name: PSR
          type: DEPENDENT
          key: remora.psr
          delay: '0'
          history: '{$REMORA.HISTORY}'
          value_type: FLOAT
          description: Packet success rate, 0 to 1.
          preprocessing:
            - { type: JSONPATH, parameters: [$.window.psr], error_handler: DISCARD_VALUE }
            - { type: MATCHES_REGEX, parameters: ['^-?[0-9]'], error_handler: DISCARD_VALUE }
          master_item: { key: remora.report }
          tags: [{ tag: component, value: link }]
        - uuid: e1b9a67f4a8244caae042d6f0def2354
          name: PER
          type: DEPENDENT
          key: remora.per
          delay: '0'
          history: '{$REMORA.HISTORY}'
          value_type: FLOAT
          description: Packet error rate, 0 to 1.
          preprocessing:
            - { type: JSONPATH, parameters: [$.window.per], error_handler: DISCARD_VALUE }
            - { type: MATCHES_REGEX, parameters: ['^-?[0-9]'], error_handler: DISCARD_VALUE }
          master_item: { key: remora.report }
          tags: [{ tag: component, value: link }]
        - uuid: 449f1c2a9213459caafd999f4be990bf
          name: GEM p
          type: DEPENDENT
          key: remora.p
          delay: '0'
          history: '{$REMORA.HISTORY}'
          value_type: FLOAT
          description: Chance that a received packet is followed by a lost one.
          preprocessing:
            - { type: JSONPATH, parameters: [$.window.p], error_handler: DISCARD_VALUE }
            - { type: MATCHES_REGEX, parameters: ['^-?[0-9]'], error_handler: DISCARD_VALUE }
          master_item: { key: remora.report }
          tags: [{ tag: component, value: link }]
        - uuid: 0766b802c1e0490dac58eb90bca4e0e0
          name: GEM r
          type: DEPENDENT
          key: remora.r
          delay: '0'
          history: '{$REMORA.HISTORY}'
          value_type: FLOAT
          description: Chance that a lost packet is followed by a received one.
          preprocessing:
            - { type: JSONPATH, parameters: [$.window.r], error_handler: DISCARD_VALUE }
            - { type: MATCHES_REGEX, parameters: ['^-?[0-9]'], error_handler: DISCARD_VALUE }
          master_item: { key: remora.report }
          tags: [{ tag: component, value: link }]
        - uuid: 34a36eef4b88446aa21e73178ed5c2a2
          name: GEM piGood
          type: DEPENDENT
          key: remora.piGood
          delay: '0'
          history: '{$REMORA.HISTORY}'
          value_type: FLOAT
          description: Long-run share of time in the good state.
          preprocessing:
            - { type: JSONPATH, parameters: [$.window.piGood], error_handler: DISCARD_VALUE }
            - { type: MATCHES_REGEX, parameters: ['^-?[0-9]'], error_handler: DISCARD_VALUE }
          master_item: { key: remora.report }
          tags: [{ tag: component, value: link }]
        - uuid: c19750a9675f4830a33c541fff38b504
          name: GEM piBad
          type: DEPENDENT
          key: remora.piBad
          delay: '0'
          history: '{$REMORA.HISTORY}'
          value_type: FLOAT
          description: Long-run share of time in the bad state.
          preprocessing:
            - { type: JSONPATH, parameters: [$.window.piBad], error_handler: DISCARD_VALUE }
            - { type: MATCHES_REGEX, parameters: ['^-?[0-9]'], error_handler: DISCARD_VALUE }
          master_item: { key: remora.report }
          tags: [{ tag: component, value: link }]
        - uuid: 872475afedaf41bba5fd05ac4e1cbf68
          name: GEM mu
          type: DEPENDENT
          key: remora.mu
          delay: '0'
          history: '{$REMORA.HISTORY}'
          value_type: FLOAT
          description: 'Memory: near -1 oscillation, near 0 independent loss, near 1 long runs.'
          preprocessing:
            - { type: JSONPATH, parameters: [$.window.mu], error_handler: DISCARD_VALUE }
            - { type: MATCHES_REGEX, parameters: ['^-?[0-9]'], error_handler: DISCARD_VALUE }
          master_item: { key: remora.report }
          tags: [{ tag: component, value: link }]
        - uuid: c26d08abb7b2404ba8537ffd0214449f
          name: Downlink power mean
          type: DEPENDENT
          key: remora.down.mean
          delay: '0'
          history: '{$REMORA.HISTORY}'
          value_type: FLOAT
          units: '!dBm'
          preprocessing:
            - { type: JSONPATH, parameters: [$.window.down.mean], error_handler: DISCARD_VALUE }
            - { type: MATCHES_REGEX, parameters: ['^-?[0-9]'], error_handler: DISCARD_VALUE }
          master_item: { key: remora.report }
          tags: [{ tag: component, value: power }]
        - uuid: 3c507a0daf76433ea4040d80180d62d2
          name: Downlink power min
          type: DEPENDENT
          key: remora.down.min
          delay: '0'
          history: '{$REMORA.HISTORY}'
          value_type: FLOAT
          units: '!dBm'
          preprocessing:
            - { type: JSONPATH, parameters: [$.window.down.min], error_handler: DISCARD_VALUE }
            - { type: MATCHES_REGEX, parameters: ['^-?[0-9]'], error_handler: DISCARD_VALUE }
          master_item: { key: remora.report }
          tags: [{ tag: component, value: power }]
        - uuid: d9c691902b1d428ca90d5194df8a9d17
          name: Downlink power max
          type: DEPENDENT
          key: remora.down.max
          delay: '0'
          history: '{$REMORA.HISTORY}'
          value_type: FLOAT
          units: '!dBm'
          preprocessing:
            - { type: JSONPATH, parameters: [$.window.down.max], error_handler: DISCARD_VALUE }
            - { type: MATCHES_REGEX, parameters: ['^-?[0-9]'], error_handler: DISCARD_VALUE }
          master_item: { key: remora.report }
          tags: [{ tag: component, value: power }]
        - uuid: 466e934f74794f9cabbca400c336b6ba
          name: Downlink power sd
          type: DEPENDENT
          key: remora.down.sd
          delay: '0'
          history: '{$REMORA.HISTORY}'
          value_type: FLOAT
          units: '!dB'
          preprocessing:
            - { type: JSONPATH, parameters: [$.window.down.sd], error_handler: DISCARD_VALUE }
            - { type: MATCHES_REGEX, parameters: ['^-?[0-9]'], error_handler: DISCARD_VALUE }
          master_item: { key: remora.report }
          tags: [{ tag: component, value: power }]
        - uuid: eeffbc66b17b4287ae62b43512b356c0
          name: Uplink power mean
          type: DEPENDENT
          key: remora.up.mean
          delay: '0'
          history: '{$REMORA.HISTORY}'
          value_type: FLOAT
          units: '!dBm'
          preprocessing:
            - { type: JSONPATH, parameters: [$.window.up.mean], error_handler: DISCARD_VALUE }
            - { type: MATCHES_REGEX, parameters: ['^-?[0-9]'], error_handler: DISCARD_VALUE }
          master_item: { key: remora.report }
          tags: [{ tag: component, value: power }]
        - uuid: 840295382b3d48d2a286377243909306
          name: Uplink power min
          type: DEPENDENT
          key: remora.up.min
          delay: '0'
          history: '{$REMORA.HISTORY}'
          value_type: FLOAT
          units: '!dBm'
          preprocessing:
            - { type: JSONPATH, parameters: [$.window.up.min], error_handler: DISCARD_VALUE }
            - { type: MATCHES_REGEX, parameters: ['^-?[0-9]'], error_handler: DISCARD_VALUE }
          master_item: { key: remora.report }
          tags: [{ tag: component, value: power }]
        - uuid: e907df94956d4a7aa3e3f771e3e28e41
          name: Uplink power max
          type: DEPENDENT
          key: remora.up.max
          delay: '0'
          history: '{$REMORA.HISTORY}'
          value_type: FLOAT
          units: '!dBm'
          preprocessing:
            - { type: JSONPATH, parameters: [$.window.up.max], error_handler: DISCARD_VALUE }
            - { type: MATCHES_REGEX, parameters: ['^-?[0-9]'], error_handler: DISCARD_VALUE }
          master_item: { key: remora.report }
          tags: [{ tag: component, value: power }]
        - uuid: 9af4427fb2804bd7ae1a23b0f9758088
          name: Uplink power sd
          type: DEPENDENT
          key: remora.up.sd
          delay: '0'
          history: '{$REMORA.HISTORY}'
          value_type: FLOAT
          units: '!dB'
          preprocessing:
            - { type: JSONPATH, parameters: [$.window.up.sd], error_handler: DISCARD_VALUE }
            - { type: MATCHES_REGEX, parameters: ['^-?[0-9]'], error_handler: DISCARD_VALUE }
          master_item: { key: remora.report }
          tags: [{ tag: component, value: power }]
        - uuid: def2f5de9cdc4646ab6cd1b1172dc674
          name: Power asymmetry
          type: DEPENDENT
          key: remora.asymmetry
          delay: '0'
          history: '{$REMORA.HISTORY}'
          value_type: FLOAT
          units: '!dB'
          preprocessing:
            - { type: JSONPATH, parameters: [$.window.asymmetryDb], error_handler: DISCARD_VALUE }
            - { type: MATCHES_REGEX, parameters: ['^-?[0-9]'], error_handler: DISCARD_VALUE }
          master_item: { key: remora.report }
          tags: [{ tag: component, value: power }]
        - uuid: c44c741389bf4a62aa47ce7bdc902354
          name: SNR
          type: DEPENDENT
          key: remora.snr
          delay: '0'
          history: '{$REMORA.HISTORY}'
          value_type: FLOAT
          units: '!dB'
          preprocessing:
            - { type: JSONPATH, parameters: [$.window.snrDb], error_handler: DISCARD_VALUE }
            - { type: MATCHES_REGEX, parameters: ['^-?[0-9]'], error_handler: DISCARD_VALUE }
          master_item: { key: remora.report }
          tags: [{ tag: component, value: power }]
        - uuid: eb31fc7261e44df7a52092daf7bf2413
          name: LQI
          type: DEPENDENT
          key: remora.lqi
          delay: '0'
          history: '{$REMORA.HISTORY}'
          value_type: FLOAT
          preprocessing:
            - { type: JSONPATH, parameters: [$.window.lqi], error_handler: DISCARD_VALUE }
            - { type: MATCHES_REGEX, parameters: ['^-?[0-9]'], error_handler: DISCARD_VALUE }
          master_item: { key: remora.report }
          tags: [{ tag: component, value: power }]
        - uuid: d5d4062dee824342a860423b64d33407
          name: Spreading factor
          type: DEPENDENT
          key: remora.sf
          delay: '0'
          history: '{$REMORA.HISTORY}'
          value_type: UNSIGNED
          preprocessing:
            - { type: JSONPATH, parameters: [$.sf], error_handler: DISCARD_VALUE }
            - { type: MATCHES_REGEX, parameters: ['^-?[0-9]'], error_handler: DISCARD_VALUE }
          master_item: { key: remora.report }
          tags: [{ tag: component, value: link }]
        - uuid: 73f9ba0254dd4c3aa382cd2bc8e713e6
          name: Power drop
          type: DEPENDENT
          key: remora.drop
          delay: '0'
          history: '{$REMORA.HISTORY}'
          value_type: FLOAT
          units: '!dB'
          description: How far the power is below the link's own baseline.
          preprocessing:
            - { type: JSONPATH, parameters: [$.diagnosis.dropDb], error_handler: DISCARD_VALUE }
            - { type: MATCHES_REGEX, parameters: ['^-?[0-9]'], error_handler: DISCARD_VALUE }
          master_item: { key: remora.report }
          tags: [{ tag: component, value: diagnosis }]
        - uuid: 882ff34928d24865a62c6ecf9f0225e8
          name: Cause
          type: DEPENDENT
          key: remora.cause
          delay: '0'
          history: '{$REMORA.HISTORY.LONG}'
          value_type: CHAR
          trends: '0'
          preprocessing:
            - { type: JSONPATH, parameters: [$.diagnosis.cause], error_handler: DISCARD_VALUE }
            - { type: DISCARD_UNCHANGED_HEARTBEAT, parameters: [1d] }
          master_item: { key: remora.report }
          tags: [{ tag: component, value: diagnosis }]
        - uuid: 5eba41845ea24433a6869bddbe348aaf
          name: Diagnosis
          type: DEPENDENT
          key: remora.diagnosis
          delay: '0'
          history: '{$REMORA.HISTORY}'
          value_type: CHAR
          trends: '0'
          preprocessing:
            - {
                type: JSONPATH,
                parameters: [$.diagnosis.text],
                error_handler: CUSTOM_VALUE,
                error_handler_params: No cause found,
              }
            - { type: DISCARD_UNCHANGED_HEARTBEAT, parameters: [1h] }
          master_item: { key: remora.report }
          tags: [{ tag: component, value: diagnosis }]
        - uuid: c781f79038ca4768a3a802197449268e
          name: Silent
          type: DEPENDENT
          key: remora.silent
          delay: '0'
          history: '{$REMORA.HISTORY}'
          value_type: UNSIGNED
          valuemap: { name: Silent }
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value);
                  if (report.stationDown || (report.diagnosis || {}).cause === 'station-fault') return 2;
                  return report.silent ? 1 : 0;
          master_item: { key: remora.report }
          tags: [{ tag: component, value: diagnosis }]
        - uuid: 008f705b16164707acbdd469a2d6a8e5
          name: Alarm input
          type: DEPENDENT
          key: remora.alarm
          delay: '0'
          history: '0'
          value_type: TEXT
          trends: '0'
          description:
            'Passes on only reports with packets in them, so that "the last 15 values" suits a link of any speed.
            Each trigger reads one item only: Zabbix replays a backlog item by item, and a trigger on two items would
            open again and again as they drift apart.'
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value), now = report.interval, diagnosis = report.diagnosis || {};
                  // Outages belong to the triggers for a silent node and a failed station.
                  if (report.silent || report.stationDown || diagnosis.cause === 'station-fault') return null;
                  if (now.sent === 0 || (now.received === 0 && now.sent >= 10)) return null;
                  function sd(sums) {
                    if (!sums || sums.n < 10) return 0;
                    return Math.sqrt(Math.max(0, sums.sumSq - sums.sum * sums.sum / sums.n) / (sums.n - 1));
                  }
                  // Fifteen reports' worth of a count must fit its digits.
                  function count(n) {
                    return Math.round(n * Math.min(1, 6000 / now.sent));
                  }
                  var lost = count(now.sent - now.received);
                  var asymmetry = now.asymmetryDb === null ? report.window.asymmetryDb || 0 : now.asymmetryDb;
                  var drop = diagnosis.dropDb || 0;
                  return JSON.stringify({
                    loss: lost * 1e6 + count(now.sent),
                    turns: count(now.n01 + now.n10) * 1e10 + lost * 1e5 + count(now.received),
                    power: now.up ? now.up.sum / now.up.n : undefined,
                    spread: Math.max(sd(now.down), sd(now.up)),
                    asymmetry: now.received > 0 ? asymmetry : undefined,
                    // A drop of one direction alone is the asymmetry trigger's.
                    drop: asymmetry > Number('{$REMORA.ASYMMETRY}') && drop - asymmetry < 5 ? 0 : drop
                  });
          master_item: { key: remora.report }
          tags: [{ tag: component, value: alarm }]
        - uuid: eafbd29c1c734e0aa908140b6932d267
          name: 'Alarm input: loss'
          type: DEPENDENT
          key: remora.alarm.loss
          delay: '0'
          history: '{$REMORA.HISTORY}'
          value_type: UNSIGNED
          trends: '0'
          description: 'Two counts in one number, so that they can be summed together: lost * 10^6 + sent.'
          preprocessing:
            - { type: JSONPATH, parameters: [$.loss] }
          master_item: { key: remora.alarm }
          tags: [{ tag: component, value: alarm }]
        - uuid: 13c13978d78348eeae9faf3cfb358b6e
          name: 'Alarm input: turns'
          type: DEPENDENT
          key: remora.alarm.turns
          delay: '0'
          history: '{$REMORA.HISTORY}'
          value_type: UNSIGNED
          trends: '0'
          description:
            'Three counts in one number: changes between received and lost * 10^10 + lost * 10^5 + received. With
            them, mu = 1 - changes / 2 * (1 / lost + 1 / received).'
          preprocessing:
            - { type: JSONPATH, parameters: [$.turns] }
          master_item: { key: remora.alarm }
          tags: [{ tag: component, value: alarm }]
        - uuid: 02c8ef3ef6ea44dcadb837f5beaf3232
          name: 'Alarm input: uplink power'
          type: DEPENDENT
          key: remora.alarm.power
          delay: '0'
          history: '{$REMORA.HISTORY}'
          value_type: FLOAT
          trends: '0'
          units: '!dBm'
          preprocessing:
            - { type: JSONPATH, parameters: [$.power], error_handler: DISCARD_VALUE }
          master_item: { key: remora.alarm }
          tags: [{ tag: component, value: alarm }]
        - uuid: 7864464f97934e07a260587f43fd8fb6
          name: 'Alarm input: power sd'
          type: DEPENDENT
          key: remora.alarm.spread
          delay: '0'
          history: '{$REMORA.HISTORY}'
          value_type: FLOAT
          trends: '0'
          units: '!dB'
          preprocessing:
            - { type: JSONPATH, parameters: [$.spread], error_handler: DISCARD_VALUE }
          master_item: { key: remora.alarm }
          tags: [{ tag: component, value: alarm }]
        - uuid: 8d0838319e0a4f13a4ad141ec7fc5c49
          name: 'Alarm input: asymmetry'
          type: DEPENDENT
          key: remora.alarm.asymmetry
          delay: '0'
          history: '{$REMORA.HISTORY}'
          value_type: FLOAT
          trends: '0'
          units: '!dB'
          preprocessing:
            - { type: JSONPATH, parameters: [$.asymmetry], error_handler: DISCARD_VALUE }
          master_item: { key: remora.alarm }
          tags: [{ tag: component, value: alarm }]
        - uuid: 96e4211ef68845ada5e108689f0eb29e
          name: 'Alarm input: power drop'
          type: DEPENDENT
          key: remora.alarm.drop
          delay: '0'
          history: '{$REMORA.HISTORY}'
          value_type: FLOAT
          trends: '0'
          units: '!dB'
          preprocessing:
            - { type: JSONPATH, parameters: [$.drop], error_handler: DISCARD_VALUE }
          master_item: { key: remora.alarm }
          tags: [{ tag: component, value: alarm }]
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
        - macro: '{$REMORA.ASYMMETRY}'
          value: '10'
          description: dB between downlink and uplink. Recovers at 80% of it.
        - macro: '{$REMORA.DROP}'
          value: '10'
          description: dB below the link's baseline. Recovers at half of it.
        - macro: '{$REMORA.MU}'
          value: '-0.3'
          description: Memory below which loss counts as oscillation. Recovers at half of it.
        - macro: '{$REMORA.POWER.SD}'
          value: '6'
          description: Standard deviation of power, dB. Recovers at 75% of it.
        - macro: '{$REMORA.PSR}'
          value: '80'
          description: Packet success, %. Recovers when loss is down to 75% of what this allows.
      valuemaps:
        - uuid: 1d1e1a55e7c441aaa516c75268f98ef4
          name: Silent
          mappings:
            - { value: '0', newvalue: Heard }
            - { value: '1', newvalue: Silent }
            - { value: '2', newvalue: Behind a failed station }
  triggers:
    - uuid: 3e4974da25bc4349a5ac86159175a06a
      expression: count(/Remora node/remora.silent,#2,"eq",1)=2
      recovery_mode: RECOVERY_EXPRESSION
      recovery_expression: last(/Remora node/remora.silent)=0
      name: Node silent
      event_name: Node silent on {HOST.HOST}. {?last(/{HOST.HOST}/remora.diagnosis)}
      priority: HIGH
      description: The station is listening and has not heard this node for too long. If the diagnosis says node fault,
        check its battery, antenna and connector. If it says area fade or interference, start with what changed around
        it.
      manual_close: YES
      tags:
        - { tag: scope, value: availability }
        - { tag: alarm, value: silent }
    - uuid: 209febf9bd1b47f9ac0e4d9f0ec37287
      expression: count(/Remora node/remora.alarm.drop,#3,"gt",{$REMORA.DROP})=3
      recovery_mode: RECOVERY_EXPRESSION
      recovery_expression: max(/Remora node/remora.alarm.drop,#3)<{$REMORA.DROP}/2
      name: Power drop
      event_name: Power drop on {HOST.HOST}. {?last(/{HOST.HOST}/remora.diagnosis)}
      opdata: '{ITEM.LASTVALUE1} below the baseline'
      priority: AVERAGE
      description:
        Power is more than {$REMORA.DROP} dB below this link's own baseline. For a node fault, check the antenna,
        the connector and whether the node was moved. For an area fade, look for a new obstruction, and see the map's
        change layer.
      manual_close: YES
      tags:
        - { tag: scope, value: performance }
        - { tag: alarm, value: power-drop }
      dependencies:
        - name: Node silent
          expression: count(/Remora node/remora.silent,#2,"eq",1)=2
          recovery_expression: last(/Remora node/remora.silent)=0
    - uuid: 001274cae30f4974aa0bafe4e160cc9f
      expression: count(/Remora node/remora.alarm.asymmetry,#3,"gt",{$REMORA.ASYMMETRY})=3
      recovery_mode: RECOVERY_EXPRESSION
      recovery_expression: max(/Remora node/remora.alarm.asymmetry,#3)<0.8*{$REMORA.ASYMMETRY}
      name: Asymmetric link
      event_name: Asymmetric link on {HOST.HOST}. {?last(/{HOST.HOST}/remora.diagnosis)}
      opdata: '{ITEM.LASTVALUE1} apart'
      priority: WARNING
      description:
        Downlink and uplink differ by more than {$REMORA.ASYMMETRY} dB. The path is the same both ways, so one
        radio is at fault. Check the power setting, supply and amplifier of the side that the diagnosis names.
      manual_close: YES
      tags:
        - { tag: scope, value: performance }
        - { tag: alarm, value: asymmetry }
      dependencies:
        - name: Node silent
          expression: count(/Remora node/remora.silent,#2,"eq",1)=2
          recovery_expression: last(/Remora node/remora.silent)=0
    - uuid: fff67d3b8dd844efa4b01bda31f4feef
      expression: count(/Remora node/remora.alarm.spread,#5,"gt",{$REMORA.POWER.SD})=5
      recovery_mode: RECOVERY_EXPRESSION
      recovery_expression: max(/Remora node/remora.alarm.spread,#5)<0.75*{$REMORA.POWER.SD}
      name: Power oscillation
      event_name: Power oscillation on {HOST.HOST}. {?last(/{HOST.HOST}/remora.diagnosis)}
      opdata: sd {ITEM.LASTVALUE1}
      priority: WARNING
      description:
        'Power swings from packet to packet: its standard deviation within a report is over {$REMORA.POWER.SD}
        dB. Look for a loose antenna or connector, a swaying mast, or traffic and foliage in the path.'
      manual_close: YES
      tags:
        - { tag: scope, value: performance }
        - { tag: alarm, value: power-oscillation }
      dependencies:
        - name: Node silent
          expression: count(/Remora node/remora.silent,#2,"eq",1)=2
          recovery_expression: last(/Remora node/remora.silent)=0
    - uuid: 55d5e238d0e34464a1a067c8b281f0ca
      expression: |-
        count(/Remora node/remora.alarm.power,#9)=9 and
        (abs(last(/Remora node/remora.alarm.power,#1)-last(/Remora node/remora.alarm.power,#2))>2*{$REMORA.POWER.SD})
        +(abs(last(/Remora node/remora.alarm.power,#2)-last(/Remora node/remora.alarm.power,#3))>2*{$REMORA.POWER.SD})
        +(abs(last(/Remora node/remora.alarm.power,#3)-last(/Remora node/remora.alarm.power,#4))>2*{$REMORA.POWER.SD})
        +(abs(last(/Remora node/remora.alarm.power,#4)-last(/Remora node/remora.alarm.power,#5))>2*{$REMORA.POWER.SD})
        +(abs(last(/Remora node/remora.alarm.power,#5)-last(/Remora node/remora.alarm.power,#6))>2*{$REMORA.POWER.SD})
        +(abs(last(/Remora node/remora.alarm.power,#6)-last(/Remora node/remora.alarm.power,#7))>2*{$REMORA.POWER.SD})
        +(abs(last(/Remora node/remora.alarm.power,#7)-last(/Remora node/remora.alarm.power,#8))>2*{$REMORA.POWER.SD})
        +(abs(last(/Remora node/remora.alarm.power,#8)-last(/Remora node/remora.alarm.power,#9))>2*{$REMORA.POWER.SD})>=4
      recovery_mode: RECOVERY_EXPRESSION
      recovery_expression: stddevpop(/Remora node/remora.alarm.power,#9)<0.75*{$REMORA.POWER.SD}
      name: Slow power oscillation
      event_name: Slow power oscillation on {HOST.HOST}. {?last(/{HOST.HOST}/remora.diagnosis)}
      opdata: now {ITEM.LASTVALUE1}
      priority: WARNING
      description:
        Power keeps jumping between reports, by more than twice {$REMORA.POWER.SD} dB; one step, or one dip, does
        not count. Look for a loose antenna or connector, or for something that moves in and out of the path.
      manual_close: YES
      tags:
        - { tag: scope, value: performance }
        - { tag: alarm, value: power-oscillation }
      dependencies:
        - name: Node silent
          expression: count(/Remora node/remora.silent,#2,"eq",1)=2
          recovery_expression: last(/Remora node/remora.silent)=0
        - name: Power oscillation
          expression: count(/Remora node/remora.alarm.spread,#5,"gt",{$REMORA.POWER.SD})=5
          recovery_expression: max(/Remora node/remora.alarm.spread,#5)<0.75*{$REMORA.POWER.SD}
    - uuid: d44c67ada6254d64af3bc3d59b466cdc
      expression: |-
        floor(sum(/Remora node/remora.alarm.turns,#15)/1e10)>=24
        and 1-floor(sum(/Remora node/remora.alarm.turns,#15)/1e10)/2
        *(1/max(1,mod(floor(sum(/Remora node/remora.alarm.turns,#15)/1e5),1e5))+1/max(1,mod(sum(/Remora node/remora.alarm.turns,#15),1e5)))<{$REMORA.MU}
        and floor(sum(/Remora node/remora.alarm.turns,#3)/1e10)>mod(sum(/Remora node/remora.alarm.turns,#3),1e5)/2
      recovery_mode: RECOVERY_EXPRESSION
      recovery_expression: |-
        floor(sum(/Remora node/remora.alarm.turns,#15)/1e10)<12
        or 1-floor(sum(/Remora node/remora.alarm.turns,#15)/1e10)/2
        *(1/max(1,mod(floor(sum(/Remora node/remora.alarm.turns,#15)/1e5),1e5))+1/max(1,mod(sum(/Remora node/remora.alarm.turns,#15),1e5)))>{$REMORA.MU}/2
      name: PSR oscillation
      event_name: PSR oscillation on {HOST.HOST}. {?last(/{HOST.HOST}/remora.diagnosis)}
      opdata: See the item "GEM mu"
      priority: WARNING
      description:
        Packets are received and lost by turns (Gilbert-Elliott mu below {$REMORA.MU}). Look for fast fading, or
        for a transmitter with a period close to that of this node. Move the antenna by half a wavelength, or change
        the channel or the period.
      manual_close: YES
      tags:
        - { tag: scope, value: performance }
        - { tag: alarm, value: psr-oscillation }
      dependencies:
        - name: Node silent
          expression: count(/Remora node/remora.silent,#2,"eq",1)=2
          recovery_expression: last(/Remora node/remora.silent)=0
    - uuid: 7ad2e86a484b4e00a968880aaec6f7cf
      expression: |-
        count(/Remora node/remora.alarm.loss,#15,"gt",1000000)>=5
        and floor(sum(/Remora node/remora.alarm.loss,#15)/1e6)-floor(max(/Remora node/remora.alarm.loss,#15)/1e6)
        >(1-{$REMORA.PSR}/100)*mod(sum(/Remora node/remora.alarm.loss,#15),1e6)+sqrt(mod(sum(/Remora node/remora.alarm.loss,#15),1e6))
        and floor(sum(/Remora node/remora.alarm.loss,#3)/1e6)>(1-{$REMORA.PSR}/100)*mod(sum(/Remora node/remora.alarm.loss,#3),1e6)
      recovery_mode: RECOVERY_EXPRESSION
      recovery_expression: |-
        floor(sum(/Remora node/remora.alarm.loss,#15)/1e6)
        <0.75*(1-{$REMORA.PSR}/100)*mod(sum(/Remora node/remora.alarm.loss,#15),1e6)
      name: Low PSR
      event_name: Low PSR on {HOST.HOST}. {?last(/{HOST.HOST}/remora.diagnosis)}
      opdata: See the item "PSR"
      priority: AVERAGE
      description: Packet success is below {$REMORA.PSR}%, by more than chance or one burst explains. With interference,
        find the other transmitter or change the channel. If the link was always weak, raise the antenna or plan a
        repeater on the map.
      manual_close: YES
      tags:
        - { tag: scope, value: performance }
        - { tag: alarm, value: low-psr }
      dependencies:
        - name: Node silent
          expression: count(/Remora node/remora.silent,#2,"eq",1)=2
          recovery_expression: last(/Remora node/remora.silent)=0
        - name: Power drop
          expression: count(/Remora node/remora.alarm.drop,#3,"gt",{$REMORA.DROP})=3
          recovery_expression: max(/Remora node/remora.alarm.drop,#3)<{$REMORA.DROP}/2
        - name: PSR oscillation
          expression: |-
            floor(sum(/Remora node/remora.alarm.turns,#15)/1e10)>=24
            and 1-floor(sum(/Remora node/remora.alarm.turns,#15)/1e10)/2
            *(1/max(1,mod(floor(sum(/Remora node/remora.alarm.turns,#15)/1e5),1e5))+1/max(1,mod(sum(/Remora node/remora.alarm.turns,#15),1e5)))<{$REMORA.MU}
            and floor(sum(/Remora node/remora.alarm.turns,#3)/1e10)>mod(sum(/Remora node/remora.alarm.turns,#3),1e5)/2
          recovery_expression: |-
            floor(sum(/Remora node/remora.alarm.turns,#15)/1e10)<12
            or 1-floor(sum(/Remora node/remora.alarm.turns,#15)/1e10)/2
            *(1/max(1,mod(floor(sum(/Remora node/remora.alarm.turns,#15)/1e5),1e5))+1/max(1,mod(sum(/Remora node/remora.alarm.turns,#15),1e5)))>{$REMORA.MU}/2
