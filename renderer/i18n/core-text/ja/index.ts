import type { Catalogue } from '../template.ts'

export const JAPANESE: Catalogue = {}
