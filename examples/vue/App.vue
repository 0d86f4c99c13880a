<script setup lang="ts">
import 'squircle-brush';
import { vBrush, vSquircle } from 'squircle-brush/vue';
import { ref } from 'vue';
import { NOTES } from '../notes.js';

const notes = ref([...NOTES]);
const round = ref(false);
const shown = ref(true);
</script>

<template>
  <nav>
    <button id="round" v-squircle="{ radius: round ? 24 : 10 }" @click="round = !round">Corners</button>
    <button id="reverse" v-squircle @click="notes.reverse()">Reverse</button>
    <button id="hide" v-squircle @click="shown = !shown">{{ shown ? 'Hide' : 'Show' }}</button>
  </nav>
  <squircle-popover for="hide" placement="right" arrow>Your notes are kept</squircle-popover>
  <section v-if="shown">
    <div class="notes">
      <squircle-box
        v-for="{ id, text, color } in notes"
        :key="id"
        class="note"
        :radius="round ? 56 : 16"
        smoothing="0.8"
        :border-width="2"
        :style="{ background: color }"
      >
        <brush-border brush="ink" :seed="id">{{ text }}</brush-border>
      </squircle-box>
    </div>
    <p v-brush="{ brush: 'marker', color: 'crimson' }" class="count">{{ notes.length }} notes</p>
  </section>
</template>
