# The commands that the daemon listens for by default: a small robot and some lights.
# Change anything you like; nothing needs training. docs/grammars.md describes the format.
#
#   voiced grammar check config/commands.yaml
#   voiced grammar match config/commands.yaml "go forward ten meters"
#
# In a sentence:   (a|b) either one    [a] optional    (a;b) in any order
#                  {list} a value from a list, reported as a slot    <rule> a piece defined below
version: 1
language: en

# To act only after a wake phrase, name one:
# wake_phrases: ["(hey|okay) robot"]

intents:
  Stop:
    # Heard within any speech and without the wake phrase, and published at once. This is not a safety-rated emergency stop.
    urgent: true
    data:
      - sentences:
          - "stop [moving]"

  # "go forward ten meters" gives {"direction":"forward","distance":10}.
  Move:
    data:
      - sentences:
          - "(go|move|drive) {direction} [{distance} meter[s]]"

  Turn:
    data:
      - sentences:
          - "turn {side} [{degrees} degrees]"

  GoHome:
    data:
      - sentences:
          - "go [back] home"
          - "return to base"

  SwitchLights:
    data:
      - sentences:
          - "(turn|switch) ({state};<lights>)"

  SetBrightness:
    data:
      - sentences:
          - "(set|dim) <lights> to {brightness} percent"
      # Fixed slots are reported as if they had been spoken.
      - sentences:
          - "set <lights> to full brightness"
        slots:
          brightness: 100

  SetColor:
    data:
      - sentences:
          - "make <lights> {color}"

lists:
  direction:
    values:
      # "in" is what you say, and "out" is what is reported.
      - {in: "forward[s]", out: forward}
      - {in: "(back|backward[s])", out: backward}
  side:
    values: [left, right]
  distance:
    range: {from: 1, to: 100}
  degrees:
    range: {from: 5, to: 360, step: 5}
  state:
    values: [on, off]
  room:
    values: [kitchen, bedroom, living room, garage]
  brightness:
    range: {from: 0, to: 100}
  color:
    values: [red, green, blue, yellow, white]

expansion_rules:
  lights: "[the] [{room}] light[s]"

# These may be said anywhere, and change nothing.
skip_words:
  - please
  - could you

# If a word is misheard, say how it sounds: as other words, as /IPA/, or in ARPAbet.
# pronunciations:
#   garage: [ga rahj, "/ˈɡæɹɪdʒ/"]
