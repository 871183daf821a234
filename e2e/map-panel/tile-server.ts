import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

const picture = (width: number, height: number, colour: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><rect width="100%" height="100%" fill="${colour}"/></svg>`;

export const TILE = picture(256, 256, '#ff00ff');

/** Magenta tiles under /open (with a CORS header) and /closed (without), and a cyan floor plan, twice as wide as tall. */
export async function startTileServer() {
  const requests: string[] = [];
  const server = createServer(({ url = '' }, response) => {
    requests.push(url);
    if (!url.startsWith('/closed')) response.setHeader('Access-Control-Allow-Origin', '*');
    response.writeHead(url.startsWith('/missing') ? 404 : 200, { 'Content-Type': 'image/svg+xml' });
    if (url.startsWith('/missing')) response.end();
    else response.end(url === '/plan.svg' ? picture(400, 200, '#00ffff') : TILE);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    stop() {
      server.closeAllConnections();
      server.close();
    },
  };
}
