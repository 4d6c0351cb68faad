import { existsSync, realpathSync, rmSync } from 'node:fs';
import Database from 'better-sqlite3';
import { ArchiveRefusal } from './failures';

/**
 * Reserves an archive for one window, until the function given back is called. The lock is the system's, on an empty
 * file beside the archive: it ends with its process, however that ends, and keeps no command out.
 */
export function claimArchive(path: string): () => void {
  const lockPath = `${realpathSync(path)}-lock`;
  const lock = new Database(lockPath, { timeout: 0 });
  try {
    lock.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
  } catch (error) {
    lock.close();
    throw (error as { code?: string }).code === 'SQLITE_BUSY' ? new ArchiveRefusal(path, 'claimed') : error;
  }
  if (!existsSync(lockPath)) {
    // Its last holder removed it in between.
    lock.close();
    return claimArchive(path);
  }
  const remove = () => {
    try {
      rmSync(lockPath, { force: true });
      return true;
    } catch {
      return false;
    }
  };
  return () => {
    if (!lock.open) return;
    // Windows removes no file that is open. One that is left behind does no harm.
    const removed = remove();
    lock.close();
    if (!removed) remove();
  };
}
