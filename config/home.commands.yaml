# Commands for Home Assistant's Assist, which fills {name}, {area} and {floor}: docs/home-assistant.md.
# Assist is given the words, so a sentence that you add must be one that it understands too.
version: 1
language: en

# Where people talk or a radio plays, a wake phrase makes false commands much rarer. For example:
#wake_phrases: hey house

intents:
  TurnOn:
    data:
      - sentences: ["(turn|switch) on <name>", "(turn|switch) <name> on"]
        requires_context: &switchable {domain: [light, switch, fan, media_player, input_boolean, climate]}
      - sentences: ["(turn|switch) on (<lights>|the lights on <floor>)", "(turn|switch) <lights> on"]
        slots: {domain: light}
      - sentences: ["turn on <fans>"]
        slots: {domain: fan}
  TurnOff:
    data:
      - sentences: ["(turn|switch) off <name>", "(turn|switch) <name> off"]
        requires_context: *switchable
      - sentences: ["(turn|switch) off (<lights>|the lights on <floor>)", "(turn|switch) <lights> off", turn off all the lights]
        slots: {domain: light}
      - sentences: ["turn off <fans>"]
        slots: {domain: fan}
  SetLight:
    data:
      - sentences: ["set <name> [brightness] to {percent:brightness} percent", "set <name> to {color}"]
        requires_context: {domain: light}
      - sentences: ["set <area> brightness to {percent:brightness} percent", "set the lights in <area> to {color}"]

  Open:
    data:
      - sentences: ["(open|raise) <name>"]
        requires_context: {domain: [cover, valve]}
        excludes_context: &doors {device_class: [door, garage, gate]}
      - sentences: ["open <blinds>"]
  OpenDoor:
    confirm: "Open {name}?"
    data:
      - sentences: ["(open|raise) <name>"]
        requires_context: {domain: cover, <<: *doors}
  Close:
    data:
      - sentences: ["(close|lower) <name>"]
        requires_context: {domain: [cover, valve]}
      - sentences: ["close <blinds>"]
  SetPosition:
    data:
      - sentences: ["set <name> to {percent:position} percent"]
        requires_context: {domain: cover}
        excludes_context: *doors
  Lock:
    data:
      - sentences: ["lock <name>"]
        requires_context: {domain: lock}
  Unlock:
    confirm: "Unlock {name}?"
    data:
      - sentences: ["unlock <name>"]
        requires_context: {domain: lock}

  SetTemperature:
    data:
      - sentences: ["set <area> temperature to {temperature} degrees", "set the temperature in <area> to {temperature} degrees"]
      - sentences: ["set <name> to {temperature} degrees"]
        requires_context: {domain: climate}
  SetFanSpeed:
    data:
      - sentences: ["set <name> speed to {percent:speed} percent"]
        requires_context: {domain: fan}

  Pause:
    data:
      - {sentences: ["pause <name>"], requires_context: &players {domain: media_player}}
  Resume:
    data:
      - {sentences: ["resume <name>"], requires_context: *players}
  NextTrack:
    data:
      - {sentences: ["next track on <name>"], requires_context: *players}
  SetVolume:
    data:
      - {sentences: ["set <name> volume to {percent:volume} percent"], requires_context: *players}

  Activate:
    data:
      - {sentences: ["activate <name> [scene]"], requires_context: {domain: scene}}
      - {sentences: ["run <name> [script]"], requires_context: {domain: script}}

  # Assist keeps timers only for a device that can ring them: see the setting home_assistant_device.
  StartTimer:
    data:
      - sentences: ["(set|start) a timer for ({1..100:seconds} second[s]|{1..100:minutes} minute[s]|{1..24:hours} hour[s])"]
  CancelTimer:
    data:
      - sentences: [cancel the timer]
  TimerStatus:
    data:
      - sentences: [how much time is left on the timer]

  GetState:
    data:
      - sentences: ["is <name> {power:state}"]
        requires_context: {domain: [light, switch, fan, media_player, input_boolean]}
      - sentences: ["is <name> {opening:state}"]
        requires_context: {domain: cover}
      - sentences: ["is <name> {locking:state}"]
        requires_context: {domain: lock}
      - sentences: ["what is <name>"]
        requires_context: {domain: sensor}
      - sentences: ["are any lights {power:state} in <area>"]
        slots: {domain: light}
  GetTemperature:
    data:
      - sentences: ["what is the temperature in <area>"]
  GetTime:
    data:
      - sentences: [what time is it]

lists:
  percent: {range: {from: 0, to: 100}}
  temperature: {range: {from: 5, to: 90, fractions: halves}}
  color: {values: [white, red, orange, yellow, green, blue, purple, pink]}
  blind:
    values: [{in: blinds, out: blind}, {in: curtains, out: curtain}, {in: shades, out: shade}, {in: shutters, out: shutter}]
  power: {values: ["on", "off"]}
  opening: {values: [open, closed]}
  locking: {values: [locked, unlocked]}

expansion_rules:
  lights: "(<area> lights|the lights in <area>)"
  fans: "(<area> fans|the fans in <area>)"
  blinds: "(<area> {blind:device_class}|the {blind:device_class} in <area>)"

skip_words: [please]
