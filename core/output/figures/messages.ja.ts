export default {
  'Time (% of the unit)': '時間（単位内の%）',
  '± 1 SD': '±1標準偏差',
  Mean: '平均',
  'F0 (Hz, logarithmic)': 'F0（Hz、対数）',
}
