# Written by scripts/write-templates.ts.
zabbix_export:
  version: '6.0'
  groups:
    - uuid: 3d5a8ca4fd774d3ca896a69527f7a901
      name: Templates/Remora
  templates:
    - uuid: 801563feb34d472ca5ae31ed4b77a4af
      template: Remora node
      name: Remora node
      description: One radio link. The agent sends a JSON report, and every other item is taken from it. Format 2. Revision 4ed4a5c52cac46b1.
      groups:
        - name: Templates/Remora
      items:
        - uuid: dec8853f3e45436fa44d0d4b2bb835a5
          name: Remora report
          type: TRAP
          key: remora.report
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: '0'
          value_type: TEXT
          description: All that is known about the link. The panels read this item.
          preprocessing:
            - type: DISCARD_UNCHANGED
              parameters:
                - ''
          allowed_hosts: '{$REMORA.ALLOWED_HOSTS}'
          tags:
            - tag: component
              value: report
        - uuid: a41afc93413d43e3a2558f341c823df6
          name: Remora hourly report
          type: TRAP
          key: remora.report.hourly
          delay: '0'
          history: '{$REMORA.HISTORY.LONG}'
          trends: '0'
          value_type: TEXT
          description: The sum of an hour of reports, for long time ranges.
          allowed_hosts: '{$REMORA.ALLOWED_HOSTS}'
          tags:
            - tag: component
              value: report
        - uuid: 8e530adc300141c2a23b07c34a5d1a8b
          name: Window packets sent
          type: DEPENDENT
          key: remora.sent
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: UNSIGNED
          description: 'The packets in the window: the last 1,000 by default.'
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value), window = report.window, start = report.interval.start;
                  // A node with a packet or two in half an hour gives one value in four hours.
                  var isSlow = report.interval.sent <= 2 && report.time - start >= 18e5;
                  if (isSlow && Math.floor(report.time / 144e5) === Math.floor(start / 144e5)) return null;
                  var figure = window.sent;
                  return typeof figure === 'number' ? figure : null;
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: link
        - uuid: 8519ff4db3d64e5fa15ef5fda454bbe3
          name: Window packets received
          type: DEPENDENT
          key: remora.received
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: UNSIGNED
          description: Those of the window's packets that arrived.
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value), window = report.window, start = report.interval.start;
                  // A node with a packet or two in half an hour gives one value in four hours.
                  var isSlow = report.interval.sent <= 2 && report.time - start >= 18e5;
                  if (isSlow && Math.floor(report.time / 144e5) === Math.floor(start / 144e5)) return null;
                  var figure = window.received;
                  return typeof figure === 'number' ? figure : null;
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: link
        - uuid: 4056cfb78f75454e89d255aacca5d11d
          name: Packet success
          type: DEPENDENT
          key: remora.psr.percent
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: FLOAT
          units: '%'
          description: The share of the window's packets that arrived.
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value), window = report.window, start = report.interval.start;
                  // A node with a packet or two in half an hour gives one value in four hours.
                  var isSlow = report.interval.sent <= 2 && report.time - start >= 18e5;
                  if (isSlow && Math.floor(report.time / 144e5) === Math.floor(start / 144e5)) return null;
                  var figure = window.psr === null ? null : Math.round(window.psr * 1e4) / 100;
                  return typeof figure === 'number' ? figure : null;
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: link
        - uuid: 762b41cae06346aaad7e1e88da877d7e
          name: PSR
          type: DEPENDENT
          key: remora.psr
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: FLOAT
          description: Packet success rate, 0 to 1. "Packet success" has it in percent.
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value), window = report.window, start = report.interval.start;
                  // A node with a packet or two in half an hour gives one value in four hours.
                  var isSlow = report.interval.sent <= 2 && report.time - start >= 18e5;
                  if (isSlow && Math.floor(report.time / 144e5) === Math.floor(start / 144e5)) return null;
                  var figure = window.psr;
                  return typeof figure === 'number' ? figure : null;
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: link
        - uuid: e1b9a67f4a8244caae042d6f0def2354
          name: PER
          type: DEPENDENT
          key: remora.per
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: FLOAT
          description: Packet error rate, 0 to 1.
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value), window = report.window, start = report.interval.start;
                  // A node with a packet or two in half an hour gives one value in four hours.
                  var isSlow = report.interval.sent <= 2 && report.time - start >= 18e5;
                  if (isSlow && Math.floor(report.time / 144e5) === Math.floor(start / 144e5)) return null;
                  var figure = window.per;
                  return typeof figure === 'number' ? figure : null;
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: link
        - uuid: 449f1c2a9213459caafd999f4be990bf
          name: GEM p
          type: DEPENDENT
          key: remora.p
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: FLOAT
          description: Chance that a received packet is followed by a lost one.
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value), window = report.window, start = report.interval.start;
                  // A node with a packet or two in half an hour gives one value in four hours.
                  var isSlow = report.interval.sent <= 2 && report.time - start >= 18e5;
                  if (isSlow && Math.floor(report.time / 144e5) === Math.floor(start / 144e5)) return null;
                  var figure = window.p;
                  return typeof figure === 'number' ? figure : null;
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: link
        - uuid: 0766b802c1e0490dac58eb90bca4e0e0
          name: GEM r
          type: DEPENDENT
          key: remora.r
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: FLOAT
          description: Chance that a lost packet is followed by a received one. Unknown until one is lost.
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value), window = report.window, start = report.interval.start;
                  // A node with a packet or two in half an hour gives one value in four hours.
                  var isSlow = report.interval.sent <= 2 && report.time - start >= 18e5;
                  if (isSlow && Math.floor(report.time / 144e5) === Math.floor(start / 144e5)) return null;
                  var figure = window.r;
                  return typeof figure === 'number' ? figure : null;
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: link
        - uuid: 34a36eef4b88446aa21e73178ed5c2a2
          name: GEM piGood
          type: DEPENDENT
          key: remora.piGood
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: FLOAT
          description: Long-run share of time in the good state.
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value), window = report.window, start = report.interval.start;
                  // A node with a packet or two in half an hour gives one value in four hours.
                  var isSlow = report.interval.sent <= 2 && report.time - start >= 18e5;
                  if (isSlow && Math.floor(report.time / 144e5) === Math.floor(start / 144e5)) return null;
                  var figure = window.piGood;
                  return typeof figure === 'number' ? figure : null;
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: link
        - uuid: c19750a9675f4830a33c541fff38b504
          name: GEM piBad
          type: DEPENDENT
          key: remora.piBad
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: FLOAT
          description: Long-run share of time in the bad state.
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value), window = report.window, start = report.interval.start;
                  // A node with a packet or two in half an hour gives one value in four hours.
                  var isSlow = report.interval.sent <= 2 && report.time - start >= 18e5;
                  if (isSlow && Math.floor(report.time / 144e5) === Math.floor(start / 144e5)) return null;
                  var figure = window.piBad;
                  return typeof figure === 'number' ? figure : null;
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: link
        - uuid: 872475afedaf41bba5fd05ac4e1cbf68
          name: GEM mu
          type: DEPENDENT
          key: remora.mu
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: FLOAT
          description: 'Memory: near -1 oscillation, near 0 independent loss, near 1 long runs.'
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value), window = report.window, start = report.interval.start;
                  // A node with a packet or two in half an hour gives one value in four hours.
                  var isSlow = report.interval.sent <= 2 && report.time - start >= 18e5;
                  if (isSlow && Math.floor(report.time / 144e5) === Math.floor(start / 144e5)) return null;
                  var figure = window.mu;
                  return typeof figure === 'number' ? figure : null;
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: link
        - uuid: c26d08abb7b2404ba8537ffd0214449f
          name: Downlink power mean
          type: DEPENDENT
          key: remora.down.mean
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: FLOAT
          units: '!dBm'
          description: The mean of the power received at the node, in the window.
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value), window = report.window, start = report.interval.start;
                  // A node with a packet or two in half an hour gives one value in four hours.
                  var isSlow = report.interval.sent <= 2 && report.time - start >= 18e5;
                  if (isSlow && Math.floor(report.time / 144e5) === Math.floor(start / 144e5)) return null;
                  var figure = window.down.mean;
                  return typeof figure === 'number' ? figure : null;
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: power
        - uuid: 3c507a0daf76433ea4040d80180d62d2
          name: Downlink power min
          type: DEPENDENT
          key: remora.down.min
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: FLOAT
          units: '!dBm'
          description: The lowest of the power received at the node, in the window.
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value), window = report.window, start = report.interval.start;
                  // A node with a packet or two in half an hour gives one value in four hours.
                  var isSlow = report.interval.sent <= 2 && report.time - start >= 18e5;
                  if (isSlow && Math.floor(report.time / 144e5) === Math.floor(start / 144e5)) return null;
                  var figure = window.down.min;
                  return typeof figure === 'number' ? figure : null;
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: power
        - uuid: d9c691902b1d428ca90d5194df8a9d17
          name: Downlink power max
          type: DEPENDENT
          key: remora.down.max
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: FLOAT
          units: '!dBm'
          description: The highest of the power received at the node, in the window.
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value), window = report.window, start = report.interval.start;
                  // A node with a packet or two in half an hour gives one value in four hours.
                  var isSlow = report.interval.sent <= 2 && report.time - start >= 18e5;
                  if (isSlow && Math.floor(report.time / 144e5) === Math.floor(start / 144e5)) return null;
                  var figure = window.down.max;
                  return typeof figure === 'number' ? figure : null;
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: power
        - uuid: 466e934f74794f9cabbca400c336b6ba
          name: Downlink power sd
          type: DEPENDENT
          key: remora.down.sd
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: FLOAT
          units: '!dB'
          description: The standard deviation of the power received at the node, in the window.
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value), window = report.window, start = report.interval.start;
                  // A node with a packet or two in half an hour gives one value in four hours.
                  var isSlow = report.interval.sent <= 2 && report.time - start >= 18e5;
                  if (isSlow && Math.floor(report.time / 144e5) === Math.floor(start / 144e5)) return null;
                  var figure = window.down.sd;
                  return typeof figure === 'number' ? figure : null;
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: power
        - uuid: eeffbc66b17b4287ae62b43512b356c0
          name: Uplink power mean
          type: DEPENDENT
          key: remora.up.mean
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: FLOAT
          units: '!dBm'
          description: The mean of the power received at the station, in the window.
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value), window = report.window, start = report.interval.start;
                  // A node with a packet or two in half an hour gives one value in four hours.
                  var isSlow = report.interval.sent <= 2 && report.time - start >= 18e5;
                  if (isSlow && Math.floor(report.time / 144e5) === Math.floor(start / 144e5)) return null;
                  var figure = window.up.mean;
                  return typeof figure === 'number' ? figure : null;
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: power
        - uuid: 840295382b3d48d2a286377243909306
          name: Uplink power min
          type: DEPENDENT
          key: remora.up.min
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: FLOAT
          units: '!dBm'
          description: The lowest of the power received at the station, in the window.
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value), window = report.window, start = report.interval.start;
                  // A node with a packet or two in half an hour gives one value in four hours.
                  var isSlow = report.interval.sent <= 2 && report.time - start >= 18e5;
                  if (isSlow && Math.floor(report.time / 144e5) === Math.floor(start / 144e5)) return null;
                  var figure = window.up.min;
                  return typeof figure === 'number' ? figure : null;
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: power
        - uuid: e907df94956d4a7aa3e3f771e3e28e41
          name: Uplink power max
          type: DEPENDENT
          key: remora.up.max
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: FLOAT
          units: '!dBm'
          description: The highest of the power received at the station, in the window.
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value), window = report.window, start = report.interval.start;
                  // A node with a packet or two in half an hour gives one value in four hours.
                  var isSlow = report.interval.sent <= 2 && report.time - start >= 18e5;
                  if (isSlow && Math.floor(report.time / 144e5) === Math.floor(start / 144e5)) return null;
                  var figure = window.up.max;
                  return typeof figure === 'number' ? figure : null;
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: power
        - uuid: 9af4427fb2804bd7ae1a23b0f9758088
          name: Uplink power sd
          type: DEPENDENT
          key: remora.up.sd
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: FLOAT
          units: '!dB'
          description: The standard deviation of the power received at the station, in the window.
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value), window = report.window, start = report.interval.start;
                  // A node with a packet or two in half an hour gives one value in four hours.
                  var isSlow = report.interval.sent <= 2 && report.time - start >= 18e5;
                  if (isSlow && Math.floor(report.time / 144e5) === Math.floor(start / 144e5)) return null;
                  var figure = window.up.sd;
                  return typeof figure === 'number' ? figure : null;
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: power
        - uuid: def2f5de9cdc4646ab6cd1b1172dc674
          name: Power asymmetry
          type: DEPENDENT
          key: remora.asymmetry
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: FLOAT
          units: '!dB'
          description: The difference between the mean downlink and uplink powers.
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value), window = report.window, start = report.interval.start;
                  // A node with a packet or two in half an hour gives one value in four hours.
                  var isSlow = report.interval.sent <= 2 && report.time - start >= 18e5;
                  if (isSlow && Math.floor(report.time / 144e5) === Math.floor(start / 144e5)) return null;
                  var figure = window.asymmetryDb;
                  return typeof figure === 'number' ? figure : null;
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: power
        - uuid: c44c741389bf4a62aa47ce7bdc902354
          name: SNR
          type: DEPENDENT
          key: remora.snr
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: FLOAT
          units: '!dB'
          description: The mean signal-to-noise ratio in the window.
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value), window = report.window, start = report.interval.start;
                  // A node with a packet or two in half an hour gives one value in four hours.
                  var isSlow = report.interval.sent <= 2 && report.time - start >= 18e5;
                  if (isSlow && Math.floor(report.time / 144e5) === Math.floor(start / 144e5)) return null;
                  var figure = window.snrDb;
                  return typeof figure === 'number' ? figure : null;
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: power
        - uuid: eb31fc7261e44df7a52092daf7bf2413
          name: LQI
          type: DEPENDENT
          key: remora.lqi
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: FLOAT
          description: The mean of the radio's link quality indicator in the window.
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value), window = report.window, start = report.interval.start;
                  // A node with a packet or two in half an hour gives one value in four hours.
                  var isSlow = report.interval.sent <= 2 && report.time - start >= 18e5;
                  if (isSlow && Math.floor(report.time / 144e5) === Math.floor(start / 144e5)) return null;
                  var figure = window.lqi;
                  return typeof figure === 'number' ? figure : null;
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: power
        - uuid: d5d4062dee824342a860423b64d33407
          name: Spreading factor
          type: DEPENDENT
          key: remora.sf
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: UNSIGNED
          description: The LoRa spreading factor of the last frame.
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value), window = report.window, start = report.interval.start;
                  // A node with a packet or two in half an hour gives one value in four hours.
                  var isSlow = report.interval.sent <= 2 && report.time - start >= 18e5;
                  if (isSlow && Math.floor(report.time / 144e5) === Math.floor(start / 144e5)) return null;
                  var figure = report.sf;
                  return typeof figure === 'number' ? figure : null;
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: link
        - uuid: 0608971e87e04c1d89a14b61068505b0
          name: Airtime
          type: DEPENDENT
          key: remora.airtime
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: FLOAT
          units: '%'
          description: The share of the last hour that the device spent on the air, in its busiest band.
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value), window = report.window, start = report.interval.start;
                  // A node with a packet or two in half an hour gives one value in four hours.
                  var isSlow = report.interval.sent <= 2 && report.time - start >= 18e5;
                  if (isSlow && Math.floor(report.time / 144e5) === Math.floor(start / 144e5)) return null;
                  var figure = report.airtimePercent;
                  return typeof figure === 'number' ? figure : null;
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: link
        - uuid: bdb9e1efbcd54c868a500dd6130840bd
          name: Margin
          type: DEPENDENT
          key: remora.margin
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: FLOAT
          units: '!dB'
          description: How far the signal of its best working path is above what the spreading factor needs.
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value), window = report.window, start = report.interval.start;
                  // A node with a packet or two in half an hour gives one value in four hours.
                  var isSlow = report.interval.sent <= 2 && report.time - start >= 18e5;
                  if (isSlow && Math.floor(report.time / 144e5) === Math.floor(start / 144e5)) return null;
                  var figure = report.marginDb;
                  return typeof figure === 'number' ? figure : null;
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: power
        - uuid: 73f9ba0254dd4c3aa382cd2bc8e713e6
          name: Power drop
          type: DEPENDENT
          key: remora.drop
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: FLOAT
          units: '!dB'
          description: How far the signal is below the link's own baseline.
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value), window = report.window, start = report.interval.start;
                  // A node with a packet or two in half an hour gives one value in four hours.
                  var isSlow = report.interval.sent <= 2 && report.time - start >= 18e5;
                  if (isSlow && Math.floor(report.time / 144e5) === Math.floor(start / 144e5)) return null;
                  var figure = (report.diagnosis || {}).dropDb;
                  return typeof figure === 'number' ? figure : null;
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: power
        - uuid: e2888710382d46a980c3309604c7fc41
          name: Signal
          type: DEPENDENT
          key: remora.signal
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: FLOAT
          units: '!dBm'
          description: The uplink's recent signal on its best working path. With LoRa it goes below the noise, where RSSI stops.
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value), up = report.interval.up;
                  if (typeof report.signalDbm === 'number') return report.signalDbm;
                  return up && !report.gateways ? Math.round(10 * up.sum / up.n) / 10 : null;
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: power
        - uuid: 882ff34928d24865a62c6ecf9f0225e8
          name: Cause
          type: DEPENDENT
          key: remora.cause
          delay: '0'
          history: '{$REMORA.HISTORY.LONG}'
          trends: '0'
          value_type: CHAR
          description: The cause that the diagnosis names. "remora sla" reads this item.
          preprocessing:
            - type: JSONPATH
              parameters:
                - $.diagnosis.cause
              error_handler: DISCARD_VALUE
            - type: DISCARD_UNCHANGED_HEARTBEAT
              parameters:
                - 1d
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: diagnosis
        - uuid: 5eba41845ea24433a6869bddbe348aaf
          name: Diagnosis
          type: DEPENDENT
          key: remora.diagnosis
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: '0'
          value_type: CHAR
          description: What is wrong with the link now, and what to check.
          preprocessing:
            - type: JSONPATH
              parameters:
                - $.diagnosis.text
              error_handler: CUSTOM_VALUE
              error_handler_params: No cause found
            - type: DISCARD_UNCHANGED_HEARTBEAT
              parameters:
                - 6h
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: diagnosis
        - uuid: c781f79038ca4768a3a802197449268e
          name: Silent
          type: DEPENDENT
          key: remora.silent
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: 365d
          value_type: UNSIGNED
          description: Whether the node is heard, is silent, or is behind a failed station.
          valuemap:
            name: Silent
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value);
                  if (report.stationDown || (report.diagnosis || {}).cause === 'station-fault') return 2;
                  return report.silent ? 1 : 0;
            - type: DISCARD_UNCHANGED_HEARTBEAT
              parameters:
                - 1s
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: diagnosis
        - uuid: 585282cc9b2a48258865dfcae74844f6
          name: 'Trigger input: Node silent'
          type: DEPENDENT
          key: remora.evidence.silent
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: '0'
          value_type: TEXT
          description: The agent's evidence for "Node silent". Beyond its limit, the diagnosis follows the figure, for the problem's name. It has no value while there is nothing to go by, or another problem explains it.
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value), evidence = report.evidence || {}, diagnosis = report.diagnosis || {};
                  // Remora 0.1 gives no evidence.
                  if (!report.evidence && !report.stationDown && diagnosis.cause !== 'station-fault') evidence.silent = report.silent ? 1 : 0;
                  if (typeof evidence.silent !== 'number') return null;
                  var figure = String(Number(evidence.silent.toFixed(4)));
                  if (!(evidence.silent > Number('0'))) return figure;
                  return (figure + '          ').slice(0, 10) + ' ' + (diagnosis.text || 'No cause found');
            - type: DISCARD_UNCHANGED_HEARTBEAT
              parameters:
                - 1s
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: alarm
        - uuid: a590cfdec3c74ea98700f93f880d1360
          name: 'Trigger input: Not accepted'
          type: DEPENDENT
          key: remora.evidence.notAccepted
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: '0'
          value_type: TEXT
          description: The agent's evidence for "Not accepted". Beyond its limit, the diagnosis follows the figure, for the problem's name. It has no value while there is nothing to go by, or another problem explains it.
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value), evidence = report.evidence || {}, diagnosis = report.diagnosis || {};
                  if (typeof evidence.notAccepted !== 'number') return null;
                  var figure = String(Number(evidence.notAccepted.toFixed(4)));
                  if (!(evidence.notAccepted > Number('0'))) return figure;
                  return (figure + '          ').slice(0, 10) + ' ' + (diagnosis.text || 'No cause found');
            - type: DISCARD_UNCHANGED_HEARTBEAT
              parameters:
                - 1s
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: alarm
        - uuid: 657f4e569fe94079865f5097fd9a9f07
          name: 'Trigger input: Asymmetric link'
          type: DEPENDENT
          key: remora.evidence.asymmetryDb
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: '0'
          value_type: TEXT
          description: The agent's evidence for "Asymmetric link". Beyond its limit, the diagnosis follows the figure, for the problem's name. It has no value while there is nothing to go by, or another problem explains it.
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value), evidence = report.evidence || {}, diagnosis = report.diagnosis || {};
                  if (typeof evidence.asymmetryDb !== 'number') return null;
                  var figure = String(Number(evidence.asymmetryDb.toFixed(4)));
                  if (!(evidence.asymmetryDb > Number('{$REMORA.ASYMMETRY}'))) return figure;
                  return (figure + '          ').slice(0, 10) + ' ' + (diagnosis.text || 'No cause found');
            - type: DISCARD_UNCHANGED_HEARTBEAT
              parameters:
                - 1s
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: alarm
        - uuid: 4352e09e169a40d385c21accc308c76a
          name: 'Trigger input: Power drop'
          type: DEPENDENT
          key: remora.evidence.dropDb
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: '0'
          value_type: TEXT
          description: The agent's evidence for "Power drop". Beyond its limit, the diagnosis follows the figure, for the problem's name. It has no value while there is nothing to go by, or another problem explains it.
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value), evidence = report.evidence || {}, diagnosis = report.diagnosis || {};
                  if (typeof evidence.dropDb !== 'number') return null;
                  var figure = String(Number(evidence.dropDb.toFixed(4)));
                  if (!(evidence.dropDb > Number('{$REMORA.DROP}'))) return figure;
                  return (figure + '          ').slice(0, 10) + ' ' + (diagnosis.text || 'No cause found');
            - type: DISCARD_UNCHANGED_HEARTBEAT
              parameters:
                - 1s
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: alarm
        - uuid: 8a1df005a060467a8c299e7ae188325a
          name: 'Trigger input: Power oscillation'
          type: DEPENDENT
          key: remora.evidence.powerSdDb
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: '0'
          value_type: TEXT
          description: The agent's evidence for "Power oscillation". Beyond its limit, the diagnosis follows the figure, for the problem's name. It has no value while there is nothing to go by, or another problem explains it.
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value), evidence = report.evidence || {}, diagnosis = report.diagnosis || {};
                  if (typeof evidence.powerSdDb !== 'number') return null;
                  var figure = String(Number(evidence.powerSdDb.toFixed(4)));
                  if (!(evidence.powerSdDb > Number('{$REMORA.POWER.SD}'))) return figure;
                  return (figure + '          ').slice(0, 10) + ' ' + (diagnosis.text || 'No cause found');
            - type: DISCARD_UNCHANGED_HEARTBEAT
              parameters:
                - 1s
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: alarm
        - uuid: 79be315d81674b0d85b5652e40b84e9d
          name: 'Trigger input: Slow power oscillation'
          type: DEPENDENT
          key: remora.evidence.slowSdDb
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: '0'
          value_type: TEXT
          description: The agent's evidence for "Slow power oscillation". Beyond its limit, the diagnosis follows the figure, for the problem's name. It has no value while there is nothing to go by, or another problem explains it.
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value), evidence = report.evidence || {}, diagnosis = report.diagnosis || {};
                  if (typeof evidence.slowSdDb !== 'number') return null;
                  if (evidence.powerSdDb > Number('{$REMORA.POWER.SD}')) return null; // "Power oscillation" names the fault better.
                  var figure = String(Number(evidence.slowSdDb.toFixed(4)));
                  if (!(evidence.slowSdDb > Number('{$REMORA.POWER.SD}'))) return figure;
                  return (figure + '          ').slice(0, 10) + ' ' + (diagnosis.text || 'No cause found');
            - type: DISCARD_UNCHANGED_HEARTBEAT
              parameters:
                - 1s
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: alarm
        - uuid: 5a5ba6a5d26341cd832c14cfbbd14ff1
          name: 'Trigger input: PSR oscillation'
          type: DEPENDENT
          key: remora.evidence.mu
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: '0'
          value_type: TEXT
          description: The agent's evidence for "PSR oscillation". Beyond its limit, the diagnosis follows the figure, for the problem's name. It has no value while there is nothing to go by, or another problem explains it.
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value), evidence = report.evidence || {}, diagnosis = report.diagnosis || {};
                  if (typeof evidence.mu !== 'number') return null;
                  var figure = String(Number(evidence.mu.toFixed(4)));
                  if (!(evidence.mu < Number('{$REMORA.MU}'))) return figure;
                  return (figure + '          ').slice(0, 10) + ' ' + (diagnosis.text || 'No cause found');
            - type: DISCARD_UNCHANGED_HEARTBEAT
              parameters:
                - 1s
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: alarm
        - uuid: 00ec2082cb7d42ad8659ec66c6bb8b5b
          name: 'Trigger input: Low PSR'
          type: DEPENDENT
          key: remora.evidence.psrPercent
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: '0'
          value_type: TEXT
          description: The agent's evidence for "Low PSR". Beyond its limit, the diagnosis follows the figure, for the problem's name. It has no value while there is nothing to go by, or another problem explains it.
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value), evidence = report.evidence || {}, diagnosis = report.diagnosis || {};
                  if (typeof evidence.psrPercent !== 'number') return null;
                  if (evidence.dropDb > Number('{$REMORA.DROP}')) return null; // "Power drop" names the fault better.
                  if (evidence.mu < Number('{$REMORA.MU}')) return null; // "PSR oscillation" names the fault better.
                  var figure = String(Number(evidence.psrPercent.toFixed(4)));
                  if (!(evidence.psrPercent < Number('{$REMORA.PSR}'))) return figure;
                  return (figure + '          ').slice(0, 10) + ' ' + (diagnosis.text || 'No cause found');
            - type: DISCARD_UNCHANGED_HEARTBEAT
              parameters:
                - 1s
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: alarm
        - uuid: 715e6c06562a491f8cb1afb03d10fad7
          name: 'Trigger input: Duty cycle exceeded'
          type: DEPENDENT
          key: remora.evidence.dutyPercent
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: '0'
          value_type: TEXT
          description: The agent's evidence for "Duty cycle exceeded". Beyond its limit, the diagnosis follows the figure, for the problem's name. It has no value while there is nothing to go by, or another problem explains it.
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value), evidence = report.evidence || {}, diagnosis = report.diagnosis || {};
                  if (typeof evidence.dutyPercent !== 'number') return null;
                  var figure = String(Number(evidence.dutyPercent.toFixed(4)));
                  if (!(evidence.dutyPercent > Number('{$REMORA.DUTY}'))) return figure;
                  return (figure + '          ').slice(0, 10) + ' ' + (diagnosis.text || 'No cause found');
            - type: DISCARD_UNCHANGED_HEARTBEAT
              parameters:
                - 1s
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: alarm
        - uuid: 008f705b16164707acbdd469a2d6a8e5
          name: Superseded inputs
          type: DEPENDENT
          key: remora.alarm
          delay: '0'
          history: 1d
          trends: '0'
          value_type: TEXT
          description: The figures of each report with packets, outside outages. Disabling it stops all the superseded inputs. Remora's triggers do not read it; it is kept for your own.
          preprocessing:
            - type: JAVASCRIPT
              parameters:
                - |-
                  var report = JSON.parse(value), now = report.interval, diagnosis = report.diagnosis || {};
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
                    drop: asymmetry > Number('{$REMORA.ASYMMETRY}') && drop - asymmetry < 5 ? 0 : drop
                  });
            - type: DISCARD_UNCHANGED_HEARTBEAT
              parameters:
                - 1s
          master_item:
            key: remora.report
          tags:
            - tag: component
              value: superseded
        - uuid: eafbd29c1c734e0aa908140b6932d267
          name: 'Superseded input: loss'
          type: DEPENDENT
          key: remora.alarm.loss
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: '0'
          value_type: UNSIGNED
          description: Lost * 10^6 + sent. Remora's triggers do not read it; it is kept for your own.
          preprocessing:
            - type: JSONPATH
              parameters:
                - $.loss
              error_handler: DISCARD_VALUE
            - type: DISCARD_UNCHANGED_HEARTBEAT
              parameters:
                - 1s
          master_item:
            key: remora.alarm
          tags:
            - tag: component
              value: superseded
        - uuid: 13c13978d78348eeae9faf3cfb358b6e
          name: 'Superseded input: turns'
          type: DEPENDENT
          key: remora.alarm.turns
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: '0'
          value_type: UNSIGNED
          description: Changes between received and lost * 10^10 + lost * 10^5 + received. Remora's triggers do not read it; it is kept for your own.
          preprocessing:
            - type: JSONPATH
              parameters:
                - $.turns
              error_handler: DISCARD_VALUE
            - type: DISCARD_UNCHANGED_HEARTBEAT
              parameters:
                - 1s
          master_item:
            key: remora.alarm
          tags:
            - tag: component
              value: superseded
        - uuid: 02c8ef3ef6ea44dcadb837f5beaf3232
          name: 'Superseded input: uplink power'
          type: DEPENDENT
          key: remora.alarm.power
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: '0'
          value_type: FLOAT
          units: '!dBm'
          description: The report's mean uplink power. Remora's triggers do not read it; it is kept for your own.
          preprocessing:
            - type: JSONPATH
              parameters:
                - $.power
              error_handler: DISCARD_VALUE
            - type: DISCARD_UNCHANGED_HEARTBEAT
              parameters:
                - 1s
          master_item:
            key: remora.alarm
          tags:
            - tag: component
              value: superseded
        - uuid: 7864464f97934e07a260587f43fd8fb6
          name: 'Superseded input: power sd'
          type: DEPENDENT
          key: remora.alarm.spread
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: '0'
          value_type: FLOAT
          units: '!dB'
          description: The larger deviation of the two powers; 0 with under 10 packets. Remora's triggers do not read it; it is kept for your own.
          preprocessing:
            - type: JSONPATH
              parameters:
                - $.spread
              error_handler: DISCARD_VALUE
            - type: DISCARD_UNCHANGED_HEARTBEAT
              parameters:
                - 1s
          master_item:
            key: remora.alarm
          tags:
            - tag: component
              value: superseded
        - uuid: 8d0838319e0a4f13a4ad141ec7fc5c49
          name: 'Superseded input: asymmetry'
          type: DEPENDENT
          key: remora.alarm.asymmetry
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: '0'
          value_type: FLOAT
          units: '!dB'
          description: The difference of the two powers; 0 with only one. Remora's triggers do not read it; it is kept for your own.
          preprocessing:
            - type: JSONPATH
              parameters:
                - $.asymmetry
              error_handler: DISCARD_VALUE
            - type: DISCARD_UNCHANGED_HEARTBEAT
              parameters:
                - 1s
          master_item:
            key: remora.alarm
          tags:
            - tag: component
              value: superseded
        - uuid: 96e4211ef68845ada5e108689f0eb29e
          name: 'Superseded input: power drop'
          type: DEPENDENT
          key: remora.alarm.drop
          delay: '0'
          history: '{$REMORA.HISTORY}'
          trends: '0'
          value_type: FLOAT
          units: '!dB'
          description: The power drop; 0 if it is in one direction alone. Remora's triggers do not read it; it is kept for your own.
          preprocessing:
            - type: JSONPATH
              parameters:
                - $.drop
              error_handler: DISCARD_VALUE
            - type: DISCARD_UNCHANGED_HEARTBEAT
              parameters:
                - 1s
          master_item:
            key: remora.alarm
          tags:
            - tag: component
              value: superseded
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
        - macro: '{$REMORA.PSR}'
          value: '80'
          description: Packet success, %. Recovers when loss is down to 75% of what this allows.
        - macro: '{$REMORA.ASYMMETRY}'
          value: '10'
          description: dB between downlink and uplink. Recovers at 80% of it.
        - macro: '{$REMORA.DROP}'
          value: '10'
          description: dB below the link's baseline. Recovers at half of it.
        - macro: '{$REMORA.POWER.SD}'
          value: '6'
          description: Standard deviation of power, dB. Recovers at 75% of it.
        - macro: '{$REMORA.MU}'
          value: '-0.3'
          description: Memory below which loss counts as oscillation. Recovers at half of it.
        - macro: '{$REMORA.DUTY}'
          value: '100'
          description: '% of the airtime that the band allows. Recovers at 75% of it.'
      dashboards:
        - uuid: 1e0f489fd7a24e2989458fd62fa9f071
          name: Radio link
          pages:
            - widgets:
                - type: ITEM
                  name: State
                  fields:
                    - type: ITEM
                      value:
                        host: Remora node
                        key: remora.silent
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
                  width: '6'
                  height: '2'
                - type: ITEM
                  name: Packet success
                  fields:
                    - type: ITEM
                      value:
                        host: Remora node
                        key: remora.psr.percent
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
                  x: '6'
                  y: '0'
                  width: '6'
                  height: '2'
                - type: ITEM
                  name: Signal
                  fields:
                    - type: ITEM
                      value:
                        host: Remora node
                        key: remora.signal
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
                  x: '12'
                  y: '0'
                  width: '6'
                  height: '2'
                - type: ITEM
                  name: Cause
                  fields:
                    - type: ITEM
                      value:
                        host: Remora node
                        key: remora.cause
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
                  x: '18'
                  y: '0'
                  width: '6'
                  height: '2'
                - type: GRAPH_CLASSIC
                  name: Packet success
                  fields:
                    - type: GRAPH
                      name: graphid
                      value:
                        host: Remora node
                        name: Packet success
                  x: '0'
                  y: '2'
                  width: '12'
                  height: '5'
                - type: GRAPH_CLASSIC
                  name: Power
                  fields:
                    - type: GRAPH
                      name: graphid
                      value:
                        host: Remora node
                        name: Power
                  x: '12'
                  y: '2'
                  width: '12'
                  height: '5'
                - type: GRAPH_CLASSIC
                  name: Loss pattern
                  fields:
                    - type: GRAPH
                      name: graphid
                      value:
                        host: Remora node
                        name: Loss pattern
                  x: '0'
                  y: '7'
                  width: '12'
                  height: '5'
                - type: GRAPH_CLASSIC
                  name: Power drop and deviation
                  fields:
                    - type: GRAPH
                      name: graphid
                      value:
                        host: Remora node
                        name: Power drop and deviation
                  x: '12'
                  y: '7'
                  width: '12'
                  height: '5'
                - type: PLAIN_TEXT
                  name: Diagnosis
                  fields:
                    - type: ITEM
                      value:
                        host: Remora node
                        key: remora.diagnosis
                      name: itemids
                  x: '0'
                  y: '12'
                  width: '24'
                  height: '3'
      valuemaps:
        - uuid: 1d1e1a55e7c441aaa516c75268f98ef4
          name: Silent
          mappings:
            - value: '0'
              newvalue: Heard
            - value: '1'
              newvalue: Silent
            - value: '2'
              newvalue: Behind a failed station
  triggers:
    - uuid: 3e4974da25bc4349a5ac86159175a06a
      name: Node silent
      expression: left(last(/Remora node/remora.evidence.silent),10)>0
      recovery_expression: left(last(/Remora node/remora.evidence.silent),10)<1
      recovery_mode: RECOVERY_EXPRESSION
      event_name: Node silent on {HOST.HOST}. {{ITEM.VALUE}.regsub(" +(.*)", \1)}
      priority: HIGH
      description: The station is listening and has not heard this node for too long. If the diagnosis says node fault, check its battery, antenna and connector. Otherwise start with what changed around it.
      manual_close: YES
      tags:
        - tag: scope
          value: availability
        - tag: alarm
          value: silent
    - uuid: 5838ed6470df48a985227ce7b4317095
      name: Not accepted
      expression: left(last(/Remora node/remora.evidence.notAccepted),10)>0
      recovery_expression: left(last(/Remora node/remora.evidence.notAccepted),10)<1
      recovery_mode: RECOVERY_EXPRESSION
      event_name: Not accepted on {HOST.HOST}. {{ITEM.VALUE}.regsub(" +(.*)", \1)}
      priority: HIGH
      description: 'The device is heard, but none of its data gets through. If it keeps joining, it misses the join accept: check its downlink, region and receive window. If its frame counter is refused, it has restarted: let it join again, or reset its counter on the network server.'
      manual_close: YES
      tags:
        - tag: scope
          value: availability
        - tag: alarm
          value: not-accepted
    - uuid: 001274cae30f4974aa0bafe4e160cc9f
      name: Asymmetric link
      expression: left(last(/Remora node/remora.evidence.asymmetryDb),10)>{$REMORA.ASYMMETRY}
      recovery_expression: left(last(/Remora node/remora.evidence.asymmetryDb),10)<0.8*{$REMORA.ASYMMETRY}
      recovery_mode: RECOVERY_EXPRESSION
      event_name: Asymmetric link on {HOST.HOST}. {{ITEM.VALUE}.regsub(" +(.*)", \1)}
      opdata: '{{ITEM.LASTVALUE}.regsub("^([^ ]+)", \1)} dB apart'
      priority: WARNING
      description: Downlink and uplink differ by more than {$REMORA.ASYMMETRY} dB. The path is the same both ways, so one radio is at fault. Check the power setting, supply and amplifier of the side that the diagnosis names.
      manual_close: YES
      tags:
        - tag: scope
          value: performance
        - tag: alarm
          value: asymmetry
    - uuid: 209febf9bd1b47f9ac0e4d9f0ec37287
      name: Power drop
      expression: left(last(/Remora node/remora.evidence.dropDb),10)>{$REMORA.DROP}
      recovery_expression: left(last(/Remora node/remora.evidence.dropDb),10)<0.5*{$REMORA.DROP}
      recovery_mode: RECOVERY_EXPRESSION
      event_name: Power drop on {HOST.HOST}. {{ITEM.VALUE}.regsub(" +(.*)", \1)}
      opdata: '{{ITEM.LASTVALUE}.regsub("^([^ ]+)", \1)} dB below the baseline'
      priority: AVERAGE
      description: The signal is more than {$REMORA.DROP} dB below this link's own baseline. Check the antenna, the connector and whether the node was moved, then look for a new obstruction in the map's change layer.
      manual_close: YES
      tags:
        - tag: scope
          value: performance
        - tag: alarm
          value: power-drop
    - uuid: fff67d3b8dd844efa4b01bda31f4feef
      name: Power oscillation
      expression: left(last(/Remora node/remora.evidence.powerSdDb),10)>{$REMORA.POWER.SD}
      recovery_expression: left(last(/Remora node/remora.evidence.powerSdDb),10)<0.75*{$REMORA.POWER.SD}
      recovery_mode: RECOVERY_EXPRESSION
      event_name: Power oscillation on {HOST.HOST}. {{ITEM.VALUE}.regsub(" +(.*)", \1)}
      opdata: '{{ITEM.LASTVALUE}.regsub("^([^ ]+)", \1)} dB of deviation'
      priority: WARNING
      description: 'Power swings from packet to packet: its standard deviation is over {$REMORA.POWER.SD} dB. Look for a loose antenna or connector, a swaying mast, or traffic and foliage in the path.'
      manual_close: YES
      tags:
        - tag: scope
          value: performance
        - tag: alarm
          value: power-oscillation
    - uuid: 55d5e238d0e34464a1a067c8b281f0ca
      name: Slow power oscillation
      expression: left(last(/Remora node/remora.evidence.slowSdDb),10)>{$REMORA.POWER.SD}
      recovery_expression: left(last(/Remora node/remora.evidence.slowSdDb),10)<0.75*{$REMORA.POWER.SD}
      recovery_mode: RECOVERY_EXPRESSION
      event_name: Slow power oscillation on {HOST.HOST}. {{ITEM.VALUE}.regsub(" +(.*)", \1)}
      opdata: '{{ITEM.LASTVALUE}.regsub("^([^ ]+)", \1)} dB either way'
      priority: WARNING
      description: Power keeps jumping between reports, by more than twice {$REMORA.POWER.SD} dB; one step, or one dip, does not count. Look for a loose antenna or connector, or for something that moves in and out of the path.
      manual_close: YES
      tags:
        - tag: scope
          value: performance
        - tag: alarm
          value: power-oscillation
    - uuid: d44c67ada6254d64af3bc3d59b466cdc
      name: PSR oscillation
      expression: left(last(/Remora node/remora.evidence.mu),10)<{$REMORA.MU}
      recovery_expression: left(last(/Remora node/remora.evidence.mu),10)>{$REMORA.MU}/2
      recovery_mode: RECOVERY_EXPRESSION
      event_name: PSR oscillation on {HOST.HOST}. {{ITEM.VALUE}.regsub(" +(.*)", \1)}
      opdata: '{{ITEM.LASTVALUE}.regsub("^([^ ]+)", \1)} (mu)'
      priority: WARNING
      description: Packets are received and lost by turns (Gilbert-Elliott mu below {$REMORA.MU}). Look for fast fading, or for a transmitter with a period close to that of this node. Move the antenna by half a wavelength, or change the channel or the period.
      manual_close: YES
      tags:
        - tag: scope
          value: performance
        - tag: alarm
          value: psr-oscillation
    - uuid: 7ad2e86a484b4e00a968880aaec6f7cf
      name: Low PSR
      expression: left(last(/Remora node/remora.evidence.psrPercent),10)<{$REMORA.PSR}
      recovery_expression: left(last(/Remora node/remora.evidence.psrPercent),10)>100-0.75*(100-{$REMORA.PSR})
      recovery_mode: RECOVERY_EXPRESSION
      event_name: Low PSR on {HOST.HOST}. {{ITEM.VALUE}.regsub(" +(.*)", \1)}
      opdata: '{{ITEM.LASTVALUE}.regsub("^([^ ]+)", \1)}% received'
      priority: AVERAGE
      description: Packet success is below {$REMORA.PSR}%, by more than chance or one burst explains. With interference, find the other transmitter or change the channel. If the link was always weak, raise the antenna or plan a repeater on the map.
      manual_close: YES
      tags:
        - tag: scope
          value: performance
        - tag: alarm
          value: low-psr
    - uuid: 13d959ea802743a2869bc208acc2b859
      name: Duty cycle exceeded
      expression: left(last(/Remora node/remora.evidence.dutyPercent),10)>{$REMORA.DUTY}
      recovery_expression: left(last(/Remora node/remora.evidence.dutyPercent),10)<0.75*{$REMORA.DUTY}
      recovery_mode: RECOVERY_EXPRESSION
      event_name: Duty cycle exceeded on {HOST.HOST}. {{ITEM.VALUE}.regsub(" +(.*)", \1)}
      opdata: '{{ITEM.LASTVALUE}.regsub("^([^ ]+)", \1)}% of the allowed airtime'
      priority: WARNING
      description: In the last hour the device used over {$REMORA.DUTY}% of the airtime that its band allows. That drains its battery and crowds out the others. Let it send less often or less, turn ADR on, or stop its confirmed uplinks.
      manual_close: YES
      tags:
        - tag: scope
          value: performance
        - tag: alarm
          value: duty-cycle
  graphs:
    - uuid: ffa9e71a16f04e4b8c6e07a2f092a4f9
      name: Packet success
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
            host: Remora node
            key: remora.psr.percent
    - uuid: 6af9a82329ff4b7f84edb4ca58f31d24
      name: Power
      graph_items:
        - sortorder: '0'
          drawtype: BOLD_LINE
          color: 1A7C11
          yaxisside: LEFT
          item:
            host: Remora node
            key: remora.signal
        - sortorder: '1'
          drawtype: BOLD_LINE
          color: 2774A4
          yaxisside: LEFT
          item:
            host: Remora node
            key: remora.up.mean
        - sortorder: '2'
          drawtype: BOLD_LINE
          color: F63100
          yaxisside: LEFT
          item:
            host: Remora node
            key: remora.down.mean
    - uuid: 892652cd253c42da8559add651110131
      name: Power drop and deviation
      graph_items:
        - sortorder: '0'
          drawtype: BOLD_LINE
          color: 1A7C11
          yaxisside: LEFT
          item:
            host: Remora node
            key: remora.drop
        - sortorder: '1'
          drawtype: BOLD_LINE
          color: 2774A4
          yaxisside: LEFT
          item:
            host: Remora node
            key: remora.up.sd
    - uuid: 6292a89d53de4bae8461abdb7bff7d82
      name: Loss pattern
      ymin_type_1: FIXED
      yaxismin: '-1'
      ymax_type_1: FIXED
      yaxismax: '1'
      graph_items:
        - sortorder: '0'
          drawtype: BOLD_LINE
          color: 1A7C11
          yaxisside: LEFT
          item:
            host: Remora node
            key: remora.p
        - sortorder: '1'
          drawtype: BOLD_LINE
          color: 2774A4
          yaxisside: LEFT
          item:
            host: Remora node
            key: remora.r
        - sortorder: '2'
          drawtype: BOLD_LINE
          color: F63100
          yaxisside: LEFT
          item:
            host: Remora node
            key: remora.mu
