/** The window's one line to its host, whichever transport carries it. */
import { InputError } from '../../core/project/input-error.ts';
import type {
  CallName,
  Calls,
  DesktopBridge,
  HostEvent,
  Reply,
  Transport,
} from '../../host/api.ts';
import { createHttpTransport } from './http-transport.ts';

export const desktop = (globalThis as { isotrope?: DesktopBridge }).isotrope;

const listeners = new Set<(event: HostEvent) => void>();
let transport: Transport | undefined;

function connect(): Transport {
  if (!transport) {
    transport = desktop ?? createHttpTransport();
    transport.subscribe((event) => listeners.forEach((listener) => listener(event)));
  }
  return transport;
}

export function outputOf<Output>(reply: Reply<Output>): Output {
  if (reply.ok) return reply.output;
  throw reply.problems.length > 0 ? new InputError(reply.problems) : new Error(reply.message);
}

export async function call<Name extends CallName>(
  name: Name,
  input: Calls[Name]['input'],
): Promise<Calls[Name]['output']> {
  return outputOf(await connect().call(name, input));
}

/** For a call whose failure the user can do nothing about. */
export function tell<Name extends CallName>(name: Name, input: Calls[Name]['input']): void {
  void connect().call(name, input);
}

export function onHostEvent(listener: (event: HostEvent) => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
