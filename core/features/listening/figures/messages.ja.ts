export default {
  'Shift in time (ms)': '時間のずれ（ms）',
  'Change of height (semitones)': '高さの変化（半音）',
  semitones: '半音',
  'Length (times the original)': '長さ（元の倍率）',
  'Share of the second contour': '2つ目の曲線の割合',
  'no preference: {n}': 'どちらともいえない：{n}',
  '{count} answer | {count} answers': '回答{count}件',
  '{count} listener | {count} listeners': '聴取者{count}人',
  'Student’s t': 'Studentのt分布',
  'Mean rating': '平均評定値',
  'Share of the stated preferences (%)': '選好の割合（%）',
  '{answers} from {listeners}. Whiskers: 95 % interval ({method}), taking the answers as independent.':
    '{listeners}、{answers}。ひげ：回答を独立とみなした95%信頼区間（{method}）。',
  'Answers of “{answer}” (%)': '「{answer}」の回答（%）',
  'Share of the answers (%)': '回答の割合（%）',
  'Share of the sets that differ (%)': '違いのある組に占める割合（%）',
  '{answers} from {listeners}': '{listeners}、{answers}',
  '{column}, midway between the two': '{column}（2音の中点）',
  '{counts}. Curve: logistic, fitted to all answers; without a fit, lines join the points.':
    '{counts}。曲線：全回答へのロジスティック曲線。当てはめられない場合は点を直線で結びます。',
  '{counts}. d′ by the differencing model. Whiskers: 95 % interval over listeners.':
    '{counts}。d′は差分モデルによります。ひげ：聴取者間の95%信頼区間。',
}
