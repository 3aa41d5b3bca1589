# Malayalam, apart from its speech. docs/languages.md describes the keys.
# Written by a language model, and not yet checked by a native speaker.
version: 1

# A long consonant is two phones. Only the two commonest aspirates are kept apart from their plain stops.
phones: a aː i iː u uː e eː o oː ə k ɡ ŋ tʃ dʒ ɲ ʈ ɖ ɳ t̪ d̪ d̪ʱ n̪ t n p b bʱ m j ɾ r l ɭ ɻ ʋ ʃ ʂ s h f

spelling:
  alphabet:
    - അ ആ ഇ ഈ ഉ ഊ ഋ ൠ ഌ എ ഏ ഐ ഒ ഓ ഔ
    - ക ഖ ഗ ഘ ങ ച ഛ ജ ഝ ഞ ട ഠ ഡ ഢ ണ ത ഥ ദ ധ ന ഩ പ ഫ ബ ഭ മ യ ര റ ല ള ഴ വ ശ ഷ സ ഹ ഺ
    - ൺ ൻ ർ ൽ ൾ ൿ ൎ ഽ
    - ാ ി ീ ു ൂ ൃ ൄ െ േ ൈ ൊ ോ ൌ ൗ ് ം ഃ
  classes:
    letter: ക ഖ ഗ ഘ ങ ച ഛ ജ ഝ ഞ ട ഠ ഡ ഢ ണ ത ഥ ദ ധ ന ഩ പ ഫ ബ ഭ മ യ ര റ ല ള ഴ വ ശ ഷ സ ഹ ഺ
    sign: ാ ി ീ ു ൂ ൃ ൄ െ േ ൈ ൊ ോ ൌ ൗ ്
    vowel: a aː i iː u uː e eː o oː ə
    stop: k tʃ ʈ t̪ p
    voiced-stop: ɡ dʒ ɖ d̪ b
  # Chillu letters in their older encoding, and joiners, are evened out before any rule.
  rules:
    # A consonant carries a, unless a vowel sign or the virama follows.
    - 0 > a / <letter> _ !<sign>
    # A virama at the end of a word is a half vowel. Older spelling puts a u under it.
    - ു ് > ə
    - ് > ə / _ $
    - {
      റ്റ: t t, ന്റ: n t, ൻ്റ: n t, ൻറ: n t, ന്ന: n̪ n̪, ഹ്ന: n n, ഹ്മ: m m, െെ: a j, ഒൗ: a u, ഒാ: oː, എെ: a j, ഇൗ: iː, ഉൗ: uː,
      അ: a, ആ: aː, ഇ: i, ഈ: iː, ഉ: u, ഊ: uː, ഋ: r i, ൠ: r iː, ഌ: l i, എ: e, ഏ: eː, ഐ: a j, ഒ: o, ഓ: oː, ഔ: a u,
      ാ: aː, ി: i, ീ: iː, ു: u, ൂ: uː, ൃ: r i, ൄ: r iː, െ: e, േ: eː, ൈ: a j, ൊ: o, ോ: oː, ൌ: a u, ൗ: a u,
      ക: k, ഖ: kʰ, ഗ: ɡ, ഘ: ɡ, ങ: ŋ, ച: tʃ, ഛ: tʃʰ, ജ: dʒ, ഝ: dʒ, ഞ: ɲ, ട: ʈ, ഠ: ʈʰ, ഡ: ɖ, ഢ: ɖ, ണ: ɳ,
      ത: t̪, ഥ: t̪ʰ, ദ: d̪, ധ: d̪ʱ, ന: n, ഩ: n, പ: p, ഫ: f, ബ: b, ഭ: bʱ, മ: m,
      യ: j, ര: ɾ, റ: r, ല: l, ള: ɭ, ഴ: ɻ, വ: ʋ, ശ: ʃ, ഷ: ʂ, സ: s, ഹ: h, ഺ: t,
      ൺ: ɳ, ൻ: N, ർ: r, ൽ: l, ൾ: ɭ, ൿ: k, ൎ: r, ം: M, ഃ: h, ്: 0, ഽ: 0,
      }

    # The anusvara is velar before a velar stop.
    - M > ŋ / _ (k|kʰ|ɡ)
    - M > m
    # ന is dental at the start of a word and before a dental stop.
    - n > n̪ / ^ _ !j
    - n > n̪ / _ (t̪|t̪ʰ|d̪|d̪ʱ)
    - N > n
    # In a conjunct, ര is a trill except after ɡ, d̪ and b, and ല is retroflex.
    - ɾ > r / !(<vowel>|^|ɡ|d̪|b) _
    - l > ɭ / (k|ɡ|p|b|f|m|s|ʃ) _
    - t > 0 / !(<vowel>|^) _ t

    # A single stop is voiced after its nasal, and mostly between vowels. A doubled one never is.
    - k > ɡ / ŋ _
    - tʃ > dʒ / ɲ _
    - ʈ > ɖ / ɳ _
    - t̪ > d̪ / n̪ _
    - p > b / m _
    - usually <stop> > <voiced-stop> / <vowel> _ <vowel>
    - (kʰ|tʃʰ|ʈʰ|t̪ʰ) > (k|tʃ|ʈ|t̪)

    # The half vowel falls away before a word that starts with a vowel, and in English loans.
    - sometimes ə > 0 / <vowel> !<vowel>* _ $

