import { existsSync, globSync, readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { readNetwork } from '@main/formats/epanet/read-network';
import { checkDraftedNetwork, draftNetwork } from '@main/formats/epanet/write-network';
import { max } from 'd3-array';
import { describe, expect, it } from 'vitest';
import { epanetHeads } from '../support/epanet';
import { largestGap, run, withScenario } from '../support/lines';
import { apart, eventsFor } from '../support/network-events';

const FOLDER = resolve(process.env.BELIER_PUBLIC_INPUTS ?? '../shared/inputs', 'networks');

const REFUSED = {
  'bad_syntax.inp': /line 330: invalid section keyword \[FOO]/,
  'bad_values.inp': /line 56: undefined node node1 in \[PIPES]/,
  'Anytown.inp': /disconnected from every reservoir and tank.*tank "41" is at its lowest level.*pump "78" is off/,
};

const paths = globSync(`${FOLDER}/*/*.inp`);
const read = (path) => readNetwork(readFileSync(path), basename(path));
const runWith = (project, change) => run(withScenario(project, change), undefined, { animation: false });
const percent = (share) => `${(100 * share).toFixed(2)}%`;

describe.skipIf(!existsSync(FOLDER))('public networks', { timeout: 900_000 }, () => {
  it.each(Object.entries(REFUSED))('%s is refused with its cause', (name, message) =>
    expect(read(paths.find((path) => path.endsWith(name)))).rejects.toThrow(message),
  );

  describe.each(paths.filter((path) => !REFUSED[basename(path)]).map((path) => [basename(path), path]))(
    '%s',
    (name, path) => {
      it('starts at EPANET’s heads, stays there, and can be written back', async () => {
        const { project } = await read(path);
        const { nodes, pipes, timeStep } = runWith(project, { duration: 10 });
        const heads = await epanetHeads(readFileSync(path));
        const difference = max(nodes, ({ id, initialHead }) => Math.abs(initialHead - heads.get(id)));
        const drift = max(pipes, ({ maxHead, minHead }) => largestGap(maxHead, minHead));
        console.log(`${name}: heads within ${difference} m, drift ${drift} m, step ${timeStep} s`);
        expect(nodes.filter(({ id }) => heads.has(id))).toHaveLength(heads.size);
        expect(difference).toBeLessThan(0.01);
        expect(drift).toBeLessThan(0.001);
        expect((await checkDraftedNetwork(draftNetwork(project, 0))).agreement.difference).toBeLessThan(0.01);
      });

      it('converges as the step is halved, in each event', async () => {
        const { project } = await read(path);
        const steps = project.pipes.length > 10_000 ? [0.02, 0.01, 0.005, 0.0025] : [0.02, 0.01, 0.005, 0.0025, 0.001];
        for (const [kind, event] of eventsFor(project)) {
          const runs = steps.map((timeStep) => runWith(project, { duration: 20, timeStep, events: [event] }));
          const gaps = runs.slice(0, -1).map((each) => apart(each, runs.at(-1)));
          const figures = gaps.map(({ peaks, typicalNode, worstNode }) =>
            [peaks, typicalNode, worstNode].map(percent).join(' '),
          );
          console.log(`${name}, ${kind}${runs[1].extremes.cavity ? ', parting' : ''}: ${figures.join(' | ')}`);
          expect(gaps.at(-1).typicalNode).toBeLessThan(Math.max(gaps[0].typicalNode, 0.001));
          expect(gaps.at(-1).peaks).toBeLessThan(0.03);
          if (name === 'Net3.inp') expect(gaps[1].worstNode).toBeLessThan(0.03);
        }
      });
    },
  );
});
