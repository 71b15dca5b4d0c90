export default {
  'only one is heard on speech that it was not trained on': '学習に使っていない音声で聞かれるのが一方だけです',
  'they were trained on different speech': '学習に使った音声が異なります',
  '{path} and {n} more: {reason}': '{path}ほか{n}件：{reason}',
}
