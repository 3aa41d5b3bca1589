# Take the # off what you need below, and put your language's words in place of the English ones.

# Words that are said in a way of their own, in IPA.
#words:
#  taxi: t a k s i

# What people say between two commands, and to take back what they have just said.
#conjunctions: [and, then, and then]
#retractions: [no, I mean]

# What people put before a command to forbid it.
#negations: [do not, never]

# For ranges and digit strings in grammars.
#numbers:
#  digits: [zero, one, two, three, four, five, six, seven, eight, nine]
#  negative: minus {number}
#  rules:
#    cardinal:
#      0: zero
#      1: one
#      2: two
#      20: [twenty, "twenty {rest}"]
#      100: ["{count} hundred", "{count} hundred {rest}"]
#      1000: []

# For grammars that ask questions.
#dialogue:
#  yes: yes
#  no: no
#  cancel: cancel
#  choices: [first, second, third]
#  which: Which one?
#  cancelled: Cancelled.
#  timed_out: No answer. Cancelled.
#  too_many: Too many fit that.
#  nothing_to_repeat: There is nothing to repeat.
#  from_to: "It must be from {from} to {to}."
#  in_steps: "In steps of {step}."
#  one_of: "It must be one of {values}."
#  failed: That failed.
#  no_answer: The device did not answer.
#  call_failed: The call failed.
