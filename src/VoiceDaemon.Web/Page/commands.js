import { Refusal, call, watch } from "./daemon.js";
import { attempt, button, buttonOf, count, fill, find, make, on, part, spoken, tell, write } from "./dom.js";

const checkMilliseconds = 600;
const editor = find("#grammar", HTMLTextAreaElement);

/** @type {GrammarFile | null} */
let saved = null;
let checking = 0, checks = 0;

const isEdited = () => saved !== null && editor.value !== saved.text;

/** @param {Map<number, string>} tones Of the lines that have a fault or a warning. */
function number(tones = new Map()) {
  const lines = document.createDocumentFragment();
  editor.value.split("\n").forEach((_, index) => lines.append(make("span", tones.get(index + 1), `${index + 1}`)));
  part("gutter").replaceChildren(lines);
  part("gutter").scrollTop = editor.scrollTop;
}

/** @param {number} line */
function goTo(line) {
  const lines = editor.value.split("\n"), start = lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, 0);
  editor.focus();
  editor.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  editor.scrollTop = (line - 5) * parseFloat(getComputedStyle(editor).lineHeight);
}

/** @param {Fault[]} faults @param {string} tone */
function showFaults(faults, tone) {
  const here = faults.filter(fault => fault.file === saved?.file && fault.line > 0);
  number(new Map(here.map(fault => [fault.line, tone])));
  fill("faults", faults.map(fault => make("li", "",
    make("span", `pill ${tone}`, tone === "bad" ? "Fault" : "Warning"),
    here.includes(fault) ? button(`Line ${fault.line}`, () => goTo(fault.line)) : `${fault.file}${fault.line ? `:${fault.line}` : ""}`,
    make("span", "main", fault.message))));
}

async function check() {
  const turn = ++checks;
  try {
    /** @type {GrammarReport} */
    const report = await call("POST", "grammar/check", { text: editor.value });
    if (turn !== checks) return;
    showFaults(report.warnings, "warn");
    fill("sentences", report.samples.map(({ text, intent }) =>
      make("li", "", make("span", "main", spoken(text)), make("span", "hint", intent))));
    fill("guesses", report.guesses.map(({ word, line, pronunciations }) => make("li", "",
      make("span", "main", spoken(word), make("span", "hint", pronunciations.join(" | "))), make("span", "hint", `line ${line}`))));
  } catch (fault) {
    if (turn !== checks || !(fault instanceof Refusal) || fault.status === 0) return;
    showFaults(fault.faults.length > 0 ? fault.faults : [{ file: saved?.file ?? "", line: 0, message: fault.message }], "bad");
    fill("sentences", []);
  }
}

/** @param {GrammarFile} file @param {string} shown What the editor holds unless someone typed in the meantime. */
function adopt(file, shown = editor.value) {
  saved = file;
  if (editor.value === shown && shown !== file.text) editor.value = file.text;
  write(part("grammar-name"), file.file);
  buttonOf("restore").disabled = !file.can_restore;
  return check();
}

/** @param {string} method @param {string} path @param {string} success */
async function replace(method, path, success) {
  const text = editor.value;
  try {
    await adopt(await call(method, path, { text, revision: saved?.revision }), text);
    tell(editor, success, "good");
  } catch (fault) {
    if (!(fault instanceof Refusal)) throw fault;
    await check();
    const remedy = fault.status === 409 ? " Copy your changes, discard them to see the new version, and make them again." : "";
    const cause = fault.faults.length > 0 ? `The grammar has ${count(fault.faults.length, "fault")}.` : fault.message;
    throw new Error(`Nothing was changed. ${cause}${remedy}`);
  }
}

async function load() {
  const shown = editor.value;
  await adopt(await call("GET", "grammar"), shown);
}

const save = () => replace("PUT", "grammar", "Saved. The daemon is listening for it now.");
const mayDiscard = () => !isEdited() || confirm("Discard your changes?");

// A check takes a small board seconds, so it waits until this view is shown.
function refresh() {
  if (location.hash === "#commands" && !isEdited()) attempt(editor, load);
}

addEventListener("hashchange", refresh);
watch(() => null, refresh);

on(editor, "input", () => {
  if (editor.value.split("\n").length !== part("gutter").children.length) number();
  clearTimeout(checking);
  checking = setTimeout(check, checkMilliseconds);
});
editor.addEventListener("scroll", () => (part("gutter").scrollTop = editor.scrollTop));
editor.addEventListener("keydown", event => {
  if (event.key === "s" && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    attempt(editor, save);
  }
});
addEventListener("beforeunload", event => isEdited() && event.preventDefault());
on(part("save"), "click", save);
on(part("reload"), "click", () => mayDiscard() && load());
on(part("restore"), "click", () =>
  mayDiscard() && replace("POST", "grammar/restore", "The last version is back. Restore again to undo this."));
