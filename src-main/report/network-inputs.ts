import type { Run } from '@shared/ipc/contract';
import { elementsOf, type Element } from '@shared/project/elements';
import { counted, formatCount } from '@shared/units/numbers';
import type { Units } from '@shared/units/quantities';
import type { Content } from 'pdfmake/interfaces';
import { reportedDevices, WORST_ROWS } from './abridging';
import { heading, note, paragraph, subheading, tableBlock } from './blocks';
import { deviceInputs } from './device-inputs';
import { networkTable } from './network-summary';
import { boreTable, waveSpeedTable } from './pipe-classes';

const MOST_ELEMENTS = 30;

/** The devices whose results are reported and the first that events drive, then the sources, then the other devices. */
function listedElements(run: Run): Set<Element> {
  const all = elementsOf(run.inputs);
  const byName = new Map(all.map((element) => [element.id, element]));
  const reported = (reportedDevices(run).result.devices?.list ?? []).map(({ id }) => id);
  const targets = run.inputs.scenarios[0]!.events.slice(0, WORST_ROWS).map(({ target }) => target);
  const ranked = new Set([
    ...[...reported, ...targets].map((id) => byName.get(id)!),
    ...all.filter(({ type }) => type === 'reservoir'),
    ...all.filter(({ type }) => type !== 'junction'),
  ]);
  return new Set([...ranked].slice(0, MOST_ELEMENTS));
}

/** The nodes, links and pipes of a large network. */
export function networkInputs(run: Run, units: Units): Content[] {
  const { inputs } = run;
  const listed = listedElements(run);
  const nodes = inputs.nodes.filter((node) => listed.has(node));
  const links = (inputs.links ?? []).filter((link) => listed.has(link));
  const opening =
    'The network is too large to list, so its pipes, sections and junctions are summarised. The project file holds ' +
    'every input; nodes.csv has each node’s elevation, and grid.csv each pipe’s ends, length, flow and wave speed.';
  const shown = [
    `${formatCount(nodes.length)} of ${counted(inputs.nodes.length, 'node')}`,
    ...(inputs.links?.length ? [`${formatCount(links.length)} of ${counted(inputs.links.length, 'link')}`] : []),
  ];
  return [
    tableBlock(networkTable(inputs, units), heading('Inputs'), paragraph(opening)),
    tableBlock(boreTable(run, units), subheading('Pipes by bore')),
    tableBlock(waveSpeedTable(run, units), subheading('Pipes by wave speed')),
    ...deviceInputs({ ...run, inputs: { ...inputs, nodes, links } }, units, [
      subheading('Sources, devices and what the events drive'),
      note(`${shown.join(' and ')} are listed.`),
    ]),
  ];
}
