// The record of commands and near misses, and what can be made of each.
import { call, listen, watch } from "./daemon.js";
import { attempt, button, count, fill, find, make, on, part, spoken, tell, write } from "./dom.js";
import { meaningOf, mishaps } from "./wording.js";

// An entry and its audio are written a moment after it is heard.
const settlingMilliseconds = 700;
const refusedOnly = find("#refused-only", HTMLInputElement);

/**
 * Rows are kept while their entries stay the same, so that a refresh loses no typing.
 * @type {Map<string, HTMLElement>}
 */
let rows = new Map();
let refreshing = 0;

/** @param {number} cases */
function showCases(cases) {
  part("case-actions").hidden = cases === 0;
  write(part("case-count"), count(cases, "test case"));
}

/** @param {Entry} entry */
async function play(entry) {
  const audio = new Audio(`api/history/${entry.id}/audio`);
  await new Promise((resolve, reject) => {
    audio.onloadedmetadata = resolve;
    audio.onerror = () => reject(new Error("The recording is no longer kept."));
  });
  await call("POST", "hold", { seconds: Math.min(25, audio.duration + 1.5) });
  await audio.play();
}

/** @param {Entry} entry @param {HTMLElement} row @param {HTMLInputElement} said */
function actionsOn(entry, row, said) {
  const path = `history/${entry.id}`;
  const addCase = async () => {
    /** @type {{ intent: string | null, cases: number }} */
    const { intent, cases } = await call("POST", `${path}/case`, { text: said.value });
    showCases(cases);
    tell(row, `Added a test that this ${intent === null ? "is refused" : `gives ${intent}`}.`, "good");
  };
  const addTake = async () => {
    /** @type {Take} */
    const { flaws } = await call("POST", `${path}/take`, { text: said.value });
    if (flaws.length > 0) tell(row, `It will not be learned from: ${flaws.join("; ")}.`, "warn");
    else tell(row, "It is among the takes now, under Teach.", "good");
  };
  const addPronunciation = async () => {
    await call("POST", `${path}/pronunciation`);
    tell(row, `“${entry.weakest}” may now sound like “${entry.competitor}”. Restore the last version under Commands to undo this.`, "good");
  };
  return [
    ...(entry.has_audio ? [button("Play", () => play(entry), entry.text), button("Learn from it", addTake, entry.text)] : []),
    button("Make a test", addCase, entry.text),
    ...(entry.competitor ? [button("Add the pronunciation", addPronunciation, entry.text)] : []),
  ];
}

/** @param {Entry} entry */
function describe(entry) {
  const [label, cause] = mishaps[entry.fates?.find(fate => fate in mishaps) ?? ""] ?? [];
  const needed = entry.threshold ? `, of the ${Math.round(100 * entry.threshold)}% needed` : "";
  const doubt = `The least certain word was “${entry.weakest}”${entry.competitor ? `, against “${entry.competitor}”` : ""}.`;
  const said = Object.assign(make("input"), { value: entry.text, autocomplete: "off" });
  const notice = Object.assign(make("p", "notice"), { role: "alert" });
  const row = make("li", "card");
  row.append(
    make("p", "row wrap",
      make("span", `pill ${label ? "bad" : entry.reason ? "warn" : "good"}`, label ?? (entry.reason ? "Rejected" : "Command")),
      make("strong", "main", spoken(entry.text)),
      make("span", "hint", new Date(entry.time).toLocaleString())),
    make("p", "hint", [meaningOf(entry), cause, `${Math.round(100 * entry.confidence)}% sure${needed}`, entry.weakest && doubt]
      .filter(Boolean).join(". ")),
    make("div", "row wrap ends", make("label", "main", "What was said", said), ...actionsOn(entry, row, said)),
    notice);
  return row;
}

async function load() {
  /** @type {{ entries: Entry[], kept: boolean, cases: number }} */
  const { entries, kept, cases } = await call("GET", `history?refused=${refusedOnly.checked}`);
  const keys = entries.map(entry => JSON.stringify(entry));
  if (keys.join() !== [...rows.keys()].join()) {
    const focused = document.activeElement;
    rows = new Map(entries.map((entry, index) => [keys[index], rows.get(keys[index]) ?? describe(entry)]));
    fill("entries", [...rows.values()]);
    if (focused instanceof HTMLElement) focused.focus({ preventScroll: true });
  }

  part("history-off").hidden = kept;
  showCases(cases);
}

const refresh = () => location.hash === "#history" && attempt(refusedOnly, load);

function refreshSoon() {
  clearTimeout(refreshing);
  refreshing = setTimeout(refresh, settlingMilliseconds);
}

addEventListener("hashchange", refresh);
refusedOnly.addEventListener("change", refresh);
watch(() => null, refresh);
watch(state => state.question, refreshSoon);
listen("result", refreshSoon);
listen("fate", refreshSoon);
on(part("delete-cases"), "click", () => confirm("Delete the test cases?") && call("DELETE", "cases").then(load));
