import { execFileSync } from 'node:child_process';
import { chmodSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from './ports';
import { startProcess, type Running } from './process';
import { program } from './programs';

/** As docs/lorawan.md advises: beyond its queue, Mosquitto drops what a busy subscriber has not read yet. */
const QUEUE_LENGTH = 100_000;

interface BrokerOptions {
  login?: { username: string; password: string };
  /** Adds a second listener with TLS, under a self-signed certificate. */
  tls?: boolean;
}

function selfSigned(folder: string) {
  const [cert, key] = ['broker.crt', 'broker.key'].map((name) => join(folder, name));
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2 -subj /CN=broker';
  const args = [...request.split(' '), '-addext', 'subjectAltName=IP:127.0.0.1', '-out', cert, '-keyout', key];
  execFileSync(program('openssl'), args, { stdio: 'ignore' });
  // Started as root, Mosquitto reads its files as another user.
  chmodSync(key, 0o644);
  return { cert, key };
}

/** A real Mosquitto on loopback, which can be stopped and started again on the same port. */
export async function startMosquitto(folder: string, { login, tls }: BrokerOptions = {}) {
  const [port, tlsPort] = [await freePort(), await freePort()];
  const lines = [`listener ${port} 127.0.0.1`, `allow_anonymous ${!login}`, `max_queued_messages ${QUEUE_LENGTH}`];
  lines.push('set_tcp_nodelay true');
  if (login) {
    const file = join(folder, 'passwords');
    execFileSync(program('mosquitto_passwd'), ['-b', '-c', file, login.username, login.password]);
    chmodSync(file, 0o644);
    lines.push(`password_file ${file}`);
  }
  const files = tls ? selfSigned(folder) : undefined;
  if (files) lines.push(`listener ${tlsPort} 127.0.0.1`, `certfile ${files.cert}`, `keyfile ${files.key}`);
  const config = join(folder, `mosquitto-${port}.conf`);
  writeFileSync(config, `${lines.join('\n')}\n`);

  let running: Running;
  const start = async () => {
    running = startProcess(program('mosquitto'), ['-c', config]);
    await running.waitForOutput(/mosquitto version \S+ running/);
  };
  await start();
  return {
    url: `mqtt://127.0.0.1:${port}`,
    tlsUrl: `mqtts://127.0.0.1:${tlsPort}`,
    ca: files?.cert,
    start,
    stop: () => running.stop(),
  };
}
