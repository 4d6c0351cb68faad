<script lang="ts">
  import { routeLength, type Route } from '@shared/project/routes';
  import { counted } from '@shared/units/numbers';
  import type { Units } from '@shared/units/quantities';
  import Select from '../ui/Select.svelte';

  interface Props {
    route: Route;
    /** Those to offer, each with why it is, where that needs saying. */
    offered: Map<Route, string | undefined>;
    units: Units;
    onchange: (route: Route) => void;
    onmap: () => void;
  }

  let { route, offered, units, onchange, onmap }: Props = $props();

  const routes = $derived([...offered.keys()]);
  const labelOf = (each: Route) => (offered.get(each) ? `${each.label} (${offered.get(each)})` : each.label);
</script>

<section class="stack">
  <h3>Route</h3>
  <Select
    label="Route"
    value={String(routes.indexOf(route))}
    options={Object.fromEntries(routes.map((each, index) => [index, labelOf(each)]))}
    onchange={(index) => onchange(routes[Number(index)]!)}
  />
  <p class="hint">
    {units.format('length', routeLength(route))} in {counted(route.legs.length, 'pipe')}.
    <button class="link" onclick={onmap}>Show on the map</button>
  </p>
</section>
