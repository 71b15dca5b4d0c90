declare module 'jstat' {
  const jStat: {
    beta: { cdf(x: number, alpha: number, beta: number): number; inv(p: number, alpha: number, beta: number): number }
    normal: { cdf(x: number, mean: number, sd: number): number; inv(p: number, mean: number, sd: number): number }
    studentt: { inv(p: number, freedom: number): number }
  }
  export default jStat
}
