import { utilityProcess } from 'electron';
import type { SpawnWorker } from '../../jobs/protocol';
import { WORKER_BUNDLE } from '../locations';

export const spawnUtilityWorker: SpawnWorker = ({ onMessage, onExit }) => {
  const child = utilityProcess.fork(WORKER_BUNDLE, [], { serviceName: 'Bélier solver' });
  child.on('message', onMessage);
  child.on('exit', onExit);
  // As when memory runs out. With no listener, it would be thrown in this process.
  child.on('error', onExit);
  return {
    send: (message) => child.postMessage(message),
    kill() {
      // Until it has spawned, a utility process has no pid and cannot be killed.
      if (!child.kill()) child.once('spawn', () => child.kill());
    },
  };
};
