/** To three decimals, as the tables have their measurements. */
export function rounded(value: number): number {
  return Math.round(value * 1000) / 1000
}

/** For reading: thousands are grouped, and the minus is a true one. */
export function printed(value: number, decimals = 0): string {
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals }
  return value.toLocaleString('en-GB', { ...digits, signDisplay: 'negative' }).replace('-', '−')
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${printed(count)} ${count === 1 ? one : many}`
}
