// A trained model's report: its figures, a plot of accuracy in noise, and tables.
import { count, figures, make, percent } from "./dom.js";

const mostRows = 12;

/** @param {string} tag @param {Record<string, string | number>} attributes @param {...(Node | string)} children */
function shape(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/** @param {TrainingReport} report */
function plot({ overall, in_noise: noises }) {
  const labels = ["clean", ...noises[0].points.map(point => `${point.snr} dB`)];
  const x = (/** @type {number} */ index) => 60 + (index * 400) / (labels.length - 1);
  const y = (/** @type {number} */ accuracy) => 190 - 1.6 * Math.max(0, accuracy);
  const series = noises.map(({ noise, points }) =>
    ({ noise, values: [overall.word_accuracy?.percent ?? 0, ...points.map(point => point.word_accuracy ?? 0)] }));
  const summary = series.map(({ noise, values }) =>
    `${noise} noise: ${values.map((value, i) => `${percent(value)} ${labels[i]}`).join(", ")}`);
  return make("figure", "", make("figcaption", "", "Word accuracy in noise"),
    shape("svg", { class: "plot", viewBox: "0 0 490 215", role: "img", "aria-label": summary.join(". ") },
      ...[0, 25, 50, 75, 100].flatMap(mark => [
        shape("path", { class: "rule", d: `M48 ${y(mark)}H472` }),
        shape("text", { x: 42, y: y(mark) + 4, "text-anchor": "end" }, `${mark}%`),
      ]),
      ...labels.map((label, index) => shape("text", { x: x(index), y: 210, "text-anchor": "middle" }, label)),
      ...series.flatMap(({ noise, values }, index) => [
        shape("path", {
          class: index === 0 ? "series" : "series second",
          d: `M${values.map((value, i) => `${x(i)} ${y(value)}`).join("L")}M${250 + 115 * index} 10h26`,
        }),
        shape("text", { x: 283 + 115 * index, y: 14 }, `${noise} noise`),
      ])));
}

/** @param {string} caption @param {string[]} headings @param {string[][]} rows */
const table = (caption, headings, rows) => make("table", "",
  make("caption", "", caption),
  make("thead", "", make("tr", "", ...headings.map(heading => make("th", "", heading)))),
  make("tbody", "", ...rows.slice(0, mostRows).map(cells => make("tr", "", ...cells.map(cell => make("td", "", cell))))));

/** @param {Obedience} model */
const mistakes = model => model.wrong + model.others_obeyed;

/** @param {TrainingReport | null} report */
export function warningAgainst(report) {
  const { new: own, in_use: other } = report?.obeyed ?? {};
  if (!own) return "This model has not been tested as the daemon hears.";
  const result = `In its test, this model obeyed ${own.right} of ${count(own.commands, "command")}, `
    + `with ${count(mistakes(own), "mistake")}.`;
  if (!other) return 2 * own.right < own.commands ? result : null;
  return own.right < other.right || mistakes(own) > mistakes(other)
    ? `${result} The model then in use obeyed ${other.right}, with ${mistakes(other)}.`
    : null;
}

/** @param {string} name @param {TrainingReport} report */
function comparison(name, { obeyed, compared_with: other }) {
  if (!obeyed) return [];

  /** @param {string} label @param {Obedience | null} model */
  const row = (label, model) => [label, ...(model
    ? [`${model.right} of ${model.commands}`, `${model.refused}`, `${model.wrong}`, `${model.others_obeyed} of ${model.others}`]
    : ["It cannot pronounce the commands", "–", "–", "–"])];
  return [table(`As the daemon hears, with ${obeyed.own_grammar ? "its own commands" : "the corpus’s sentences as the commands"}`,
    ["Model", "Obeyed", "Refused", "Wrong", "Other speech obeyed"],
    [row(name, obeyed.new), row(`In use then: ${other ?? "the usual one"}`, obeyed.in_use)])];
}

/** @param {string} name @param {TrainingReport} report */
export function describe(name, report) {
  const { overall, confusions } = report, voices = report.new_speakers ? "by other speakers" : "by the same speakers";
  const speakers = [...report.by_speaker].sort((one, other) => (one.word_accuracy?.percent ?? 0) - (other.word_accuracy?.percent ?? 0));
  return [
    make("h2", "", `Report on ${name}`),
    make("p", "hint", `Trained on ${count(report.trained_on, "recording")} of ${report.corpus}. `
      + `Tested on ${overall.sentences} more, ${voices}.`),
    ...comparison(name, report),
    make("h3", "", "With nothing refused, and the corpus’s words in any order"),
    figures([
      ["Word accuracy", percent(overall.word_accuracy?.percent)],
      ["Sentences right", percent(overall.sentence_error && 100 - overall.sentence_error.percent)],
      ["Words tested", `${overall.words}`],
    ]),
    plot(report),
    confusions.length === 0
      ? make("p", "empty", "No word was mistaken for another.")
      : table("Commonest confusions", ["Said", "Heard", "Times"],
        confusions.map(({ said, heard, count: times }) => [said ?? "(nothing)", heard ?? "(nothing)", `${times}`])),
    table("Speakers, hardest first", ["Speaker", "Words", "Word accuracy"],
      speakers.map(each => [each.speaker || "(unnamed)", `${each.words}`, percent(each.word_accuracy?.percent)])),
  ];
}
