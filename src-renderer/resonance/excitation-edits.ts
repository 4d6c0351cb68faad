import { elementsOf } from '@shared/project/elements';
import { EXCITATION_TYPES, type Excitation } from '@shared/project/excitations';
import { freeName } from '@shared/project/fields';
import type { Project } from '@shared/project/schema';

const machinesOf = (project: Project) => elementsOf(project).filter((element) => 'ratedSpeed' in element);

/** A new one turns at the rated speed of the first machine, if there is one. */
export function addExcitation(project: Project, type: Excitation['type']): void {
  const list = (project.excitations ??= []);
  const speed = type === 'hunting' || type === 'piston' ? undefined : machinesOf(project)[0]?.ratedSpeed;
  list.push({
    id: freeName(list, type),
    type,
    ...EXCITATION_TYPES[type].starter,
    ...(speed && { speed }),
  } as Excitation);
}

export function removeExcitation(project: Project, index: number): void {
  project.excitations!.splice(index, 1);
  if (project.excitations!.length === 0) delete project.excitations;
}

/** Each machine's shaft, and a Francis's rope, where the list lacks them. A model does not say how many blades there are. */
export function machineExcitations(project: Project): Excitation[] {
  const all = [...(project.excitations ?? [])];
  for (const { id, type: machine, ratedSpeed: speed } of machinesOf(project)) {
    for (const type of machine === 'francis' ? (['shaft', 'rope'] as const) : (['shaft'] as const)) {
      if (all.some((other) => other.type === type && other.speed === speed)) continue;
      all.push({ id: freeName(all, `${id.slice(0, 180)} ${type}`), type, speed });
    }
  }
  return all.slice(project.excitations?.length);
}
