// As in Grafana, the address holds the dashboard, the time range and the variables, so that any view can be shared.
import { locationService } from '@grafana/runtime';
import { useMemo, useSyncExternalStore } from 'react';

export interface Address {
  /** The dashboard's uid, from `/d/UID`. */
  uid?: string;
  query: URLSearchParams;
}

const subscribe = (onChange: () => void): (() => void) => locationService.getHistory().listen(onChange);

export function useAddress(): Address {
  const { pathname, search } = useSyncExternalStore(subscribe, () => locationService.getLocation());
  return useMemo(
    () => ({ uid: /^\/d\/([^/]+)/.exec(pathname)?.[1], query: new URLSearchParams(search) }),
    [pathname, search],
  );
}

/** Opens links to other dashboards without loading the page again. */
export function followLinksInPage(): void {
  document.addEventListener('click', (event) => {
    const link = event.target instanceof Element ? event.target.closest('a') : null;
    const wantsNewTab = event.ctrlKey || event.metaKey || event.shiftKey || link?.target === '_blank';
    if (!link || wantsNewTab || event.defaultPrevented) return;
    const url = new URL(link.getAttribute('href') ?? '', location.href);
    if (url.origin !== location.origin || !url.pathname.startsWith('/d/')) return;
    event.preventDefault();
    locationService.push(url.pathname + url.search);
    window.scrollTo(0, 0);
  });
}
