# A six-joint robot arm with a gripper, in Croatian. Intents and slot values are the English profile's: docs/robot.md.
# Written by a language model, and not yet checked by a native speaker.
version: 1
language: hr

dialogue:
  # Nothing moves until someone unlocks the arm and confirms it.
  initial_context: locked

intents:
  # THIS IS NOT A SAFETY-RATED EMERGENCY STOP. Speech can go unheard; keep a wired one within reach.
  Stop:
    urgent: true
    data:
      - sentences: ["stani", "stop", "zaustavi (se|ruku)", "hitno zaustavljanje"]
    actions:
      - {topic: arm/stop, payload: {command: stop}}

  Unlock:
    contexts: locked
    confirm: "Otključati ruku?"
    set_context: ready
    data:
      - sentences: ["(otključaj|omogući) (ruku|robota)"]
    actions:
      - {topic: arm/power, payload: "ON"}

  Lock:
    contexts: ready
    set_context: locked
    data:
      - sentences: ["(zaključaj|ugasi) (ruku|robota)"]
    actions:
      - {topic: arm/power, payload: "OFF"}

  RotateJoint:
    contexts: ready
    data:
      - sentences:
          - "(okreni|zakreni|pomakni) {joint} {direction} [[za] {degrees} <unit>]"
          - "(okreni|zakreni|pomakni) {joint} [za] {degrees} <unit> {direction}"
      - sentences: ["(podigni|digni) {joint} [[za] {degrees} <unit>]"]
        slots: {direction: up}
      - sentences: ["spusti {joint} [[za] {degrees} <unit>]"]
        slots: {direction: down}
    ask:
      degrees:
        prompt: "Za koliko stupnjeva?"
        answers: ["[za] {degrees} [<unit>]"]
    actions:
      - topic: arm/joint/{joint}/rotate
        payload: {direction: "{direction}", degrees: "{degrees}"}

  SetJoint:
    contexts: ready
    data:
      - sentences: ["postavi {joint} na {angle} <unit>"]
      - sentences: ["centriraj {joint}"]
        slots: {angle: 0}
    actions:
      - topic: arm/joint/{joint}/set
        payload: {angle: "{angle}"}

  Again:
    contexts: ready
    repeats: RotateJoint
    data:
      - sentences: ["još jednom", "ponovi [taj] pokret"]

  Gripper:
    contexts: ready
    data:
      - sentences: ["otvori hvataljku", "pusti predmet"]
        slots: {opening: 100}
      - sentences: ["zatvori hvataljku", "uhvati predmet"]
        slots: {opening: 0}
      - sentences: ["(otvori|postavi) hvataljku na {percent:opening} posto"]
    actions:
      - {topic: arm/gripper, payload: {opening: "{opening}"}}

  SetSpeed:
    data:
      - sentences: ["(brzina|postavi brzinu na) ({percent:speed} posto|{pace:speed})"]
    actions:
      # A speed is a state, so a controller that starts later is given it too. A movement must never be retained.
      - {topic: arm/speed, payload: {percent: "{speed}"}, retain: true}

  GoHome:
    contexts: ready
    confirm: "Vratiti ruku u početni položaj?"
    data:
      - sentences: ["(idi|vrati se) u početni položaj", "vrati se na početak"]
    actions:
      - {topic: arm/home, payload: {command: home}}

lists:
  joint:
    values:
      - {in: "(bazu|postolje)", out: base}
      - {in: "rame", out: shoulder}
      - {in: "lakat", out: elbow}
      - {in: "podlakticu", out: forearm}
      - {in: "(zglob|zapešće)", out: wrist}
      - {in: "šaku", out: hand}
  direction:
    values:
      - {in: "(lijevo|ulijevo)", out: left}
      - {in: "(desno|udesno)", out: right}
      - {in: "[prema] gore", out: up}
      - {in: "[prema] dolje", out: down}
      - {in: "u smjeru kazaljke [na satu]", out: clockwise}
      - {in: "suprotno od kazaljke [na satu]", out: counterclockwise}
  degrees:
    range: {from: 1, to: 180}
  angle:
    range: {from: -180, to: 180}
  percent:
    range: {from: 5, to: 100, step: 5}
  pace:
    values:
      - {in: "sporo", out: 20}
      - {in: "(normalno|srednje)", out: 50}
      - {in: "brzo", out: 80}

expansion_rules:
  unit: "(stupanj|stupnja|stupnjeva)"

skip_words: ["molim [te|vas]"]