words:
  wi: ʋ a j
  fi: f a j
  bluetooth: b ɭ uː ʈ uː t̪ t̪ ə
  usb: j u e s b i

vowels: aeiouy

letters: {
  a: eː, b: b i, c: s i, d: ɖ i, e: iː, f: e f, g: dʒ i, h: e tʃ, i: a j, j: dʒ e, k: k e, l: e l, m: e m, n: e n, o: oː, p: p i,
  q: k j uː, r: aː r, s: e s, t: ʈ i, u: j u, v: ʋ i, w: ɖ a b ɭ j u, x: e k s, y: ʋ a j, z: i s e ɖ,
  }

substitutes: {v: ʋ, w: ʋ, z: s, ʒ: ʃ, d: ɖ, ts: t s, x: h, ɐ: a, ä: a, ɨ: ə, θ: t̪, ð: d̪}

symbols: {"%": ശതമാനം, "&": ആൻഡ്, "+": പ്ലസ്, "=": സമം, "@": അറ്റ്, ".": [ഡോട്ട്, ""], "°": ഡിഗ്രി, "₹": രൂപ, "$": ഡോളർ}

hesitations: [ആ, ഉം]
conjunctions: [എന്നിട്ട്, പിന്നെ]
retractions: [അല്ല]

dialogue:
  yes: [അതെ, ശരി, ഉവ്വ്]
  no: [അല്ല, ഇല്ല, വേണ്ട]
  cancel: [റദ്ദാക്കുക, വിട്ടേക്കൂ]
  choices:
    - (ഒന്ന്|ഒന്നാമത്തേത്|ആദ്യത്തേത്)
    - (രണ്ട്|രണ്ടാമത്തേത്)
    - (മൂന്ന്|മൂന്നാമത്തേത്)
    - (നാല്|നാലാമത്തേത്)
    - (അഞ്ച്|അഞ്ചാമത്തേത്)
    - (ആറ്|ആറാമത്തേത്)
  which: ഏതാണ്?
  cancelled: റദ്ദാക്കി.
  timed_out: മറുപടിയില്ല. റദ്ദാക്കി.
  too_many: ഒരുപാട് സാധ്യതകളുണ്ട്. കൃത്യമായി പറയൂ.
  nothing_to_repeat: ആവർത്തിക്കാൻ ഒന്നുമില്ല.
  from_to: "{from} മുതൽ {to} വരെ ആയിരിക്കണം."
  in_steps: "{step} വീതം."
  one_of: "ഇവയിൽ ഒന്നായിരിക്കണം: {values}."
  failed: അത് പരാജയപ്പെട്ടു.
  no_answer: ഉപകരണം മറുപടി നൽകിയില്ല.
  call_failed: കോൾ പരാജയപ്പെട്ടു.

