# Slovak, apart from its speech. docs/languages.md describes the keys.
# Written by a language model, and not yet checked by a native speaker.
version: 1

# Too rare to train, and so merged: ä with e, long ĺ and ŕ with the short ones. dž is two phones.
phones: a aː ɛ ɛː i iː ɔ ɔː u uː i̯ u̯ r̩ l̩ p b t d c ɟ k ɡ ts dz tʃ f v s z ʃ ʒ x ɦ m n ɲ l ʎ r j

spelling:
  alphabet: aáäbcčdďeéfghiíjklĺľmnňoóôpqrŕsštťuúvwxyýzž ěřů
  foreign: w q sh th ph ee oo ll ss tt ff ohn ck$ ^charl ^jac ^james ^jane$ ^george ael ey ay
  # A capital D, T or N stays hard before e and i. A capital I or U is a syllable of its own, and no part of a diphthong.
  marked:
    # Native words
    - ^Ten$ ^Tento ^Tej ^Tí$ ^Títo ^Tie$ ^Tieto ^Teraz ^Teda ^vTedy ^odvTedy ^dovTedy jeDen ^žiaDen ^hoDen
    - ^jedNi$ ^jedNej ^oDísť ^oDiš ^oDíd ^oDíď ^preDi ^preDí ^naDi
    # Stems of loans
    - ^Telef ^Telev ^Teleg ^Telesk ^Telek ^Term ^Tech ^Text ^Test$ ^Testov ^Tenis TeNis ^Teor ^Teol ^Teó ^Tempo ^Temper ^Terap
    - ^Terén ^Teras ^Teror ^Tendenc ^Tip ^Titul ^Tiger ^Tigr ^Tím ^Terez ^Teod ^Tibor ^Timo ^anTi inTer inTeg inTel inTen inTim
    - maTem maTeri sysTem sTereo sTeril liTer meTer baTér hoTel moTel kaTeg kaTed straTeg archiTek proTe konTe ^arTi
    - fesTiv akTiv akTív moTiv moTív Tívn ^parTi ^insTi ^inšTi ^konTin ^verTi ^mulTi ^cenTi ^plaTin ^laTin ^marTin ^krisTi
    - ^Dem ^Def ^Dek ^Deb ^Dec ^Deleg ^Delf ^Dep ^Detai ^Detek ^Dez ^Deg ^DeNis ^DIag ^DIaló ^DIam
    - ^Dis ^Dig ^Dip ^Dir ^Dim ^Dik ^Dif ^Diét ^DIan ^inDi ^inDe ^iDeá ^iDea ^iDeo ^iDen ^iDio moDel moDer viDeo
    - akaDem preziDen stuDen štuDen kreDit meDic meDit raDik traDíc traDič kanDid auDi ráDi ^eDi ^feDer ^konDi
    - ^Nerv ^Neur ^Neut ^Neón ^Negat ^Nikel ^Nikol ^Nina ^Nino ^uNi ^miNim ^miNist ^miNer ^geNe ^eNerg inTerNet
    - orgaNi komuNi techNi moNit ^moNik ^domiNi ^veroNi ^daNIel magNe plaNet ^paNel ^tuNel ^kliNi mechaNi elektroNi ^maNi
    # Endings of loans
    - Tick Tika$ Tiky$ Tiku$ Tike$ Tikou$ Tik$ Tičk Dick Dika$ Nika$ oNick aNick Tizm Nizm Dizm Tista Nista Dista Tizá Nizá Tizov
    - Nizov Tit$ Tita$ Nita$ Dita$ Tín$ TIum$ DIum$ NIum$ Ium$ cIa$ cIe$ cIu$ cIam cIál zIa$ gIa$ gIe$ gIu$ fIa$ mIa$ pIa$ sIa$
    - xIa$ rIa$ lIa$ chIa$ óNIa$ áNIa$ óDIa$ éDIa$ kIa$ eUm$ ^naU ^zaU ^poU ^neUs ^neUm ^neUv ^neUz ^preU
  classes:
    vowel: a aː ɛ ɛː i iː ɔ ɔː u uː
    nucleus: <vowel> r̩ l̩
    voiced: b d ɟ g dz dʒ z ʒ ɦ
    voiceless: p t c k ts tʃ s ʃ x
    obstruent: <voiced> <voiceless> f
    consonant: <obstruent> v m n ɲ l ʎ r j
  rules:
    - {ch: x, dz: dz, dž: dʒ, c: ts, č: tʃ, h: ɦ, š: ʃ, ž: ʒ, qu: k v, q: k, w: v, x: k s, ř: r ʒ, ů: ú}

    # d, t and n are soft before e, i and í, but not in an adjective's ending. Softness of l is not heard in most speech.
    - n > N / !^ !^ _ e j $
    - t > T / !^ _ e j $
    - d > D / !^ _ e j $
    - (d|t|n) > (ď|ť|ň) / _ i (a|e|u)
    - usually (d|t|n) > (ď|ť|ň) / _ (e|i|í|ě)
    - {D: d, T: t, N: n, ď: ɟ, ť: c, ň: ɲ, ľ: ʎ}

    # Diphthongs, and length.
    - i > i̯ / _ (a|e|u)
    - u > u̯ / (a|e|o) _
    - ě > j e / (b|p|v|m|f) _
    - {I: i, U: u, á: aː, ä: ɛ, e: ɛ, ě: ɛ, é: ɛː, í: iː, o: ɔ, ó: ɔː, ô: u̯ ɔ, ú: uː, y: i, ý: iː, ĺ: l̩, ŕ: r̩}

    # Syllabic l and r.
    - (l|r) > (l̩|r̩) / <consonant> _ (<consonant>|$)

    # v closes a syllable as a glide, and loses its voice at the start of one.
    - v > u̯ / <nucleus> _ (<obstruent>|m|$)
    - usually v > u̯ / <nucleus> _ (n|ɲ|l|ʎ|r)
    - v > f / _ (<voiceless>|f)

    # A cluster takes the voicing of its last consonant, and the end of a word is voiceless.
    - <voiced> > <voiceless> / _ <obstruent>* (<voiceless>|f) !<obstruent>
    - <voiceless> > <voiced> / _ <obstruent>* <voiced> !(<obstruent>|$)
    - <voiced> > <voiceless> / _ <obstruent>* $

    # A stop merges with a sibilant after it.
    - (t|c) s > ts / _ <consonant>
    - t ʃ > tʃ
    - (t|c) > 0 / _ (ts|tʃ)
    - usually <consonant> > 0 / _ =
    - dʒ > d ʒ

