import { listingPage } from './page.ts';
import { listingText } from './text.ts';

/** By file ending. */
export const LISTING_FORMATS = { txt: listingText, html: listingPage } as const;
