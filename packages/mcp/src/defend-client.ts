import type { Transport } from '@modelcontextprotocol/sdk/shared/transport.js';
import type { PromptDefense } from '@scope/defender';
import { checkDefense } from './screen/screener';
import type { Verdict } from './screen/verdict';
import { DefendedTransport } from './session/defended-transport';

export interface DefendClientOptions {
  /** Called once for each verdict. Its failure becomes a process warning. */
  onVerdict?: (verdict: Verdict) => unknown;
}

/** Structural, because the SDK's CommonJS and ES module builds declare two unrelated `Client` classes. */
interface Connectable {
  readonly transport?: unknown;
  connect(transport: Transport, ...rest: never[]): Promise<void>;
}

/** Protects every later connection of an SDK `Client`, and returns that same client. */
export function defendClient<Client extends Connectable>(
  client: Client,
  defense: PromptDefense,
  options: DefendClientOptions = {},
): Client {
  if (typeof client?.connect !== 'function') throw new TypeError('defendClient: client must be an MCP SDK Client');
  checkDefense('defendClient', defense);
  if (options.onVerdict !== undefined && typeof options.onVerdict !== 'function') {
    throw new TypeError('defendClient: onVerdict must be a function');
  }
  if (client.transport) {
    throw new Error("defendClient: call it before client.connect(), which reads the server's instructions");
  }
  const connect = client.connect.bind(client);
  client.connect = (transport, ...rest) =>
    connect(new DefendedTransport(transport, defense, options.onVerdict), ...rest);
  return client;
}
