import { find, make, part, write } from "./dom.js";

export const signatures = ["CallNumber", "Dial"];

const waiting = "Waiting for your answer";
const keyMilliseconds = 160;
const keys = new Map([..."123456789*0#"].map(key => [key, make("span", "", key)]));
let volume = 50, isCalling = false, lastCalled = "";

/** @param {string} title @param {string} detail */
function show(title, detail) {
  write(part("phone-title"), title);
  write(part("phone-detail"), detail);
  write(part("phone-bar"), `Volume ${volume}%`);
  find(".handset", HTMLElement).classList.toggle("calling", isCalling);
}

/** @param {string} number */
function press(number) {
  [...number].forEach((digit, place) => {
    setTimeout(() => keys.get(digit)?.classList.add("pressed"), place * keyMilliseconds);
    setTimeout(() => keys.get(digit)?.classList.remove("pressed"), (place + 0.8) * keyMilliseconds);
  });
}

/** @param {Slots} slots */
const callee = slots => String(slots.contact ?? slots.name ?? slots.number ?? slots.extension ?? "");

/** @param {Question | null} question */
export function ask(question) {
  if (question) {
    show(waiting, callee(question.slots));
    press(String(question.slots.number ?? ""));
  } else if (part("phone-title").textContent === waiting) {
    show("Ready", "");
  }
}

/** @param {string} intent @param {Slots} slots */
export function obey(intent, slots) {
  if (["Dial", "Call", "CallName", "CallNumber", "CallExtension", "Redial"].includes(intent)) {
    [isCalling, lastCalled] = [true, callee(slots) || lastCalled];
    return show("Calling", lastCalled);
  }

  isCalling = ["Answer", "AnswerCall"].includes(intent) || (isCalling && !["HangUp", "RejectCall"].includes(intent));
  const step = intent === "VolumeUp" ? 10 : intent === "VolumeDown" ? -10 : 0;
  volume = intent === "SetVolume" ? Number(slots.percent) : Math.max(0, Math.min(100, volume + step));
  show(intent.replace(/\B[A-Z]/g, letter => ` ${letter.toLowerCase()}`), Object.values(slots).join(" · "));
}

part("keypad").append(...keys.values());
show("Ready", "");
