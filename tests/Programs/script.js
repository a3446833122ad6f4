const fs = require("fs");

const lines = fs.readFileSync(0, "utf8").trim().split("\n");
let position = 0;

function nextLine() {
  return lines[position++].trim().split(" ");
}

function readNumber() {
  return Number(nextLine()[0]);
}

function readTime() {
  const [hour, minute] = nextLine();
  return Number(hour) * 60 + Number(minute);
}

function readSize() {
  return nextLine()
    .map(Number)
    .sort((a, b) => a - b);
}

function readTraveller() {
  const count = readNumber();
  const arrival = readTime();
  const deadline = readTime();
  const bags = [];
  for (let i = 0; i < count; i++) {
    bags.push(readSize());
  }
  return { arrival, deadline, bags };
}

function fits(bag, size) {
  return bag.every((side, i) => side <= size[i]);
}

function walk(bags, lockers) {
  let minutes = 0;
  for (const locker of lockers) {
    if (bags.length === 0) {
      break;
    }
    minutes += 1;
    if (locker.free) {
      const index = bags.findIndex((bag) => fits(bag, locker.size));
      if (index === -1) {
        minutes += 2 * bags.length;
      } else {
        minutes += 2 * (index + 1);
        minutes += 1;
        bags.splice(index, 1);
        locker.free = false;
      }
    }
  }
  return minutes;
}

function solveCase() {
  const lockerCount = readNumber();
  const travellerCount = readNumber();
  const lockers = [];
  for (let i = 0; i < lockerCount; i++) {
    lockers.push({ size: readSize(), free: true });
  }
  const travellers = [];
  for (let i = 0; i < travellerCount; i++) {
    travellers.push(readTraveller());
  }
  travellers.sort((a, b) => a.arrival - b.arrival);
  const answers = [];
  let time = 0;
  for (const traveller of travellers) {
    time = Math.max(time, traveller.arrival);
    time += walk(traveller.bags, lockers);
    const finish = time + traveller.bags.length * 10;
    answers.push(finish <= traveller.deadline ? "JA" : "NEEN");
  }
  return answers.join(" ");
}

const cases = readNumber();
for (let c = 0; c < cases; c++) {
  console.log(solveCase());
}
