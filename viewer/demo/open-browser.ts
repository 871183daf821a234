import { spawn } from 'node:child_process';

/** Does nothing where there is no desktop, or no program to open addresses: the caller has printed the URL. */
export function openBrowser(url: string): void {
  const { platform, env } = process;
  if (env.BROWSER === 'none' || (platform === 'linux' && !env.DISPLAY && !env.WAYLAND_DISPLAY)) return;
  const opener = platform === 'darwin' ? 'open' : platform === 'win32' ? 'explorer' : 'xdg-open';
  spawn(opener, [url], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}
