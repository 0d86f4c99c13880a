<script setup>
import { vBrush, vSquircle } from 'squircle-brush/vue';
import { onMounted, reactive, ref } from 'vue';

const first = ref(true);
const mounted = ref(false);
onMounted(() => (mounted.value = true));
const shared = reactive({ radius: 8 });
onMounted(() => (window.changeVue = () => ([first.value, shared.radius] = [false, 36])));
const hear = (event) => window.heard.push(`vue ${event.type}`);
</script>

<template>
  <squircle-box radius="40" smoothing="1" :preserve-smoothing="first" />
  <squircle-box :style="{ '--squircle-radius': first ? 4 : 30 }" />
  <!-- The key makes it anew in the browser, where Vue sets no attribute. -->
  <squircle-box :key="mounted" :radius="first ? 30 : undefined" />
  <squircle-box :data-radius="first ? 30 : undefined" />
  <div data-squircle :data-squircle-radius="first ? 8 : 30" />
  <div v-squircle="first && { radius: 30 }" />
  <button v-squircle="shared" :class="{ changed: !first }" />
  <div v-brush="!first && { color: 'red' }" />
  <div v-squircle="first && {}" />
  <brush-border
    :color="first ? 'lime' : 'red'"
    :draw="first ? undefined : 'load'"
    duration="1"
    @drawn="hear"
  />
  <p v-if="first" v-squircle="shared" hidden />
  <squircle-popover trigger="manual" style="opacity: 0" :open="!first" @toggle="hear" />
</template>
