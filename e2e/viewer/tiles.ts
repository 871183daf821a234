import type { Page } from 'playwright-core';
import { waitFor } from '../support/wait';

export const tileOf = (page: Page, title: string) => page.getByTestId(`panel ${title}`);

/** Waits until the text of the viewer's panel with this title matches. */
export function waitForTile(page: Page, title: string, pattern: RegExp) {
  return waitFor(`${pattern} in "${title}"`, async () => {
    const [text = 'There is no such panel.'] = await tileOf(page, title).allInnerTexts();
    if (!pattern.test(text)) throw new Error(text);
    return true;
  });
}
