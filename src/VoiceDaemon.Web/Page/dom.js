// Builds the page from nodes and text, never from markup, so that whatever a name holds stays text.

/**
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} kind
 * @returns {T}
 */
export function find(selector, kind) {
  const found = document.querySelector(selector);
  if (!(found instanceof kind)) throw new Error(`The page has no ${selector}`);
  return found;
}

/** @param {string} id */
export const part = id => find(`#${id}`, HTMLElement);

/** @param {string} id */
export const buttonOf = id => find(`#${id}`, HTMLButtonElement);

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {...(Node | string)} children
 */
export function make(tag, className = "", ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

/**
 * Words in the grammar's language, which a screen reader and the choice of fonts need to know.
 * @param {string} text
 */
export const spoken = text => Object.assign(make("span", "spoken", text), { lang: document.body.dataset.language ?? "" });

/**
 * Leaves text alone that is right already, so that a screen reader does not repeat it.
 * @param {Element} element
 * @param {string} text
 */
export function write(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/**
 * Fills a list, or shows its empty state.
 * @param {string} id
 * @param {Node[]} items
 */
export function fill(id, items) {
  part(id).replaceChildren(...items);
  find(`.empty[data-for="${id}"]`, HTMLElement).hidden = items.length > 0;
}

/**
 * Puts an item at the top of a list of the latest.
 * @param {string} id
 * @param {Node} item
 */
export function log(id, item) {
  part(id).prepend(item);
  part(id).children[50]?.remove();
  find(`.empty[data-for="${id}"]`, HTMLElement).hidden = true;
}

/** @param {HTMLSelectElement} select @param {string[][]} options Values with their labels. The choice stays if it can. */
export function offer(select, options, chosen = select.value) {
  select.replaceChildren(...options.map(([value, label]) => new Option(label ?? value, value, false, value === chosen)));
}

/**
 * Says something in the card that holds an element, or else at the top of the page.
 * @param {Element} near
 * @param {string} text
 */
export function tell(near, text, tone = "") {
  const notice = near.closest(".card")?.querySelector(":scope > .notice") ?? part("notice");
  Object.assign(notice, { textContent: text, className: `notice ${tone}` });
  if (text && tone) notice.scrollIntoView({ block: "nearest" });
}

/**
 * Does some work, and tells its failure in the card of the element that asked.
 * @param {Element} near
 * @param {() => unknown} work
 */
export async function attempt(near, work) {
  const card = near.closest(".card") ?? near;
  try {
    await work();
  } catch (fault) {
    tell(card, fault instanceof Error ? fault.message : String(fault), "bad");
  }
}

/**
 * A button that asks the daemon does so once, however it is clicked.
 * @template {Element} T @param {T} element @param {string} type @param {() => unknown} work
 */
export function on(element, type, work) {
  let isWaiting = false, hasAsked = false;
  element.addEventListener(type, async event => {
    event.preventDefault();
    if (event instanceof MouseEvent && (isWaiting || (hasAsked && event.detail > 1))) return;
    isWaiting = true;
    tell(element, "");
    await attempt(element, () => {
      const result = work();
      hasAsked = result instanceof Promise;
      return result;
    });
    isWaiting = false;
  });
  return element;
}

/** @param {string} text @param {() => unknown} work @param {string} subject Tells one row's button from the next one's. */
export function button(text, work, subject = "") {
  const element = on(Object.assign(make("button", "", text), { type: "button" }), "click", work);
  if (subject) element.ariaLabel = `${text}: ${subject}`;
  return element;
}

/**
 * Takes a file that is chosen, or dropped on the input's label.
 * @param {string} id
 * @param {(file: File) => unknown} take
 */
export function onFile(id, take) {
  const input = find(`#${id}`, HTMLInputElement), label = input.closest("label") ?? part(id);
  on(input, "change", () => {
    const file = input.files?.[0];
    input.value = "";
    return file && take(file);
  });
  label.addEventListener("dragover", event => {
    event.preventDefault();
    label.classList.add("over");
  });
  label.addEventListener("dragleave", () => label.classList.remove("over"));
  label.addEventListener("drop", event => {
    event.preventDefault();
    label.classList.remove("over");
    const file = event.dataTransfer?.files[0];
    tell(label, "");
    if (file) attempt(label, () => take(file));
  });
}

/**
 * Labelled numbers, side by side.
 * @param {string[][]} pairs
 */
export const figures = pairs =>
  make("dl", "figures", ...pairs.map(([name, value]) => make("div", "", make("dt", "", name), make("dd", "", value))));

/** @param {number | null | undefined} value */
export const percent = value => (value == null ? "–" : `${Math.round(value * 10) / 10}%`);

/** @param {number} number @param {string} noun */
export const count = (number, noun) => `${number} ${noun}${number === 1 ? "" : "s"}`;
