import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  Project,
  Projects
} from "./cli-chunk-TVMSDEZA.js";
import "./cli-chunk-MTRLHU2U.js";
import "./cli-chunk-LSCA6MRS.js";
import "./cli-chunk-4OO3OGJT.js";
import "./cli-chunk-N2UHRNHJ.js";
import "./cli-chunk-2OI36TMU.js";
export {
  Project,
  Projects
};
