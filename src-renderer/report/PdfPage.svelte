<script lang="ts">
  import { messageOf } from '@shared/errors';
  import { drawPage, type OpenPdf } from './pdf-pages';

  let { pdf, number }: { pdf: OpenPdf; number: number } = $props();

  /** Small type is blurred at one pixel to a point of the screen. */
  const LEAST_DENSITY = 1.5;

  let canvas: HTMLCanvasElement;
  let width = $state(0);
  let inView = $state(false);
  let drawn = $state(false);
  let error = $state<string>();

  $effect(() => {
    const observer = new IntersectionObserver((entries) => (inView = entries.at(-1)!.isIntersecting));
    observer.observe(canvas);
    return () => observer.disconnect();
  });

  $effect(() => {
    if (!inView || width === 0) {
      canvas.width = canvas.height = 0;
      drawn = false;
      return;
    }
    let current = true;
    drawPage(pdf.document, number, width * Math.max(LEAST_DENSITY, devicePixelRatio)).then(
      (page) => {
        if (!current) return;
        Object.assign(canvas, { width: page.width, height: page.height }).getContext('2d')!.drawImage(page, 0, 0);
        [drawn, error] = [true, undefined];
      },
      (failure: unknown) => current && (error = messageOf(failure)),
    );
    return () => (current = false);
  });
</script>

<div role="img" aria-label="Page {number}" aria-busy={!drawn} style:aspect-ratio={pdf.shape} bind:clientWidth={width}>
  <canvas bind:this={canvas}></canvas>
  {#if error}<p class="error">This page cannot be shown: {error}</p>{/if}
</div>

<style>
  div {
    position: relative;
    flex: none;
    width: min(100%, 820px);
    background: #fff;
    box-shadow: 0 1px 4px rgb(0 0 0 / 25%);
  }
  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
  }
</style>
