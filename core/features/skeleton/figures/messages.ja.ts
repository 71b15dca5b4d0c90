export default {
  '{count} fitted peak | {count} fitted peaks': '当てはめた山{count}個',
  '{shown} of {count} fitted peaks': '当てはめた山{count}個のうち{shown}個',
  'Predicted against fitted parameters': 'パラメーターの予測値と推定値',
  '{size}. Dashed: equality. Points beyond an axis lie on the frame.':
    '{size}。破線：両者が等しい位置。軸の範囲外の点は枠上にあります。',
  'Distributions of the parameters': 'パラメーターの分布',
  'Boxes: median and quartiles. Whiskers: 5th and 95th percentiles.':
    '箱：中央値と四分位点。ひげ：5・95パーセンタイル。',
  'Mean mountains': '平均の山形',
  'RONDO scale (λ)': 'RONDO尺度（λ）',
  'Time from the peak (s)': '山からの時間（秒）',
  'The {shown} largest of {n} groups.': '{n}グループのうち大きい順に{shown}グループ。',
  'Rise time (s)': '上昇時間（秒）',
  'Rise amplitude (λ)': '上昇振幅（λ）',
  'Fall time (s)': '下降時間（秒）',
  'Fall amplitude (λ)': '下降振幅（λ）',
  'Rise amplitude (st)': '上昇振幅（半音）',
  'Fall amplitude (st)': '下降振幅（半音）',
  Fitted: '推定値',
  Predicted: '予測値',
  All: '全体',
  '(no label)': '（ラベルなし）',
}
