import type { ServerResponse } from 'node:http';
import type { HostEvent, Reply } from '../api.ts';
import type { Host } from '../host.ts';
import type { Session } from '../session.ts';

interface Page {
  session: Session;
  streams: Set<ServerResponse>;
  /** Notices raised before the page began to listen. */
  unsent: HostEvent[];
}

function send(page: Page, event: HostEvent): void {
  if (page.streams.size === 0 && event.type === 'notice') page.unsent.push(event);
  for (const stream of page.streams) {
    // Progress would pile up without end behind a page that has stopped reading.
    if (event.type === 'progress' && stream.writableNeedDrain) continue;
    stream.write(`${JSON.stringify(event)}\n`);
  }
}

/** The open browser tabs, by the id that each gives itself. One lives as long as it listens. */
export class Pages {
  readonly #host: Host;
  readonly #file: string | null;
  readonly #pages = new Map<string, Page>();

  constructor(host: Host, file: string | null) {
    this.#host = host;
    this.#file = file;
  }

  async call(id: string, name: string, input: unknown, gone: AbortSignal): Promise<Reply<unknown>> {
    const { session, streams } = this.#pageOf(id);
    const reply = await session.call(name, input, gone);
    // A draft sent as its tab closed arrives after the page has ended, and no one holds it.
    if (streams.size === 0) await this.#host.drafts.release(session);
    return reply;
  }

  listen(id: string, stream: ServerResponse): void {
    const page = this.#pageOf(id);
    page.streams.add(stream);
    for (const event of page.unsent.splice(0)) send(page, event);
    stream.on('close', () => {
      page.streams.delete(stream);
      if (page.streams.size > 0) return;
      this.#pages.delete(id);
      void this.#host.endSession(page.session);
    });
  }

  #pageOf(id: string): Page {
    const known = this.#pages.get(id);
    if (known) return known;
    const emit = (event: HostEvent) => send(page, event);
    const session = this.#host.startSession({ file: this.#file, desktop: null, emit });
    const page: Page = { session, streams: new Set(), unsent: [] };
    this.#pages.set(id, page);
    return page;
  }
}
