// Grafana's packages read these as they load, so a page imports this file before any of them.
Object.assign(window, {
  __grafana_public_path__: '/public/',
  grafanaBootData: { settings: { featureToggles: {} }, user: { theme: 'dark' }, navTree: [], assets: {} },
});

export {};
