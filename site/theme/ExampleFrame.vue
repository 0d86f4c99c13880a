<!-- An example, running in a frame that is as tall as its page. -->
<script setup lang="ts">
import { withBase } from 'vitepress';
import { onMounted, onUnmounted, ref, useTemplateRef } from 'vue';

defineProps<{ path: string; title: string }>();

const frame = useTemplateRef('frame');
const height = ref<string>();
let observer: ResizeObserver | undefined;

function followHeight(): void {
  observer?.disconnect();
  const page = frame.value?.contentDocument?.documentElement;
  if (!page) return;
  // A new height at once would resize the page again within the same delivery.
  observer = new ResizeObserver(() => requestAnimationFrame(() => (height.value = `${page.offsetHeight}px`)));
  observer.observe(page);
}

// The frame may have loaded before the page was hydrated.
onMounted(followHeight);
onUnmounted(() => observer?.disconnect());
</script>

<template>
  <div class="frame">
    <iframe
      ref="frame"
      :src="withBase(`/examples/${path}`)"
      :title="`Example: ${title}`"
      :style="{ height }"
      loading="lazy"
      @load="followHeight"
    />
    <button type="button" @click="frame?.contentWindow?.location.reload()">Run again</button>
  </div>
</template>
