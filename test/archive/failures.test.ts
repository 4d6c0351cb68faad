import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Archive } from '@main/archive/archive';
import { openDatabase } from '@main/archive/database';
import { MIGRATIONS } from '@main/archive/migrations';
import { ProjectRepository } from '@main/archive/projects';
import { InputError } from '@shared/errors';
import { newLine } from '@shared/project/new-line';
import Database from 'better-sqlite3';
import { describe, expect, test } from 'vitest';
import { belier } from '../support/cli';
import { scratchFolder } from '../support/scratch';
import { serve } from '../support/server';

const scratch = scratchFolder();
const PROJECT = 'test/fixtures/project-1.json';
const PAGE = 4096;
const NOBODY = 65_534;
const posix = process.platform !== 'win32';
const bulky = () => ({ ...newLine(), notes: 'x'.repeat(200_000) });

/** In a folder of its own: up to date with two projects, or of an old version. */
function anArchive(version?: number) {
  const path = join(fs.mkdtempSync(scratch('case-')), 'a.sqlite');
  if (version) fs.copyFileSync(`test/fixtures/archive-${version}.sqlite`, path);
  else {
    const archive = new Archive(path);
    for (const project of [newLine(), bulky()]) archive.projects.create(project);
    archive.close();
  }
  return path;
}

const folderOf = (path) =>
  fs.readdirSync(dirname(path)).map((name) => [name, fs.readFileSync(join(dirname(path), name), 'hex')]);

/** `work` is refused with one line that names the archive, and nothing in its folder changes. */
function expectRefusal(path, work, message) {
  const before = folderOf(path);
  let refusal;
  try {
    work();
  } catch (error) {
    refusal = error;
  }
  expect(refusal).toBeInstanceOf(InputError);
  expect(refusal.message).toMatch(message);
  expect(refusal.message).toContain(basename(path));
  expect(refusal.message).not.toMatch(/\n|SQLITE_/);
  expect(JSON.stringify(folderOf(path)) === JSON.stringify(before)).toBe(true);
}

function overwrite(path, at, bytes) {
  const file = fs.openSync(path, 'r+');
  fs.writeSync(file, bytes, 0, bytes.length, at);
  fs.closeSync(file);
}
const damageMiddle = (path) =>
  overwrite(path, PAGE * Math.floor(fs.statSync(path).size / PAGE / 2), Buffer.alloc(3 * PAGE, 0xa5));
const theirs = (sql) => (path) => (fs.rmSync(path), new Database(path).exec(sql).close());

/** As another program leaves it when it is killed: all that it holds is still in its write-ahead log. */
function theirsWithLog(path) {
  const live = new Database(scratch('live.db')).exec('PRAGMA journal_mode = WAL; CREATE TABLE theirs (x)');
  for (const suffix of ['', '-wal']) fs.copyFileSync(scratch(`live.db${suffix}`), path + suffix);
  live.close();
}

test.each([
  ['a damaged header', (path) => overwrite(path, 0, Buffer.alloc(40)), /its start is damaged.*open a backup/],
  ['a damaged middle', damageMiddle, /is damaged.*open a backup/],
  ['half a file', (path) => fs.truncateSync(path, fs.statSync(path).size / 2), /is damaged/],
  ['a file without its last byte', (path) => fs.truncateSync(path, fs.statSync(path).size - 1), /is damaged/],
  ['one byte of a file', (path) => fs.truncateSync(path, 1), /its start is damaged/],
  ['a text file', (path) => fs.writeFileSync(path, 'Notes. '.repeat(99)), /another kind of file/],
  ['a foreign SQLite file', theirs('CREATE TABLE theirs (x)'), /another program’s.*Choose another/],
  ['a foreign file with its log', theirsWithLog, /another program’s/],
  ['a newer format', (path) => new Database(path).exec('PRAGMA user_version = 99').close(), /with a newer Bélier/],
])('%s is refused, for a window and for a command, and left as it is', (_, spoil, message) => {
  const path = anArchive();
  spoil(path);
  for (const claim of [true, false]) expectRefusal(path, () => new Archive(path, { claim }), message);
});

test('once damage is met in an open archive, nothing more is written, and what is sound can be read', () => {
  const path = anArchive();
  const database = openDatabase(path);
  const projects = new ProjectRepository(database);
  damageMiddle(path);
  database.pragma('shrink_memory');
  expectRefusal(path, () => projects.load(2), /is damaged/);
  expectRefusal(path, () => projects.create(newLine()), /is damaged/);
  expect(projects.load(1)).toEqual(newLine());
  database.close();
});

test('a save to a full disk changes nothing, and works once there is room', () => {
  const path = anArchive();
  const database = openDatabase(path);
  const projects = new ProjectRepository(database);
  database.pragma(`max_page_count = ${fs.statSync(path).size / PAGE}`);
  expectRefusal(path, () => projects.save(1, bulky()), /the disk is full.*free some space/);
  expect(projects.load(1)).toEqual(newLine());
  database.pragma('max_page_count = 1000000');
  projects.save(1, bulky());
  expect(projects.load(1)).toEqual(bulky());
  database.close();
});

