import { call, change, watch } from "./daemon.js";
import { attempt, button, buttonOf, count, fill, find, make, offer, on, onFile, part, tell, write } from "./dom.js";
import { showJob } from "./job.js";
import { describe, warningAgainst } from "./report.js";

const corpus = find("#corpus", HTMLSelectElement), recipe = find("#recipe", HTMLSelectElement);
const frontEnd = find("#front-end", HTMLSelectElement);
const language = find("#language", HTMLInputElement), modelName = find("#model-name", HTMLInputElement);

/** @type {string | null} */
let modelInUse = null;

/** @param {string} name */
const pathOf = name => `models/${encodeURIComponent(name)}`;

/** @param {string} name */
async function showReport(name) {
  part("report").replaceChildren(...describe(name, await call("GET", `${pathOf(name)}/report`)));
  part("report").hidden = false;
}

/** @param {string} name */
async function use(name) {
  const warning = await call("GET", `${pathOf(name)}/report`).then(report => warningAgainst(report), () => warningAgainst(null));
  if (warning === null || confirm(`${warning} Use ${name} all the same?`)) await change({ model: name });
}

/** @param {string} name */
async function remove(name) {
  if (!confirm(`Delete the model ${name}?`)) return;
  list(await call("DELETE", pathOf(name)));
  part("report").hidden = true;
}

/** @param {Catalogue} catalogue */
function list(catalogue, chosen = corpus.value) {
  offer(corpus, catalogue.corpora.length > 0 ? catalogue.corpora.map(name => [name]) : [["", "None yet"]], chosen);
  offer(recipe, [["", "Chosen from the amount of speech"],
    ...catalogue.recipes.map(name => [name, `The ${name[0].toUpperCase()}${name.slice(1)} paper’s`])]);
  offer(frontEnd, [["", "The recipe’s own"], ...catalogue.front_ends.map(name => [name, `${name.toUpperCase()}, with mixtures`])]);
  part("languages").replaceChildren(...catalogue.languages.map(code => new Option(code)));
  write(part("corpus-folder"), catalogue.corpus_folder);
  part("delete-corpus").hidden = catalogue.corpora.length === 0;
  fill("models", catalogue.models.map(name => make("li", "",
    make("strong", "main", name),
    name === modelInUse ? make("span", "pill good", "In use") : button("Use", () => use(name), name),
    button("Report", () => showReport(name), name),
    button("Download", () => Object.assign(make("a"), { href: `api/${pathOf(name)}`, download: `${name}.model` }).click(), name),
    button("Delete", () => remove(name), name))));
}

const refresh = () => attempt(part("models"), async () => list(await call("GET", "training")));

watch(state => [state.model, state.job?.number, state.job?.status], state => {
  modelInUse = state.model;
  language.value ||= state.language;
  buttonOf("start").disabled = state.job?.status === "running";
  part("usual-model").hidden = state.model === null;
  refresh();
});

showJob("train-job", "train", job => showReport(job.model).catch(() => (part("report").hidden = true)));
addEventListener("hashchange", () => location.hash === "#train" && refresh());
on(part("usual-model"), "click", () => change({ model: null }));
on(part("training"), "submit", () => call("POST", "training", {
  corpus: corpus.value,
  language: language.value,
  model: modelName.value.trim(),
  recipe: recipe.value || null,
  front_end: frontEnd.value || null,
}));
on(part("delete-corpus"), "click", async () =>
  confirm(`Delete ${corpus.value} with all its recordings?`) && list(await call("DELETE", `corpora/${encodeURIComponent(corpus.value)}`)));
onFile("corpus-file", async file => {
  const name = file.name.replace(/\.zip$/i, "");
  tell(corpus, `Uploading ${file.name}…`);

  /** @type {{ recordings: number, unusable: number, causes: string[] }} */
  const { recordings, unusable, causes } = await call("PUT", `corpora/${encodeURIComponent(name)}`, file);
  list(await call("GET", "training"), name);
  const leftOut = unusable > 0 ? [`${unusable} more cannot be used:`, ...causes] : [];
  tell(corpus, [`${name} has ${count(recordings, "recording")}.`, ...leftOut].join("\n"), unusable > 0 ? "warn" : "good");
});
