// Whole outings in the playground, in headless Chromium at phone width. `.ci/browser` runs them.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { test } from "node:test";
import { chromium } from "playwright-core";

async function openPlayground(t) {
  const bot = spawn(process.env.GATHERWAY_BINARY, ["demo", "--web", "--port", "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  t.after(() => bot.kill());
  const url = String((await once(bot.stdout, "data"))[0]).match(/http:\S+/)[0];
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM,
    args: ["--disable-gpu", "--disable-quic"],
  });
  t.after(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 360, height: 740 } });
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("request", (request) => request.url().startsWith(url) || problems.push(`loaded ${request.url()}`));

  const settled = () => page.locator("body:not(.busy)").waitFor();
  const press = async (name) => {
    await page.getByRole("button", { name }).last().press("Enter");
    await settled();
  };
  const type = async (...keys) => {
    for (const key of keys)
      await (/^(Enter|ArrowDown)$/.test(key) ? page.keyboard.press(key) : page.keyboard.type(key));
    await settled();
  };
  const [line, card, chat] = [page.locator("#line"), page.locator(".public .card").last(), page.locator("#messages")];
  await page.goto(url);
  await page.getByRole("button", { name: "Aino", pressed: true }).waitFor();
  return { page, line, card, chat, problems, settled, press, type };
}

test("a group plans an outing, changes it on the day and rates it", async (t) => {
  const { page, line, card, chat, problems, settled, press, type } = await openPlayground(t);
  const title = "<img src=x onerror=alert(1)> **x**";
  await line.focus();
  await type("/outing ne");
  await page.getByRole("option", { name: "/outing new" }).waitFor();
  await type("ArrowDown", "Enter", `park, bar when: tomorrow 18:00 title: ${title}`, "Enter");
  assert.equal(await card.locator("h2").textContent(), title);

  await press("Join");
  await type("Unioninkatu 45", "Enter");
  assert.match(await chat.textContent(), /From Unioninkatu 45/);

  await press("Ben");
  assert.doesNotMatch(await chat.textContent(), /Unioninkatu/);
  await line.fill("/outing join from: bulevard");
  await page.getByRole("option", { name: "Bulevardi" }).first().click();
  await type("Enter");
  await press("Preferences");
  await page.getByText("Any rating").first().press("Enter");
  await press("At least 4 stars");
  await press("Plan it");
  assert.match(await card.textContent(), /Proved best/);
  assert.doesNotMatch(await card.textContent(), /4\+ stars/);
  assert.equal(
    await card.locator("img").evaluate((image) => image.decode().then(() => image.naturalWidth > 500)),
    true,
  );
  assert.equal(await page.locator("main").evaluate((main) => main.scrollWidth <= main.clientWidth), true);

  const before = await page
    .getByRole("link", { name: /^Map ↗$|^Map$/ })
    .last()
    .getAttribute("href");
  await press("Start time");
  await line.fill("/outing arrived stop: 1");
  await type("Enter");
  await type("/outing veto 2", "Enter");
  assert.match(await chat.textContent(), /Ben vetoed/);
  assert.notEqual(
    await page
      .getByRole("link", { name: /^Map ↗$|^Map$/ })
      .last()
      .getAttribute("href"),
    before,
  );

  await press("+1d");
  await press("5★");
  assert.match(await chat.textContent(), /This outing is over.*5 out of 5/s);

  await page.getByRole("combobox", { name: "Language" }).selectOption("Deutsch");
  await settled();
  await line.fill("/outing ne");
  await page.getByRole("option", { name: "Einen Ausflug planen" }).waitFor();
  await line.fill("/outing new stops: Kaffee, dann Park when: morgen 15 Uhr");
  await type("Enter");
  assert.equal(await card.locator("h2").textContent(), "Kaffee und Park");
  await page.getByRole("combobox", { name: "Language" }).selectOption("Français");
  await press("Mitmachen");
  await type("Bulevardi 7", "Enter");
  assert.match(await chat.textContent(), /Tu en es/);
  assert.match(await card.textContent(), /Dabei \(1\)/);
  assert.deepEqual(problems, []);
});

test("a member asks in everyday words, comes by tram and chooses among places", async (t) => {
  const { page, line, card, chat, problems, press, type } = await openPlayground(t);
  await line.fill("/outing new stops: drinks at Bulevardi 7, then an hour in the park when: tomorrow 2pm");
  await type("Enter");
  assert.match(await card.textContent(), /Bulevardi 7.*Park · 1 h/s);

  await press("Join");
  await type("Siltasaarenkatu 4", "Enter");
  await press("Transit");
  await press("Plan it");
  await press("My route");
  assert.match(await chat.textContent(), /Walk .* to Hakaniemi.*Take A towards Fredrikinkatu.*Made-up Trams/s);

  await press("More");
  await press("Change plan");
  await page.getByText("Swap, pin, move or remove a stop").last().press("Enter");
  await press("2. ");
  await press("Other places");
  await page.getByText("Go to…").last().press("Enter");
  const other = await page.locator("details[open] button").last().textContent();
  await press(other);
  assert.ok((await card.textContent()).includes(`${other} 📌`));

  await press("Ben");
  assert.doesNotMatch(await chat.textContent(), /Hakaniemi|Siltasaarenkatu/);
  assert.deepEqual(problems, []);
});
