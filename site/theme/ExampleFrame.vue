<!-- An example, running in a frame that is as tall as its page. -->
<script setup lang="ts">
import { withBase } from 'vitepress';
import { onMounted, onUnmounted, ref, useTemplateRef } from 'vue';

defineProps<{ path: string; title: string }>();

const frame = useTemplateRef('frame');
const isMounted = ref(false);
const height = ref<string>();
let observer: MutationObserver | undefined;

function fit(): void {
  const page = frame.value?.contentDocument?.documentElement;
  if (page?.offsetHeight) height.value = `${page.offsetHeight}px`;
}

// A ResizeObserver that resizes its own frame makes Chromium report a loop.
function followHeight(): void {
  const view = frame.value?.contentWindow;
  if (!view) return;
  observer ??= new MutationObserver(fit);
  observer.disconnect();
  observer.observe(view.document, { subtree: true, childList: true, attributes: true });
  view.addEventListener('resize', fit);
  fit();
}

// A frame that came with the page would start to load again as it was hydrated.
onMounted(() => (isMounted.value = true));
onUnmounted(() => observer?.disconnect());
</script>

<template>
  <div class="frame">
    <iframe
      v-if="isMounted"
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
