# A six-joint robot arm with a gripper, in Malayalam. Intents and slot values are the English profile's: docs/robot.md.
# Written by a language model, and not yet checked by a native speaker.
version: 1
language: ml

dialogue:
  # Nothing moves until someone unlocks the arm and confirms it.
  initial_context: locked

intents:
  # THIS IS NOT A SAFETY-RATED EMERGENCY STOP. Speech can go unheard; keep a wired one within reach.
  Stop:
    urgent: true
    data:
      - sentences: ["(നിർത്തുക|നിർത്തൂ|നിർത്ത്)", "സ്റ്റോപ്പ്", "ഉടൻ നിർത്തുക"]
    actions:
      - {topic: arm/stop, payload: {command: stop}}

  Unlock:
    contexts: locked
    confirm: "റോബോട്ട് അൺലോക്ക് ചെയ്യട്ടെ?"
    set_context: ready
    data:
      - sentences: ["(റോബോട്ട്|യന്ത്രക്കൈ) (അൺലോക്ക് ചെയ്യുക|പ്രവർത്തിപ്പിക്കുക)"]
    actions:
      - {topic: arm/power, payload: "ON"}

  Lock:
    contexts: ready
    set_context: locked
    data:
      - sentences: ["(റോബോട്ട്|യന്ത്രക്കൈ) (പൂട്ടുക|ഓഫ് ചെയ്യുക)"]
    actions:
      - {topic: arm/power, payload: "OFF"}

  RotateJoint:
    contexts: ready
    data:
      - sentences:
          - "{joint} {direction} [{degrees} <unit>] (തിരിക്കുക|നീക്കുക)"
          - "{joint} {degrees} <unit> {direction} (തിരിക്കുക|നീക്കുക)"
      - sentences: ["{joint} [{degrees} <unit>] ഉയർത്തുക"]
        slots: {direction: up}
      - sentences: ["{joint} [{degrees} <unit>] താഴ്ത്തുക"]
        slots: {direction: down}
    ask:
      degrees:
        prompt: "എത്ര ഡിഗ്രി?"
        answers: ["{degrees} [<unit>]"]
    actions:
      - topic: arm/joint/{joint}/rotate
        payload: {direction: "{direction}", degrees: "{degrees}"}

  SetJoint:
    contexts: ready
    data:
      - sentences: ["{joint} {angle} <unit> ആക്കുക"]
      - sentences: ["{joint} നടുവിലാക്കുക"]
        slots: {angle: 0}
    actions:
      - topic: arm/joint/{joint}/set
        payload: {angle: "{angle}"}

  Again:
    contexts: ready
    repeats: RotateJoint
    data:
      - sentences: ["വീണ്ടും ചെയ്യുക", "ആവർത്തിക്കുക"]

  Gripper:
    contexts: ready
    data:
      - sentences: ["ഗ്രിപ്പർ തുറക്കുക", "വസ്തു വിടുക"]
        slots: {opening: 100}
      - sentences: ["ഗ്രിപ്പർ അടയ്ക്കുക", "വസ്തു പിടിക്കുക"]
        slots: {opening: 0}
      - sentences: ["ഗ്രിപ്പർ {percent:opening} ശതമാനം തുറക്കുക"]
    actions:
      - {topic: arm/gripper, payload: {opening: "{opening}"}}

  SetSpeed:
    data:
      - sentences: ["വേഗത ({percent:speed} ശതമാനം|{pace:speed}) [ആക്കുക]"]
    actions:
      # A speed is a state, so a controller that starts later is given it too. A movement must never be retained.
      - {topic: arm/speed, payload: {percent: "{speed}"}, retain: true}

  GoHome:
    contexts: ready
    confirm: "ആദ്യ സ്ഥാനത്തേക്ക് മടങ്ങട്ടെ?"
    data:
      - sentences: ["ആദ്യ സ്ഥാനത്തേക്ക് (പോകുക|മടങ്ങുക)"]
    actions:
      - {topic: arm/home, payload: {command: home}}

lists:
  joint:
    values:
      - {in: "(അടിത്തറ|ബേസ്)", out: base}
      - {in: "തോൾ", out: shoulder}
      - {in: "കൈമുട്ട്", out: elbow}
      - {in: "കൈത്തണ്ട", out: forearm}
      - {in: "മണിബന്ധം", out: wrist}
      - {in: "കൈപ്പത്തി", out: hand}
  direction:
    values:
      - {in: "ഇടത്തോട്ട്", out: left}
      - {in: "വലത്തോട്ട്", out: right}
      - {in: "മുകളിലേക്ക്", out: up}
      - {in: "താഴേക്ക്", out: down}
      - {in: "ഘടികാരദിശയിൽ", out: clockwise}
      - {in: "എതിർ ഘടികാരദിശയിൽ", out: counterclockwise}
  degrees:
    range: {from: 1, to: 180}
  angle:
    range: {from: -180, to: 180}
  percent:
    range: {from: 5, to: 100, step: 5}
  pace:
    values:
      - {in: "(കുറവ്|പതുക്കെ)", out: 20}
      - {in: "(സാധാരണ|ഇടത്തരം)", out: 50}
      - {in: "കൂടുതൽ", out: 80}

expansion_rules:
  unit: "ഡിഗ്രി"

skip_words: ["ദയവായി"]
