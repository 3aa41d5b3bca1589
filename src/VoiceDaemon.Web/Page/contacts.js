import { call, watch } from "./daemon.js";
import { attempt, count, make, on, onFile, part, tell, write } from "./dom.js";

const mostRows = 300;

/** @type {string | null} */
let source = null;

/** @param {string} text @param {string} detail @param {string} [label] Why it cannot be called. */
const row = (text, detail, label) =>
  make("li", "", make("span", "main", make("span", "", text), make("span", "hint", detail)), label ? make("span", "pill warn", label) : "");

async function list() {
  /** @type {AddressBook} */
  const { contacts, omissions, in_grammar: isUsed } = await call("GET", "contacts");
  const unused = isUsed ? "" : " These commands call nobody, so they are kept for the dialer and the phone.";
  write(part("contacts-text"), source === null
    ? "None. They fill the dialer’s and the phone’s list of people to call."
    : `${count(contacts.length, "contact")} from ${source}.${unused}`);
  part("forget-contacts").hidden = part("address-book").hidden = source === null;
  const rows = [
    ...contacts.filter(each => !each.pronounceable)
      .map(each => row(each.name, "The model cannot pronounce this name. Add a nickname in its script.", "Cannot be called")),
    ...omissions.map(omission => row(omission, "", "Left out")),
    ...contacts.filter(each => each.pronounceable).slice(0, mostRows).map(each => row(each.name, each.numbers.join(", "))),
  ];
  part("contacts").replaceChildren(...rows, ...(contacts.length > mostRows ? [row("And more", "")] : []));
}

watch(state => [state.contacts, state.revision], state => {
  source = state.contacts;
  attempt(part("contacts"), list);
});

on(part("forget-contacts"), "click", () => confirm(`Remove the contacts from ${source}?`) && call("DELETE", "contacts"));
onFile("contacts-file", async file => {
  if (source !== null && !confirm(`Replace the contacts from ${source} with those in ${file.name}?`)) return;

  /** @type {{ count: number, warnings: string[] }} */
  const { count: imported, warnings } = await call("PUT", `contacts/${encodeURIComponent(file.name)}`, file);
  source = file.name;
  await list();
  const doubts = warnings.length > 0 ? " Those with a problem are listed first." : "";
  tell(part("contacts-file"), `Imported ${count(imported, "contact")}.${doubts}`, doubts ? "warn" : "good");
});
