<!-- @component A network on a canvas that fills its parent. Drag pans, the wheel zooms, and the owner does the rest. -->
<script lang="ts">
  import { clamp } from '@shared/lists';
  import type { MapColours } from '@shared/map/colouring';
  import { elementByKey, pointsOf, type Drawing, type MapElement } from '@shared/map/drawing';
  import { boundsOf, distance, type Bounds } from '@shared/map/geometry';
  import type { Readout } from '@shared/map/readout';
  import { Viewport } from '@shared/map/viewport';
  import type { Point } from '@shared/project/schema';
  import type { Snippet } from 'svelte';
  import { devicePixelRatio } from 'svelte/reactivity/window';
  import type { Badge } from './annotations';
  import { elementAt } from './hit-test';
  import MapTip from './MapTip.svelte';
  import { paintHalo, paintMap } from './paint';
  import type { MapDrag, MapPointer, OverlayPainter } from './pointer';

  const PIXELS = { margin: 28, reach: 7, click: 4, arrow: 60 };
  const ZOOM_STEP = 1.6;

  interface Props {
    label: string;
    drawing: Drawing;
    colours?: MapColours;
    /** Keys, as `keyOf` gives them. */
    selection?: ReadonlySet<string>;
    hover?: MapElement;
    /** Where the user has taken the view. Until then, it fits the drawing. */
    camera?: Pick<Viewport, 'centre' | 'scale'>;
    cursor?: string;
    overlay?: OverlayPainter;
    /** What to show beside the pointer. */
    readout?: (element: MapElement) => Readout;
    /** Return a drag to take it over from panning. The middle button always pans. */
    onpress?: (pointer: MapPointer) => MapDrag | undefined;
    onpick?: (pointer: MapPointer) => void;
    ondoublepick?: (pointer: MapPointer) => void;
    /** The pointer has moved with no button down, or has left. */
    onpoint?: (pointer: MapPointer | undefined) => void;
    /** Laid over the map. */
    children?: Snippet<[Viewport]>;
  }

  let {
    label,
    drawing,
    colours = {},
    selection,
    hover = $bindable(),
    camera = $bindable(),
    cursor,
    overlay,
    readout,
    onpress,
    onpick,
    ondoublepick,
    onpoint,
    children,
  }: Props = $props();

  let under: HTMLCanvasElement;
  let base: HTMLCanvasElement;
  let top: HTMLCanvasElement;
  let width = $state(0);
  let height = $state(0);
  let pointed = $state.raw<Point>();
  let badges: Badge[] = [];
  let press: { start: Point; drag: MapDrag; moved: boolean } | undefined;

  const fitted = (bounds: Bounds, steps: number) =>
    Viewport.fitting(bounds, { width, height }, PIXELS.margin, steps * drawing.step);
  const whole = $derived(fitted(drawing.bounds, 3));
  let wanted = $state.raw<Bounds>();
  const aim = $derived(camera ?? (wanted ? fitted(wanted, 12) : whole));
  const view = $derived(new Viewport({ width, height }, aim.centre, aim.scale));
  const selected = $derived([...(selection ?? [])].flatMap((key) => elementByKey(drawing, key) ?? []));

  export function fit() {
    camera = wanted = undefined;
  }

  /** Brings elements to the middle, with some of their surroundings. */
  export function focusOn(keys: Iterable<string>) {
    const points = [...keys].flatMap((key) => elementByKey(drawing, key) ?? []).flatMap(pointsOf);
    if (points.length > 0) [camera, wanted, hover] = [undefined, boundsOf(points), undefined];
  }

  function cleared(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
    const ratio = devicePixelRatio.current ?? 1;
    const size = { width: Math.round(width * ratio), height: Math.round(height * ratio) };
    if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
    const pen = canvas.getContext('2d')!;
    pen.reset();
    pen.scale(ratio, ratio);
    return pen;
  }

  $effect(() => {
    if (width > 0) badges = paintMap(cleared(base), view, drawing, colours);
  });

  // Under the network, as a tint would make one colour of the legend look like another.
  $effect(() => paintHalo(cleared(under), view, selected, '#f5a3dc'));

  $effect(() => {
    const pen = cleared(top);
    if (hover) paintHalo(pen, view, [hover], '#22272e33');
    overlay?.(pen, view);
  });

  function pointerOf(event: MouseEvent): MapPointer {
    const frame = top.getBoundingClientRect();
    const pixel: Point = [event.clientX - frame.left, event.clientY - frame.top];
    const at = view.toMap(pixel);
    return {
      at,
      pixel,
      event,
      get element() {
        const badge = badges.find((each) => distance(each.pixel, pixel) <= each.radius);
        return badge?.element ?? elementAt(drawing, at, PIXELS.reach / view.scale);
      },
    };
  }

  function zoom(factor: number, pixel: Point = [width / 2, height / 2]) {
    const scale = clamp(view.scale * factor, whole.scale / 8, Math.max(whole.scale, 1e5 / drawing.step));
    camera = view.holding(view.toMap(pixel), pixel, scale);
  }

  function onpointerdown(event: PointerEvent) {
    if (event.button > 1 || press) return;
    top.setPointerCapture(event.pointerId);
    const pointer = pointerOf(event);
    const taken = event.button === 0 ? onpress?.(pointer) : undefined;
    // An edit may change the bounds, and the map must not then slide away from under the pointer.
    if (taken) camera = view;
    const drag = taken ?? { move: ({ pixel }) => (camera = view.holding(pointer.at, pixel)) };
    press = { start: pointer.pixel, drag, moved: false };
  }

  function onpointermove(event: PointerEvent) {
    const pointer = pointerOf(event);
    if (!press) return point(pointer);
    if (!press.moved && distance(press.start, pointer.pixel) < PIXELS.click) return;
    [press.moved, hover] = [true, undefined];
    press.drag.move(pointer);
  }

  function point(pointer?: MapPointer) {
    [hover, pointed] = [pointer?.element, pointer?.pixel];
    onpoint?.(pointer);
  }

  function onpointerup(event: PointerEvent) {
    const ended = press;
    if (!ended?.moved) cancel();
    press = undefined;
    if (ended?.moved) ended.drag.end?.(pointerOf(event));
    else if (ended && event.button === 0) onpick?.(pointerOf(event));
  }

  function cancel() {
    press?.drag.cancel?.();
    press = undefined;
  }

  function onwheel(event: WheelEvent) {
    event.preventDefault();
    hover = undefined;
    zoom(ZOOM_STEP ** clamp(-event.deltaY / (event.deltaMode ? 6 : 200), -1, 1), pointerOf(event).pixel);
  }

  function onkeydown(event: KeyboardEvent) {
    const pan = (right: number, down: number) => () =>
      (camera = view.holding(view.centre, [width / 2 - right * PIXELS.arrow, height / 2 - down * PIXELS.arrow]));
    const action = {
      Escape: cancel,
      Home: fit,
      '+': () => zoom(ZOOM_STEP),
      '-': () => zoom(1 / ZOOM_STEP),
      ArrowLeft: pan(-1, 0),
      ArrowRight: pan(1, 0),
      ArrowUp: pan(0, -1),
      ArrowDown: pan(0, 1),
    }[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.defaultPrevented) return;
    event.preventDefault();
    hover = undefined;
    action();
  }
