# Calls through baresip, by number or by name. No call is placed without a "yes": docs/dialer.md.
version: 1
language: en

dialogue:
  # While a call is connected only hanging up, muting and tones are heard, and only after the wake phrase.
  call_context: in_call
  wake_contexts: in_call

wake_phrases: hey (phone|telephone)

intents:
  Dial:
    # Time to look up the next group of digits.
    end_pause: 1.5
    contexts: default
    telephone: dial
    data:
      - sentences:
          - "dial {number}"
          - "call [the] [number] {number}"
          - "(dial|call) a number"
    ask:
      number: What number?
    confirm: "Call {number:digits}?"
    # Each of these changes the number, which is then read back again.
    corrections:
      append: ["[and] [then] {number}"]
      replace: ["(no|correction|make it|change it to) {number}"]
      delete: ["(delete|remove) [the] last digit", backspace]
      undo: [scratch that, undo that]

  Call:
    contexts: default
    telephone: dial
    data:
      - sentences:
          - "(call|phone) {contact} [{kind}]"
          - "call (someone|a contact)"
    ask:
      contact:
        prompt: Call whom?
        answers: ["{contact} [{kind}]"]
    choose: "{contact}, {kind}, ending in {number:ending}"
    confirm: "Call {contact}, {kind}?"

  Redial:
    contexts: default
    repeats: [Dial, Call]
    data:
      - sentences: ["redial [the last number]", call the last number again]

  Answer:
    contexts: default
    telephone: answer
    data:
      - sentences: ["(answer|accept) the (call|phone)"]

  HangUp:
    telephone: hang_up
    data:
      - sentences: ["hang up [the phone]", "(end|reject) the call"]

  Mute:
    contexts: in_call
    telephone: mute
    data:
      - sentences: ["mute the (call|microphone)"]

  Unmute:
    contexts: in_call
    telephone: unmute
    data:
      - sentences: ["unmute [the] (call|microphone)"]

  Tones:
    contexts: in_call
    telephone: tones
    data:
      - sentences: ["(press|key in) {number}"]

lists:
  # In one breath. A longer number is said in parts.
  number:
    phone_number: {max: 20}
  # The 'contacts' setting fills this.
  contact:
    values: []
  kind:
    values:
      - {in: "[on [the]] (mobile|cell) [phone]", out: mobile}
      - {in: "[at] home", out: home}
      - {in: "([at] work|at the office)", out: work}

skip_words: [please]
