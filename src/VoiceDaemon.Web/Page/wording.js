// Plain words for the daemon's reasons and fates.

/** @type {Record<string, string>} */
const reasons = {
  out_of_grammar: "Not one of the commands",
  out_of_range: "A number out of range",
  low_confidence: "Too unsure",
  incomplete: "Only part of a command",
  inside_speech: "Part of other talk",
  ambiguous: "Two commands fit",
  no_speech: "No speech",
  too_long: "Too long",
  not_awake: "The wake phrase must come first",
  wake_phrase: "The wake phrase",
  out_of_context: "Not expected now",
  unknown_contact: "Not among the contacts",
  muted: "Muted",
};

/**
 * The fates of a command that was not carried out: a label, and the cause.
 * @type {Record<string, string[]>}
 */
export const mishaps = {
  expired: ["Dropped", "It was too old to send"],
  overtaken: ["Dropped", "An urgent command came after it"],
  lost: ["Dropped", "The broker did not take it"],
  dropped: ["Dropped", "The step before it failed"],
  cancelled: ["Cancelled", "Its question was called off"],
  timed_out: ["Cancelled", "Its question got no answer"],
  failure: ["Failed", "The device refused it"],
  no_answer: ["Failed", "The device did not answer"],
};

/** @param {{ intent?: string | null, slots?: Slots, reason?: string }} heard */
export const meaningOf = ({ intent, slots = {}, reason }) => (reason
  ? `${reasons[reason] ?? "Rejected"} (${reason})`
  : [intent, ...Object.entries(slots).map(([name, value]) => `${name}: ${value}`)].join(" · "));
