import { phrase } from '../../../output/message.ts'

/**
 * Classes that the shipped phone sets do not list, by the set's name. They are kept apart from the sets because a
 * project holds its own copy of each. Members are symbols without their marks, parted by spaces.
 */
export const FINE_CLASSES = new Map<string, Record<string, string>>(
  Object.entries<Record<string, string>>({
    arpabet: {
      [phrase('voiceless')]: 'p t k q ch f th s sh hh h pcl tcl kcl tq',
      [phrase('a plosive')]: 'p b t d k g q pcl bcl tcl dcl kcl gcl tq',
      [phrase('a fricative')]: 'f v th dh s z sh zh hh h hv',
      [phrase('an affricate')]: 'ch jh',
      [phrase('a high vowel')]: 'iy ih ix uw uh ux',
      [phrase('a low vowel')]: 'aa ae ao aw ay',
      [phrase('a front vowel')]: 'iy ih ey eh ae',
      [phrase('a back vowel')]: 'uw uh ow ao aa oy',
      [phrase('a reduced vowel')]: 'ax ax-h axr ix el em en eng',
      [phrase('a diphthong')]: 'aw ay ey ow oy',
    },
    ipa: {
      [phrase('voiceless')]: 'p t ʈ c k q ʡ ʔ ɸ f θ s ʃ ʂ ɕ ç x χ ħ ʜ h ɧ ɬ ʦ ʧ ʨ ts tʃ tɕ ʈʂ tʂ pf',
      [phrase('a plosive')]: 'p b t d ʈ ɖ c ɟ k g ɡ q ɢ ʡ ʔ',
      [phrase('a fricative')]: 'ɸ β f v θ ð s z ʃ ʒ ʂ ʐ ɕ ʑ ç ʝ x ɣ χ ħ ʕ ʜ ʢ h ɦ ɧ ɬ ɮ',
      [phrase('an affricate')]: 'ʦ ʣ ʧ ʤ ʨ ʥ ts dz tʃ dʒ tɕ dʑ ʈʂ tʂ ɖʐ dʐ pf',
      [phrase('a high vowel')]: 'i y ɨ ʉ ɯ u ɪ ʏ ʊ',
      [phrase('a low vowel')]: 'æ ɐ a ɶ ɑ ɒ',
      [phrase('a front vowel')]: 'i y ɪ ʏ e ø ɛ œ æ a ɶ',
      [phrase('a back vowel')]: 'ɯ u ʊ ɤ o ʌ ɔ ɑ ɒ',
      [phrase('a reduced vowel')]: 'ə ɚ ᵻ ᵿ',
    },
    japanese: {
      [phrase('voiceless')]: 'k s t c h F f p kw kj sj cj hj ky sy cy ty hy Fy fy py sh ch ts A I U E O Q cl q',
      [phrase('a plosive')]: 'k g t d b p kw gw kj gj ky gy ty dy by py',
      [phrase('a fricative')]: 's h F f v sj hj sy hy Fy fy sh G Gj Gy',
      [phrase('an affricate')]: 'c z cj zj cy zy ch ts j',
      [phrase('palatalised')]: 'kj gj sj zj cj hj nj ky gy sy zy cy ty dy hy Fy fy by py ny my ry sh ch j',
      [phrase('a high vowel')]: 'i u I U',
      [phrase('a low vowel')]: 'a A',
      [phrase('a front vowel')]: 'i e I E',
      [phrase('a back vowel')]: 'u o U O',
      [phrase('a devoiced vowel')]: 'A I U E O',
    },
    pinyin: {
      [phrase('voiceless')]: 'b p d t g k j q x zh ch sh z c s f h',
      [phrase('aspirated')]: 'p t k q ch c',
      [phrase('a plosive')]: 'b p d t g k',
      [phrase('a fricative')]: 'x sh s f h',
      [phrase('an affricate')]: 'j q zh ch z c',
      [phrase('a high vowel')]: 'i ii iii ix iy iz u v ü in ing vn ün',
      [phrase('a low vowel')]: 'a ai an ang ao ia iang iao ua uai uan uang',
      [phrase('a final with a nasal')]: 'an ang en eng ian iang in ing iong ong uan uang uen ueng un van vn üan ün',
    },
    russian: {
      [phrase('voiceless')]: 'p pp t tt k kk c ch f ff s ss sh sch h hh',
      [phrase('a plosive')]: 'p pp b bb t tt d dd k kk g gg',
      [phrase('a fricative')]: 'f ff v vv s ss z zz sh sch zh h hh',
      [phrase('an affricate')]: 'c ch',
      [phrase('palatalised')]: 'pp bb tt dd kk gg ch ff vv ss zz sch hh mm nn ll rr j',
      [phrase('a stressed vowel')]: 'aa ee ii oo uu yy',
      [phrase('a reduced vowel')]: 'ae ay ur',
      [phrase('a high vowel')]: 'i ii y yy u uu ur',
      [phrase('a low vowel')]: 'a aa',
      [phrase('a front vowel')]: 'i ii e ee ae',
      [phrase('a back vowel')]: 'o oo u uu ur',
    },
    'x-sampa': {
      [phrase('voiceless')]: 'p t c k q ? p\\ f T s S s\\ C x X X\\ h K ts tS pf',
      [phrase('a plosive')]: 'p b t d c J\\ k g q G\\ ?',
      [phrase('a fricative')]: 'p\\ B f v T D s z S Z s\\ z\\ C j\\ x G X X\\ h h\\ K K\\',
      [phrase('an affricate')]: 'ts dz tS dZ pf',
      [phrase('a high vowel')]: 'i y 1 } M u I Y U',
      [phrase('a low vowel')]: '{ 6 a & A Q',
      [phrase('a front vowel')]: 'i y I Y e 2 E 9 { a &',
      [phrase('a back vowel')]: 'M u U 7 o V O A Q',
      [phrase('a reduced vowel')]: '@',
    },
  }),
)
FINE_CLASSES.set('japanese-ipa', FINE_CLASSES.get('ipa') ?? {})
