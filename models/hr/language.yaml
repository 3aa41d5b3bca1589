# Croatian, apart from its speech. docs/languages.md describes the keys.
# Written by a language model, and not yet checked by a native speaker.
version: 1

# The 30 letters, the syllabic r and the diphthong.
phones: a e i o u ie r̩ p b t d k ɡ ts tʃ tɕ dʒ dʑ f v s z ʃ ʒ x m n ɲ l ʎ r j

spelling:
  alphabet: abcčćdđðefghijklmnoprsštuvzž
  foreign: ch sh th ph ck ee oo ll ss tt nn ff ohn ^james ^jane ^george
  # Where a prefix ends, n j and d ž are two letters.
  marked: ^inJek ^inJic ^inJunk konJug konJunk vanJez ^tanJug ^nadŽ ^odŽ ^podŽ ^predŽ
  classes:
    vowel: a e i o u
    voiced: b d g dʒ dʑ z ʒ v
    voiceless: p t k tʃ tɕ s ʃ f
    voicing: b d g dʒ dʑ z ʒ
    obstruent: <voiced> <voiceless> ts x
    consonant: <obstruent> T m n ɲ l ʎ r j
  # The numbered rules are the six of the Croatian Language Transcription algorithm (CLT), in its order.
  rules:
    - {dž: dʒ, lj: ʎ, nj: ɲ, c: ts, č: tʃ, ć: tɕ, đ: dʑ, ð: dʑ, h: x, š: ʃ, ž: ʒ, J: j, Ž: ʒ}

    # 1. st, zd and žd lose their stop before a consonant other than v, j and r. It stays after the prefix is-, as in istkati.
    - t > T / ^ i s _ <consonant>
    - t > 0 / s _ !(<vowel>|$|v|j|r)
    - d > 0 / (z|ʒ) _ !(<vowel>|$|v|j|r)
    - sometimes T > 0 / _ !(v|j|r)
    - T > t

    # 2. A cluster takes the voicing of its last consonant, unless that is v.
    - <voiced> > <voiceless> / _ <obstruent>* (<voiceless>|ts|x) !(<voicing>|<voiceless>|ts|x)
    - <voiceless> > <voiced> / _ <obstruent>* <voicing> !(<voicing>|<voiceless>|ts|x)

    # 3. j parts two vowels if one is i or e. With no i, careful speech leaves it out.
    - 0 > j / i _ <vowel>
    - 0 > j / <vowel> _ i
    - 0 > J / e _ <vowel>
    - 0 > J / <vowel> _ e
    - sometimes J > 0
    - J > j

    # 4. A sound that repeats is said once.
    - <consonant> > 0 / _ =
    - usually <vowel> > 0 / _ =

    # 5. Neighbours merge.
    - t s > ts
    - t ʃ > tʃ
    - t > 0 / _ (ts|tʃ|tɕ)
    - d z > ts / _ <voicing>
    - d > 0 / _ (dʒ|dʑ)
    - s > 0 / _ ʃ
    - z > 0 / _ ʒ
    - s > ʃ / _ (tʃ|tɕ)
    - z > ʒ / _ (dʒ|dʑ)
    - n > m / _ (p|b)
    - n > 0 / _ m
    - ts > 0 / _ (tʃ|tɕ)
    - i j e > ie
    # At the end of a word, as in nije and dvije, it is often two syllables.
    - sometimes ie > i j e / _ $

    # 6. r is a syllable where it touches no vowel, unless it follows a sonorant other than m and v, or ć, dž or đ.
    - r > r̩ / ^ _ <consonant>
    - r > r̩ / <consonant> _ $
    - r > r̩ / !(<vowel>|ie|^|j|r|l|ʎ|n|ɲ|tɕ|dʒ|dʑ) _ <consonant>

words:
  s: s
  k: k
  wi: [v a j, v i]
  fi: [f a j, f i]
  bluetooth: b l u t u t
  usb: u e s b e

vowels: aeiouyr

letters: {
  a: a, b: b e, c: ts e, č: tʃ e, ć: tɕ e, d: d e, đ: dʑ e, e: e, f: e f, g: ɡ e, h: x a, i: i, j: j e, k: k a, l: e l, m: e m,
  n: e n, o: o, p: p e, q: k u, r: e r, s: e s, š: e ʃ, t: t e, u: u, v: v e, w: [v e, d u p l o v e], x: i k s,
  y: i p s i l o n, z: z e, ž: ʒ e,
  }

substitutes: {w: v, h: x, ə: e, ŋ: n, ʋ: v}

symbols: {"%": posto, "&": i, "+": plus, "=": jednako, "@": et, ".": [točka, ""], "°": stupnjeva, "€": eura, "$": dolara}

hesitations: [am, em]
conjunctions: [i, pa, zatim, i onda]
retractions: [ne]
negations: [ne, nemoj]

