<template>
  <div class="layout">
    <div class="controls"><slot name="controls" /></div>
    <div class="row heading"><slot name="heading" /></div>
    <div class="row results"><slot /></div>
  </div>
</template>

<style scoped>
/* The top left corner is left to the drawer's tabs, and the top right to its close button. */
.layout {
  display: grid;
  grid-template: '. heading' 36px 'controls results' minmax(0, 1fr) / 440px minmax(0, 1fr);
  height: 100%;
}

.controls {
  grid-area: controls;
  padding: 2px 12px 8px;
  overflow-y: auto;
}

.heading {
  grid-area: heading;
  padding: 0 42px 0 12px;
  border-left: 1px solid var(--line);
}

.results {
  grid-area: results;
  align-items: stretch;
  padding-left: 6px;
  border-left: 1px solid var(--line);
}
</style>
