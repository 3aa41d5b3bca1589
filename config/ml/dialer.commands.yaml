# Calls through baresip, in Malayalam. Intents and slot values are the English profile's: docs/dialer.md.
# Written by a language model, and not yet checked by a native speaker.
version: 1
language: ml

dialogue:
  call_context: in_call
  wake_contexts: in_call

wake_phrases: ഹലോ ടെലിഫോൺ

intents:
  Dial:
    end_pause: 1.5
    contexts: default
    telephone: dial
    data:
      - sentences: ["[നമ്പർ] {number} (ഡയൽ ചെയ്യുക|വിളിക്കുക)", "ഒരു നമ്പർ (ഡയൽ ചെയ്യുക|വിളിക്കുക)"]
    ask:
      number: "ഏത് നമ്പർ?"
    confirm: "{number:digits} വിളിക്കട്ടെ?"
    # Each of these changes the number, which is then read back again.
    corrections:
      append: ["[പിന്നെ] {number}"]
      replace: ["തിരുത്ത് {number}", "അല്ല {number}"]
      delete: ["അവസാന അക്കം മായ്ക്കുക"]
      undo: ["പഴയപടി ആക്കുക"]

  Call:
    contexts: default
    telephone: dial
    data:
      - sentences: ["{contact} [നെ|യെ] [{kind}] വിളിക്കുക", "ഒരാളെ വിളിക്കുക"]
    ask:
      contact:
        prompt: "ആരെ വിളിക്കണം?"
        answers: ["{contact} [നെ|യെ] [{kind}]"]
    # The value of {kind} is an English word, so the questions give the number's last digits instead.
    choose: "{contact}, അവസാന അക്കങ്ങൾ {number:ending}"
    confirm: "{contact}, അവസാന അക്കങ്ങൾ {number:ending}. വിളിക്കട്ടെ?"

  Redial:
    contexts: default
    repeats: [Dial, Call]
    data:
      - sentences: ["വീണ്ടും വിളിക്കുക", "റീഡയൽ ചെയ്യുക"]

  Answer:
    contexts: default
    telephone: answer
    data:
      - sentences: ["(കോൾ|ഫോൺ) എടുക്കുക"]

  HangUp:
    telephone: hang_up
    data:
      - sentences: ["കോൾ (അവസാനിപ്പിക്കുക|കട്ട് ചെയ്യുക)"]
      - sentences: ["കോൾ നിരസിക്കുക"]

  Mute:
    contexts: in_call
    telephone: mute
    data:
      - sentences: ["മൈക്ക് ഓഫ് ചെയ്യുക"]

  Unmute:
    contexts: in_call
    telephone: unmute
    data:
      - sentences: ["മൈക്ക് ഓൺ ചെയ്യുക"]

  Tones:
    contexts: in_call
    telephone: tones
    data:
      - sentences: ["{number} അമർത്തുക"]

lists:
  # In one breath. A longer number is said in parts.
  number:
    phone_number: {max: 20}
  # The 'contacts' setting fills this.
  contact:
    values: []
  kind:
    values:
      - {in: "മൊബൈലിൽ", out: mobile}
      - {in: "വീട്ടിൽ", out: home}
      - {in: "(ഓഫീസിൽ|ജോലിസ്ഥലത്ത്)", out: work}

skip_words: ["ദയവായി"]