numbers:
  digits: [[പൂജ്യം, സീറോ], ഒന്ന്, രണ്ട്, മൂന്ന്, നാല്, അഞ്ച്, ആറ്, ഏഴ്, എട്ട്, [ഒമ്പത്, ഒൻപത്]]
  repeats: {2: "ഡബിൾ {digit}", 3: "ട്രിപ്പിൾ {digit}"}
  negative: മൈനസ് {number}
  positive: പ്ലസ് {number}
  decimal: ["{whole} പോയിന്റ് {digits}", "{whole} ദശാംശം {digits}"]
  group-mark: ","

  # The keys of a phone number. Its groups are the rule set "phone".
  phone: {"+": പ്ലസ്, "*": സ്റ്റാർ, "#": ഹാഷ്}

  units:
    second: സെക്കൻഡ്
    minute: മിനിറ്റ്
    hour: മണിക്കൂർ
    day: ദിവസം
    millimeter: മില്ലിമീറ്റർ
    centimeter: സെന്റിമീറ്റർ
    meter: മീറ്റർ
    inch: ഇഞ്ച്
    foot: അടി
    gram: ഗ്രാം
    kilogram: [കിലോഗ്രാം, കിലോ]
    milliliter: മില്ലിലിറ്റർ
    liter: ലിറ്റർ
    degree: ഡിഗ്രി

  # Numbers have no gender, but change their ending when more follows. The sets named for stems hold what comes before an ending.
  rules:
    phone:
      10: "{same:full}"
      100: []

    cardinal:
      0: പൂജ്യം
      1: [ഒന്ന്, ഒരു]
      2: "{same:full}"

    full:
      1: "{same:small}"
      20: ["{count:tens}", "{count:tens-stem}ി {rest}", "{count:tens-stem}{rest:joined}"]
      100: ["{count:hundreds}", "{count:hundreds-stem}ി {rest}"]
      1000: ["{count:thousands-stem}ം", "{count:thousands-stem}ത്തി {rest}"]
      100000: ["{count:lakhs-stem}ം", "{count:lakhs-stem}ത്തി {rest}"]
      1000000: []

    small:
      1: ഒന്ന്
      2: രണ്ട്
      3: മൂന്ന്
      4: നാല്
      5: അഞ്ച്
      6: ആറ്
      7: ഏഴ്
      8: എട്ട്
      9: [ഒമ്പത്, ഒൻപത്]
      10: പത്ത്
      11: പതിനൊന്ന്
      12: പന്ത്രണ്ട്
      13: പതിമൂന്ന്
      14: പതിനാല്
      15: പതിനഞ്ച്
      16: പതിനാറ്
      17: പതിനേഴ്
      18: പതിനെട്ട്
      19: [പത്തൊമ്പത്, പത്തൊൻപത്]

    # A unit in one word with its tens.
    joined:
      1: [ിയൊന്ന്, ൊന്ന്]
      2: ിരണ്ട്
      3: ിമൂന്ന്
      4: ിനാല്
      5: [ിയഞ്ച്, ഞ്ച്]
      6: [ിയാറ്, ാറ്]
      7: [ിയേഴ്, േഴ്]
      8: [ിയെട്ട്, െട്ട്]
      9: [ിയൊമ്പത്, ൊമ്പത്]

    tens:
      2: ഇരുപത്
      3: മുപ്പത്
      4: [നാല്പത്, നാൽപ്പത്]
      5: [അമ്പത്, അൻപത്]
      6: അറുപത്
      7: എഴുപത്
      8: എൺപത്
      9: തൊണ്ണൂറ്

    tens-stem:
      2: ഇരുപത്ത
      3: മുപ്പത്ത
      4: [നാല്പത്ത, നാൽപ്പത്ത]
      5: [അമ്പത്ത, അൻപത്ത]
      6: അറുപത്ത
      7: എഴുപത്ത
      8: എൺപത്ത
      9: തൊണ്ണൂറ്റ

    hundreds:
      1: നൂറ്
      2: [ഇരുന്നൂറ്, ഇരുനൂറ്]
      3: മുന്നൂറ്
      4: നാനൂറ്
      5: അഞ്ഞൂറ്
      6: അറുന്നൂറ്
      7: എഴുന്നൂറ്
      8: എണ്ണൂറ്
      9: തൊള്ളായിരം

    hundreds-stem:
      1: നൂറ്റ
      2: [ഇരുന്നൂറ്റ, ഇരുനൂറ്റ]
      3: മുന്നൂറ്റ
      4: നാനൂറ്റ
      5: അഞ്ഞൂറ്റ
      6: അറുന്നൂറ്റ
      7: എഴുന്നൂറ്റ
      8: എണ്ണൂറ്റ
      9: തൊള്ളായിരത്ത

    thousands-stem:
      1: ആയിര
      2: രണ്ടായിര
      3: [മൂവായിര, മൂന്നായിര]
      4: നാലായിര
      5: [അയ്യായിര, അഞ്ചായിര]
      6: ആറായിര
      7: ഏഴായിര
      8: [എണ്ണായിര, എട്ടായിര]
      9: ഒമ്പതിനായിര
      10: പതിനായിര
      11: [പതിനൊന്നായിര, പതിനോരായിര]
      12: [പന്ത്രണ്ടായിര, പന്തീരായിര]
      13: പതിമൂന്നായിര
      14: പതിനാലായിര
      15: [പതിനയ്യായിര, പതിനഞ്ചായിര]
      16: പതിനാറായിര
      17: പതിനേഴായിര
      18: പതിനെട്ടായിര
      19: പത്തൊമ്പതിനായിര
      20: ["{count:ten-thousands-stem}", "{count:tens-stem}ി {rest:more-thousands-stem}"]

    more-thousands-stem:
      1: [ഒന്നായിര, ഓരായിര]
      2: "{same:thousands-stem}"

    ten-thousands-stem:
      2: ഇരുപതിനായിര
      3: മുപ്പതിനായിര
      4: നാല്പതിനായിര
      5: അമ്പതിനായിര
      6: അറുപതിനായിര
      7: എഴുപതിനായിര
      8: എൺപതിനായിര
      9: തൊണ്ണൂറായിര

    lakhs-stem:
      1: [ഒരു ലക്ഷ, ലക്ഷ]
      2: "{same:small} ലക്ഷ"