dialogue:
  yes: [da, može, potvrdi, potvrđujem]
  no: ["ne [hvala]", nemoj]
  cancel: [odustani, otkaži]
  choices:
    - "([broj] jedan|prvi|prva)"
    - "([broj] dva|drugi|druga)"
    - "([broj] tri|treći|treća)"
    - "([broj] četiri|četvrti|četvrta)"
    - "([broj] pet|peti|peta)"
    - "([broj] šest|šesti|šesta)"
  which: Koji?
  cancelled: Otkazano.
  timed_out: Nema odgovora. Otkazano.
  too_many: Previše je mogućnosti. Recite točnije.
  nothing_to_repeat: Nema se što ponoviti.
  from_to: "Mora biti od {from} do {to}."
  in_steps: "U koracima od {step}."
  one_of: "Mora biti jedno od: {values}."
  failed: Nije uspjelo.
  no_answer: Uređaj nije odgovorio.
  call_failed: Poziv nije uspio.

numbers:
  digits: [nula, jedan, dva, tri, četiri, pet, šest, sedam, osam, devet]
  negative: minus {number}
  positive: plus {number}
  decimal: ["{whole} zarez {digits}", "{whole} zarez {fraction}"]
  fractions:
    0.5: ["{whole} i pol", pola]
  group-mark: "."

  # The keys of a phone number. Its groups are the rule set "phone".
  phone: {"+": plus, "*": zvjezdica, "#": [ljestve, ljestvice]}

  units:
    one: ""
    and: i
    and-a-half: i pol
    second: [sekundi, sekunde, sekundu]
    minute: [minuta, minute, minutu]
    hour: [sati, sata, sat]
    day: [dana, dan]
    millimeter: [milimetara, milimetra, milimetar]
    centimeter: [centimetara, centimetra, centimetar]
    meter: [metara, metra, metar]
    gram: [grama, gram]
    kilogram: [kilograma, kilogram]
    milliliter: [mililitara, mililitra, mililitar]
    liter: [litara, litre, litru]
    degree: [stupnjeva, stupnja, stupanj]

  rules:
    phone:
      10: "{same:cardinal}"
      1000: []

    cardinal:
      0: nula
      1: [jedan, jedna, jedno, jednu]
      2: [dva, dvije]
      3: "{same:small}"
      20: ["{count:tens}", "{count:tens} {rest}", "{count:tens} i {rest}"]
      100: ["{count:hundreds}", "{count:hundreds} {rest}"]
      1000: ["{count:leading}", "{count:leading} {rest}"]
      1000000: []

    masculine:
      0: nula
      1: jedan
      2: dva
      3: "{same:small}"
      20: ["{count:tens}", "{count:tens} {rest}", "{count:tens} i {rest}"]
      100: ["{count:hundreds}", "{count:hundreds} {rest}"]
      1000: ["{count:leading}", "{count:leading} {rest}"]
      1000000: []

    feminine:
      0: nula
      1: [jedna, jednu]
      2: dvije
      3: "{same:small}"
      20: ["{count:tens}", "{count:tens} {rest}", "{count:tens} i {rest}"]
      100: ["{count:hundreds}", "{count:hundreds} {rest}"]
      1000: ["{count:leading}", "{count:leading} {rest}"]
      1000000: []

    neuter:
      0: nula
      1: jedno
      2: dva
      3: "{same:small}"
      20: ["{count:tens}", "{count:tens} {rest}", "{count:tens} i {rest}"]
      100: ["{count:hundreds}", "{count:hundreds} {rest}"]
      1000: ["{count:leading}", "{count:leading} {rest}"]
      1000000: []

    small:
      3: tri
      4: četiri
      5: pet
      6: šest
      7: sedam
      8: osam
      9: devet
      10: deset
      11: jedanaest
      12: dvanaest
      13: trinaest
      14: četrnaest
      15: petnaest
      16: šesnaest
      17: sedamnaest
      18: osamnaest
      19: devetnaest

    tens:
      2: dvadeset
      3: trideset
      4: četrdeset
      5: pedeset
      6: šezdeset
      7: sedamdeset
      8: osamdeset
      9: devedeset

    hundreds:
      1: [sto, stotinu]
      2: [dvjesto, dvjesta]
      3: [tristo, trista]
      4: četiristo
      5: petsto
      6: šesto
      7: sedamsto
      8: osamsto
      9: devetsto

    # The thousands of a number, by their count.
    leading:
      1: [tisuću, jedna tisuća]
      2: "{same:thousands}"

    thousands:
      1: jedna tisuća
      2: dvije tisuće
      3: "{same:small} tisuće"
      5: "{same:small} tisuća"
      20: ["{count:tens} tisuća", "{count:tens} {rest}", "{count:tens} i {rest}"]
      100: ["{count:hundreds} tisuća", "{count:hundreds} {rest}"]
