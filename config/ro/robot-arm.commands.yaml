# A six-joint robot arm with a gripper, in Romanian. Intents and slot values are the English profile's: docs/robot.md.
# Written by a language model, and not yet checked by a native speaker.
version: 1
language: ro

dialogue:
  # Nothing moves until someone unlocks the arm and confirms it.
  initial_context: locked

intents:
  # THIS IS NOT A SAFETY-RATED EMERGENCY STOP. Speech can go unheard; keep a wired one within reach.
  Stop:
    urgent: true
    data:
      - sentences: ["stop", "stai", "oprește[-te]", "oprire de urgență"]
    actions:
      - {topic: arm/stop, payload: {command: stop}}

  Unlock:
    contexts: locked
    confirm: "Deblochez brațul?"
    set_context: ready
    data:
      - sentences: ["(deblochează|activează) (brațul|robotul)"]
    actions:
      - {topic: arm/power, payload: "ON"}

  Lock:
    contexts: ready
    set_context: locked
    data:
      - sentences: ["(încuie|închide) (brațul|robotul)"]
    actions:
      - {topic: arm/power, payload: "OFF"}

  RotateJoint:
    contexts: ready
    data:
      - sentences:
          - "(rotește|întoarce|mișcă) {joint} {direction} [[cu] {degrees} <unit>]"
          - "(rotește|întoarce|mișcă) {joint} [cu] {degrees} <unit> {direction}"
      - sentences: ["ridică {joint} [[cu] {degrees} <unit>]"]
        slots: {direction: up}
      - sentences: ["coboară {joint} [[cu] {degrees} <unit>]"]
        slots: {direction: down}
    ask:
      degrees:
        prompt: "Cu câte grade?"
        answers: ["[cu] {degrees} [<unit>]"]
    actions:
      - topic: arm/joint/{joint}/rotate
        payload: {direction: "{direction}", degrees: "{degrees}"}

  SetJoint:
    contexts: ready
    data:
      - sentences: ["(pune|setează) {joint} la {angle} <unit>"]
      - sentences: ["centrează {joint}"]
        slots: {angle: 0}
    actions:
      - topic: arm/joint/{joint}/set
        payload: {angle: "{angle}"}

  Again:
    contexts: ready
    repeats: RotateJoint
    data:
      - sentences: ["încă o dată", "repetă mișcarea"]

  Gripper:
    contexts: ready
    data:
      - sentences: ["deschide cleștele", "eliberează obiectul"]
        slots: {opening: 100}
      - sentences: ["închide cleștele", "(apucă|prinde) obiectul"]
        slots: {opening: 0}
      - sentences: ["(deschide|setează) cleștele la {percent:opening} la sută"]
    actions:
      - {topic: arm/gripper, payload: {opening: "{opening}"}}

  SetSpeed:
    data:
      - sentences: ["[setează] viteza [la] ({percent:speed} la sută|{pace:speed})"]
    actions:
      # A speed is a state, so a controller that starts later is given it too. A movement must never be retained.
      - {topic: arm/speed, payload: {percent: "{speed}"}, retain: true}

  GoHome:
    contexts: ready
    confirm: "Revin la poziția inițială?"
    data:
      - sentences: ["(mergi|revino) (acasă|la poziția inițială)"]
    actions:
      - {topic: arm/home, payload: {command: home}}

lists:
  joint:
    values:
      - {in: "baza", out: base}
      - {in: "umărul", out: shoulder}
      - {in: "cotul", out: elbow}
      - {in: "antebrațul", out: forearm}
      - {in: "încheietura", out: wrist}
      - {in: "(mâna|palma)", out: hand}
  direction:
    values:
      - {in: "[la|spre] stânga", out: left}
      - {in: "[la|spre] dreapta", out: right}
      - {in: "[în] sus", out: up}
      - {in: "[în] jos", out: down}
      - {in: "în sens orar", out: clockwise}
      - {in: "în sens (antiorar|trigonometric)", out: counterclockwise}
  degrees:
    range: {from: 1, to: 180}
  angle:
    range: {from: -180, to: 180}
  percent:
    range: {from: 5, to: 100, step: 5}
  pace:
    values:
      - {in: "(mică|lentă)", out: 20}
      - {in: "(normală|medie)", out: 50}
      - {in: "(mare|rapidă)", out: 80}

expansion_rules:
  unit: "(grad|[de] grade)"

skip_words: ["(te|vă) rog"]
