import { isExcitationPath, withoutExcitations } from '@shared/project/excitations';
import { usualSource, type ModalModel, type RecordSpectrum } from '@shared/resonance/study';
import type { FrequencyResponse } from '@shared/resonance/types';
import { call } from '../host/bridge';
import { Latest } from '../host/latest.svelte';
import { library } from '../records/library.svelte';
import type { Workspace } from '../workspace/workspace.svelte';
import type { Choices } from './choices.svelte';

/** The project's resonance, computed again as it or the choices change. Create it during set-up. */
export class LiveStudy {
  readonly modes: Latest<ModalModel>;
  readonly response: Latest<FrequencyResponse>;
  readonly spectrum: Latest<RecordSpectrum>;
  /** Raised to ask again, after a job was cancelled. */
  attempt = $state(0);

  readonly records = new Latest(() =>
    library.revision >= 0 ? call('records.search', { text: '', project: this.workspace.id }) : undefined,
  );
  readonly scenarioIndex = $derived.by(() => {
    const index = this.workspace.project.scenarios.findIndex(({ id }) => id === this.choices.scenario);
    return index < 0 ? this.workspace.scenarioIndex : index;
  });
  readonly obstacle = $derived.by(() => this.workspace.obstacleTo(this.scenarioIndex));
  /** It leaves the margins unchecked, and does not hold up the modes. */
  readonly excitationProblem = $derived.by(() => this.workspace.problems.find(({ path }) => isExcitationPath(path)));
  readonly record = $derived.by(() => this.records.value?.records.find(({ id }) => id === this.choices.record)?.id);
  readonly subject = $derived.by(() => {
    const { project } = this.workspace;
    return {
      project: this.excitationProblem ? withoutExcitations(project) : project,
      scenario: project.scenarios[this.scenarioIndex]!.id,
      state: this.choices.state,
    };
  });
  readonly source = $derived.by(() => {
    const picked = this.workspace.project.nodes.find(({ id }) => id === this.choices.source)?.id;
    return picked ?? (this.modes.value && usualSource(this.modes.value));
  });
  readonly gauge = $derived.by(() => {
    const { gauges, nodes } = this.workspace.project;
    return [...gauges, ...nodes].find(({ id }) => id === this.choices.gauge)?.id;
  });
  readonly responseRequest = $derived.by(() => {
    const { source, gauge } = this;
    const { from, to } = this.choices;
    return source === undefined ? undefined : { source, gauges: gauge === undefined ? undefined : [gauge], from, to };
  });

  constructor(
    private readonly workspace: Workspace,
    private readonly choices: Choices,
  ) {
    const ready = () => this.attempt >= 0 && !this.obstacle;
    this.modes = new Latest(() => {
      const { subject } = this;
      if (!ready()) return undefined;
      const answer = call('resonance.modes', { ...subject, count: choices.count });
      return answer.then((resonance) => ({ project: subject.project, resonance }));
    });
    this.response = new Latest(() => {
      const response = choices.tab === 'response' && ready() && this.responseRequest;
      return response ? call('resonance.response', { ...this.subject, response }) : undefined;
    });
    this.spectrum = new Latest(() => {
      const { record } = this;
      return record !== undefined && ready()
        ? call('resonance.spectrum', { project: workspace.project, record })
        : undefined;
    });
  }
}
