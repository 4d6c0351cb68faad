<script lang="ts">
  import { modesTable } from '@shared/resonance/tables';
  import type { Resonance } from '@shared/resonance/types';
  import type { Units } from '@shared/units/quantities';

  interface Props {
    resonance: Resonance;
    units: Units;
    selected: number;
    onselect: (index: number) => void;
  }

  let { resonance, units, selected, onselect }: Props = $props();

  const { columns, rows } = $derived(modesTable(resonance, units));
</script>

<div>
  <table aria-label="Modes">
    <thead>
      <tr>
        {#each columns as column (column.heading)}<th class:text={column.text}>{column.heading}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as [name, ...cells], index (index)}
        <tr
          class:selected={index === selected}
          class:grows={resonance.modes[index]!.grows}
          onclick={() => onselect(index)}
        >
          <td class="text">
            <label>
              <input type="radio" name="mode" aria-label="Mode {name}" checked={index === selected} />{name}
            </label>
          </td>
          {#each cells as cell, column (column)}<td class:text={columns[column + 1]!.text}>{cell}</td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  div {
    max-height: 135px;
    overflow: auto;
    border-bottom: 1px solid var(--line);
  }
  th {
    position: sticky;
    top: 0;
    background: var(--surface);
  }
  td {
    padding-block: 1px;
    cursor: pointer;
  }
  label {
    white-space: nowrap;
  }
  input {
    margin: 0 6px 0 0;
    vertical-align: -2px;
  }
  .selected {
    background: var(--accent-soft);
  }
  .grows {
    color: var(--danger);
    font-weight: 600;
  }
</style>
