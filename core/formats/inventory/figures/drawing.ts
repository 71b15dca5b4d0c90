/** Released under this path, which programs may still import. */
export * from '../../figures/drawing.ts'
