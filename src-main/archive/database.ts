import { closeSync, existsSync, mkdirSync, openSync, readSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError, messageOf } from '@shared/errors';
import Database from 'better-sqlite3';
import { claimArchive } from './claim';
import { ArchiveRefusal, explained, explainFailures } from './failures';
import { APPLICATION_ID, MIGRATIONS } from './migrations';
import { upgrade, versionOf } from './upgrade';

export type Connection = Database.Database & {
  /** Where opening it upgraded it: a sentence that names the backup. */
  upgradeNotice?: string;
};

export interface OpenOptions {
  /** For a window: the archive must be writable, and no other window may have it until it is closed. */
  claim?: boolean;
}

/** A larger archive would be slow to open if every page were read. */
const MOST_BYTES_CHECKED_WHOLE = 50_000_000;
/** Offsets in the header, from sqlite.org/fileformat2.html. */
const HEADER = { bytes: 100, writeVersion: 18, schemaCookie: 40, userVersion: 60, applicationId: 68 };

/** Read without SQLite, which would replay another program's journal into its file. */
function checkHeader(path: string): void {
  if (!existsSync(path) || statSync(path).size === 0) return;
  const header = Buffer.alloc(HEADER.bytes);
  let file: number | undefined;
  try {
    readSync((file = openSync(path, 'r')), header);
  } catch {
    throw new ArchiveRefusal(path, 'unreachable');
  } finally {
    if (file !== undefined) closeSync(file);
  }
  if (header.readUInt32BE(HEADER.applicationId) === APPLICATION_ID) return;
  if (header.toString('latin1', 0, 16) !== 'SQLite format 3\0') throw new ArchiveRefusal(path, 'unknown');
  const counters = [HEADER.schemaCookie, HEADER.userVersion, HEADER.applicationId];
  const blank = header[HEADER.writeVersion] === 1 && counters.every((offset) => header.readUInt32BE(offset) === 0);
  if (!blank) throw new ArchiveRefusal(path, 'foreign');
}

function checkPages(database: Connection, path: string): void {
  const read = (pragma: string) => database.pragma(pragma, { simple: true });
  // One transaction, so that no other process is halfway through a write.
  const sound = database.transaction(() => {
    const bytes = Number(read('page_count')) * Number(read('page_size'));
    if (bytes === 0) return true;
    const check = bytes > MOST_BYTES_CHECKED_WHOLE ? 'quick_check(projects)' : 'quick_check(1)';
    return statSync(path).size >= bytes && read(check) === 'ok';
  });
  if (!sound.deferred()) throw new ArchiveRefusal(path, 'damaged');
}

/**
 * Opens the archive, creating it, or backing it up and upgrading it, as needed. The rollback journal keeps it one
 * file, safe to copy. Whatever fails later through the connection because of the file or its disk is an `InputError`.
 */
export function openDatabase(path: string, migrations = MIGRATIONS, { claim }: OpenOptions = {}): Connection {
  let database: Connection | undefined;
  try {
    mkdirSync(dirname(path), { recursive: true });
    checkHeader(path);
    database = new Database(path);
    explainFailures(database, path);
    // A commit is the journal's removal, which only EXTRA waits for; macOS needs fullfsync to reach the disk at all.
    database.exec('PRAGMA foreign_keys = ON; PRAGMA synchronous = EXTRA; PRAGMA fullfsync = ON');
    versionOf(database, path, migrations.length);
    checkPages(database, path);
    if (claim) {
      // A write that is taken back: permissions alone do not tell whether one will work.
      database.exec(`BEGIN IMMEDIATE; PRAGMA application_id = ${APPLICATION_ID}; ROLLBACK`);
      const [release, close] = [claimArchive(path), database.close.bind(database)];
      database.close = () => (release(), close());
    }
    database.upgradeNotice = upgrade(database, path, migrations);
    return database;
  } catch (error) {
    database?.close();
    const refusal = explained(error, path);
    throw refusal instanceof InputError
      ? refusal
      : new InputError(`${path} cannot be opened as an archive: ${messageOf(error)}`);
  }
}
