import { freeName } from '@shared/project/fields';
import type { Project } from '@shared/project/schema';
import { copyOf } from '../model/edits';
import type { StudyStarter } from './starters';

export const studyPath = (index: number) => ['design', 'studies', index];

export function addStudy(project: Project, { study, scenario }: StudyStarter): void {
  if (scenario) project.scenarios.push(scenario);
  ((project.design ??= {}).studies ??= []).push(study);
}

export function duplicateStudy(project: Project, index: number): void {
  const studies = project.design!.studies!;
  studies.push({ ...copyOf(studies[index]!), id: freeName(studies, studies[index]!.id) });
}

export function removeStudy(project: Project, index: number): void {
  const design = project.design!;
  design.studies!.splice(index, 1);
  if (design.studies!.length === 0) delete design.studies;
  if (Object.keys(design).length === 0) delete project.design;
}