</script>

<div class="map" bind:clientWidth={width} bind:clientHeight={height}>
  <canvas bind:this={under}></canvas>
  <canvas bind:this={base}></canvas>
  <canvas
    bind:this={top}
    aria-label={label}
    tabindex="0"
    style:cursor={cursor ?? (hover ? 'pointer' : 'grab')}
    {onpointerdown}
    {onpointermove}
    {onpointerup}
    {onwheel}
    {onkeydown}
    onpointercancel={cancel}
    onpointerleave={() => point()}
    ondblclick={(event) => ondoublepick?.(pointerOf(event))}
  ></canvas>
  {@render children?.(view)}
  {#if readout && hover && pointed}<MapTip
      element={hover}
      rows={readout(hover)}
      pixel={pointed}
      frame={view.size}
    />{/if}
  <div class="buttons">
    <button aria-label="Zoom in" onclick={() => zoom(ZOOM_STEP)}>+</button>
    <button aria-label="Zoom out" onclick={() => zoom(1 / ZOOM_STEP)}>−</button>
    <button title="Show the whole network" onclick={fit}>Fit</button>
  </div>
</div>

<style>
  .map {
    position: relative;
    height: 100%;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: 4px;
    background: var(--surface);
  }
  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
    touch-action: none;
  }
  .buttons {
    position: absolute;
    top: 6px;
    right: 6px;
    display: grid;
    gap: 3px;
  }
  button {
    padding: 0 5px;
  }
</style>
