# Romanian, apart from its speech. docs/languages.md describes the keys.
# Written by a language model, and not yet checked by a native speaker.
version: 1

# The short i at the end of a word is j, since each palatalised consonant would be too rare to train.
phones: a e i o u ə ɨ e̯ o̯ j w p b t d k ɡ ts tʃ dʒ f v s z ʃ ʒ h m n l r

spelling:
  alphabet: aăâbcdefghiîjklmnopqrsștțuvwxyz şţãǎ
  foreign: w q y k sh th ph ee$ oo ll ss tt nn ff ohn cha cho chr ^james ^jane
  # A capital I, E or O is a syllable of its own.
  marked:
    - ^rEal ^rEac ^crEa ^tEat ^idEal ^ocEan ^cOa ^crOat ^prOa ^rEad ^rEam ^rEan ^rEap ^nEad ^nEaș ^nEat ^nEaj
    - ^reI ^neI ^coI ^proI ^ucraI aIc$ oIc$ eIc$ Ism Ist$ Istă$ Iști$ uIt uInț oInț uIre uIn$ uIț uId ruIn ăIt oIt âIt
    - ^zI$ ^zIu ^fIe ^fIi ^vIe$ ^vIi ^scrIe ^prIe ^clIe ^dIe ^pacIe ^socI ^specIa ^oficIa cIan cIal cIen cIaț gIan gIen
  classes:
    vowel: a e i o u ə ɨ I E O
    consonant: p b t d k g ts tʃ dʒ f v s z ʃ ʒ h m n l r
  rules:
    # The cedilla and the tilde are old stand-ins for the comma and the breve.
    - {ă: ə, ã: ə, ǎ: ə, â: ɨ, î: ɨ, ș: ʃ, ş: ʃ, ț: ts, ţ: ts, j: ʒ, qu: k v, q: k, w: v, y: i}
    - usually x > g z / ^ e _ <vowel>
    - x > k s

    # c and g are soft before e and i, and an h keeps them hard. Before another vowel, that e or i only shows which they are.
    - (c|g) > (tʃ|dʒ) / _ (e|i|E|I)
    - c > k
    - i > j / (k|g) h _ (a|o|u)
    - h > 0 / (k|g) _ (e|i|j|E|I)
    - i > 0 / (tʃ|dʒ) _ (o|u) !$
    - i > 0 / (tʃ|dʒ) _ a !$

    # Rising diphthongs.
    - e > e̯ / !^ _ a
    - e > e̯ / (tʃ|dʒ) _ o
    - e > e̯ / _ o a
    - o > w / ^ _ a
    - o > o̯ / _ a
    - i > j / (^|a|e|o|u|ə|ɨ) _ (a|e|o|u|ə|o̯)
    # After a consonant, i is a glide in old words such as piatră, viață and fier, and mostly a syllable in newer ones.
    - i > j / ^ (p|v|b) _ a (t|ts)
    - i > j / ^ p _ e !$
    - i > j / ^ (f|m|v) _ e (r|l|z|s|ts)
    - i > j / b _ e (k|t)
    - u > w / (a|e|o|ə|i|I) _ (a|ə)

    # Falling diphthongs.
    - i > j / (a|e) _ $
    - i > j / ɨ _ (n|$)
    - usually i > j / (a|e|o|u|ə|ɨ) _
    - usually i > j / (i|I) _ $
    - u > w / (a|e|o|ə|ɨ|i|I) _ $
    - sometimes u > w / (a|e) _ <consonant>

    # A final i is short, unless it is the only vowel or follows a consonant with l or r. Stress keeps it whole in some verbs.
    - i > I / <consonant> (l|r) _ $
    - usually i > j / <vowel> (<consonant>|j|w)* <consonant> _ $

    - {I: i, E: e, O: o}
    - sometimes i > j / <consonant> _ (a|e) !$
    - n > m / _ (p|b)

words:
  # An old e starts with a glide.
  e: [j e, e]
  eu: j e w
  el: j e l
  ea: j a
  ei: j e j
  ele: j e l e
  este: j e s t e
  ești: j e ʃ t j
  eşti: j e ʃ t j
  era: j e r a
  eram: j e r a m
  erai: j e r a j
  erau: j e r a w
  cincizeci: [tʃ i n z e tʃ j, tʃ i n tʃ z e tʃ j]
  cincisprezece: [tʃ i n s p r e z e tʃ e, tʃ i n tʃ s p r e z e tʃ e]
  optsprezece: [o p t s p r e z e tʃ e, o p s p r e z e tʃ e, o p t i s p r e z e tʃ e]
  optzeci: [o p t z e tʃ j, o b z e tʃ j]
  wi: [w a j, v i]
  fi: [f i, f a j]
  bluetooth: b l u t u t
  usb: u e s b e

look-alikes: {ş: ș, ţ: ț, ã: ă, ǎ: ă}

vowels: aăâeiîouyãǎ

letters: {
  a: a, b: b e, c: tʃ e, d: d e, e: e, f: e f, g: dʒ e, h: h a ʃ, i: i, j: ʒ e, k: k a, l: e l, m: e m, n: e n, o: o, p: p e,
  q: k j u, r: e r, s: e s, t: t e, u: u, v: v e, w: d u b l u v e, x: i k s, y: i ɡ r e k, z: z e t,
  }

