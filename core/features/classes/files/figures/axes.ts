/** Released under this path, which programs may still import. */
export * from '../../../../output/figures/axes.ts'
