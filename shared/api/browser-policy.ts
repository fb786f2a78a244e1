/**
 * The content security policy of the portal, in both runtimes.
 * @param storageOrigins Where uploads and downloads go, if not to the portal's own origin.
 */
export function portalPolicy(storageOrigins: readonly string[] = []): string {
  return [
    "default-src 'none'",
    "script-src 'self'",
    "worker-src 'self'",
    "style-src 'self'",
    "font-src 'self'",
    "manifest-src 'self'",
    "img-src 'self' blob: data:",
    'media-src blob:',
    ['connect-src', "'self'", ...storageOrigins].join(' '),
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
}

/** For everything else on the origin: whatever it holds, a browser runs none of it. */
export const INERT_HEADERS = {
  'content-security-policy': "default-src 'none'; frame-ancestors 'none'; sandbox",
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'no-referrer',
  'cache-control': 'no-store',
} as const;
