declare module 'zabbix-promise' {
  import type { RequestOptions } from 'node:https';

  export default class Client {
    constructor(settings: { url: string; options?: RequestOptions });
    auth: string | null | undefined;
    request(method: string, params: unknown): Promise<unknown>;
  }
}
