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
  const view = frame.value?.contentWindow as typeof window | undefined;
  const page = view?.document.documentElement;
  if (!page) return;
  // Only the frame's own observers hear of its layout. A new height at once would resize it within the same delivery.
  observer = new view.ResizeObserver(() =>
    requestAnimationFrame(() => (height.value = `${page.offsetHeight}px`)),
  );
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
