import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  changedFiles
} from "./cli-chunk-ULFCNC2T.js";
import {
  RULE_NAMES
} from "./cli-chunk-QOH6S7F2.js";

// src/report/tally.ts
function tally(files) {
  const all = files.flatMap(({ findings }) => findings);
  const countRisks = (findings) => {
    const counts = { low: 0, medium: 0, high: 0 };
    for (const { risk } of findings) counts[risk]++;
    return counts;
  };
  return {
    findings: all.length,
    files: files.length,
    fixes: all.filter(({ isOffered }) => isOffered).length,
    filesChanged: changedFiles(files).length,
    byRisk: countRisks(all),
    byRule: RULE_NAMES.flatMap((rule) => {
      const own = all.filter((finding) => finding.rule === rule);
      return own.length > 0 ? [{ rule, counts: countRisks(own), total: own.length }] : [];
    })
  };
}

export {
  tally
};
