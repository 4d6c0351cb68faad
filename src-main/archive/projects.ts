import { hash, randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { InputError } from '@shared/errors';
import type { ProjectListing } from '@shared/ipc/contract';
import type { Project, Scenario } from '@shared/project/schema';
import type { Connection } from './database';
import { hide, inSight } from './hidden';
import { Lineage } from './lineage';

export const noSuchProject = () => new InputError('this project is no longer in the archive');

/** A project's JSON as it is stored. */
export interface Snapshot {
  text: string;
  hash: string;
  editedAt: string;
}

export class ProjectRepository {
  readonly lineage: Lineage;

  constructor(private readonly database: Connection) {
    this.lineage = new Lineage(database, 'project');
  }

  list(): ProjectListing[] {
    return this.database
      .prepare<[], ProjectListing>(
        `SELECT id, name, updated_at AS updatedAt,
           (SELECT count(*) FROM runs WHERE project_id = projects.id AND ${inSight('run')}) AS runs
         FROM projects WHERE ${inSight('project')} ORDER BY updated_at DESC, id DESC`,
      )
      .all();
  }

  create(project: Project): number {
    return this.database.transaction(() => {
      const now = new Date().toISOString();
      const { lastInsertRowid } = this.database
        .prepare(`INSERT INTO projects (name, model, created_at, updated_at) VALUES ('', '{}', ?, ?)`)
        .run(now, now);
      this.database.prepare('INSERT INTO identities VALUES (?, ?)').run(lastInsertRowid, randomUUID());
      this.save(Number(lastInsertRowid), project);
      return Number(lastInsertRowid);
    })();
  }

  /** The project that is the same in every field, or else a new one. */
  findOrCreate(project: Project): number {
    const same = this.list().find(({ id, name }) => name === project.name && isDeepStrictEqual(this.load(id), project));
    return same?.id ?? this.create(project);
  }

  save(id: number, { name, scenarios, ...model }: Project, editedAt = new Date().toISOString()): void {
    const { database } = this;
    database.transaction(() => {
      const { changes } = database
        .prepare(`UPDATE projects SET name = ?, model = ?, updated_at = ? WHERE id = ? AND ${inSight('project')}`)
        .run(name, JSON.stringify(model), editedAt, id);
      if (changes === 0) throw noSuchProject();
      database.prepare('DELETE FROM scenarios WHERE project_id = ?').run(id);
      const insert = database.prepare('INSERT INTO scenarios (project_id, position, definition) VALUES (?, ?, ?)');
      scenarios.forEach((scenario, position) => insert.run(id, position, JSON.stringify(scenario)));
    })();
  }

  private stored(id: number) {
    const row = this.database
      .prepare<[number], Record<'name' | 'model' | 'editedAt', string>>(
        `SELECT name, model, updated_at AS editedAt FROM projects WHERE id = ? AND ${inSight('project')}`,
      )
      .get(id);
    if (!row) throw noSuchProject();
    const scenarios = this.database
      .prepare<[number], string>('SELECT definition FROM scenarios WHERE project_id = ? ORDER BY position')
      .pluck()
      .all(id);
    return { ...row, scenarios };
  }

  load(id: number): Project {
    const { name, model, scenarios } = this.stored(id);
    const { format, ...rest } = JSON.parse(model) as Omit<Project, 'name' | 'scenarios'>;
    return { format, name, ...rest, scenarios: scenarios.map((definition) => JSON.parse(definition) as Scenario) };
  }

  /** Pieced together without parsing, as a project may be large. Archives hold these hashes: the text must not change. */
  snapshot(id: number): Snapshot {
    const { name, model, scenarios, editedAt } = this.stored(id);
    const text = `${model.slice(0, -1)},"name":${JSON.stringify(name)},"scenarios":[${scenarios.join(',')}]}`;
    return { text, hash: hash('sha256', text), editedAt };
  }

  /** To the bin, with its runs, studies and revisions. */
  delete(id: number): void {
    hide(this.database, 'project', id, 'deleted');
  }
}
