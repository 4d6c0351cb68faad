import type { StudyFindings } from '@shared/design/study-types';
import { Cancelled, messageOf } from '@shared/errors';
import { clamp } from '@shared/lists';
import type { StudySpec } from '@shared/project/design/studies';
import type { Project } from '@shared/project/schema';
import type { CaseRequest } from '../../engine/design/case-model';
import type { Depth, Reading } from '../../engine/design/run-case';
import type { WorkerPool } from '../pool';
import type { TaskInput, TaskName, TaskOutput } from '../tasks';

/** What a study has worked out so far. A study asks the same questions each time, so this is all that it needs to go on. */
export interface Journal {
  recall(key: string): unknown;
  note(key: string, value: unknown): void;
}

export interface Standing {
  progress: number;
  /** Made only when it is asked for. */
  findings(): StudyFindings;
}

export interface SessionOptions {
  pool: Pick<WorkerPool, 'run' | 'size'>;
  journal?: Journal;
  signal?: AbortSignal;
  onStanding?(standing: Standing): void;
}

/** Long enough to make the messages cheap, and short enough that other jobs get their turn. */
const BATCH = { milliseconds: 200, mostCases: 200 };

/** Runs the cases of one study in the pool. */
export class Session<Spec extends StudySpec = StudySpec> {
  constructor(
    readonly project: Project,
    readonly spec: Spec,
    private readonly options: SessionOptions,
  ) {}

  tell(progress: number, findings: Standing['findings']): void {
    this.options.onStanding?.({ progress, findings });
  }

  /** One task of the pool, which is not done again once the journal has it. */
  async step<Name extends TaskName>(key: string, task: Name, input: TaskInput<Name>): Promise<TaskOutput<Name>> {
    const { pool, journal, signal } = this.options;
    const known = journal?.recall(key) as TaskOutput<Name> | undefined;
    if (known !== undefined) return known;
    const output = await pool.run(task, input, { signal });
    journal?.note(key, output);
    return output;
  }

  /** The readings come in any order. */
  async each<Asked extends Depth>(
    depth: Asked,
    requests: CaseRequest[],
    onReading: (reading: Reading<Asked>, index: number) => void,
  ): Promise<void> {
    const { pool, journal, signal } = this.options;
    const keyOf = (index: number) => JSON.stringify([depth, requests[index]!.scenario, requests[index]!.values]);
    const waiting = [...requests.keys()].filter((index) => {
      const known = journal?.recall(keyOf(index)) as Reading<Asked> | undefined;
      if (known) onReading(known, index);
      return !known;
    });
    const runBatch = async (indexes: number[]): Promise<void> => {
      const batch = {
        project: this.project,
        spec: this.spec,
        depth,
        requests: indexes.map((index) => requests[index]!),
      };
      let readings: Reading<Asked>[];
      try {
        readings = (await pool.run('cases', batch, { signal })) as Reading<Asked>[];
      } catch (error) {
        if (error instanceof Cancelled) throw error;
        // The process died. Each case gets another try alone, and a death is not journalled, as it may not recur.
        for (const index of indexes) {
          await pool.run('cases', { ...batch, requests: [requests[index]!] }, { signal }).then(
            ([reading]) => take(reading as Reading<Asked>, index),
            (again: unknown) => {
              if (again instanceof Cancelled) throw again;
              onReading({ failure: messageOf(again) }, index);
            },
          );
        }
        return;
      }
      indexes.forEach((index, at) => take(readings[at]!, index));
    };
    const take = (reading: Reading<Asked>, index: number) => {
      journal?.note(keyOf(index), reading);
      onReading(reading, index);
    };
    let next = 0;
    const lane = async () => {
      for (let size = 1; next < waiting.length;) {
        // Batches shrink towards the end, so that the lanes finish together.
        const indexes = waiting.slice(
          next,
          next + Math.min(size, Math.ceil((waiting.length - next) / (2 * pool.size))),
        );
        next += indexes.length;
        const started = performance.now();
        await runBatch(indexes);
        size = clamp(
          Math.floor((indexes.length * BATCH.milliseconds) / (performance.now() - started)),
          1,
          BATCH.mostCases,
        );
      }
    };
    await Promise.all(Array.from({ length: pool.size }, lane));
  }

  async all<Asked extends Depth>(depth: Asked, requests: CaseRequest[]): Promise<Reading<Asked>[]> {
    const readings: Reading<Asked>[] = [];
    await this.each(depth, requests, (reading, index) => (readings[index] = reading));
    return readings;
  }
}
