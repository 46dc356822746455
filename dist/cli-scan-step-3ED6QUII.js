import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  loadGrammar,
  requestFor,
  scanSelection
} from "./cli-chunk-G5N3X7EH.js";
import "./cli-chunk-ZX53FFSA.js";
import "./cli-chunk-V4QJDCRG.js";
import "./cli-chunk-ULFCNC2T.js";
import "./cli-chunk-QOH6S7F2.js";
import "./cli-chunk-ULHY4Q7U.js";
import "./cli-chunk-XJ5KTATR.js";
import "./cli-chunk-TVMSDEZA.js";
import "./cli-chunk-MTRLHU2U.js";
import "./cli-chunk-LSCA6MRS.js";
import "./cli-chunk-NZAK4NAC.js";
import "./cli-chunk-IUU555Y6.js";
import "./cli-chunk-4OO3OGJT.js";
import "./cli-chunk-N2UHRNHJ.js";
import "./cli-chunk-2OI36TMU.js";
export {
  loadGrammar,
  requestFor,
  scanSelection
};
