export default {
  'very different': 'まったく違う',
  similar: '似ている',
  'no difference': '違いがない',
  'Which sounds more natural?': 'どちらがより自然に聞こえますか？',
  'Which is more like X?': 'どちらがよりXに似ていますか？',
  'How alike are the two in tone and intonation?': '2つの音声の声調とイントネーションはどのくらい似ていますか？',
  '{path} and {n} more: {reason}': '{path}ほか{n}件：{reason}',
}
