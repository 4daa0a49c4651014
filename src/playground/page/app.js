// @ts-check
// Ties the page to the bot: who is acting, what they can see, and the forms that they are shown.

import { startComposer } from "./composer.js";
import { drawMessage, make } from "./messages.js";

/**
 * @typedef {{name: string, label: string, hint: string, value: string, is_required: boolean, longest: number}} Field
 * @typedef {{code: string, name: string, example: string, commands: import("./composer.js").Command[]}} Language
 * @typedef {{message: number, is_private: boolean}} Source
 */

const byId = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
const dialog = /** @type {HTMLDialogElement} */ (byId("form"));
const switcher = /** @type {HTMLSelectElement} */ (byId("language"));

/** @param {string} problem */
function complain(problem) {
  Object.assign(byId("problem"), { textContent: problem, hidden: !problem });
}

/** @type {(path: string, body?: object) => Promise<any>} */
async function ask(path, body) {
  const post = body && { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(body) };
  const response = await fetch(`api/${path}`, post).catch(() => null);
  if (response?.ok) return response.json();
  const problem = response ? await response.text() : "The bot has stopped. Start it again, and reload this page.";
  complain(problem);
  throw new Error(problem);
}

/** @type {{members: string[], homes: string[], region: string, languages: Language[]}} */
const { members, homes, region, languages } = await ask("setup");
switcher.append(...languages.map(({ code, name }) => make("option", { value: code, lang: code }, name)));
const language = () => languages[switcher.selectedIndex];
const memberPath = (/** @type {number} */ number) => `members/${number}?locale=${language().code}`;
let member = 1;
/** @type {Map<number, {stamp: string, version: number, element: HTMLElement}>} */
let drawn = new Map();

/**
 * Shows what the member can see, and scrolls to whatever is new.
 * @param {number} [pressed] The message that was pressed, which gets the focus if nothing new has come.
 */
async function refresh(pressed) {
  const reader = member;
  /** @type {{now: number, clock: string, messages: {entry: import("./messages.js").PostedMessage, file: ?string}[]}} */
  const { now, clock, messages } = await ask(memberPath(reader));
  if (reader !== member) return;
  const before = drawn;
  drawn = new Map(
    messages.map(({ entry, file }) => {
      const [known, stamp] = [before.get(entry.id), `${reader} ${entry.version} ${now}`];
      const on = { message: entry.id, is_private: entry.reader !== null };
      const press = (/** @type {string} */ control, /** @type {string[]} */ chosen) =>
        act({ press: { control, chosen, on } }, on);
      const fileUrl = `api/members/${reader}/files/${entry.id}?version=${entry.version}`;
      const element =
        known?.stamp === stamp ? known.element : drawMessage(entry, file, { members, now, fileUrl, press });
      return [entry.id, { stamp, version: entry.version, element }];
    }),
  );
  for (const [id, { element }] of before) {
    const current = drawn.get(id)?.element;
    if (!current) element.remove();
    else if (current !== element) element.replaceWith(current);
  }
  let previous = null;
  for (const { element } of drawn.values()) {
    if (!element.isConnected) previous ? previous.after(element) : byId("messages").prepend(element);
    previous = element;
  }
  byId("clock").textContent = clock;
  const starts = messages.map(({ entry }) => Number(entry.message.card?.text.match(/<t:(\d+):R>/)?.[1]));
  const minutes = Math.ceil(((starts.filter((start) => start > now).at(-1) ?? now) - now) / 60);
  Object.assign(byId("start"), { hidden: !minutes }).dataset.minutes = String(minutes);
  byId("welcome").hidden = messages.length > 0;
  const fresh = [...drawn].filter(([id]) => !before.has(id)).map(([, { element }]) => element);
  const target = fresh.find((element) => element.querySelector(".card")) ?? fresh[0];
  target?.scrollIntoView({ block: "start" });
  if (pressed && !dialog.open) (target ?? drawn.get(pressed)?.element)?.focus({ preventScroll: true });
}

let unanswered = 0;

/** @param {() => Promise<void>} work */
async function busily(work) {
  complain("");
  unanswered += 1;
  document.body.classList.add("busy");
  try {
    await work();
  } finally {
    unanswered -= 1;
    document.body.classList.toggle("busy", unanswered > 0);
  }
}

/** @type {(input: object, on?: Source) => Promise<void>} */
const act = (input, on) =>
  busily(async () => {
    const { form } = await ask(memberPath(member), input);
    if (form) openForm(form, on);
    await refresh(on?.message);
  });

/** @type {(form: {control: string, title: string, fields: Field[]}, on?: Source) => void} */
function openForm({ control, title, fields }, on) {
  const form = make("form", { autocomplete: "off" }, make("h2", { id: "form-title" }, title));
  for (const { name, label, hint, value, is_required, longest } of fields) {
    const input = make("input", { name, value, placeholder: hint, required: is_required, maxLength: longest });
    form.append(make("label", {}, label, input));
    const home = homes[member - 1];
    if (name === "from" && home)
      form.append(make("button", { type: "button", onclick: () => (input.value = home) }, `Use ${home}`));
  }
  const cancel = make("button", { type: "button", onclick: () => dialog.close() }, "Cancel");
  form.append(make("div", { className: "row" }, cancel, make("button", { className: "main" }, "Submit")));
  form.onsubmit = (event) => {
    event.preventDefault();
    dialog.close();
    act({ submit: { control, values: Object.fromEntries(new FormData(form)), on } }, on);
  };
  dialog.replaceChildren(form);
  dialog.showModal();
}

/** @param {number} number */
function become(number) {
  member = number;
  [...byId("members").children].forEach((button, index) => (button.ariaPressed = String(index + 1 === member)));
  return busily(async () => {
    await refresh();
    [...byId("messages").querySelectorAll(".public:has(.card)")].at(-1)?.scrollIntoView({ block: "start" });
  });
}

const type = startComposer(
  () => language().commands,
  (command) => act({ command }),
  async (typed, focused) => (await ask(memberPath(member), { typing: { ...typed, focused } })).suggestions,
  complain,
);
byId("region").textContent = `playground · ${region} · made-up members`;
byId("begin").onclick = () => type({ line: language().example });
switcher.onchange = () => busily(() => refresh());
byId("members").append(...members.map((name, index) => make("button", { onclick: () => become(index + 1) }, name)));
for (const button of byId("time").querySelectorAll("button")) {
  button.onclick = () => busily(() => ask("clock", { minutes: Number(button.dataset.minutes) }).then(() => refresh()));
}
await become(1);