words:
  # Prepositions take the voicing of the next word.
  v: [v, f]
  z: [z, s]
  s: [s, z]
  k: [k, ɡ]
  od: [ɔ t, ɔ d]
  nad: [n a t, n a d]
  pod: [p ɔ t, p ɔ d]
  pred: [p r ɛ t, p r ɛ d]
  bez: [b ɛ s, b ɛ z]
  cez: [ts ɛ s, ts ɛ z]
  so: z ɔ
  ku: [ɡ u, k u]
  sme: z m ɛ
  wi: [v i, v a j]
  fi: [f i, f a j]
  bluetooth: b l uː t uː t
  usb: uː ɛ s b ɛː

vowels: aáäeéiíoóôuúyýrŕlĺěů

letters: {
  a: aː, b: b ɛː, c: ts ɛː, č: tʃ ɛː, d: d ɛː, e: ɛː, f: ɛ f, g: ɡ ɛː, h: ɦ aː, i: iː, j: j ɛː, k: k aː, l: ɛ l, m: ɛ m, n: ɛ n,
  o: ɔː, p: p ɛː, q: k v ɛː, r: ɛ r, s: ɛ s, š: ɛ ʃ, t: t ɛː, u: uː, v: v ɛː, w: v ɛː, x: i k s, y: i p s i l ɔ n, z: z ɛ t, ž: ʒ ɛ t,
  }

substitutes: {e: ɛ, o: ɔ, ə: ɛ, æ: ɛ, w: v, h: ɦ, ŋ: n, ɫ: l, dʒ: d ʒ}

symbols: {"%": [percent, percentá], "&": a, "+": plus, "=": rovná sa, "@": zavináč, ".": [bodka, ""], "°": stupňov, "€": eur, "$": dolárov}

hesitations: [ehm, em]
conjunctions: [a, potom, a potom]
retractions: [nie]

dialogue:
  yes: ["áno [prosím]", hej, potvrď, potvrdzujem]
  no: ["nie [ďakujem]"]
  cancel: ["zruš [to]", zrušiť]
  choices:
    - "([číslo] (jeden|jedna)|prvý|prvá)"
    - "([číslo] dva|druhý|druhá)"
    - "([číslo] tri|tretí|tretia)"
    - "([číslo] štyri|štvrtý|štvrtá)"
    - "([číslo] päť|piaty|piata)"
    - "([číslo] šesť|šiesty|šiesta)"
  which: Ktorý?
  cancelled: Zrušené.
  timed_out: Bez odpovede. Zrušené.
  too_many: Možností je priveľa. Povedzte to presnejšie.
  nothing_to_repeat: Nie je čo zopakovať.
  from_to: "Musí to byť od {from} do {to}."
  in_steps: "Po krokoch {step}."
  one_of: "Musí to byť jedno z: {values}."
  failed: Nepodarilo sa to.
  no_answer: Zariadenie neodpovedalo.
  call_failed: Hovor sa nepodaril.

