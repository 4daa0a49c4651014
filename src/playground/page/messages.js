// @ts-check
// Draws the bot's messages. Text only ever becomes text nodes.

/**
 * @typedef {{label: string, value: string, detail: ?string, is_chosen: boolean}} Choice
 * @typedef {{control: string, prompt: string, choices: Choice[], takes_many: boolean}} Menu
 * @typedef {{label: string, style: string, target: string}} Button
 * @typedef {{title: string, text: string, sections: string[][], footer: string, colour: number, picture: ?string}} Card
 * @typedef {{text: string, card: ?Card, rows: {buttons?: Button[], menu?: Menu}[]}} Message
 * @typedef {{id: number, chat: ?number, reader: ?number, version: number, message: Message}} PostedMessage
 * @typedef {{members: string[], now: number, fileUrl: string, press: (control: string, chosen: string[]) => void}} Scene
 */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {object} properties
 * @param {...(Node | string)} children
 */
export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

const MARKUP =
  /\\(.)|\*\*((?:\\.|[^\\])+?)\*\*|\*((?:\\.|[^\\*\n])+)\*|`([^`]+)`|\[([^\]\\]+)\]\((https:\/\/[^)\s]+)\)|<@(\d+)>|<t:(\d+):R>|^-# (.*)$/gmu;
const OUTSIDE = { target: "_blank", rel: "noreferrer" };

/** @param {number} seconds */
function relative(seconds) {
  if (Math.abs(seconds) < 60) return "now";
  const [unit, size] =
    Math.abs(seconds) >= 172800 ? ["day", 86400] : Math.abs(seconds) >= 5400 ? ["hour", 3600] : ["minute", 60];
  return new Intl.RelativeTimeFormat("en").format(Math.round(seconds / size), /** @type {"day"} */ (unit));
}

/**
 * The part of Discord's markup that the bot writes.
 * @param {string} text
 * @param {Scene} scene
 * @returns {(Node | string)[]}
 */
function marked(text, scene) {
  const parts = [];
  let done = 0;
  for (const found of text.matchAll(MARKUP)) {
    const [whole, escaped, bold, italic, code, label, href, user, time, small] = found;
    parts.push(text.slice(done, found.index));
    done = found.index + whole.length;
    if (escaped) parts.push(escaped);
    else if (bold) parts.push(make("strong", {}, ...marked(bold, scene)));
    else if (italic) parts.push(make("em", {}, ...marked(italic, scene)));
    else if (code) parts.push(make("code", {}, code));
    else if (href) parts.push(make("a", { href, ...OUTSIDE }, label));
    else if (user) parts.push(make("span", { className: "mention" }, `@${scene.members[Number(user) - 1]}`));
    else if (time) parts.push(relative(Number(time) - scene.now));
    else parts.push(make("small", {}, ...marked(small, scene)));
  }
  return [...parts, text.slice(done)];
}

/** @type {(text: string, scene: Scene) => HTMLElement} */
const paragraph = (text, scene) => make("div", { className: "text" }, ...marked(text, scene));

/** @type {(card: Card, scene: Scene) => HTMLElement} */
function drawCard(card, scene) {
  const box = make(
    "div",
    { className: "card" },
    make("h2", {}, ...marked(card.title, scene)),
    paragraph(card.text, scene),
  );
  box.style.borderColor = `#${card.colour.toString(16).padStart(6, "0")}`;
  for (const [heading, text] of card.sections) box.append(make("h3", {}, heading), paragraph(text, scene));
  if (card.picture) {
    const alt = card.picture.startsWith("chart") ? "Chart of travel against rating" : "Map of the stops";
    box.append(make("a", { href: scene.fileUrl, target: "_blank" }, make("img", { src: scene.fileUrl, alt })));
  }
  box.append(make("div", { className: "note" }, card.footer));
  return box;
}

/** @type {(button: Button, scene: Scene) => HTMLElement} */
function drawButton({ label, style, target }, scene) {
  if (style === "link") return make("a", { className: "link", href: target, ...OUTSIDE }, label);
  return make("button", { className: style, onclick: () => scene.press(target, []) }, label);
}

/** @type {(menu: Menu, scene: Scene) => HTMLElement} */
function drawMenu({ control, prompt, choices, takes_many }, scene) {
  // A list that opens, since a select would send every choice that the arrow keys pass over.
  const chosen = choices.filter((choice) => choice.is_chosen).map((choice) => choice.label);
  const list = make("details", {}, make("summary", {}, chosen.join(", ") || prompt));
  const send = (/** @type {string[]} */ values) => {
    list.open = false;
    scene.press(control, values);
  };
  if (!takes_many) {
    const pick = (/** @type {Choice} */ { label, detail, value }) =>
      make("button", { onclick: () => send([value]) }, detail ? `${label}: ${detail}` : label);
    list.append(make("div", { className: "row" }, ...choices.map(pick)));
    return list;
  }
  const boxes = choices.map(({ value, is_chosen }) => make("input", { type: "checkbox", value, checked: is_chosen }));
  const onclick = () => send(boxes.filter((box) => box.checked).map((box) => box.value));
  list.append(
    ...boxes.map((box, index) => make("label", {}, box, choices[index].label)),
    make("button", { className: "main", onclick }, "Apply"),
  );
  return list;
}

/** @type {(entry: PostedMessage, file: ?string, scene: Scene) => HTMLElement} */
export function drawMessage({ chat, reader, message }, file, scene) {
  const audience =
    reader === null ? "" : chat === null ? " · direct message" : ` · only ${scene.members[reader - 1]} sees this`;
  const article = make("article", { className: reader === null ? "public" : "private", tabIndex: -1 });
  article.append(make("div", { className: "note" }, `Gatherway${audience}`), paragraph(message.text, scene));
  if (message.card) article.append(drawCard(message.card, scene));
  if (file && file !== message.card?.picture)
    article.append(make("a", { href: scene.fileUrl, download: file }, `📎 ${file}`));
  for (const { buttons = [], menu } of message.rows) {
    article.append(
      make(
        "div",
        { className: "row" },
        ...(menu ? [drawMenu(menu, scene)] : buttons.map((button) => drawButton(button, scene))),
      ),
    );
  }
  return article;
}
