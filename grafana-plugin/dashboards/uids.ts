/** Links and bookmarks hold these, so they never change. */
export const UIDS = {
  overview: 'remora-overview',
  gateways: 'remora-gateways',
  fleet: 'remora-fleet',
  node: 'remora-node',
  survey: 'remora-survey',
  client: 'remora-client',
};
