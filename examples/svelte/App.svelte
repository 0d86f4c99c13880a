<script lang="ts">
  import 'squircle-brush';
  import { brush, squircle } from 'squircle-brush/svelte';
  import { NOTES } from '../notes.js';

  const notes = $state([...NOTES]);
  let round = $state(false);
  let shown = $state(true);
</script>

<nav>
  <button id="round" use:squircle={{ radius: round ? 24 : 10 }} onclick={() => (round = !round)}>Corners</button>
  <button id="reverse" use:squircle onclick={() => notes.reverse()}>Reverse</button>
  <button id="hide" use:squircle onclick={() => (shown = !shown)}>{shown ? 'Hide' : 'Show'}</button>
</nav>
<squircle-popover for="hide" placement="right" arrow>Your notes are kept</squircle-popover>
{#if shown}
  <section>
    <div class="notes">
      {#each notes as { id, text, color } (id)}
        <squircle-box class="note" radius={round ? 56 : 16} smoothing="0.8" border-width={2} style:background={color}>
          <brush-border brush="ink" seed={id}>{text}</brush-border>
        </squircle-box>
      {/each}
    </div>
    <p class="count" use:brush={{ brush: 'marker', color: 'crimson' }}>{notes.length} notes</p>
  </section>
{/if}
