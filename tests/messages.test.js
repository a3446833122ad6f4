// TypeScript sees a language that is missing, but not one that leaves a parameter out.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { URL } from "node:url";
import { setLanguage } from "../src/Lockers.Reports/Page/language.js";

const LANGUAGE_MODULE = new URL("../src/Lockers.Reports/Page/language.js", import.meta.url);

// The site finds language.js beside it only once it is published.
async function wordsOf(folder) {
  const source = readFileSync(new URL(`../src/${folder}/words.js`, import.meta.url), "utf8");
  const linked = source.replace("./language.js", LANGUAGE_MODULE.href);
  const { say } = await import(`data:text/javascript,${encodeURIComponent(linked)}`);
  return say;
}

function numbersIn(messages) {
  const entries = Object.entries(messages).map(([name, message]) => {
    if (typeof message === "object") return [name, numbersIn(message)];
    return [name, `${message(731, 721, 711)}`.match(/\d+/g)?.sort()];
  });
  return Object.fromEntries(entries);
}

for (const folder of ["Lockers.Reports/Page", "Lockers.Web/Site"]) {
  test(`${folder} says the same values in both languages`, async () => {
    const say = await wordsOf(folder);
    setLanguage(["en"]);
    const english = numbersIn(say);
    setLanguage(["nl"]);
    assert.deepEqual(numbersIn(say), english);
  });
}
