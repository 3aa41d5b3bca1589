# Calls through baresip, in Macedonian. Intents and slot values are the English profile's: docs/dialer.md.
# Written by a language model, and not yet checked by a native speaker.
version: 1
language: mk

dialogue:
  call_context: in_call
  wake_contexts: in_call

wake_phrases: еј телефоне

intents:
  Dial:
    end_pause: 1.5
    contexts: default
    telephone: dial
    data:
      - sentences: ["бирај {number}", "повикај [го бројот|број] {number}", "(бирај|повикај) број"]
    ask:
      number: "Кој број?"
    confirm: "Да повикам {number:digits}?"
    # Each of these changes the number, which is then read back again.
    corrections:
      append: ["[и|потоа] {number}"]
      replace: ["(исправка|смени во) {number}", "не {number}"]
      delete: ["избриши ја последната цифра"]
      undo: ["поништи [го тоа]"]

  Call:
    contexts: default
    telephone: dial
    data:
      - sentences: ["(повикај [го|ја]|јави се на) {contact} [{kind}]", "повикај (некого|контакт)"]
    ask:
      contact:
        prompt: "Кого да повикам?"
        answers: ["{contact} [{kind}]"]
    # The value of {kind} is an English word, so the questions give the number's last digits instead.
    choose: "{contact}, бројот завршува на {number:ending}"
    confirm: "Да повикам {contact}, на бројот што завршува на {number:ending}?"

  Redial:
    contexts: default
    repeats: [Dial, Call]
    data:
      - sentences: ["повтори го повикот", "повикај го последниот број"]

  Answer:
    contexts: default
    telephone: answer
    data:
      - sentences: ["прифати го повикот", "крени ја слушалката"]

  HangUp:
    telephone: hang_up
    data:
      - sentences: ["(прекини|заврши) го повикот", "спушти ја слушалката"]
      - sentences: ["одбиј го повикот"]

  Mute:
    contexts: in_call
    telephone: mute
    data:
      - sentences: ["исклучи го микрофонот"]

  Unmute:
    contexts: in_call
    telephone: unmute
    data:
      - sentences: ["вклучи го микрофонот"]

  Tones:
    contexts: in_call
    telephone: tones
    data:
      - sentences: ["притисни {number}"]

lists:
  # In one breath. A longer number is said in parts.
  number:
    phone_number: {max: 20}
  # The 'contacts' setting fills this.
  contact:
    values: []
  kind:
    values:
      - {in: "на мобилен", out: mobile}
      - {in: "дома", out: home}
      - {in: "(на работа|во канцеларија)", out: work}

skip_words: ["(те|ве) молам"]
