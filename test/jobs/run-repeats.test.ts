import { forkWorker } from '@main/hosts/browser/fork-worker';
import { openWorkbench } from '@main/workbench/workbench';
import { expect, onTestFinished, test } from 'vitest';
import { archiveRun } from '../support/archived-run';
import { aLine, G } from '../support/lines';
import { scratchFolder } from '../support/scratch';

const scratch = scratchFolder();

function workbenchWithRun(file, emit) {
  archiveRun(scratch(file), aLine());
  const workbench = openWorkbench({ archivePath: scratch(file), spawnWorker: forkWorker('out/main/worker.js'), emit });
  onTestFinished(() => workbench.close());
  return workbench;
}

test('asking for one node’s history cancels the one before', async () => {
  const { handle } = workbenchWithRun('history.sqlite', () => {});
  const [first, second] = await Promise.all(['top', 'valve'].map((node) => handle('runs.history', { id: 1, node })));
  expect(first.failure.kind).toBe('cancelled');
  expect(second.value[1]).toBeCloseTo(100 + 500 / G, 8);
});

test('a rerun at half the step is a job that can be cancelled, and started again', async () => {
  const seen = [];
  const { handle } = workbenchWithRun('halved.sqlite', ({ jobs }) => seen.push(...jobs));
  const cancelled = handle('runs.halveStep', { id: 1 });
  await handle('jobs.cancel', { id: seen[0].id });
  expect((await cancelled).failure.kind).toBe('cancelled');
  expect((await handle('runs.halveStep', { id: 1 })).value.highest.after).toBeCloseTo(100 + 500 / G, 6);
});
