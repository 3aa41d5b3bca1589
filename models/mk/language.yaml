# Macedonian, apart from its speech. docs/languages.md describes the keys.
# Written by a language model, and not yet checked by a native speaker.
version: 1

# ѕ and љ are too rare to train, and are two phones each.
phones: a ɛ i ɔ u r̩ p b t d c ɟ k ɡ ts tʃ dʒ f v s z ʃ ʒ x m n ɲ l ɫ r j

spelling:
  alphabet: ["абвгдѓежзѕијклљмнњопрстќуфхцчџш ѐѝ '", abcdefghijklmnopqrstuvwxyz čćđšžèì]
  foreign: a e i o u y
  classes:
    cyrillic: а б в г д ѓ е ж з ѕ и ј к л љ м н њ о п р с т ќ у ф х ц ч џ ш
    twin: a b c e è h j k m o p s t x y
    likeness: а в с е ѐ н ј к м о р ѕ т х у
    vowel: a ɛ i ɔ u
    voiced: b d ɟ ɡ dz dʒ z ʒ v
    voiceless: p t c k ts tʃ s ʃ f
    voicing: b d ɟ ɡ dz dʒ z ʒ
    obstruent: <voiced> <voiceless> x
    consonant: <obstruent> m n ɲ l ɫ r j
  rules:
    # In a Cyrillic word, a Latin letter stands for the one that it or its capital looks like.
    - <twin> > <likeness> / <cyrillic> (<twin>|')* _
    - <twin> > <likeness> / _ (<twin>|')* <cyrillic>
    # A word of nothing but such letters may be either, as "ce" is.
    - sometimes (a|c|e|è|j|o|p|x|y) > (а|с|е|ѐ|ј|о|р|х|у) / ^ (a|c|e|è|j|o|p|x|y)* _ (a|c|e|è|j|o|p|x|y)* $
    # Other Latin letters are Macedonian in transliteration.
    - {
      dzh: џ, dž: џ, dj: ѓ, gj: ѓ, kj: ќ, lj: љ, nj: њ, ch: ч, sh: ш, zh: ж, ph: ф, th: т, ck: к,
      a: а, b: б, c: ц, d: д, e: е, f: ф, g: г, h: х, i: и, j: ј, k: к, l: л, m: м, n: н, o: о, p: п, q: к, r: р, s: с, t: т,
      u: у, v: в, w: в, x: к с, y: и, z: з, č: ч, ć: ќ, đ: ѓ, š: ш, ž: ж, è: е, ì: и,
      }
    - {
      а: a, б: b, в: v, г: ɡ, д: d, ѓ: ɟ, е: ɛ, ѐ: ɛ, ж: ʒ, з: z, ѕ: dz, и: i, ѝ: i, ј: j, к: k, л: ɫ, љ: l j, м: m, н: n,
      њ: ɲ, о: ɔ, п: p, р: r, с: s, т: t, ќ: c, у: u, ф: f, х: x, ц: ts, ч: tʃ, џ: dʒ, ш: ʃ,
      }
    - ɫ > l / _ (ɛ|i|j)

    # Syllabic r. After a prefix's vowel, an apostrophe shows it.
    - r > r̩ / (<consonant>|^|') _ (<consonant>|$)
    - {"'": 0}

    # A cluster takes the voicing of its last consonant, unless that is v. The end of a word is voiceless.
    - <voiced> > <voiceless> / _ <obstruent>* (<voiceless>|x) !(<voicing>|<voiceless>|x)
    - <voiceless> > <voiced> / _ <obstruent>* <voicing> !(<voicing>|<voiceless>|x|$)
    - <voiced> > <voiceless> / _ <obstruent>* $

    - sometimes 0 > j / i _ (a|ɛ|ɔ)
    - s > ʃ / _ tʃ
    - z > ʒ / _ dʒ
    - sometimes <consonant> > 0 / _ =
    - dz > d z

words:
  # These lean on the next word, and keep their voice before a voiced sound.
  од: [ɔ t, ɔ d]
  над: [n a t, n a d]
  под: [p ɔ t, p ɔ d]
  пред: [p r ɛ t, p r ɛ d]
  без: [b ɛ s, b ɛ z]
  низ: [n i s, n i z]
  в: [v, f]
  wi: [v a j, v i]
  fi: [f a j, f i]
  bluetooth: b ɫ u t u t
  usb: u ɛ s b ɛ

look-alikes: {a: а, c: с, e: е, è: ѐ, j: ј, o: о, p: р, s: ѕ, x: х, y: у, b: в, h: н, k: к, m: м, t: т}

vowels: аеиоурѐѝaeiouyrèì

letters: {
  а: a, б: b ɛ, в: v ɛ, г: ɡ ɛ, д: d ɛ, ѓ: ɟ ɛ, е: ɛ, ж: ʒ ɛ, з: z ɛ, ѕ: d z ɛ, и: i, ј: j ɛ, к: k a, л: ɛ ɫ, љ: l j ɛ, м: ɛ m,
  н: ɛ n, њ: ɲ ɛ, о: ɔ, п: p ɛ, р: ɛ r, с: ɛ s, т: t ɛ, ќ: c ɛ, у: u, ф: ɛ f, х: x a, ц: ts ɛ, ч: tʃ ɛ, џ: dʒ ɛ, ш: ʃ a,
  a: a, b: b ɛ, c: ts ɛ, d: d ɛ, e: ɛ, f: ɛ f, g: ɡ ɛ, h: x a, i: i, j: dʒ ɛ j, k: k a, l: ɛ ɫ, m: ɛ m, n: ɛ n, o: ɔ, p: p ɛ,
  q: k u, r: ɛ r, s: ɛ s, t: t ɛ, u: u, v: v ɛ, w: v ɛ, x: i k s, y: i p s i ɫ ɔ n, z: z ɛ t,
  }

substitutes: {e: ɛ, o: ɔ, ə: a, w: v, h: x, ŋ: n, ɱ: m, ɾ: r, ʎ: l j, dz: d z}

symbols: {"%": [проценти, отсто], "&": и, "+": плус, "=": еднакво, "@": ет, ".": [точка, ""], "°": степени, "€": евра, "$": долари}

hesitations: [ам, ем]
conjunctions: [и, па, потоа, и потоа]
retractions: [не]
negations: [не, немој, немој да]

dialogue:
  yes: [да, може, потврди, потврдувам]
  no: ["не [благодарам]", немој]
  cancel: [откажи, заборави]
  choices:
    - "([број] еден|прв[иот|ата])"
    - "([број] два|втор[иот|ата])"
    - "([број] три|трет[иот|ата])"
    - "([број] четири|четврт(иот|ата))"
    - "([број] пет|петт(иот|ата))"
    - "([број] шест|шест(иот|ата))"
  which: Кој од нив?
  cancelled: Откажано.
  timed_out: Нема одговор. Откажано.
  too_many: Има премногу можности. Кажете поточно.
  nothing_to_repeat: Нема што да се повтори.
  from_to: "Мора да биде од {from} до {to}."
  in_steps: "Во чекори од {step}."
  one_of: "Мора да биде едно од: {values}."
  failed: Не успеа.
  no_answer: Уредот не одговори.
  call_failed: Повикот не успеа.

numbers:
  digits: [нула, [еден, едно], [два, две], три, четири, пет, шест, седум, осум, девет]
  negative: минус {number}
  positive: плус {number}
  decimal: ["{whole} запирка {digits}", "{whole} запирка {fraction}"]
  fractions:
    0.5: ["{whole} и пол", половина]
  group-mark: "."

  # The keys of a phone number. Its groups are the rule set "phone".
  phone: {"+": плус, "*": ѕвездичка, "#": тараба}

  units:
    one: ""
    and: и
    and-a-half: и пол
    second: [секунди, секунда]
    minute: [минути, минута]
    hour: [часа, час]
    day: [дена, ден]
    millimeter: [милиметри, милиметар]
    centimeter: [сантиметри, сантиметар]
    meter: [метри, метар]
    gram: [грама, грам]
    kilogram: [килограми, килограм]
    milliliter: [милилитри, милилитар]
    liter: [литри, литар]
    degree: [степени, степен]

  # "и" comes before the last part of a number, and each set has a twin that starts with it where that part comes first.
  rules:
    phone:
      10: "{same:cardinal}"
      1000: []

    cardinal:
      0: нула
      1: [еден, една, едно]
      2: [два, две]
      3: "{same:small}"
      20: ["{count:tens}", "{count:tens} и {rest}"]
      100: ["{count:hundreds}", "{count:hundreds} {rest:cardinal-last}"]
      1000: ["{count:leading}", "{count:leading} {rest:cardinal-last}"]
      1000000: []

    cardinal-last:
      1: и {same:cardinal}
      20: ["и {count:tens}", "{count:tens} и {rest:cardinal}"]
      100: ["и {count:hundreds}", "{count:hundreds} {rest}"]

    masculine:
      0: нула
      1: еден
      2: два
      3: "{same:small}"
      20: ["{count:tens}", "{count:tens} и {rest}"]
      100: ["{count:hundreds}", "{count:hundreds} {rest:masculine-last}"]
      1000: ["{count:leading}", "{count:leading} {rest:masculine-last}"]
      1000000: []

    masculine-last:
      1: и {same:masculine}
      20: ["и {count:tens}", "{count:tens} и {rest:masculine}"]
      100: ["и {count:hundreds}", "{count:hundreds} {rest}"]

    feminine:
      0: нула
      1: една
      2: две
      3: "{same:small}"
      20: ["{count:tens}", "{count:tens} и {rest}"]
      100: ["{count:hundreds}", "{count:hundreds} {rest:feminine-last}"]
      1000: ["{count:leading}", "{count:leading} {rest:feminine-last}"]
      1000000: []

    feminine-last:
      1: и {same:feminine}
      20: ["и {count:tens}", "{count:tens} и {rest:feminine}"]
      100: ["и {count:hundreds}", "{count:hundreds} {rest}"]

    neuter:
      0: нула
      1: едно
      2: две
      3: "{same:small}"
      20: ["{count:tens}", "{count:tens} и {rest}"]
      100: ["{count:hundreds}", "{count:hundreds} {rest:neuter-last}"]
      1000: ["{count:leading}", "{count:leading} {rest:neuter-last}"]
      1000000: []

    neuter-last:
      1: и {same:neuter}
      20: ["и {count:tens}", "{count:tens} и {rest:neuter}"]
      100: ["и {count:hundreds}", "{count:hundreds} {rest}"]

    small:
      3: три
      4: четири
      5: пет
      6: шест
      7: седум
      8: осум
      9: девет
      10: десет
      11: [единаесет, единаес]
      12: [дванаесет, дванаес]
      13: [тринаесет, тринаес]
      14: [четиринаесет, четиринаес]
      15: [петнаесет, петнаес]
      16: [шеснаесет, шеснаес]
      17: [седумнаесет, седумнаес]
      18: [осумнаесет, осумнаес]
      19: [деветнаесет, деветнаес]

    tens:
      2: [дваесет, дваес]
      3: [триесет, триес]
      4: [четириесет, четириес]
      5: педесет
      6: шеесет
      7: седумдесет
      8: осумдесет
      9: деведесет

    hundreds:
      1: сто
      2: [двесте, двеста]
      3: триста
      4: четиристотини
      5: петстотини
      6: шестотини
      7: седумстотини
      8: осумстотини
      9: деветстотини

    # The thousands of a number, by their count.
    leading:
      1: [илјада, една илјада]
      2: "{same:feminine} илјади"
      20: ["{count:tens} илјади", "{count:tens} и {rest:thousands}"]
      100: ["{count:hundreds} илјади", "{count:hundreds} {rest:thousands-last}"]

    thousands:
      1: една илјада
      2: "{same:feminine} илјади"

    thousands-last:
      1: и {same:thousands}
      20: ["и {count:tens} илјади", "{count:tens} и {rest:thousands}"]
