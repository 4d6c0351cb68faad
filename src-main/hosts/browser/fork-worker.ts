import { fork } from 'node:child_process';
import type { SpawnWorker } from '../../jobs/protocol';

/** Left alone, V8 grows a busy process by some 100 MB of young garbage. */
const execArgv = [...process.execArgv, '--max-semi-space-size=8'];

export function forkWorker(bundle: string): SpawnWorker {
  return ({ onMessage, onExit }) => {
    const child = fork(bundle, { execArgv, serialization: 'advanced', stdio: ['ignore', 'ignore', 'inherit', 'ipc'] });
    child.on('message', onMessage).on('exit', onExit).on('error', onExit);
    return { send: (message) => child.send(message), kill: () => child.kill() };
  };
}
