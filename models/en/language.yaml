# English, apart from its lexicon and its speech. docs/languages.md describes the keys.
version: 1

# CMUdict, from Debian's pocketsphinx-en-us.
lexicon: /usr/share/pocketsphinx/model/en-us/cmudict-en-us.dict

hesitations: [uh, um, er, erm, ah, eh, hmm, mm]
articles: [a, an, the]

# Between two commands, and to take back what was just said.
conjunctions: [and, then, and then]
retractions: [no, no wait, I mean]

# Before a command, to forbid it.
negations: [don't, do not, never, not]

# The replies to questions, as sentence templates, and the daemon's own lines. A grammar's 'dialogue' replaces them key by key.
dialogue:
  yes: ["yes [please]", yeah, confirm, go ahead]
  no: ["no [thanks]", nope]
  cancel: ["cancel [that]", never mind]
  choices:
    - "([number] one|[the] first [one])"
    - "([number] two|[the] second [one])"
    - "([number] three|[the] third [one])"
    - "([number] four|[the] fourth [one])"
    - "([number] five|[the] fifth [one])"
    - "([number] six|[the] sixth [one])"
  which: Which one?
  cancelled: Cancelled.
  timed_out: No answer. Cancelled.
  too_many: Too many fit that. Please be more exact.
  nothing_to_repeat: There is nothing to repeat.
  from_to: "It must be from {from} to {to}."
  in_steps: "In steps of {step}."
  one_of: "It must be one of {values}."
  failed: That failed.
  no_answer: The device did not answer.
  call_failed: The call failed.

numbers:
  digits: [[zero, oh], one, two, three, four, five, six, seven, eight, nine]
  repeats:
    2: double {digit}
    3: ["triple {digit}", "treble {digit}"]
  negative: ["minus {number}", "negative {number}"]
  positive: plus {number}
  decimal:
    - "{whole} point {digits}"
    - "{whole} point {fraction}"
    - point {digits}
    - point {fraction}
    - oh point {digits}
  fractions:
    0.25: ["{whole} and a quarter", a quarter, one quarter, a quarter of a, a quarter of an]
    0.5: ["{whole} and a half", a half, one half, half, half a, half an]
    0.75: ["{whole} and three quarters", three quarters, three quarters of a, three quarters of an]
  group-mark: ","
  ordinal-marks: [st, nd, rd, th]

  # The keys of a phone number. Its groups are the rule set "phone".
  phone: {"+": plus, "*": [star, asterisk], "#": [hash, pound], "0": nought, "00": double nought}

  units:
    one: [a, an]
    and: and
    and-a-half: and a half
    second: [seconds, second]
    minute: [minutes, minute]
    hour: [hours, hour]
    day: [days, day]
    millimeter: [millimeters, millimeter, millimetres, millimetre]
    centimeter: [centimeters, centimeter, centimetres, centimetre]
    meter: [meters, meter, metres, metre]
    kilometer: [kilometers, kilometer, kilometres, kilometre]
    inch: [inches, inch]
    foot: [feet, foot]
    gram: [grams, gram]
    kilogram: [kilograms, kilogram, kilos, kilo]
    ounce: [ounces, ounce]
    pound: [pounds, pound]
    milliliter: [milliliters, milliliter, millilitres, millilitre]
    liter: [liters, liter, litres, litre]
    degree: [degrees, degree]
    turn: [turns, turn]

  rules:
    phone:
      10: "{same:full}"
      100: ["{count:full} hundred", "{count:full} hundred and {rest:full}"]
      1000: "{count:full} thousand"

    cardinal:
      0: zero
      1: "{same:full}"
      100:
        - "{same:full}"
        - "{count:full} {rest:pair}"
        - a {same:headless}
        - "{same:headless}"
      1000/100:
        - "{same:full}"
        - "{count:full} {rest:pair}"
        - "{count:not-round} hundred"
        - "{count:not-round} hundred {rest:last}"
        - a {same:headless}
        - "{same:headless}"
      10000: ["{same:full}", "a {same:headless}", "{same:headless}"]

    full:
      1: one
      2: two
      3: three
      4: four
      5: five
      6: six
      7: seven
      8: eight
      9: nine
      10: ten
      11: eleven
      12: twelve
      13: thirteen
      14: fourteen
      15: fifteen
      16: sixteen
      17: seventeen
      18: eighteen
      19: nineteen
      20: ["{count:tens}", "{count:tens} {rest}"]
      100: ["{count} hundred", "{count} hundred {rest:last}"]
      1000: ["{count} thousand", "{count} thousand {rest:last}"]
      1000000: ["{count} million", "{count} million {rest:last}"]
      1000000000: []

    tens:
      2: twenty
      3: thirty
      4: forty
      5: fifty
      6: sixty
      7: seventy
      8: eighty
      9: ninety

    # The end of a longer number, which may take "and".
    last:
      1: ["{same:full}", "and {same:full}"]
      100: "{same:full}"

    # A number that starts with "one hundred", "one thousand" or "one million", without the "one".
    headless:
      100: [hundred, "hundred {rest:last}"]
      200: []
      1000: [thousand, "thousand {rest:last}"]
      2000: []
      100000/1000: ["{count} thousand", "{count} thousand {rest:last}"]
      1000000: [million, "million {rest:last}"]
      2000000: []
      100000000/1000000: ["{count} million", "{count} million {rest:last}"]
      1000000000: []

    # The last two digits of "one oh five" and "nineteen eighty four".
    pair:
      1: oh {same:full}
      10: "{same:full}"

    # People say "fifteen hundred" and "twenty one hundred", but not "twenty hundred".
    not-round:
      11: "{same:full}"
      20: "{count:tens} {rest:full}"

    ordinal:
      0: zeroth
      1: "{same:full-ordinal}"
      100: ["{same:full-ordinal}", hundredth, "hundred {rest:last-ordinal}", "a hundred {rest:last-ordinal}"]
      200: "{same:full-ordinal}"
      1000: ["{same:full-ordinal}", thousandth]
      1000000: ["{same:full-ordinal}", millionth]

    full-ordinal:
      1: first
      2: second
      3: third
      4: fourth
      5: fifth
      6: sixth
      7: seventh
      8: eighth
      9: ninth
      10: tenth
      11: eleventh
      12: twelfth
      13: thirteenth
      14: fourteenth
      15: fifteenth
      16: sixteenth
      17: seventeenth
      18: eighteenth
      19: nineteenth
      20: ["{count:tens-ordinal}", "{count:tens} {rest}"]
      100: ["{count:full} hundredth", "{count:full} hundred {rest:last-ordinal}"]
      1000: ["{count:full} thousandth", "{count:full} thousand {rest:last-ordinal}"]
      1000000: ["{count:full} millionth", "{count:full} million {rest:last-ordinal}"]
      1000000000: []

    tens-ordinal:
      2: twentieth
      3: thirtieth
      4: fortieth
      5: fiftieth
      6: sixtieth
      7: seventieth
      8: eightieth
      9: ninetieth

    last-ordinal:
      1: ["{same:full-ordinal}", "and {same:full-ordinal}"]
      100: "{same:full-ordinal}"

letters:
  a: eɪ
  b: b i
  c: s i
  d: d i
  e: i
  f: ɛ f
  g: dʒ i
  h: eɪ tʃ
  i: aɪ
  j: dʒ eɪ
  k: k eɪ
  l: ɛ l
  m: ɛ m
  n: ɛ n
  o: oʊ
  p: p i
  q: k j u
  r: ɑ ɹ
  s: ɛ s
  t: t i
  u: j u
  v: v i
  w: d ʌ b ʌ l j u
  x: ɛ k s
  y: w aɪ
  z: [z i, z ɛ d]

vowels: aeiouy

symbols:
  "%": percent
  "‰": per mille
  "&": and
  "+": plus
  "=": equals
  "@": at
  "#": [number, hash, sharp]
  ".": [dot, "", point]
  "°": [degrees, degree]
  "°c": [degrees celsius, degrees, degrees c]
  "°f": [degrees fahrenheit, degrees, degrees f]
  "$": [dollars, dollar]
  "€": [euros, euro]
  "£": [pounds, pound]
  "¥": yen
  "₹": [rupees, rupee]
  "¢": [cents, cent]

# The first feature that the stem's last phone has picks the sound.
endings:
  "'s": {sibilant: ɪ z, voiceless: s, otherwise: z}
  "s": {sibilant: ɪ z, voiceless: s, otherwise: z}
  "'d": {otherwise: d}
  "'ll": {vowel: l, otherwise: ʌ l}

substitutes: {
  a: ɑ, e: eɪ, o: oʊ, ə: ʌ, ɐ: ʌ, ɨ: ɪ, ɜ: ɝ, ɒ: ɑ, y: u, ø: ɝ, œ: ɝ, əʊ: oʊ, ai: aɪ, au: aʊ, ei: eɪ, ou: oʊ, oi: ɔɪ,
  ʔ: t, x: h, χ: h, ç: h, ʁ: ɹ, ʀ: ɹ, ɲ: n j, ʎ: l j, ʋ: v, c: k j, ɟ: ɡ j, tɕ: tʃ, dʑ: dʒ, ʈʂ: tʃ, ɖʐ: dʒ,
  l̩: ʌ l, m̩: ʌ m, n̩: ʌ n, r̩: ɝ, ɹ̩: ɝ,
  }

respellings: {
  ß: ss, æ: ae, œ: oe, ø: o, å: o, ð: th, þ: th, ł: l, đ: j, ı: i, ñ: ny, ç: s, č: ch, ć: ch, š: sh,
  ş: sh, ș: sh, ž: zh, ţ: ts, ț: ts,
  а: a, б: b, в: v, г: g, д: d, ѓ: gy, ђ: j, е: e, ё: yo, ж: zh, з: z, ѕ: dz, и: i, й: y, ј: y,
  к: k, л: l, љ: ly, м: m, н: n, њ: ny, о: o, п: p, р: r, с: s, т: t, ќ: ky, ћ: ch, у: u, ф: f,
  х: h, ц: ts, ч: ch, џ: j, ш: sh, щ: shch, ы: y, э: e, ю: yu, я: ya, і: i, ї: yi, є: ye,
  α: a, β: v, γ: g, δ: d, ε: e, ζ: z, η: i, θ: th, ι: i, κ: k, λ: l, μ: m, ν: n, ξ: x, ο: o,
  π: p, ρ: r, σ: s, τ: t, υ: y, φ: f, χ: h, ψ: ps, ω: o,
  }

# Words of the home and the workshop that CMUdict lacks, or says in only one of their usual ways.
words:
  erm: [ɝ m, ʌ m]
  zeroth: z ɪ ɹ oʊ θ
  led: [l ɛ d, ɛ l i d i]
  leds: [ɛ l i d i z, l ɛ d z]
  hvac: [eɪ tʃ v æ k, eɪ tʃ v i eɪ s i]
  hdmi: eɪ tʃ d i ɛ m aɪ
  ikea: [aɪ k i ʌ, ɪ k eɪ ʌ]
  xiaomi: [ʃ aʊ m i, ʃ j aʊ m i]
  zigbee: z ɪ ɡ b i
  sonos: s oʊ n oʊ s
  spotify: s p ɑ t ɪ f aɪ
  whatsapp: [w ʌ t s æ p, w ɑ t s æ p]
  unmute: ʌ n m j u t
  unpause: ʌ n p ɔ z
  redial: ɹ i d aɪ ʌ l
