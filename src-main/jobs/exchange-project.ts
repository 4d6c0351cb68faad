import { checkEditable, checkProject, runInputs } from '@shared/project/check';
import { isNetworkFile, type NetworkOptions } from '@shared/project/network-options';
import type { Project } from '@shared/project/schema';
import { describeAgreement } from '../formats/epanet/agreement';
import { readProjectFile } from '../formats/project-file';

// EPANET is loaded only by the jobs that need it.

export async function readProject({
  bytes,
  name,
  network,
}: {
  bytes: Uint8Array;
  name: string;
  network?: NetworkOptions;
}) {
  if (!isNetworkFile(name)) {
    const { project, notices } = readProjectFile(bytes, name, checkEditable);
    return { project, notices };
  }
  const { readNetwork } = await import('../formats/epanet/read-network');
  const { project, notices, agreement, simplifications } = await readNetwork(bytes, name, network);
  return { project, notices, conversion: { agreement: describeAgreement(agreement), simplifications } };
}

export async function writeNetwork({ project, scenario }: { project: Project; scenario: string }) {
  const { draftNetwork, checkDraftedNetwork } = await import('../formats/epanet/write-network');
  const draft = draftNetwork(checkProject(runInputs(project, scenario)), 0);
  const { text, agreement, simplifications } = await checkDraftedNetwork(draft);
  return { bytes: Buffer.from(text), conversion: { agreement: describeAgreement(agreement), simplifications } };
}
