import { NodeProperty, Project, TimeParameter, Workspace } from 'epanet-js';

/** The heads in metres that EPANET gives for a file as it stands, with none of the importer in between. */
export async function epanetHeads(text, hour = 0) {
  const workspace = new Workspace();
  await workspace.loadModule();
  workspace.writeFile('net.inp', text);
  const model = new Project(workspace);
  const { warn } = console;
  console.warn = () => undefined;
  model.open('net.inp', 'net.rpt', '');
  model.setTimeParameter(TimeParameter.Duration, 3600 * hour);
  // EPANET stops at each multiple of its reporting step.
  if (hour % 1) model.setTimeParameter(TimeParameter.ReportStep, 3600 * hour);
  model.openH();
  model.initH(0);
  while (model.runH() < 3600 * hour) model.nextH();
  console.warn = warn;
  const metres = model.getFlowUnits() >= 5 ? 1 : 0.3048;
  return new Map(
    model.getNodeValues(NodeProperty.Head).map((head, node) => [model.getNodeId(node + 1), metres * head]),
  );
}
