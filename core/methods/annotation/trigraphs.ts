/** Praat's backslash codes, with which labels were typed before Unicode and still are: `\sw` is ə. */

/** Each entry is the two characters after the backslash, and then what they stand for. Letters and phonetic signs only. */
const TABLE = `
'1ˈ '2ˌ '^\u0301 +v\u031f --– ->→ -^\u0304 -v\u0320 .c· .fˑ 0^\u030a 0v\u0325 3v\u0339 9-ʢ 9eʕ :^\u0308 :fː :v\u0324
<-← <=⇐ =>⇒ ?-ʡ ?gʔ A"Ä A'Á A;Ą A^Â A\`À AeÆ AoÅ A~Ã C'Ć C,Ç C<Č D-Đ D<Ď Dv\u033b E"Ë E'É E;Ę E<Ě E^Ê E\`È G<Ǧ G^ʛ
I"Ï I'Í I^Î I\`Ì L/Ł N'Ń N<Ň N^\u0306 Nv\u032a N~Ñ O"Ö O'Ó O.ʘ O/Ø O:Ő O^Ô O\`Ò Oeɶ O~Õ R<Ř S'Ś S<Š T(\u0318
T)\u0319 T<Ť T^\u031d ThÞ Tv\u031e U"Ü U'Ú U:Ű U^Û U\`Ù UoŮ Uv\u033a Y"Ÿ Y'Ý Z!Ż Z'Ź Z<Ž [f[ ]f] ^9ˁ ^?ˀ ^Gᶭ ^Hʱ ^Mᵚ
^Nᵑ ^Yᶣ ^^\u0302 ^fᶠ ^gˠ ^hʰ ^jʲ ^lˡ ^mᵐ ^nⁿ ^sˢ ^wʷ ^xˣ ^yʸ ^|↑ _u‿ _|↓ \`^\u0300 a"ä a'á a;ą a^â a_ª a\`à abɒ aeæ
alα aoå apʼ asɑ atɐ ayɒ a~ã b^ɓ bcʙ beβ bfβ bs\\ c'ć c,ç c<č ccɕ cfχ ciχ cn\u031a ctɔ cv\u031c d-đ d.ɖ d<ď d^ɗ deδ
dhð e"ë e'é e-ɘ e;ę e<ě e^ê e\`è efɛ epε erɜ etη f.ɽ f2ϕ fdƒ ffɸ fhɾ fiφ g<ǧ g^ɠ gaγ gcɢ gfɣ gsɡ h-ħ h^ɦ hcʜ hjɧ hr˞
hsʊ htɥ i"ï i'í i-ɨ i^î i\`ì icɪ idɿ ioι irʅ j-ɟ j^ʄ jcʝ kaκ kbɞ l-ɬ l.ɭ l/ł laλ lcʟ li\u0361 lzɮ l~ɫ mjɱ mlɰ mtɯ
muμ n'ń n.ɳ n<ň ncɴ ngŋ njɲ nuν nv\u032f n~ñ o"ö o'ó o-ɵ o/ø o2ϖ o:ő o^ô o_º o\`ò oeœ omω onο o~õ piπ psψ r.ɻ r<ř
rcʀ rhɤ riʁ rlɺ roρ rtɹ s'ś s.ʂ s2ς s<š shʃ siσ srɚ ssß swə t.ʈ t2ϑ t<ť tSʧ taτ teθ tfθ thþ tsʦ u"ü u'ú u-ʉ u:ű u^û
u\`ù uoů upυ v^\u030c vsʋ vtʌ wtʍ x^\u033d xiξ y"ÿ y'ý ycʏ ytʎ z!ż z'ź z.ʐ z<ž zcʑ zeζ zhʒ |-ǂ |1ǀ |2ǁ |f| |v\u0329
||¶ ~<\u0334 ~^\u0303 ~v\u0330`

const CHARACTERS = new Map(TABLE.match(/\S+/g)?.map((entry) => [entry.slice(0, 2), entry.slice(2)]))

/** `\% ` keeps a sign from starting a text style. At the end of a label its space is often lost. */
const TRIGRAPH = /\\(?:([%#^_$!*+-])(?: |$)|(\S\S))/g

/** The text as Praat draws it. Whatever is no trigraph stays. */
export function withoutTrigraphs(text: string): string {
  if (!text.includes('\\')) return text
  return text.replace(TRIGRAPH, (whole, sign?: string, code?: string) => sign ?? CHARACTERS.get(code ?? '') ?? whole)
}
