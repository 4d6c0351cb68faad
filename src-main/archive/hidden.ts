import type { ItemKind } from '@shared/ipc/archive-calls';
import type { Connection } from './database';

/** An item is out of sight while it is in the bin, and while the merge that brings it is unfinished. */
export type Reason = 'deleted' | 'arriving';

/** SQL: the row with this id is in sight. */
export const inSight = (kind: ItemKind, id = 'id'): string =>
  `${id} NOT IN (SELECT item FROM hidden WHERE kind = '${kind}')`;

export function hide(database: Connection, kind: ItemKind, id: number, reason: Reason): void {
  database
    .prepare(`INSERT OR IGNORE INTO hidden SELECT ?, id, ?, ? FROM ${kind}s WHERE id = ?`)
    .run(kind, reason, new Date().toISOString(), id);
}

/** False if it was not hidden for that reason. */
export function reveal(database: Connection, kind: ItemKind, id: number, reason: Reason): boolean {
  const remove = database.prepare('DELETE FROM hidden WHERE kind = ? AND item = ? AND reason = ?');
  return remove.run(kind, id, reason).changes > 0;
}
