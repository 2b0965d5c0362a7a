<script setup lang="ts">
import type { Point } from '@polystrata/stratified';
import { ref, watch } from 'vue';
import { complexText, grouped } from './wording.ts';

export interface Row {
  readonly point: Point;
  readonly accuracy: number;
  /** One for each of the table's `columns`. */
  readonly cells: readonly (string | number)[];
}

const PAGE = 25;
const props = defineProps<{
  name: string;
  variables: readonly string[];
  columns: readonly string[];
  rows: readonly Row[];
}>();
const page = ref(0);
watch(
  () => props.rows,
  () => (page.value = 0),
);
</script>

<template>
  <div class="scroll" role="group" :aria-label="name" tabindex="0">
    <table :aria-label="name">
      <thead>
        <tr>
          <th scope="col">#</th>
          <th v-for="variable in variables" :key="variable" scope="col" class="number">{{ variable }}</th>
          <th v-for="column in columns" :key="column" scope="col">{{ column }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(row, k) in rows.slice(page * PAGE, (page + 1) * PAGE)" :key="k">
          <td class="hint">{{ page * PAGE + k + 1 }}</td>
          <td v-for="(value, j) in row.point" :key="j" class="number">
            {{ complexText(value, row.accuracy) }}
          </td>
          <td v-for="(cell, j) in row.cells" :key="j">{{ cell }}</td>
        </tr>
      </tbody>
    </table>
  </div>
  <div v-if="rows.length > PAGE" class="row">
    <button :disabled="page === 0" @click="page--">Previous</button>
    <button :disabled="(page + 1) * PAGE >= rows.length" @click="page++">Next</button>
    <span class="hint">
      {{ grouped(page * PAGE + 1) }} to {{ grouped(Math.min(rows.length, (page + 1) * PAGE)) }} of
      {{ grouped(rows.length) }}
    </span>
  </div>
</template>
