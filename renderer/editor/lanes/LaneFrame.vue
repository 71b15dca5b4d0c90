<template>
  <div class="lane">
    <div class="gutter"><slot name="left" /></div>
    <div class="plot"><slot /></div>
    <div class="gutter"><slot name="right" /></div>
  </div>
</template>

<style scoped>
.lane {
  display: grid;
  flex: none;
  grid-template: minmax(0, 1fr) / var(--left-gutter) minmax(0, 1fr) var(--right-gutter);
  border-bottom: 1px solid var(--line);
}

.gutter {
  position: relative;
  display: flex;
  align-items: center;
  min-width: 0;
  font-size: 11px;
}

.plot {
  position: relative;
  overflow: hidden;
  background: var(--surface);
  touch-action: pan-y;
}
</style>
