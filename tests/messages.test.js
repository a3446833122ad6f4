// TypeScript sees a message that is missing, but not one that leaves a parameter out.
import assert from "node:assert/strict";
import { test } from "node:test";
import { dutch } from "../src/Lockers.Core/Messages/Dutch/DutchPage.js";
import { dutch as dutchSite } from "../src/Lockers.Core/Messages/Dutch/DutchSite.js";
import { english as englishSite } from "../src/Lockers.Core/Messages/English/EnglishSite.js";
import { english } from "../src/Lockers.Core/Messages/English/EnglishPage.js";

function numbersIn(messages) {
  const entries = Object.entries(messages).map(([name, message]) => {
    if (typeof message === "object") return [name, numbersIn(message)];
    const text = typeof message === "function" ? message(731, 721, 711) : message;
    return [name, text.match(/\d+/g)?.sort()];
  });
  return Object.fromEntries(entries);
}

test("the page says the same values in both languages", () => assert.deepEqual(numbersIn(dutch), numbersIn(english)));

test("so does the site", () => assert.deepEqual(numbersIn(dutchSite), numbersIn(englishSite)));
