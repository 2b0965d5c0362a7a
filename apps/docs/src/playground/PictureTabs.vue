<script setup lang="ts">
import { computed, ref } from 'vue';
import { download } from './download.ts';
import type { Pictures } from './messages.ts';

type Kind = keyof Pictures;
const TITLES: Record<Kind, [tab: string, description: string]> = {
  curves: ['Curves', 'The real curves with their sample points'],
  paths: ['Paths', 'The paths moving through the ranks'],
  roots: ['Roots', 'The roots in the complex plane'],
  polygon: ['Polygon', 'The lifted Newton polygon'],
};

const props = defineProps<{
  pictures: Pictures | undefined;
  variables: readonly string[];
  waiting: boolean;
}>();
const chosenKind = ref<Kind | null>(null);
const chosenVariable = ref(0);

const kinds = computed(() => (Object.keys(TITLES) as Kind[]).filter((kind) => props.pictures?.[kind]));
const kind = computed(
  () => kinds.value.find((one) => one === chosenKind.value) ?? (props.pictures?.curves ? 'curves' : 'roots'),
);
const variable = computed({
  get: () => (chosenVariable.value < (props.pictures?.roots.length ?? 0) ? chosenVariable.value : 0),
  set: (index) => (chosenVariable.value = index),
});
const svg = computed(() =>
  kind.value === 'roots' ? props.pictures?.roots[variable.value] : props.pictures?.[kind.value],
);

function moveTab(by: number): void {
  chosenKind.value = kinds.value.at((kinds.value.indexOf(kind.value) + by) % kinds.value.length)!;
  document.getElementById(`picture-${chosenKind.value}`)?.focus();
}
</script>

<template>
  <section class="card" aria-label="Pictures">
    <div v-if="svg" class="row">
      <div
        role="tablist"
        aria-label="Picture"
        @keydown.left.prevent="moveTab(-1)"
        @keydown.right.prevent="moveTab(1)"
      >
        <button
          v-for="one in kinds"
          :id="`picture-${one}`"
          :key="one"
          role="tab"
          aria-controls="picture-panel"
          :aria-selected="one === kind"
          :tabindex="one === kind ? 0 : -1"
          @click="chosenKind = one"
        >
          {{ TITLES[one][0] }}
        </button>
      </div>
      <button aria-label="Save the picture as SVG" @click="download(`${kind}.svg`, 'image/svg+xml', svg)">
        SVG
      </button>
    </div>
    <div v-if="svg" id="picture-panel" class="frame" role="tabpanel" :aria-labelledby="`picture-${kind}`">
      <img :src="`data:image/svg+xml,${encodeURIComponent(svg)}`" :alt="TITLES[kind][1]" />
      <select v-if="kind === 'roots' && variables.length > 1" v-model="variable" aria-label="Unknown to plot">
        <option v-for="(_, k) in pictures?.roots" :key="k" :value="k">{{ variables[k] }}</option>
      </select>
    </div>
    <div v-else class="frame hint">{{ waiting ? 'Working…' : 'Pictures of the answer appear here.' }}</div>
  </section>
</template>

<style scoped>
[role='tablist'] {
  display: flex;
  flex: 1;
  min-height: 38px;
}

.playground .card .row {
  flex-wrap: nowrap;
  gap: 0;
}

.playground [role='tab'] {
  border-color: transparent;
  padding-inline: clamp(6px, 2vw - 10px, 14px);
  background: none;
  color: var(--vp-c-text-2);
}

.playground [role='tab'][aria-selected='true'] {
  background: var(--vp-c-brand-soft);
  color: var(--vp-c-brand-1);
}

.frame {
  position: relative;
  display: grid;
  flex: 1;
  place-items: center;
  width: 100%;
  aspect-ratio: 1;
  border-radius: 8px;
  background: var(--vp-c-bg);
}

.frame img {
  width: 100%;
}

.playground .frame select {
  position: absolute;
  top: 6px;
  right: 8px;
  max-width: 28%;
  min-height: 30px;
}
</style>
