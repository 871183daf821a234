packages:
  - cli
  - viewer
  - fieldwork
  - proxy-agent
  - grafana-plugin
  - core
  - tooling

# Grafana's packages import modules they do not declare, so they need a flat node_modules.
nodeLinker: hoisted
# Every native part ships prebuilt inside its package; no install script has to run.
onlyBuiltDependencies: []