describe.runIf(posix)('with what the system refuses', () => {
  /** Root may write anywhere, so it works as somebody else. */
  function withModes(path, folderMode, fileMode, work) {
    const root = process.geteuid() === 0;
    fs.chmodSync(scratch(), 0o755);
    fs.chmodSync(path, fileMode);
    fs.chmodSync(dirname(path), folderMode);
    if (root) process.seteuid(NOBODY);
    try {
      work();
    } finally {
      if (root) process.seteuid(0);
      fs.chmodSync(dirname(path), 0o755);
    }
  }

  test.each([
    ['folder', 0o555, 0o666],
    ['file', 0o777, 0o444],
  ])('a read-only %s is refused to a window; a command reads it, and cannot save', (_, folderMode, fileMode) => {
    const path = anArchive();
    withModes(path, folderMode, fileMode, () => {
      expectRefusal(path, () => new Archive(path, { claim: true }), /is read-only.*copy it/);
      const archive = new Archive(path);
      expect(archive.projects.load(1)).toEqual(newLine());
      expectRefusal(path, () => archive.projects.create(newLine()), /is read-only/);
      archive.close();
    });
  });

  test('a folder that becomes read-only, or an archive that is moved, stops the next save', () => {
    const path = anArchive();
    const archive = new Archive(path, { claim: true });
    const save = () => archive.projects.save(1, bulky());
    withModes(path, 0o555, 0o666, () => {
      expectRefusal(path, save, /is read-only/);
      expectRefusal(
        join(dirname(path), 'new.sqlite'),
        () => new Archive(join(dirname(path), 'new.sqlite')),
        /may read and write/,
      );
    });
    fs.renameSync(path, `${path}.moved`);
    expectRefusal(path, save, /has been moved/);
    archive.close();
  });

  /** No file may grow past `bytes`, as on a disk with little room. */
  function runWithRoom(bytes, path) {
    const command = [process.execPath, 'bin/belier.js', 'run', PROJECT, '--archive', path];
    const { status, stderr } = spawnSync('sh', ['-c', `ulimit -f ${bytes / 512} && exec "$@"`, 'sh', ...command], {
      encoding: 'utf8',
    });
    expect(status).toBe(2);
    throw new InputError(stderr.match(/^error: [^]*(?=\n$)/m)[0]);
  }

  test('a command that cannot write its run says so and changes nothing', () => {
    const path = anArchive();
    expectRefusal(path, () => runWithRoom(fs.statSync(path).size, path), /cannot be written: its disk is full/);
  });

  test('with no room for the backup, nothing is migrated', () => {
    const path = anArchive(2);
    expectRefusal(path, () => runWithRoom(4 * PAGE, path), /was not upgraded, as it must be backed up first/);
  });
});

test('a migration backs the archive up first, says where, and spares an earlier backup', () => {
  const path = anArchive(2);
  const [earlier, backup] = ['', '-2'].map((suffix) => join(dirname(path), `a.version-2-backup${suffix}.sqlite`));
  fs.writeFileSync(earlier, 'earlier');
  const contents = (file) => {
    const database = new Database(file, { readonly: true });
    const tables = database.prepare(`SELECT name FROM sqlite_schema WHERE type = 'table' ORDER BY name`).pluck().all();
    const rows = tables.map((table) => JSON.stringify(database.prepare(`SELECT * FROM ${table}`).all()));
    const stamps = ['user_version', 'application_id'].map((name) => database.pragma(name, { simple: true }));
    database.close();
    return { stamps, tables, rows };
  };
  const before = contents(path);
  expectRefusal(path, () => openDatabase(path, [...MIGRATIONS, 'not SQL']), /cannot be opened/);
  expect(belier('run', PROJECT, '--archive', path).stderr).toContain(backup);
  expect(contents(backup)).toEqual(before);
  expect(contents(path).stamps[0]).toBe(MIGRATIONS.length);
  expect(fs.readFileSync(earlier, 'utf8')).toBe('earlier');
  const again = new Archive(path);
  expect(again.upgradeNotice).toBeUndefined();
  again.close();
});

test('an archive has one window, commands work beside it, and a killed window leaves it free', async () => {
  const path = anArchive();
  const window = await serve(path);
  try {
    expectRefusal(path, () => new Archive(path, { claim: true }), /open in another Bélier window.*close it/);
    expect(belier('run', PROJECT, '--archive', path).status).toBe(0);
  } finally {
    await window.stop('SIGKILL');
  }
  const next = new Archive(path, { claim: true });
  expect(next.projects.list()).toHaveLength(3);
  next.close();
  expect(fs.readdirSync(dirname(path))).toEqual(['a.sqlite']);
});

test('a save that another writer holds up for too long says so', () => {
  const path = anArchive();
  const [database, other] = [openDatabase(path), new Database(path).exec('BEGIN IMMEDIATE')];
  database.pragma('busy_timeout = 1');
  expectRefusal(path, () => new ProjectRepository(database).save(1, bulky()), /being written by another program/);
  for (const each of [database, other]) each.close();
});
