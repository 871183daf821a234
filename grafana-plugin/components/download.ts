const REVOKE_AFTER_MS = 60_000;

export function download(blob: Blob, title: string, extension: string): void {
  const name = title
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '');
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: `remora-${name}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), REVOKE_AFTER_MS);
}
