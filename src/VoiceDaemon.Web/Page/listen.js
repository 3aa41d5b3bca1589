import { call, change, listen, watch } from "./daemon.js";
import { attempt, count, find, log, make, offer, on, onFile, part, spoken, tell, write } from "./dom.js";
import { say } from "./samples.js";
import { meaningOf, mishaps } from "./wording.js";

const picture = find("#picture", HTMLCanvasElement);
const level = find("#level", HTMLMeterElement);
const microphone = find("#microphone", HTMLSelectElement);
const sensitivity = find("#sensitivity", HTMLInputElement);
const sentence = find("#sentence", HTMLInputElement);

/** @type {State | null} */
let input = null;

/** @type {string[]} */
let microphones = [];

/**
 * Scrolls the picture left, and draws the new frames with low channels at the bottom.
 * @param {string} encoded
 */
function draw(encoded) {
  const pen = picture.getContext("2d"), values = atob(encoded), channels = picture.height, frames = values.length / channels;
  if (!pen || frames === 0) return;
  const image = pen.createImageData(frames, channels);
  for (let i = 0; i < values.length; i++) {
    const heat = Math.max(0, values.charCodeAt(i) - 110) / 130;
    const pixel = (channels - 1 - (i % channels)) * frames + Math.floor(i / channels);
    image.data.set([10 + 260 * heat ** 3, 20 + 235 * heat ** 1.3, 22 + 190 * heat, 255], 4 * pixel);
  }

  pen.globalCompositeOperation = "copy";
  pen.drawImage(picture, -frames, 0);
  pen.putImageData(image, picture.width - frames, 0);
}

/** @param {Result} result */
function describe(result) {
  const { id, accepted, text, confidence } = result;
  const row = make("li", "",
    make("span", `pill ${accepted ? "good" : "warn"}`, accepted ? "Command" : "Rejected"),
    make("span", "main", text ? spoken(text) : make("span", "", "A sound"), make("span", "hint", meaningOf(result))),
    make("span", "hint", `${Math.round(100 * confidence)}% sure`));
  row.dataset.id = id;
  return row;
}

/** @param {Events["fate"]} news */
function showFate({ id, fate }) {
  const pill = part("results").querySelector(`[data-id="${id}"] > .pill.good`), [label, cause] = mishaps[fate] ?? [];
  if (!pill || !label) return;
  Object.assign(pill, { className: "pill bad", textContent: label });
  pill.nextElementSibling?.append(make("span", "hint", cause));
}

function showMicrophones() {
  if (input === null) return;
  const usual = !input.has_microphone ? `None: it listens to ${input.input}`
    : input.microphone === null ? `As in the settings: ${input.input}` : "As in the settings";
  const names = new Set([...microphones, ...(input.microphone === null || !input.has_microphone ? [] : [input.microphone])]);
  offer(microphone, [["", usual], ...[...names].map(name => [name])], input.microphone ?? "");
}

/** It loads every sound driver into the daemon, up to 20 MB, so it is done only when asked for or when there is no microphone. */
async function search() {
  /** @type {{ microphones: string[] }} */
  const reply = await call("GET", "microphones");
  microphones = reply.microphones;
  showMicrophones();
}

let quieting = 0;
listen("sound", sound => {
  if (!part("view-listen").hidden) draw(sound.channels);
  level.value = sound.level;
  write(part("level-text"), sound.level > -100 ? `${sound.level} dB` : "silent");
  if (sound.words) {
    write(part("words"), sound.words);
    clearTimeout(quieting);
    quieting = setTimeout(() => write(part("words"), ""), 2500);
  }
});

listen("result", result => log("results", describe(result)));
listen("dropped", result => log("results", describe(result)));
listen("fate", showFate);

watch(state => state.muted, () => {
  level.value = level.min;
  write(part("level-text"), "");
});

watch(state => state.sensitivity, state => {
  sensitivity.valueAsNumber = state.sensitivity;
  write(part("sensitivity-text"), sensitivity.value);
});

watch(state => [state.input, state.microphone, state.listening], state => {
  input = state;
  microphone.disabled = part("search").hidden = !state.has_microphone;
  showMicrophones();
  if (state.has_microphone && !state.listening) attempt(microphone, search);
});

on(part("search"), "click", async () => {
  await search();
  tell(microphone, `Found ${count(microphones.length, "microphone")}.`);
  microphone.focus();
});
on(microphone, "change", () => change({ microphone: microphone.value || null }));
on(sensitivity, "input", () => write(part("sensitivity-text"), sensitivity.value));
on(sensitivity, "change", () => change({ sensitivity: sensitivity.valueAsNumber }));
on(part("typing"), "submit", async () => {
  await say(sentence.value);
  sentence.select();
});
onFile("audio-file", file => call("POST", "recognize?publish", file));
