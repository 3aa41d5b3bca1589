import { call, listen, pageName, watch } from "./daemon.js";
import { attempt, button, buttonOf, count, figures, fill, find, make, on, part, percent, spoken, tell, write } from "./dom.js";
import { showJob } from "./job.js";

const fewestTakes = 4;
const usefulSeconds = 60;
const record = buttonOf("record");

/** @type {string[]} */
let prompts = [];

/** @type {Take[]} */
let takes = [];

/**
 * The take that the next one replaces.
 * @type {Take | null}
 */
let redone = null;
let place = 0, isBusy = false;

/** The timer that ends the take being recorded, or 0. */
let recording = 0;

const goodTakes = () => takes.filter(take => take.flaws.length === 0);
const prompt = () => redone?.text ?? prompts[place % prompts.length] ?? "";

function show() {
  const good = goodTakes().length;
  write(part("prompt"), prompt());
  write(part("prompt-count"), redone ? "Read this again" : `Sentence ${(place % prompts.length) + 1 || 0} of ${prompts.length}`);
  write(record, recording ? "Stop" : "Record");
  record.className = recording ? "live" : "primary";
  record.disabled = prompt() === "";
  buttonOf("skip").disabled = recording !== 0;
  buttonOf("adapt").disabled = good < fewestTakes || isBusy;
  part("take-actions").hidden = takes.length === 0;
  const seconds = Math.floor(goodTakes().reduce((sum, take) => sum + take.seconds, 0));
  const advice = seconds < usefulSeconds ? ` They last ${seconds} s; a minute or more helps most.` : "";
  write(part("adapt-hint"), good < fewestTakes
    ? `It needs ${fewestTakes} good takes, and has ${good}.`
    : `It learns from three quarters of the ${good} good takes, and is tested on the rest.${advice}`);
}

/** @param {Take} take */
async function play(take) {
  await call("POST", "hold", { seconds: take.seconds + 1.5 });
  await new Audio(`api/takes/${take.id}`).play();
}

/** @param {Take} take */
function redo(take) {
  redone = recording ? redone : take;
  show();
  record.focus();
}

/** @param {{ takes: Take[] }} reply */
function list(reply) {
  takes = reply.takes;
  fill("takes", [...takes].reverse().map(take => make("li", "",
    make("span", `pill ${take.flaws.length > 0 ? "bad" : "good"}`, take.flaws.length > 0 ? "Not used" : "Good"),
    make("span", "main", spoken(take.text), make("span", "hint", [`${take.seconds} s`, ...take.flaws].join(" · "))),
    button("Play", () => play(take), take.text),
    button("Redo", () => redo(take), take.text),
    button("Delete", async () => list(await call("DELETE", `takes/${take.id}`)), take.text))));
  show();
}

async function start() {
  /** @type {{ most_seconds: number }} */
  const limit = await call("PUT", "recording", { text: prompt(), page: pageName });
  recording = setTimeout(() => attempt(record, finish), 1000 * (limit.most_seconds - 1));
  show();
}

async function finish() {
  clearTimeout(recording);
  recording = 0;
  show();

  /** @type {Take} */
  const take = await call("POST", "recording/finish"), replaced = redone;
  const isGood = take.flaws.length === 0;
  if (isGood && (!replaced || replaced.text === prompts[place % prompts.length])) place++;
  redone = isGood ? null : take;
  tell(record, isGood ? "That was a good take." : `Try again: ${take.flaws.join("; ")}.`, isGood ? "good" : "warn");

  // A good take is never given up for a bad one.
  const drops = replaced && takes.some(each => each.id === replaced.id) && (isGood || replaced.flaws.length > 0);
  list(await (drops ? call("DELETE", `takes/${replaced.id}`) : call("GET", "takes")));
}

/** @param {boolean} isInUse */
async function showAdaptation(isInUse) {
  /** @type {{ report: Adaptation | null, exists: boolean }} */
  const { report, exists } = await call("GET", "adaptation");
  const verdict = !report?.adapted ? `That was no better, so the ${isInUse ? "earlier adaptation" : "model"} stays.`
    : isInUse ? "The adapted model is in use." : "It is not in use now.";
  part("delete-adapted").hidden = !exists;
  part("adaptation").replaceChildren(...(report === null ? [] : [
    figures([["Words right before", percent(report.before.word_accuracy?.percent)],
      ["After", percent(report.after.word_accuracy?.percent)]]),
    make("p", "hint", `On ${count(report.before.sentences, "take")} that it did not learn from. ${verdict}`),
  ]));
}

async function load() {
  /** @type {{ prompts: string[] }} */
  const reply = await call("GET", "prompts");
  prompts = reply.prompts;
  list(await call("GET", "takes"));
  place = Math.max(0, prompts.findIndex(text => !goodTakes().some(take => take.text === text)));
  show();
}

watch(state => [state.revision, state.wake_phrase], () => attempt(record, load));
addEventListener("hashchange", () => location.hash === "#teach" && attempt(record, async () => list(await call("GET", "takes"))));

// The daemon ends the take of a page that it has lost.
listen("reach", () => {
  clearTimeout(recording);
  recording = 0;
  show();
});

watch(state => [state.model, state.job?.number, state.job?.status], state => {
  isBusy = state.job?.status === "running";
  buttonOf("undo").disabled = state.model !== "adapted" || isBusy;
  show();
  attempt(part("adaptation"), () => showAdaptation(state.model === "adapted"));
});

listen("sound", sound => (find("#take-level", HTMLMeterElement).value = sound.level));
showJob("adapt-job", "adapt");

on(record, "click", () => (recording ? finish() : start()));
on(part("skip"), "click", () => {
  place += redone && redone.text !== prompts[place % prompts.length] ? 0 : 1;
  redone = null;
  show();
});
on(part("delete-takes"), "click", async () => confirm(`Delete ${count(takes.length, "take")}?`) && list(await call("DELETE", "takes")));
on(part("adapt"), "click", () => call("POST", "adaptation"));
on(part("undo"), "click", () => call("DELETE", "adaptation"));
on(part("delete-adapted"), "click", async () => {
  if (!confirm("Delete the adapted model? The takes stay.")) return;
  if (!isBusy) await call("DELETE", "adaptation");
  await call("DELETE", "models/adapted");
  await showAdaptation(false);
});
