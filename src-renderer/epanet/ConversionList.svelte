<script lang="ts">
  import type { ConversionReport } from '@shared/ipc/contract';

  let { report, heading }: { report: ConversionReport; heading: string } = $props();
</script>

<p><b>{report.agreement}</b></p>
<h3>{heading}</h3>
<ul aria-label={heading}>
  {#each report.simplifications as line (line)}<li>{line}</li>{/each}
</ul>

<style>
  p,
  ul {
    width: 680px;
    max-width: 100%;
  }
  ul {
    display: grid;
    gap: 5px;
    box-sizing: border-box;
    margin: 0;
    padding-left: 18px;
    overflow: auto;
    overflow-wrap: anywhere;
  }
</style>
