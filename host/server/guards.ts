/** Other sites, and other users of the machine, can reach a loopback port. These keep them out. */
import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

export class HttpError extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** Any port, since a tunnel may give the server another. The name is what stops DNS rebinding. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/;

export function checkHostAndOrigin({ headers: { host = '', origin } }: IncomingMessage): void {
  if (!LOOPBACK_HOST.test(host)) {
    throw new HttpError(403, 'Isotrope answers only at 127.0.0.1 and localhost.');
  }
  if (origin !== undefined && origin !== `http://${host}`) {
    throw new HttpError(403, 'Isotrope answers only its own window.');
  }
}

export function checkToken(request: IncomingMessage, token: string): void {
  const given = Buffer.from(request.headers.authorization ?? '');
  const wanted = Buffer.from(`Bearer ${token}`);
  if (given.length !== wanted.length || !timingSafeEqual(given, wanted)) {
    const mend = 'Open the whole address that "isotrope serve" printed.';
    throw new HttpError(401, `The token is missing or out of date. ${mend}`);
  }
}

export async function readJson(request: IncomingMessage, limit: number): Promise<unknown> {
  const chunks: Buffer[] = [];
  let size = 0;
  // What is over the limit is read and dropped: a browser shows no answer that comes mid-upload.
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= limit) chunks.push(chunk);
  }
  if (size > limit) throw new HttpError(413, `The request is over ${limit / 2 ** 20} MB.`);
  try {
    return JSON.parse(Buffer.concat(chunks).toString('utf8'));
  } catch {
    throw new HttpError(400, 'The request is not JSON.');
  }
}
