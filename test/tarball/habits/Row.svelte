<script>
  import { brush, squircle } from 'squircle-brush/svelte';
  import { onMount } from 'svelte';

  let first = $state(true);
  const shared = $state({ radius: 8 });
  onMount(() => void (window.changeSvelte = () => ([first, shared.radius] = [false, 36])));
  const hear = (event) => window.heard.push(`svelte ${event.type}`);
</script>

<squircle-box radius="40" smoothing="1" preserve-smoothing={first}></squircle-box>
<squircle-box style:--squircle-radius={first ? 4 : 30}></squircle-box>
<squircle-box radius={first ? 30 : undefined}></squircle-box>
<squircle-box data-radius={first ? 30 : undefined}></squircle-box>
<div data-squircle data-squircle-radius={first ? 8 : 30}></div>
<div use:squircle={first && { radius: 30 }}></div>
<button use:squircle={shared} class:changed={!first} aria-label="Save"></button>
<div use:brush={!first && { color: 'red' }}></div>
<div {@attach first && squircle}></div>
<brush-border color={first ? 'lime' : 'red'} draw={first ? undefined : 'load'} duration="1" ondrawn={hear}></brush-border>
{#if first}<p use:squircle={shared} hidden></p>{/if}
<squircle-popover trigger="manual" style="opacity: 0" open={!first} ontoggle={hear}></squircle-popover>
