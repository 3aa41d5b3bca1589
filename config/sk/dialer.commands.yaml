# Calls through baresip, in Slovak. Intents and slot values are the English profile's: docs/dialer.md.
# Written by a language model, and not yet checked by a native speaker.
version: 1
language: sk

dialogue:
  call_context: in_call
  wake_contexts: in_call

wake_phrases: haló telefón

intents:
  Dial:
    end_pause: 1.5
    contexts: default
    telephone: dial
    data:
      - sentences: ["vytoč {number}", "zavolaj [[na] číslo] {number}", "(vytoč|zavolaj na) číslo"]
    ask:
      number: "Aké číslo?"
    confirm: "Zavolať na {number:digits}?"
    # Each of these changes the number, which is then read back again.
    corrections:
      append: ["[a|potom] {number}"]
      replace: ["(oprava|zmeň to na) {number}", "nie {number}"]
      delete: ["(vymaž|zmaž) poslednú číslicu"]
      undo: ["vráť to [späť]"]

  Call:
    contexts: default
    telephone: dial
    data:
      - sentences: ["(zavolaj|volaj) [kontakt] {contact} [{kind}]", "zavolaj (niekomu|kontakt)"]
    ask:
      contact:
        prompt: "Komu zavolať?"
        answers: ["{contact} [{kind}]"]
    # The value of {kind} is an English word, so the questions give the number's last digits instead.
    choose: "{contact}, číslo končí na {number:ending}"
    confirm: "Zavolať kontakt {contact}, na číslo končiace na {number:ending}?"

  Redial:
    contexts: default
    repeats: [Dial, Call]
    data:
      - sentences: ["zopakuj hovor", "znova vytoč posledné číslo"]

  Answer:
    contexts: default
    telephone: answer
    data:
      - sentences: ["prijmi hovor", "zdvihni [to|telefón]"]

  HangUp:
    telephone: hang_up
    data:
      - sentences: ["ukonči hovor", "zaves"]
      - sentences: ["odmietni hovor"]

  Mute:
    contexts: in_call
    telephone: mute
    data:
      - sentences: ["vypni mikrofón"]

  Unmute:
    contexts: in_call
    telephone: unmute
    data:
      - sentences: ["zapni mikrofón"]

  Tones:
    contexts: in_call
    telephone: tones
    data:
      - sentences: ["stlač {number}"]

lists:
  # In one breath. A longer number is said in parts.
  number:
    phone_number: {max: 20}
  # The 'contacts' setting fills this.
  contact:
    values: []
  kind:
    values:
      - {in: "na mobil", out: mobile}
      - {in: "domov", out: home}
      - {in: "(do práce|do kancelárie)", out: work}

skip_words: ["prosím [ťa|vás]"]
