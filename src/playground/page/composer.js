// @ts-check
// The command line at the foot of the page: `/outing join from: Bulevardi 7 mode: bike`, with suggestions.

import { make } from "./messages.js";

/**
 * @typedef {{text?: {suggests: boolean}, whole?: {suggests: boolean}, one_of?: string[][]}} Kind
 * @typedef {{name: string, about: string, is_required: boolean, kind: Kind}} Option
 * @typedef {{name: string, about: string, options: Option[]}} Command
 * @typedef {{label: string, note: string, line: string}} Suggestion
 * @typedef {{name: string, values: Record<string, string>}} Typed
 */

const line = /** @type {HTMLInputElement} */ (document.getElementById("line"));
const list = /** @type {HTMLElement} */ (document.getElementById("choices"));

/**
 * The command in `text`, its options, and the last of those with where its value begins.
 * @param {string} text
 * @param {Command[]} commands
 */
function parse(text, commands) {
  const command = commands.find(({ name }) => `${text.toLowerCase()} `.startsWith(`/${name} `));
  if (!command) return null;
  const names = command.options.map((option) => option.name);
  const marks = names.length ? [...text.matchAll(new RegExp(` (${names.join("|")}):`, "g"))] : [];
  const starts = marks.map((mark) => ({ name: mark[1], at: mark.index, begins: mark.index + mark[0].length }));
  // Words straight after the command belong to its first option.
  const begins = command.name.length + 1;
  if (names.length && text.slice(begins, starts[0]?.at).trim()) starts.unshift({ name: names[0], at: begins, begins });
  const values = Object.fromEntries(
    starts.map(({ name, begins }, index) => [name, text.slice(begins, starts[index + 1]?.at).trim()]),
  );
  return { command, values, last: starts.at(-1) };
}

/**
 * @param {() => Command[]} commands In the language that is chosen at the time.
 * @param {(typed: Typed) => void} send
 * @param {(typed: Typed, focused: string) => Promise<{label: string, value: string}[]>} complete
 * @param {(problem: string) => void} complain
 */
export function startComposer(commands, send, complete, complain) {
  /** @type {Suggestion[]} */
  let shown = [];
  let active = -1;

  /** @param {string} text */
  async function suggestions(text) {
    const found = parse(text, commands());
    if (!found) {
      const fitting = commands().filter(({ name }) => text && `/${name}`.includes(text.toLowerCase().trim()));
      const first = (/** @type {Option[]} */ [option]) => (option?.is_required ? `${option.name}: ` : "");
      return fitting.map(({ name, about, options }) => ({
        label: `/${name}`,
        note: about,
        line: `/${name} ${first(options)}`,
      }));
    }
    const { command, values, last } = found;
    const unused = command.options.filter(({ name }) => !(name in values));
    const options = unused.map(({ name, about }) => ({
      label: `${name}:`,
      note: about,
      line: `${text.trimEnd()} ${name}: `,
    }));
    const option = command.options.find(({ name }) => name === last?.name);
    if (!last || !option || (values[last.name] && text.endsWith(" "))) return options;
    const fixed = (option.kind.one_of ?? [])
      .filter(([value]) => value.startsWith(values[last.name]))
      .map(([value, label]) => ({ value, label }));
    const choices = (option.kind.text ?? option.kind.whole)?.suggests
      ? await complete({ name: command.name, values }, option.name)
      : fixed;
    const filled = choices.map(({ label, value }) => ({
      label,
      note: "",
      line: `${text.slice(0, last.begins)} ${value} `,
    }));
    return values[last.name]
      ? [...filled, ...options]
      : [...filled, { label: `${option.name}:`, note: option.about, line: text }];
  }

  /** @type {(choices: Suggestion[], index?: number) => void} */
  function show(choices, index = -1) {
    [shown, active] = [choices, index];
    list.replaceChildren(
      ...shown.map((choice, place) => {
        const properties = {
          id: `choice-${place}`,
          role: "option",
          ariaSelected: String(place === active),
          onclick: () => take(choice),
        };
        return make("li", properties, choice.label, make("small", {}, choice.note));
      }),
    );
    list.hidden = !shown.length;
    line.ariaExpanded = String(!list.hidden);
    line.setAttribute("aria-activedescendant", active < 0 ? "" : `choice-${active}`);
    list.children[active]?.scrollIntoView({ block: "nearest" });
  }

  async function refresh() {
    const text = line.value;
    const choices = await suggestions(text);
    if (text === line.value) show(choices);
  }

  /** @param {{line: string}} choice */
  function take(choice) {
    line.value = choice.line;
    line.focus();
    show([]);
    refresh();
  }

  line.oninput = refresh;
  line.onkeydown = (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!shown.length) return;
    if (step) show(shown, (Math.max(active, -step) + step + shown.length) % shown.length);
    else if (event.key === "Escape") show([]);
    else if ((event.key === "Enter" || event.key === "Tab") && active >= 0) take(shown[active]);
    else return;
    event.preventDefault();
  };
  /** @type {HTMLFormElement} */ (line.form).onsubmit = (event) => {
    event.preventDefault();
    const found = parse(line.value.trim(), commands());
    if (!found) return complain("That is not a command. Type / to see them.");
    const missing = found.command.options.find(({ name, is_required }) => is_required && !found.values[name]);
    if (missing) return complain(`This also needs ${missing.name}: ${missing.about}`);
    line.value = "";
    show([]);
    send({ name: found.command.name, values: found.values });
  };
  return take;
}
