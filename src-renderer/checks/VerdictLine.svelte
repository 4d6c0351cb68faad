<script lang="ts">
  import type { Judgement } from '@shared/design/assessment';
  import { verdictSentence } from '@shared/design/assessment-wording';
  import { useWorkspace } from '../workspace/workspace.svelte';

  let { judgement, preface = '' }: { judgement: Judgement; preface?: string } = $props();

  const workspace = useWorkspace();
</script>

<p class="verdict {judgement.verdict}" role="status" aria-label="Verdict">
  {preface}
  {verdictSentence(judgement, workspace.units)}
  <button class="link" onclick={() => workspace.show({ kind: 'checks' })}>All checks</button>
</p>

<style>
  .verdict {
    width: 100%;
    padding: 3px 10px;
    border-left: 3px solid var(--accent);
    background: var(--accent-soft);
  }
  .pass {
    border-color: var(--good);
    background: var(--good-soft);
  }
  .fail {
    border-color: var(--danger);
    background: var(--danger-soft);
  }
</style>
