# A six-joint robot arm with a gripper, in Macedonian. Intents and slot values are the English profile's: docs/robot.md.
# Written by a language model, and not yet checked by a native speaker.
version: 1
language: mk

dialogue:
  # Nothing moves until someone unlocks the arm and confirms it.
  initial_context: locked

intents:
  # THIS IS NOT A SAFETY-RATED EMERGENCY STOP. Speech can go unheard; keep a wired one within reach.
  Stop:
    urgent: true
    data:
      - sentences: ["стоп", "застани", "запри [ја раката]", "итно запирање"]
    actions:
      - {topic: arm/stop, payload: {command: stop}}

  Unlock:
    contexts: locked
    confirm: "Да ја отклучам раката?"
    set_context: ready
    data:
      - sentences: ["(отклучи|активирај) (ја раката|го роботот)"]
    actions:
      - {topic: arm/power, payload: "ON"}

  Lock:
    contexts: ready
    set_context: locked
    data:
      - sentences: ["(заклучи|исклучи) (ја раката|го роботот)"]
    actions:
      - {topic: arm/power, payload: "OFF"}

  RotateJoint:
    contexts: ready
    data:
      - sentences:
          - "(сврти|заврти|помести) [го|ја] {joint} {direction} [[за] {degrees} <unit>]"
          - "(сврти|заврти|помести) [го|ја] {joint} [за] {degrees} <unit> {direction}"
      - sentences: ["(крени|подигни) [го|ја] {joint} [[за] {degrees} <unit>]"]
        slots: {direction: up}
      - sentences: ["спушти [го|ја] {joint} [[за] {degrees} <unit>]"]
        slots: {direction: down}
    ask:
      degrees:
        prompt: "За колку степени?"
        answers: ["[за] {degrees} [<unit>]"]
    actions:
      - topic: arm/joint/{joint}/rotate
        payload: {direction: "{direction}", degrees: "{degrees}"}

  SetJoint:
    contexts: ready
    data:
      - sentences: ["постави [го|ја] {joint} на {angle} <unit>"]
      - sentences: ["центрирај [го|ја] {joint}"]
        slots: {angle: 0}
    actions:
      - topic: arm/joint/{joint}/set
        payload: {angle: "{angle}"}

  Again:
    contexts: ready
    repeats: RotateJoint
    data:
      - sentences: ["уште еднаш", "повтори го движењето"]

  Gripper:
    contexts: ready
    data:
      - sentences: ["отвори ја штипката", "пушти го предметот"]
        slots: {opening: 100}
      - sentences: ["затвори ја штипката", "фати го предметот"]
        slots: {opening: 0}
      - sentences: ["(отвори|постави) ја штипката на {percent:opening} (проценти|отсто)"]
    actions:
      - {topic: arm/gripper, payload: {opening: "{opening}"}}

  SetSpeed:
    data:
      - sentences: ["(брзина|постави ја брзината на) ({percent:speed} (проценти|отсто)|{pace:speed})"]
    actions:
      # A speed is a state, so a controller that starts later is given it too. A movement must never be retained.
      - {topic: arm/speed, payload: {percent: "{speed}"}, retain: true}

  GoHome:
    contexts: ready
    confirm: "Да ја вратам раката во почетна положба?"
    data:
      - sentences: ["(оди|врати се) во почетна положба", "врати се на почеток"]
    actions:
      - {topic: arm/home, payload: {command: home}}

lists:
  joint:
    values:
      - {in: "(основата|базата)", out: base}
      - {in: "рамото", out: shoulder}
      - {in: "лактот", out: elbow}
      - {in: "подлактицата", out: forearm}
      - {in: "зглобот", out: wrist}
      - {in: "(шаката|дланката)", out: hand}
  direction:
    values:
      - {in: "(лево|налево)", out: left}
      - {in: "(десно|надесно)", out: right}
      - {in: "(горе|нагоре)", out: up}
      - {in: "(долу|надолу)", out: down}
      - {in: "во насока на стрелките", out: clockwise}
      - {in: "спротивно од стрелките", out: counterclockwise}
  degrees:
    range: {from: 1, to: 180}
  angle:
    range: {from: -180, to: 180}
  percent:
    range: {from: 5, to: 100, step: 5}
  pace:
    values:
      - {in: "бавно", out: 20}
      - {in: "(нормално|средно)", out: 50}
      - {in: "брзо", out: 80}

expansion_rules:
  unit: "степен[и]"

skip_words: ["(те|ве) молам"]
