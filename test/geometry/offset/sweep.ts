// npx tsx test/geometry/offset/sweep.ts [COUNT]: offsets seeded random curves, raw and trimmed, and measures each.
import {FLATNESS, measureCase} from "./random-cases.js";

const count = Number(process.argv[2] ?? 2000);
const worst = {raw: 0, trimmed: 0};
let misses = 0;
for (let seed = 0; seed < count; seed++) {
  const found = measureCase(seed);
  worst.raw = Math.max(worst.raw, found.raw);
  worst.trimmed = Math.max(worst.trimmed, found.trimmed);
  const bounded = found.raw <= found.rawBound + FLATNESS && found.trimmed <= found.trimmedBound + FLATNESS;
  if (bounded && Object.values(found).every((share) => share <= 1)) continue;
  misses++;
  console.log(`seed ${seed} misses: ${JSON.stringify(found)}`);
}
console.log(`${misses} misses in ${count} curves.`);
console.log(`Worst error, in tolerances: ${worst.raw.toFixed(3)} raw, ${worst.trimmed.toFixed(3)} trimmed.`);
process.exitCode = misses > 0 ? 1 : 0;
