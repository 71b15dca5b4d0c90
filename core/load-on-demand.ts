import { createRequire } from 'node:module'

/** Loads a package at its first use, where `await import()` is not possible, so that commands start without it. */
export const loadOnDemand = createRequire(import.meta.url)
