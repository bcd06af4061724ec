import { constants } from 'node:os';
import type { PromptDefense } from '@scope/defender';
import { messageOf } from '../protocol/json';
import { DefendedTransport } from '../session/defended-transport';
import { ChildUpstream } from './child-upstream';
import { HttpUpstream } from './http-upstream';
import { openLog, warn } from './log';
import { checkOptions, type ProxyOptions } from './options';
import { Relay } from './relay';
import { type Upstream, within } from './upstream';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** How long open requests may take once the client has closed our input. */
const LAST_ANSWERS_MS = 5000;
/** How long the last scans, and then the last writes, may take. */
const FLUSH_MS = 5000;

/**
 * Serves MCP on this process's stdin and stdout until either side ends or a signal comes, and resolves to the exit
 * code. Rejects if it cannot start.
 */
export async function runProxy(options: ProxyOptions): Promise<number> {
  checkOptions(options);
  const { defense, upstream: target, logFile } = options;
  const upstream =
    'command' in target
      ? new ChildUpstream(target.command, target.args ?? [])
      : new HttpUpstream(new URL(target.url), target.headers ?? {});
  const log = logFile === undefined ? undefined : openLog(logFile);
  await loadModel(defense);
  return serve(upstream, new DefendedTransport(upstream, defense, log));
}

async function loadModel(defense: PromptDefense): Promise<void> {
  try {
    await defense.warmupTier2();
  } catch (error) {
    if (defense.getConfig().onModelError === 'throw') throw error;
    warn(messageOf(error));
  }
}

async function serve(upstream: Upstream, server: DefendedTransport): Promise<number> {
  const { stdin, stdout } = process;
  const relay = new Relay(server, stdout, warn);
  let end: (code: number) => void;
  const ended = new Promise<number>((resolve) => {
    end = resolve;
  });
  const onSignal = (signal: (typeof SIGNALS)[number]): void => {
    end(128 + constants.signals[signal]);
    upstream.hurry();
  };
  const onClientGone = (): void => end(0);
  let reason = 'The proxy is shutting down';

  server.onerror = (error) => warn(error.message);
  const closed = new Promise<'closed'>((resolve) => {
    server.onclose = () => resolve('closed');
  });
  for (const signal of SIGNALS) process.on(signal, onSignal);
  for (const stream of [stdin, stdout]) stream.on('error', onClientGone);
  try {
    await server.start();
    relay.listen(stdin);
    const inputEnded = new Promise((resolve) => stdin.once('end', resolve));
    const answered = inputEnded.then(() => within(LAST_ANSWERS_MS, Promise.race([relay.idle(), ended, closed])));
    const cause = await Promise.race([ended, closed, answered]);
    if (typeof cause === 'number') return cause;
    if (!upstream.ending) return 0;
    reason = upstream.ending.reason;
    warn(reason);
    return upstream.ending.code;
  } finally {
    stdin.destroy();
    await upstream.close();
    await within(FLUSH_MS, closed);
    await within(FLUSH_MS, relay.finish(reason));
    for (const signal of SIGNALS) process.off(signal, onSignal);
    for (const stream of [stdin, stdout]) stream.off('error', onClientGone);
  }
}
