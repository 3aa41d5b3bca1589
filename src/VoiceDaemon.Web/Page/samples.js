// Shows the open question, and what may be said now. Pressing a sentence says it.
import { call, watch } from "./daemon.js";
import { button, make, spoken, write } from "./dom.js";

let shown = "", requests = 0;

/** @param {string} text */
export const say = text => call("POST", "match?publish", { text });

async function refresh() {
  const turn = ++requests;

  /** @type {{ samples: string[] }} */
  const { samples } = await call("GET", "samples");
  if (turn !== requests || samples.join() === shown) return;
  shown = samples.join();
  for (const list of document.querySelectorAll(".samples")) {
    const hadFocus = list.contains(document.activeElement);
    list.replaceChildren(...samples.map(text => {
      const chip = button("", () => say(text));
      chip.append(spoken(text));
      return make("li", "", chip);
    }));
    if (hadFocus) list.querySelector("button")?.focus();
  }
}

// The banner tells of a daemon that is away, and the sentences come back with it.
const refreshQuietly = () => refresh().catch(() => (shown = ""));

watch(state => [state.revision, state.wake_phrase, state.context, state.question], state => {
  document.querySelectorAll(".question").forEach(element => write(element, state.question?.text ?? ""));
  refreshQuietly();
});
