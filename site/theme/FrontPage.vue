<!-- The hero, and under it docs/index.md. -->
<script setup lang="ts">
import { withBase } from 'vitepress';
import { onMounted, useTemplateRef } from 'vue';
import { loadFor } from './library.js';

const STAR = '50% 0, 65% 31%, 100% 37%, 75% 63%, 81% 100%, 50% 82%, 19% 100%, 25% 63%, 0 37%, 35% 31%';

const hero = useTemplateRef('hero');

onMounted(() => loadFor(hero.value!.innerHTML));
</script>

<template>
  <main class="front-page">
    <div ref="hero" class="hero">
      <div>
        <h1>
          Smooth corners,<br />
          <brush-border brush="ink" sides="bottom" seed="4" draw="load"><em>drawn</em></brush-border> edges.
        </h1>
        <p>
          Web components for iOS-style squircles, and for frames, marks, arrows and sketches in pencil, ink or
          paint. Style them with ordinary CSS, and get the same picture in Chrome, Firefox and Safari.
        </p>
        <div class="actions">
          <a class="primary" data-squircle :href="withBase('/start.html')">Install</a>
          <a data-squircle :href="withBase('/recipes.html')">See recipes</a>
          <a data-squircle :href="withBase('/playground/')" target="_self">Open the playground</a>
        </div>
      </div>
      <div class="collage" aria-hidden="true">
        <brush-border class="wash" brush="watercolor" radius="26%" seed="3" draw="load" duration="1400" />
        <squircle-box class="ember" radius="27%" smoothing="0.85" />
        <brush-border class="coal" brush="charcoal" radius="27%" seed="5" draw="load" duration="1800" />
        <squircle-box class="night" radius="28%" smoothing="0.8">
          <svg viewBox="0 0 24 24"><path d="M19.5 14.5A8 8 0 1 1 9.5 4.5a7.5 7.5 0 0 0 10 10z" /></svg>
        </squircle-box>
        <brush-border
          class="star"
          brush="ink"
          :points="STAR"
          radius="6"
          seed="2"
          draw="load"
          duration="1100"
        />
        <brush-border class="sweep" brush="bristle" radius="30%" seed="9" draw="load" duration="1600" />
      </div>
    </div>
    <Content class="vp-doc" />
  </main>
</template>
