<script setup lang="ts">
const { counts } = defineProps<{ rows: string[]; columns: string[]; counts: number[][] }>()

/** A cell is shaded by its share of its row. */
function shade(row: number, count: number): Record<string, string> {
  const share = count / (counts[row].reduce((sum, it) => sum + it, 0) || 1)
  return { background: `color-mix(in srgb, var(--accent) ${Math.round(40 * share)}%, transparent)` }
}
</script>

<template>
  <div class="scroller small" tabindex="0">
    <table>
      <thead>
        <tr>
          <td />
          <th v-for="(name, column) in columns" :key="column" scope="col">{{ name }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(name, row) in rows" :key="row">
          <th scope="row">{{ name }}</th>
          <td v-for="(count, column) in counts[row]" :key="column" :style="shade(row, count)">{{ count || '·' }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.scroller {
  overflow: auto;
}

table {
  border-collapse: collapse;
}

th,
td {
  padding: 1px 6px;
  text-align: right;
  white-space: nowrap;
}

thead th,
tbody th {
  position: sticky;
  top: 0;
  left: 0;
  background: var(--surface);
}
</style>
