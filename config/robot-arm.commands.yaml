# A six-joint robot arm with a gripper. Change each 'actions' to what your controller expects: docs/robot.md.
version: 1
language: en

dialogue:
  # Nothing moves until someone says "unlock the arm" and then "yes".
  initial_context: locked

intents:
  # THIS IS NOT A SAFETY-RATED EMERGENCY STOP. Speech can go unheard; keep a wired one within reach.
  Stop:
    urgent: true
    data:
      - sentences: ["stop [moving|the arm]", halt, freeze, emergency stop]
    actions:
      - {topic: arm/stop, payload: {command: stop}}

  Unlock:
    contexts: locked
    confirm: Unlock the arm?
    set_context: ready
    data:
      - sentences: ["(enable|unlock) the (arm|robot)"]
    actions:
      - {topic: arm/power, payload: "ON"}

  Lock:
    contexts: ready
    set_context: locked
    data:
      - sentences: ["(power down|lock) the (arm|robot)"]
    actions:
      - {topic: arm/power, payload: "OFF"}

  # "turn the wrist left forty five degrees" publishes {"direction":"left","degrees":45} on arm/joint/wrist/rotate.
  RotateJoint:
    contexts: ready
    data:
      - sentences:
          - "(turn|rotate|move) <joint> {direction} [[by] <degrees>]"
          - "(turn|rotate|move) <joint> [by] <degrees> {direction}"
      - sentences: ["(raise|lift) <joint> [[by] <degrees>]"]
        slots: {direction: up}
      - sentences: ["lower <joint> [[by] <degrees>]"]
        slots: {direction: down}
    ask:
      degrees:
        prompt: By how many degrees?
        answers: ["[by] {degrees} [degree[s]]"]
    actions:
      - topic: arm/joint/{joint}/rotate
        payload: {direction: "{direction}", degrees: "{degrees}"}

  SetJoint:
    contexts: ready
    data:
      - sentences: ["set <joint> to {angle} degree[s]"]
      - sentences: ["center <joint>"]
        slots: {angle: 0}
    actions:
      - topic: arm/joint/{joint}/set
        payload: {angle: "{angle}"}

  Again:
    contexts: ready
    repeats: RotateJoint
    data:
      - sentences: [do that again, repeat that move]

  Gripper:
    contexts: ready
    data:
      - sentences: ["open the (gripper|claw)", release the object]
        slots: {opening: 100}
      - sentences: ["close the (gripper|claw)", grab the object]
        slots: {opening: 0}
      - sentences: ["(open|set) the (gripper|claw) to {percent:opening} percent"]
    actions:
      - {topic: arm/gripper, payload: {opening: "{opening}"}}

  SetSpeed:
    data:
      - sentences:
          - "[set] [the] speed [to] {percent:speed} percent"
          - "[set] [the] speed [to] {pace:speed}"
    actions:
      # A speed is a state, so a controller that starts later is given it too. A movement must never be retained.
      - {topic: arm/speed, payload: {percent: "{speed}"}, retain: true}

  GoHome:
    contexts: ready
    confirm: Move to the home position?
    data:
      - sentences: ["(go|return) home", "(go|move|return) to [the] home position"]
    actions:
      - {topic: arm/home, payload: {command: home}}

lists:
  joint:
    values: [base, shoulder, elbow, forearm, wrist, hand]
  direction:
    values:
      - left
      - right
      - up
      - down
      - clockwise
      - {in: "(counter|anti) clockwise", out: counterclockwise}
  degrees:
    range: {from: 1, to: 180}
  angle:
    range: {from: -180, to: 180}
  percent:
    range: {from: 5, to: 100, step: 5}
  pace:
    values:
      - {in: slow, out: 20}
      - {in: (normal|medium), out: 50}
      - {in: fast, out: 80}

expansion_rules:
  joint: "[the] {joint}"
  degrees: "{degrees} degree[s]"

skip_words: [please]
