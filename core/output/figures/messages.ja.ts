export default {
  'Time (% of the unit)': '時間（単位内の%）',
  '± 1 SD': '±1標準偏差',
  'st re 100 Hz': '半音、100 Hz基準',
  'st re speaker’s mean': '半音、話者の平均基準',
  'speaker z-score': '話者内z得点',
  'Normalised time (%)': '正規化時間（%）',
  'Time from the point (ms)': '点からの時間（ms）',
  Mean: '平均',
  'F0 (Hz, logarithmic)': 'F0（Hz、対数）',
  'Means of the speakers’ means, with 95 % t intervals across speakers where there are three or more.':
    '話者ごとの平均の平均。話者が3人以上なら、話者間の95 % t区間を示します。',
  'Means of the speakers’ means. Two speakers are too few for a band.':
    '話者ごとの平均の平均。話者が2人では少なすぎるため、区間は示しません。',
  'Means of the speakers’ means, with 95 % t intervals across speakers. A lone speaker has no interval.':
    '話者ごとの平均の平均と、話者間の95% t区間。話者が1人の群には区間がありません。',
  'Means with 95 % t intervals across tokens, which hold for that speaker only.':
    '平均と、トークン間の95% t区間。その話者についてだけ成り立ちます。',
}
