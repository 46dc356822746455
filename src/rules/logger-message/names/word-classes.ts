import { wordSet } from '../../../core/wording.js';

// What the naming of methods knows of English. A wrong guess only costs a poorer name.

export const PREPOSITIONS = wordSet(`
  about according across after against and at before between beyond by despite during every except for from in inside instead into
  near of on onto out outside over per prior through to towards under upon using via with within without`);
export const CONJUNCTIONS = wordSet(`
  although as because but due if since so that though unless until when where whether which while who`);
export const COPULAS = wordSet('am are is was were');
export const AUXILIARIES = new Set([
  ...COPULAS,
  ...wordSet('can cannot could did do does had has have may might must shall should will would'),
]);
export const ARTICLES = wordSet('a an the');
/** A placeholder after one of these stands for the noun. */
export const ADJECTIVES = wordSet(`
  all another any bad current default duplicate each empty first invalid last new next no old one other previous same
  some this unknown`);
/** Verbs that messages often have in their plain form, as in `Move {Path} to {Target}`. */
export const VERBS = wordSet(`
  accept add allow appear apply attach become begin belong bind build call cancel check clean clear close connect contain
  convert copy create delete deploy depend determine differ disable download enable end exceed execute exist exit expect
  expire fail fetch find finish generate get handle ignore import include indicate initialize insert install invoke keep
  lack load look make match merge move need notify open parse point process provide publish pull push read receive refer
  refresh register remain remove replace require reset resolve restart restore resume retrieve retry return run save seem
  select send set skip start stop support sync take try update upload use validate verify wait write`);
const IRREGULAR_PAST = wordSet(`
  became been began begun bound broke broken built came caught chosen done found gave given gone got held hidden hit kept
  known left lost made met paid put ran read received reset seen sent set shown shut spent taken threw thrown told took
  went written wrote`);
/** `failed` or `found`, which a name keeps however late in its clause it comes. */
const OUTCOMES = wordSet(`
  aborted already available called canceled cancelled complete completed done ended exists expired failed finished found
  not ready rejected set skipped started stopped succeeded success successful timed unavailable unsuccessful`);
/** They read as a statement without `is`, as a participle does. */
const STATES = wordSet('available complete ready successful unavailable invalid valid present');
const TROUBLE_STEMS = wordSet(`
  abort cannot conflict corrupt crash denied err exception fail fatal fault incorrect invalid issue mismatch missing
  problem reject timed timeout unable unexpected unhandled unknown unsupported wrong`);

/** It opens a phrase, and so cannot end a name. */
export function isOpener(word: string): boolean {
  return PREPOSITIONS.has(word) || CONJUNCTIONS.has(word);
}

export function isOutcome(word: string): boolean {
  return OUTCOMES.has(word);
}

export function isPast(word: string): boolean {
  return /\w[^e]ed$|freed$/.test(word) || IRREGULAR_PAST.has(word);
}

export function isGerund(word: string): boolean {
  return /[aeiouy]\w*ing$/.test(word) && !/(?:string|thing|during|warning)$/.test(word);
}

export function isVerbForm(word: string): boolean {
  return isPast(word) || isGerund(word) || isOutcome(word);
}

/** `returns` or `matches`, which may also be the plural of a noun. */
export function isPresent(word: string): boolean {
  return word.endsWith('s') && [/s$/, /es$/].some((ending) => VERBS.has(word.replace(ending, '')));
}

export function isState(word: string): boolean {
  return isPast(word) || isGerund(word) || STATES.has(word);
}

export function isAdverb(word: string): boolean {
  return /^(?:not|already|also|still|now|yet|being|been|never)$|\w{3}[^p]ly$/.test(word);
}

/** It says that something went wrong. */
export function isTrouble(word: string): boolean {
  return word === 'no' || word === 'not' || startsWithAny(word, TROUBLE_STEMS);
}

export function startsWithAny(word: string, stems: ReadonlySet<string>): boolean {
  return [...stems].some((stem) => word.startsWith(stem));
}