numbers:
  digits: [nula, [jeden, jedna], [dva, dve], tri, štyri, päť, šesť, sedem, osem, deväť]
  negative: mínus {number}
  positive: plus {number}
  decimal: ["{whole} celých {digits}", "{whole} celých {fraction}", "{whole} celé {digits}", "{whole} celá {digits}"]
  fractions:
    0.5: ["{whole} a pol", pol]

  # The keys of a phone number. Its groups are the rule set "phone".
  phone: {"+": plus, "*": hviezdička, "#": mriežka}

  units:
    one: ""
    and: a
    and-a-half: a pol
    second: [sekúnd, sekundy, sekundu]
    minute: [minút, minúty, minútu]
    hour: [hodín, hodiny, hodinu]
    day: [dní, dni, deň]
    millimeter: [milimetrov, milimetre, milimetra, milimeter]
    centimeter: [centimetrov, centimetre, centimetra, centimeter]
    meter: [metrov, metre, metra, meter]
    gram: [gramov, gramy, gram]
    kilogram: [kilogramov, kilogramy, kilogramu, kilogram]
    milliliter: [mililitrov, mililitre, mililiter]
    liter: [litrov, litre, litra, liter]
    degree: [stupňov, stupne, stupeň]

  # Slovak writes a number as one word. Its parts are words here, and one below a thousand may also be joined.
  rules:
    phone:
      10: "{same:masculine}"
      1000: []

    cardinal:
      0: nula
      1: [jeden, jedna, jedno, jednu]
      2: [dva, dve]
      3: "{same:small}"
      20: ["{count:tens}", "{count:tens} {rest}", "{count:tens}{rest}"]
      100: ["{count:hundreds}", "{count:hundreds} {rest}", "{count:hundreds}{rest:joined}"]
      1000: ["{count:leading}", "{count:leading} {rest}"]
      1000000: []

    masculine:
      0: nula
      1: jeden
      2: dva
      3: "{same:small}"
      20: ["{count:tens}", "{count:tens} {rest}", "{count:tens}{rest}"]
      100: ["{count:hundreds}", "{count:hundreds} {rest}", "{count:hundreds}{rest:joined}"]
      1000: ["{count:leading}", "{count:leading} {rest}"]
      1000000: []

    feminine:
      0: nula
      1: [jedna, jednu]
      2: dve
      3: "{same:small}"
      20: ["{count:tens}", "{count:tens} {rest}", "{count:tens}{rest}"]
      100: ["{count:hundreds}", "{count:hundreds} {rest}", "{count:hundreds}{rest:joined}"]
      1000: ["{count:leading}", "{count:leading} {rest}"]
      1000000: []

    neuter:
      0: nula
      1: jedno
      2: dve
      3: "{same:small}"
      20: ["{count:tens}", "{count:tens} {rest}", "{count:tens}{rest}"]
      100: ["{count:hundreds}", "{count:hundreds} {rest}", "{count:hundreds}{rest:joined}"]
      1000: ["{count:leading}", "{count:leading} {rest}"]
      1000000: []

    small:
      3: tri
      4: štyri
      5: päť
      6: šesť
      7: sedem
      8: osem
      9: deväť
      10: desať
      11: jedenásť
      12: dvanásť
      13: trinásť
      14: štrnásť
      15: pätnásť
      16: šestnásť
      17: sedemnásť
      18: osemnásť
      19: devätnásť

    tens:
      2: dvadsať
      3: tridsať
      4: štyridsať
      5: päťdesiat
      6: šesťdesiat
      7: sedemdesiat
      8: osemdesiat
      9: deväťdesiat

    hundreds:
      1: sto
      2: dvesto
      3: tristo
      4: štyristo
      5: päťsto
      6: šesťsto
      7: sedemsto
      8: osemsto
      9: deväťsto

    # In a longer number, one and two need not agree in gender.
    joined:
      1: jeden
      2: dva
      3: "{same:small}"
      20: ["{count:tens}", "{count:tens}{rest}"]

    # The thousands of a number, by their count.
    leading:
      1: [tisíc, jeden tisíc]
      2: [dve tisíc, dvetisíc]
      3: ["{same:small} tisíc", "{same:small}tisíc"]
      20: "{same:masculine} tisíc"
