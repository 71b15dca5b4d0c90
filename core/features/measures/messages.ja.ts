export default {
  '--mapped-to goes with --classes': '--mapped-toは--classesと一緒に指定してください',
  '{recording} has no tier "{tier}".': '{recording}に層「{tier}」はありません。',
  'A figure shows at most {n} s. Choose a shorter stretch.':
    '図にできるのは{n}秒までです。もっと短い範囲を選んでください。',
  'Drawing the figure': '図を作成中',
}
