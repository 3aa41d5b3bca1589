# Calls through baresip, in Romanian. Intents and slot values are the English profile's: docs/dialer.md.
# Written by a language model, and not yet checked by a native speaker.
version: 1
language: ro

dialogue:
  call_context: in_call
  wake_contexts: in_call

wake_phrases: hei telefon

intents:
  Dial:
    end_pause: 1.5
    contexts: default
    telephone: dial
    data:
      - sentences: ["formează {number}", "(sună la|apelează) [numărul] {number}", "(formează|apelează) un număr"]
    ask:
      number: "Ce număr?"
    confirm: "Sun la {number:digits}?"
    # Each of these changes the number, which is then read back again.
    corrections:
      append: ["[și|apoi] {number}"]
      replace: ["(corectură|schimbă în) {number}", "nu {number}"]
      delete: ["șterge ultima cifră"]
      undo: ["revino [înapoi]"]

  Call:
    contexts: default
    telephone: dial
    data:
      - sentences: ["(sună pe|apelează [pe]) {contact} [{kind}]", "sună (pe cineva|un contact)"]
    ask:
      contact:
        prompt: "Pe cine sun?"
        answers: ["[pe] {contact} [{kind}]"]
    # The value of {kind} is an English word, so the questions give the number's last digits instead.
    choose: "{contact}, cu terminația {number:ending}"
    confirm: "Sun pe {contact}, la numărul cu terminația {number:ending}?"

  Redial:
    contexts: default
    repeats: [Dial, Call]
    data:
      - sentences: ["reapelează", "sună din nou la ultimul număr"]

  Answer:
    contexts: default
    telephone: answer
    data:
      - sentences: ["acceptă apelul", "răspunde la (apel|telefon)"]

  HangUp:
    telephone: hang_up
    data:
      - sentences: ["(închide|încheie) (apelul|convorbirea)"]
      - sentences: ["(respinge|refuză) apelul"]

  Mute:
    contexts: in_call
    telephone: mute
    data:
      - sentences: ["oprește microfonul"]

  Unmute:
    contexts: in_call
    telephone: unmute
    data:
      - sentences: ["pornește microfonul"]

  Tones:
    contexts: in_call
    telephone: tones
    data:
      - sentences: ["apasă {number}"]

lists:
  # In one breath. A longer number is said in parts.
  number:
    phone_number: {max: 20}
  # The 'contacts' setting fills this.
  contact:
    values: []
  kind:
    values:
      - {in: "pe mobil", out: mobile}
      - {in: "acasă", out: home}
      - {in: "la (serviciu|birou)", out: work}

skip_words: ["(te|vă) rog"]
