<!-- An example that runs in the page itself, once the reader comes near it. -->
<script setup lang="ts">
import { onMounted, onUnmounted, ref, useTemplateRef } from 'vue';
import { loadFor } from './library.js';

const { code } = defineProps<{ code: string }>();

const result = useTemplateRef('result');
const shown = ref('');
let observer: IntersectionObserver | undefined;

async function showIfNear(entries: IntersectionObserverEntry[]): Promise<void> {
  if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
  observer?.disconnect();
  await loadFor(code);
  shown.value = code;
}

onMounted(() => {
  observer = new IntersectionObserver(showIfNear, { rootMargin: '200px' });
  observer.observe(result.value!);
});
onUnmounted(() => observer?.disconnect());
</script>

<template>
  <div ref="result" class="result" v-html="shown" />
</template>
