// The oldest Grafana's packages are here only to check the plugin against, and borrow the current ones' dependencies.
// Their own cannot be had from a registry alone: @grafana/ui 12 takes one from a git commit.
const OLDEST_GRAFANA = '12.3.0';

function readPackage(manifest) {
  const isOldest = manifest.name?.startsWith('@grafana/') && manifest.version === OLDEST_GRAFANA;
  return isOldest ? { ...manifest, dependencies: {}, peerDependencies: {} } : manifest;
}

module.exports = { hooks: { readPackage } };
