# A six-joint robot arm with a gripper, in Slovak. Intents and slot values are the English profile's: docs/robot.md.
# Written by a language model, and not yet checked by a native speaker.
version: 1
language: sk

dialogue:
  # Nothing moves until someone unlocks the arm and confirms it.
  initial_context: locked

intents:
  # THIS IS NOT A SAFETY-RATED EMERGENCY STOP. Speech can go unheard; keep a wired one within reach.
  Stop:
    urgent: true
    data:
      - sentences: ["stop", "stoj", "zastav [sa|robota]", "núdzové zastavenie"]
    actions:
      - {topic: arm/stop, payload: {command: stop}}

  Unlock:
    contexts: locked
    confirm: "Odomknúť robota?"
    set_context: ready
    data:
      - sentences: ["(odomkni|aktivuj) (robota|ruku)"]
    actions:
      - {topic: arm/power, payload: "ON"}

  Lock:
    contexts: ready
    set_context: locked
    data:
      - sentences: ["(zamkni|vypni) (robota|ruku)"]
    actions:
      - {topic: arm/power, payload: "OFF"}

  RotateJoint:
    contexts: ready
    data:
      - sentences:
          - "(otoč|natoč|posuň) {joint} {direction} [[o] {degrees} <unit>]"
          - "(otoč|natoč|posuň) {joint} [o] {degrees} <unit> {direction}"
      - sentences: ["zdvihni {joint} [[o] {degrees} <unit>]"]
        slots: {direction: up}
      - sentences: ["(spusti|zníž) {joint} [[o] {degrees} <unit>]"]
        slots: {direction: down}
    ask:
      degrees:
        prompt: "O koľko stupňov?"
        answers: ["[o] {degrees} [<unit>]"]
    actions:
      - topic: arm/joint/{joint}/rotate
        payload: {direction: "{direction}", degrees: "{degrees}"}

  SetJoint:
    contexts: ready
    data:
      - sentences: ["nastav {joint} na {angle} <unit>"]
      - sentences: ["vycentruj {joint}"]
        slots: {angle: 0}
    actions:
      - topic: arm/joint/{joint}/set
        payload: {angle: "{angle}"}

  Again:
    contexts: ready
    repeats: RotateJoint
    data:
      - sentences: ["ešte raz", "zopakuj [ten] pohyb"]

  Gripper:
    contexts: ready
    data:
      - sentences: ["otvor (chápadlo|kliešte)", "pusti predmet"]
        slots: {opening: 100}
      - sentences: ["zatvor (chápadlo|kliešte)", "uchop predmet"]
        slots: {opening: 0}
      - sentences: ["(otvor|nastav) (chápadlo|kliešte) na {percent:opening} percent"]
    actions:
      - {topic: arm/gripper, payload: {opening: "{opening}"}}

  SetSpeed:
    data:
      - sentences: ["(rýchlosť|nastav rýchlosť na) ({percent:speed} percent|{pace:speed})"]
    actions:
      # A speed is a state, so a controller that starts later is given it too. A movement must never be retained.
      - {topic: arm/speed, payload: {percent: "{speed}"}, retain: true}

  GoHome:
    contexts: ready
    confirm: "Vrátiť sa do východiskovej polohy?"
    data:
      - sentences: ["(choď|vráť sa) (domov|do východiskovej polohy)"]
    actions:
      - {topic: arm/home, payload: {command: home}}

lists:
  joint:
    values:
      - {in: "základňu", out: base}
      - {in: "(rameno|plece)", out: shoulder}
      - {in: "lakeť", out: elbow}
      - {in: "predlaktie", out: forearm}
      - {in: "zápästie", out: wrist}
      - {in: "dlaň", out: hand}
  direction:
    values:
      - {in: "(doľava|vľavo)", out: left}
      - {in: "(doprava|vpravo)", out: right}
      - {in: "(hore|nahor)", out: up}
      - {in: "(dole|nadol)", out: down}
      - {in: "v smere [hodinových] ručičiek", out: clockwise}
      - {in: "proti smeru [hodinových] ručičiek", out: counterclockwise}
  degrees:
    range: {from: 1, to: 180}
  angle:
    range: {from: -180, to: 180}
  percent:
    range: {from: 5, to: 100, step: 5}
  pace:
    values:
      - {in: "pomaly", out: 20}
      - {in: "(normálne|stredne)", out: 50}
      - {in: "rýchlo", out: 80}

expansion_rules:
  unit: "(stupeň|stupne|stupňov)"

skip_words: ["prosím [ťa|vás]"]
