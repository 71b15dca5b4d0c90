export default {
  'no preference: {n}': 'どちらともいえない：{n}',
  '{count} answer | {count} answers': '回答{count}件',
  '{count} listener | {count} listeners': '聴取者{count}人',
  'Student’s t': 'Studentのt分布',
  'Mean rating': '平均評定値',
  'Share of the stated preferences (%)': '選好の割合（%）',
  '{answers} from {listeners}. Whiskers: 95 % interval ({method}), taking the answers as independent.':
    '{listeners}、{answers}。ひげ：回答を独立とみなした95%信頼区間（{method}）。',
}