substitutes: {ɲ: n j, ŋ: n, x: h, ɛ: e, ɔ: o}

symbols: {"%": la sută, "&": și, "+": plus, "=": egal, "@": arond, ".": [punct, ""], "°": grade, "€": euro, "$": dolari}

hesitations: [ă, ăm, îm]
articles: [un, o]
conjunctions: [și, apoi, și apoi]
retractions: [nu]
negations: [nu]

dialogue:
  yes: [da, sigur, confirm, confirmă]
  no: ["nu [mulțumesc]"]
  cancel: [anulează, renunță]
  choices:
    - "([numărul] unu|primul|prima)"
    - "([numărul] doi|al doilea|a doua)"
    - "([numărul] trei|al treilea|a treia)"
    - "([numărul] patru|al patrulea|a patra)"
    - "([numărul] cinci|al cincilea|a cincea)"
    - "([numărul] șase|al șaselea|a șasea)"
  which: Care dintre ele?
  cancelled: Anulat.
  timed_out: Niciun răspuns. Anulat.
  too_many: Sunt prea multe potriviri. Spuneți mai exact.
  nothing_to_repeat: Nu este nimic de repetat.
  from_to: "Trebuie să fie între {from} și {to}."
  in_steps: "În pași de {step}."
  one_of: "Trebuie să fie unul dintre: {values}."
  failed: Nu a reușit.
  no_answer: Dispozitivul nu a răspuns.
  call_failed: Apelul nu a reușit.

numbers:
  digits: [zero, unu, doi, trei, patru, cinci, șase, șapte, opt, nouă]
  negative: minus {number}
  positive: plus {number}
  decimal: ["{whole} virgulă {digits}", "{whole} virgulă {fraction}"]
  fractions:
    0.5: ["{whole} și jumătate", jumătate]
  group-mark: "."

  # The keys of a phone number. Its groups are the rule set "phone".
  phone: {"+": plus, "*": steluță, "#": diez}

  units:
    and: și
    and-a-half: și jumătate
    second: [secunde, de secunde, secundă]
    minute: [minute, de minute, minut]
    hour: [ore, de ore, oră]
    day: [zile, de zile, zi]
    millimeter: [milimetri, de milimetri, milimetru]
    centimeter: [centimetri, de centimetri, centimetru]
    meter: [metri, de metri, metru]
    gram: [grame, de grame, gram]
    kilogram: [kilograme, de kilograme, kilogram]
    milliliter: [mililitri, de mililitri, mililitru]
    liter: [litri, de litri, litru]
    degree: [grade, de grade, grad]

  rules:
    phone:
      10: "{same:either}"
      1000: []

    # "un" and "o" stand only alone, before a noun.
    cardinal:
      0: zero
      1: [unu, una, un, o]
      2: "{same:either}"

    either:
      0: zero
      1: [unu, una]
      2: [doi, două]
      3: "{same:small}"
      12: [doisprezece, douăsprezece, doișpe, douășpe]
      13: "{same:small}"
      20: ["{count:tens}", "{count:tens} și {rest}", "{count:clipped-tens} {rest}"]
      100: ["{count:hundreds}", "{count:hundreds} {rest}"]
      1000: ["{count:leading}", "{count:leading} {rest}"]
      1000000: []

    masculine:
      0: zero
      1: unu
      2: doi
      3: "{same:small}"
      12: [doisprezece, doișpe]
      13: "{same:small}"
      20: ["{count:tens}", "{count:tens} și {rest}"]
      100: ["{count:hundreds}", "{count:hundreds} {rest}"]
      1000: ["{count:leading}", "{count:leading} {rest}"]
      1000000: []

    feminine:
      0: zero
      1: una
      2: două
      3: "{same:small}"
      12: [douăsprezece, douășpe]
      13: "{same:small}"
      20: ["{count:tens}", "{count:tens} și {rest}"]
      100: ["{count:hundreds}", "{count:hundreds} {rest}"]
      1000: ["{count:leading}", "{count:leading} {rest}"]
      1000000: []

    small:
      3: trei
      4: patru
      5: cinci
      6: șase
      7: șapte
      8: opt
      9: nouă
      10: zece
      11: [unsprezece, unșpe]
      13: [treisprezece, treișpe]
      14: [paisprezece, paișpe]
      15: [cincisprezece, cinșpe]
      16: [șaisprezece, șaișpe]
      17: [șaptesprezece, șapteșpe]
      18: [optsprezece, optișpe]
      19: [nouăsprezece, nouășpe]

    tens:
      2: douăzeci
      3: treizeci
      4: patruzeci
      5: cincizeci
      6: șaizeci
      7: șaptezeci
      8: optzeci
      9: nouăzeci

    # Quick speech runs "-zeci și" together.
    clipped-tens:
      2: douăzeși
      3: treizeși
      4: patruzeși
      5: cinzeși
      6: șaizeși
      7: șaptezeși
      8: optzeși
      9: nouăzeși

    hundreds:
      1: o sută
      2: două sute
      3: "{same:small} sute"

    # The thousands of a number, by their count. From twenty up, "de" comes before the noun.
    leading:
      1: o mie
      2: "{same:thousands}"

    thousands:
      1: "{same:feminine} mii"
      20: "{same:feminine} de mii"
      100: ["{count:hundreds} de mii", "{count:hundreds} {rest}"]
