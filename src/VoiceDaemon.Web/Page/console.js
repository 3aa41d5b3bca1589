// The frame around the views: navigation, the daemon's status, and the token.
import { call, change, connect, listen } from "./daemon.js";
import { attempt, buttonOf, find, on, part, write } from "./dom.js";
import "./microphone.js";
import "./samples.js";
import "./listen.js";
import "./devices.js";
import "./commands.js";
import "./contacts.js";
import "./history.js";
import "./teach.js";
import "./train.js";

const links = [...find("nav", HTMLElement).querySelectorAll("a")];
let isMuted = false;

/**
 * For each reason why nothing would be obeyed: the status, its tone, and what to do.
 * @type {Record<string, string[]>}
 */
const deafness = {
  muted: ["Muted", "warn", ""],
  held: ["Not obeying", "warn", ""],
  talk_button: ["Button up", "warn", "The daemon listens only while its talk button is held."],
  not_lent: ["No microphone", "bad", "The daemon has no microphone of its own. It hears nothing until you lend it this browser’s."],
  no_microphone: ["No microphone", "bad", "The daemon has no microphone. Plug one in, or lend it this browser’s."],
  silent: ["No sound", "bad", "The microphone gives pure silence. Check its switch and its cable."],
  stalled: ["No sound", "bad", "No audio has come for some seconds. The sound driver may be stuck; restart the daemon."],
};

function navigate() {
  const current = links.find(link => link.hash === location.hash) ?? links[0];
  for (const link of links) {
    link.ariaCurrent = link === current ? "page" : null;
    part(`view-${link.hash.slice(1)}`).hidden = link !== current || !part("sign-in").hidden;
  }

  document.title = `${current.textContent} – VoiceDaemon`;
}

/** @param {string} text @param {string} tone */
function showStatus(text, tone) {
  write(part("status"), text);
  part("status").className = `pill ${tone}`;
}

/** @returns {Promise<void>} */
function signIn() {
  const form = part("sign-in"), token = find("#token", HTMLInputElement);
  [form.hidden, part("unreachable").hidden] = [false, true];
  showStatus("Locked", "warn");
  navigate();
  token.focus();
  return new Promise(resolve => {
    form.onsubmit = event => {
      event.preventDefault();
      attempt(form, async () => {
        await call("POST", "session", {}, { Authorization: `Bearer ${token.value.trim().replace(/[^!-~]/g, "?")}` });
        [token.value, form.hidden] = ["", true];
        navigate();
        resolve();
      });
    };
  });
}

listen("reach", isReachable => {
  part("unreachable").hidden = isReachable;
  buttonOf("mute").disabled = !isReachable;
  if (isReachable) return;
  showStatus("Unreachable", "bad");
  part("advice").hidden = true;
});

listen("state", state => {
  isMuted = state.muted;
  const [status, tone, advice] = deafness[state.deafness ?? ""] ?? (state.connected
    ? ["Listening", "good", ""]
    : ["No broker", "bad", "The MQTT broker cannot be reached, so commands are dropped."]);
  showStatus(status, tone);
  write(part("advice"), advice);
  part("advice").hidden = advice === "";
  const model = state.model === "adapted" ? "adapted to your takes" : state.model ?? `${state.usual_model}, as in the settings`;
  document.querySelectorAll(".model").forEach(element => write(element, `The model in use: ${model}.`));
  write(part("mute"), state.muted ? "Unmute" : "Mute");
  part("trial").hidden = state.profile === null;
  write(part("trial-text"), `The daemon is listening for the ${state.profile} profile, until it restarts.`);
  document.body.dataset.language = state.language;
  document.querySelectorAll("p.spoken").forEach(element => element.setAttribute("lang", state.language));
});

on(part("mute"), "click", () => change({ muted: !isMuted }));
on(part("end-trial"), "click", () => change({ profile: null }));
addEventListener("hashchange", () => {
  navigate();
  write(part("notice"), "");
  document.querySelector(".view:not([hidden])")?.querySelector("h1")?.focus();
});

navigate();
connect(signIn);
