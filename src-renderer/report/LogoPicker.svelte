<script lang="ts">
  import { InputError } from '@shared/errors';
  import { LIMITS } from '@shared/limits';
  import { logoSizeProblem } from '@shared/project/design/report';
  import { shell } from '../app/shell.svelte';

  let { logo, onchange }: { logo?: string; onchange: (logo?: string) => void } = $props();

  const TYPES = ['image/png', 'image/jpeg'];
  let picker: HTMLInputElement;

  async function dataUrlOf(file: File): Promise<string> {
    const problem = TYPES.includes(file.type) ? logoSizeProblem(file.size) : 'is not a PNG or JPEG image';
    if (problem) throw new InputError(`“${file.name}” ${problem}`);
    const image = await createImageBitmap(file).catch(() => {
      throw new InputError(`“${file.name}” is damaged or cut short; save it again as a PNG or JPEG image`);
    });
    image.close();
    const letters = Array.from(new Uint8Array(await file.arrayBuffer()), (byte) => String.fromCharCode(byte));
    return `data:${file.type};base64,${btoa(letters.join(''))}`;
  }

  async function picked() {
    const file = picker.files?.[0];
    if (file) await shell.attempt(async () => onchange(await dataUrlOf(file)));
    picker.value = '';
  }
</script>

<div class="row" data-path="design.report.logo" tabindex="-1">
  <span>Logo</span>
  {#if logo}<img src={logo} alt="The logo" />{/if}
  <button title="PNG or JPEG, of at most {LIMITS.logoBytes / 1000} kB" onclick={() => picker.click()}>
    {logo ? 'Change…' : 'Choose…'}
  </button>
  {#if logo}<button class="quiet" aria-label="Remove the logo" onclick={() => onchange()}>✕</button>{/if}
  <input bind:this={picker} type="file" accept={TYPES.join()} aria-label="Logo file" hidden onchange={picked} />
</div>

<style>
  div {
    gap: 6px;
  }
  span {
    flex: 0 0 var(--label-width);
  }
  img {
    min-width: 0;
    max-width: 70px;
    max-height: 26px;
    object-fit: contain;
  }
</style>
