import type { CallName, RequestOf, ResponseOf } from '@shared/ipc/contract';
import type { Archive } from '../archive/archive';
import type { WorkerPool } from '../jobs/pool';
import type { Importer } from './importer';
import type { JobBoard } from './job-board';
import type { StudyDesk } from './study-desk';

export interface Services {
  archive: Archive;
  pool: WorkerPool;
  jobs: JobBoard;
  importer: Importer;
  studies: StudyDesk;
}

/** A handler for each call whose name starts with `Group`. */
export type Handlers<Group extends string = string> = {
  [Name in Extract<CallName, `${Group}.${string}`>]: (
    request: RequestOf<Name>,
  ) => ResponseOf<Name> | Promise<ResponseOf<Name>>;
};

/** A file name made of the user's words, safe on every system. */
export function fileName(...words: string[]): string {
  const safe = words.map((word) =>
    word
      .replace(/[^\p{L}\p{N}.]+/gu, '-')
      .replace(/^[-.]+|[-.]+$/g, '')
      .slice(0, 60),
  );
  return safe.filter(Boolean).join('-');
}
