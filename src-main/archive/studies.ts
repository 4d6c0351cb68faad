import type { StudyResult } from '@shared/design/study-types';
import { pack, unpack } from '@shared/ipc/codec';
import type { Connection } from './database';
import { noSuchProject } from './projects';

/** A study's name in its project, and what its result depends on. */
export interface StudyKey {
  projectId: number;
  name: string;
  inputHash: string;
  engineVersion: string;
}

/** The latest result of each study, and the journal of those that are unfinished. */
export class StudyRepository {
  constructor(private readonly database: Connection) {}

  /** The result for these inputs, under any name; or else the last one of this name. */
  latest(key: StudyKey): StudyResult | undefined {
    const packed = this.database
      .prepare<[StudyKey], Uint8Array>(
        `SELECT result FROM studies
         WHERE project_id = @projectId AND (input_hash = @inputHash OR name = @name) AND result IS NOT NULL
         ORDER BY input_hash = @inputHash AND engine_version = @engineVersion DESC, id DESC`,
      )
      .pluck()
      .get(key);
    return packed && (unpack(packed) as StudyResult);
  }

  /** The row of the study, which is made if these inputs are new. */
  open(key: StudyKey): number {
    const { database } = this;
    return database.transaction(() => {
      if (!database.prepare('SELECT 1 FROM projects WHERE id = ?').get(key.projectId)) throw noSuchProject();
      return database
        .prepare<[StudyKey], number>(
          `INSERT INTO studies (project_id, name, input_hash, engine_version) VALUES (@projectId, @name, @inputHash, @engineVersion)
           ON CONFLICT DO UPDATE SET name = @name RETURNING id`,
        )
        .pluck()
        .get(key)!;
    })();
  }

  recall(id: number, key: string): unknown {
    const packed = this.database
      .prepare<[number, string], Uint8Array>('SELECT value FROM study_steps WHERE study_id = ? AND key = ?')
      .pluck()
      .get(id, key);
    return packed && unpack(packed);
  }

  /** A whole result needs no journal, and replaces the others of its name. */
  save(id: number, steps: Map<string, unknown>, result?: StudyResult): void {
    const { database } = this;
    database.transaction(() => {
      if (!database.prepare('SELECT 1 FROM studies WHERE id = ?').get(id)) throw noSuchProject();
      if (result) database.prepare('UPDATE studies SET result = ? WHERE id = ?').run(pack(result), id);
      if (result?.whole) {
        database.prepare('DELETE FROM study_steps WHERE study_id = ?').run(id);
        database
          .prepare(
            'DELETE FROM studies WHERE id != @id AND (project_id, name) = (SELECT project_id, name FROM studies WHERE id = @id)',
          )
          .run({ id });
        return;
      }
      const insert = database.prepare('INSERT OR REPLACE INTO study_steps VALUES (?, ?, ?)');
      for (const [key, value] of steps) insert.run(id, key, pack(value));
    })();
  }
}
