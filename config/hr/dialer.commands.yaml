# Calls through baresip, in Croatian. Intents and slot values are the English profile's: docs/dialer.md.
# Written by a language model, and not yet checked by a native speaker.
version: 1
language: hr

dialogue:
  call_context: in_call
  wake_contexts: in_call

wake_phrases: hej telefone

intents:
  Dial:
    end_pause: 1.5
    contexts: default
    telephone: dial
    data:
      - sentences: ["biraj {number}", "(nazovi|zovi) [broj] {number}", "(biraj|nazovi) broj"]
    ask:
      number: "Koji broj?"
    confirm: "Nazvati {number:digits}?"
    # Each of these changes the number, which is then read back again.
    corrections:
      append: ["[i|zatim] {number}"]
      replace: ["(ispravak|promijeni u) {number}", "ne {number}"]
      delete: ["(obriši|izbriši) zadnju znamenku"]
      undo: ["poništi [to]"]

  Call:
    contexts: default
    telephone: dial
    data:
      - sentences: ["(nazovi|zovi) [kontakt] {contact} [{kind}]", "nazovi (nekoga|kontakt)"]
    ask:
      contact:
        prompt: "Koga nazvati?"
        answers: ["{contact} [{kind}]"]
    # The value of {kind} is an English word, so the questions give the number's last digits instead.
    choose: "{contact}, broj završava na {number:ending}"
    confirm: "Nazvati kontakt {contact}, na broj koji završava na {number:ending}?"

  Redial:
    contexts: default
    repeats: [Dial, Call]
    data:
      - sentences: ["ponovi poziv", "ponovno nazovi zadnji broj"]

  Answer:
    contexts: default
    telephone: answer
    data:
      - sentences: ["javi se", "prihvati poziv"]

  HangUp:
    telephone: hang_up
    data:
      - sentences: ["(prekini|završi) poziv", "spusti slušalicu"]
      - sentences: ["odbij poziv"]

  Mute:
    contexts: in_call
    telephone: mute
    data:
      - sentences: ["isključi mikrofon"]

  Unmute:
    contexts: in_call
    telephone: unmute
    data:
      - sentences: ["uključi mikrofon"]

  Tones:
    contexts: in_call
    telephone: tones
    data:
      - sentences: ["pritisni {number}"]

lists:
  # In one breath. A longer number is said in parts.
  number:
    phone_number: {max: 20}
  # The 'contacts' setting fills this.
  contact:
    values: []
  kind:
    values:
      - {in: "na mobitel", out: mobile}
      - {in: "(kod kuće|doma)", out: home}
      - {in: "(na posao|u ured)", out: work}

skip_words: ["molim [te|vas]"]
