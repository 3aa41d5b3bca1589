// Hands the broker's messages to the drawn devices that the grammar has commands for.
import { change, listen, watch } from "./daemon.js";
import { log, make, on, part } from "./dom.js";
import * as arm from "./arm.js";
import * as phone from "./phone.js";
import * as rover from "./rover.js";

const devices = Object.entries({ arm, phone, rover });
let active = devices;

/** @param {string} wanted */
const isActive = wanted => active.some(([name]) => name === wanted);

watch(state => [state.intents, state.profile], state => {
  active = devices.filter(([, device]) => device.signatures.some(intent => state.intents.includes(intent)));
  for (const device of devices) part(device[0]).classList.toggle("idle", !active.includes(device));
  for (const button of part("view-devices").querySelectorAll("button")) {
    const { profile } = button.dataset;
    if (profile) button.hidden = !state.profiles.includes(profile) || state.profile === profile;
  }
});

watch(state => [state.intents, state.context], state => arm.setLocked(state.context === "locked" || !isActive("arm")));
watch(state => state.question, state => phone.ask(isActive("phone") ? state.question : null));

listen("message", ({ topic, payload }) => {
  log("messages", make("li", "", make("span", "main", make("strong", "", topic), make("span", "", payload))));
  try {
    const { intent, slots } = JSON.parse(payload);
    if (topic.endsWith("/command")) active.forEach(([, device]) => device.obey(intent ?? "", slots));
  } catch {
    // Anyone can publish on these topics. What no device understands stays in the log alone.
  }
});

for (const button of part("view-devices").querySelectorAll("button")) {
  const { profile } = button.dataset;
  if (profile) on(button, "click", () => change({ profile }));
}
