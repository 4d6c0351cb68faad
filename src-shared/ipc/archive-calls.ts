import { z } from 'zod';
import { call, id } from './call';

export const PACK_EXTENSION = 'belierpack';
export const isPackFile = (name: string): boolean => name.toLowerCase().endsWith(`.${PACK_EXTENSION}`);

export const ITEM_KINDS = ['project', 'run', 'record'] as const;
export type ItemKind = (typeof ITEM_KINDS)[number];

export interface BinItem {
  kind: ItemKind;
  id: number;
  name: string;
  deletedAt: string;
}

export interface RevisionListing {
  id: number;
  /** When the project was last edited before the revision was taken. */
  editedAt: string;
  /** A revision with a label is never thinned out. */
  label: string;
  /** Why it was taken, in words. */
  occasion: string;
  /** How it differs from the one before it. */
  changes: string;
  /** The project is now the same. */
  current: boolean;
}

export interface MergedProject {
  id: number;
  name: string;
  /** `older`: this archive has moved on from the file's version. `conflict`: both have. */
  outcome: 'added' | 'same' | 'updated' | 'older' | 'conflict';
}

export interface MergeReport {
  file: string;
  projects: MergedProject[];
  added: Record<'runs' | 'studies' | 'revisions' | 'records', number>;
  /** What happened, for the user. */
  sentences: string[];
}

export interface ArchiveStatus {
  path: string;
  recent: { path: string; missing: boolean }[];
  /** The host has no file picker, so the user types paths. */
  typedPaths: boolean;
  /** Why the archive that was used last is not the one that is open. */
  notice?: string;
  /** The name of a file that was opened from outside the window, and waits to be merged. */
  waitingPack?: string;
}

/** A host with a file picker asks the user itself, and takes no path from the window but a recent one. */
const place = { path: z.string().optional() };
const item = { kind: z.enum(ITEM_KINDS), id };
const label = z.string().trim().max(200);

/** Those that take a place give null if the user changed their mind, and otherwise the whole path or a report. */
export const ARCHIVE_CALLS = {
  'archives.status': call<ArchiveStatus>().takes({}),
  'archives.create': call<string | null>().takes(place),
  'archives.open': call<string | null>().takes(place),
  'packs.backUp': call<string | null>().takes(place),
  'packs.export': call<string | null>().takes({ projectId: id, ...place }),
  'packs.merge': call<MergeReport | null>().takes(place),
  'packs.takeWaiting': call<MergeReport | null>().takes({ merge: z.boolean() }),
  'bin.list': call<BinItem[]>().takes({}),
  'bin.restore': call<null>().takes(item),
  'bin.empty': call<null>().takes({}),
  'revisions.list': call<RevisionListing[]>().takes({ projectId: id }),
  'revisions.keep': call<null>().takes({ projectId: id, label: label.min(1) }),
  'revisions.relabel': call<null>().takes({ id, label }),
  /** Both give the project to open. */
  'revisions.restore': call<number>().takes({ id }),
  'revisions.copy': call<number>().takes({ id }),
};
