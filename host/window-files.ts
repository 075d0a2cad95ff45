/** The built window, as both the server and the desktop application serve it. */
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  // The chart and component libraries set style attributes.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export const SECURITY_HEADERS = {
  'Content-Security-Policy': CONTENT_SECURITY_POLICY,
  'X-Content-Type-Options': 'nosniff',
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'Cache-Control': 'no-store',
};

const MEDIA_TYPES: Record<string, string | undefined> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.webp': 'image/webp',
  '.woff2': 'font/woff2',
};

/** No step starts with a dot, and nothing is decoded, so no such path leaves the folder. */
const PLAIN_PATH = /^(\/[\w-][\w.-]*)+$/;

export interface WindowFile {
  mediaType: string;
  content: Uint8Array<ArrayBuffer>;
}

export async function readWindowFile(folder: string, urlPath: string): Promise<WindowFile | null> {
  const path = urlPath === '/' ? '/index.html' : urlPath;
  const mediaType = MEDIA_TYPES[extname(path)];
  if (!PLAIN_PATH.test(path) || mediaType === undefined) return null;
  const content = await readFile(join(folder, path)).catch(() => null);
  return content && { mediaType, content };
}
