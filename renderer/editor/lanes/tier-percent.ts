/** The limits of the setting for how much of the lanes' height the tiers may take. */
export const TIER_PERCENT = { min: 10, max: 80 }
