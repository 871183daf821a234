import { readFileSync } from 'node:fs';
import { checkServerIdentity, createSecureContext, type ConnectionOptions } from 'node:tls';
import { decodeText } from '@remora/core/text/decode';
import { messageOf, UserError } from '@remora/core/user-error';
import type { ZabbixConfig } from '../config/zabbix';

const PSK_CIPHERS = 'ECDHE-PSK-AES128-CBC-SHA256:PSK-AES128-GCM-SHA256';

export const readPem = (path: string): string => decodeText(readFileSync(path));

/** The bit that a host's `tls_accept` must have for Zabbix to take its values over this connection. */
export const acceptedEncryption = ({ psk, certificate }: ZabbixConfig): number => (psk ? 2 : certificate ? 4 : 1);

/** Undefined when the trapper connection is not encrypted. */
export function tlsOptions({ psk, certificate }: ZabbixConfig): ConnectionOptions | undefined {
  if (psk) {
    return {
      // Under TLS 1.3 a server could answer with a certificate and never prove that it knows the key.
      secureContext: createSecureContext({ ciphers: PSK_CIPHERS, maxVersion: 'TLSv1.2', ca: [] }),
      pskCallback: () => ({ identity: psk.identity, psk: Buffer.from(psk.key, 'hex') }),
      // There is no certificate to name the server: knowing the key is its proof.
      checkServerIdentity: () => undefined,
    };
  }
  if (!certificate) return undefined;
  try {
    const [ca, cert, key] = [certificate.ca, certificate.cert, certificate.key].map(readPem);
    const { serverName } = certificate;
    return {
      secureContext: createSecureContext({ ca, cert, key }),
      checkServerIdentity: (_host, peer) => (serverName ? checkServerIdentity(serverName, peer) : undefined),
    };
  } catch (error) {
    throw new UserError(`zabbix.certificate must name three PEM files, with the key of that cert: ${messageOf(error)}`);
  }
}
