import type { Diagnosis, Finding } from '../../core/finding.js';
import { listOf } from '../../core/wording.js';
import type { Settings } from '../settings.js';
import type { Suppression } from '../suppression.js';
import type { Answer } from './answer.js';

/** What a rule says of the line when nothing holds it back. */
export interface Candidate {
  readonly diagnosis: Diagnosis;
  readonly suppression: Suppression | undefined;
}

export function explainFinding({ rule, risk, reason, edits, isOffered }: Finding, { maxRisk }: Settings): Answer {
  const finding = {
    topic: 'Finding',
    text: `${rule}, ${risk === 'high' ? 'no automatic fix' : `${risk} risk`}: ${reason}`,
  } as const;
  const toSilence = `To silence it, write "// structured-logs: ignore ${rule}" on the line, or add --disable ${rule}.`;
  if (isOffered) return { ...finding, remedy: `--apply writes its fix. ${toSilence}` };
  if (edits.length === 0) return { ...finding, remedy: `It needs a change by hand. ${toSilence}` };
  if (maxRisk !== 'low') return { ...finding, remedy: 'Its fix is held back with another one that it needs.' };
  return { ...finding, remedy: 'Its fix is held back, as max-risk is low. Add --max-risk medium, or set "maxRisk".' };
}

export function explainRecorded({ rule, reason }: Finding): Answer {
  return {
    topic: 'Held back',
    text: `${rule} would report this, but the baseline records it. It would say: ${reason}`,
    remedy: 'Add --no-baseline.',
  };
}

/** Names everything that holds a finding back, as removing just one would change nothing. */
export function explainHeldBack(
  { diagnosis, suppression }: Candidate,
  isOtherLibrary: boolean,
  settings: Settings,
): Answer {
  const { rule, reason } = diagnosis;
  const refusals = [
    !settings.rules.has(rule) && {
      cause: 'the rule is off',
      remedy: `Add --enable ${rule}, or put it under "enable" in the settings file.`,
    },
    suppression && { cause: `${suppression.description} silences it`, remedy: 'Remove that suppression.' },
    isOtherLibrary && {
      cause: `log-framework is ${settings.logFramework}`,
      remedy: 'Add --log-framework auto, or set "logFramework".',
    },
  ].filter((refusal) => !!refusal);
  return {
    topic: 'Held back',
    text: `${rule} would report this, but ${listOf(refusals.map(({ cause }) => cause))}. It would say: ${reason}`,
    remedy: refusals.map(({ remedy }) => remedy).join(' '),
  };
}
