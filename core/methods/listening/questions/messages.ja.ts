/** Apart from the rest, since these go into every exported page. */
export default {
  'very different': 'まったく違う',
  similar: '似ている',
  'no difference': '違いがない',
  'Which sounds more natural?': 'どちらがより自然に聞こえますか？',
  'Which is more like X?': 'どちらがよりXに似ていますか？',
  'How alike are the two in tone and intonation?': '2つの音声の声調とイントネーションはどのくらい似ていますか？',
  'Do the three differ in naturalness? If so, which is the best or the worst?':
    '3つの自然さに違いはありますか？ある場合、最も良いもの、または最も悪いものはどれですか？',
  'Which did you hear?': 'どれに聞こえましたか？',
  'Are the two the same or different?': '2つの音は同じですか、違いますか？',
}
