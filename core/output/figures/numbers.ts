/** To three decimals, as the tables have their measurements. */
export function rounded(value: number): number {
  return Math.round(value * 1000) / 1000
}

/** By number of decimals. Making a format takes far longer than using it. */
const formats: Intl.NumberFormat[] = []

/** For reading: thousands are grouped, and the minus is a true one. */
export function printed(value: number, decimals = 0): string {
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals }
  formats[decimals] ??= new Intl.NumberFormat('en-GB', { ...digits, signDisplay: 'negative' })
  return formats[decimals].format(value).replace('-', '−')
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${printed(count)} ${count === 1 ? one : many}`
}
