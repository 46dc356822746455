import { code, countOf, listHoles, listOf } from '../../core/wording.js';
import { attributeTextOf } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { takesSoleException } from '../../logging/calls/log-call.js';
import { parameterName } from '../../logging/events/log-event.js';
import { isPositional } from '../../logging/templates/template.js';
import { isException, isExceptionType } from '../../logging/values/value-kinds.js';
import { outcomeOfFault, type Problem, type Subject } from './subject.js';

/** What was surely meant as a hole: a name, a number, or a member path from a string that lacks its `$`. */
const MEANT_AS_HOLE = /^[\p{L}\p{Nd}_]+(?:\??\.[\p{L}\p{Nd}_]+)*$/u;
/** The generator takes these parameters for itself. */
const GENERATOR_TYPES = /^(?:ILogger|LogLevel)$/;

/** A hole with no value, or a value with no hole. */
export function countProblem(subject: Subject): Problem | undefined {
  const { event } = subject;
  if (event.kind === 'attribute')
    return missingParameter(event.parameters, subject) ?? unshownParameter(event.parameters, subject);
  if (event.kind === 'definition') return typeArgumentProblem(event.valueTypes.length, subject);
  return subject.isFormatted ? valueProblem(subject) : unfilledHoles(subject);
}

function unfilledHoles({ template }: Subject): Problem | undefined {
  const names = template.holes.map(({ name }) => name).filter((name) => MEANT_AS_HOLE.test(name));
  if (names.length === 0) return undefined;
  return {
    what: `The template has ${countOf(names.length, 'placeholder')} and the call passes 0 values, so the log shows ${listHoles(names)} as plain text.`,
    byHand: 'Pass a value for each placeholder, or reword the text if it is not meant as one.',
  };
}

function valueProblem(subject: Subject): Problem | undefined {
  const { event, template, values, mayBeSpread, context } = subject;
  const { holes } = template;
  if (mayBeSpread && holes.length > 0) return undefined;
  const isByIndex = holes.length > 0 && holes.every(isPositional) && event.library.bindsNumbersByIndex;
  const needed = isByIndex ? holes.reduce((most, { name }) => Math.max(most, Number(name) + 1), 0) : holes.length;
  const distinct = new Set(holes.map(({ name }) => name)).size;
  const isShared = event.library.sharesValueOfRepeatedName && !isByIndex && distinct === values.length;
  if (needed === values.length || isShared) return undefined;

  const demand =
    needed === holes.length ? `has ${countOf(needed, 'placeholder')}` : `is numbered for ${countOf(needed, 'value')}`;
  const counts = `The template ${demand} and the call passes ${countOf(values.length, 'value')}`;
  if (needed > values.length) {
    const { throws, outcome } = outcomeOfFault(subject, 'the log shows a placeholder in place of a value');
    const byHand =
      distinct === values.length && !isByIndex
        ? 'With this logger a repeated placeholder takes a value each time. Pass the value again, or remove the repeat.'
        : 'Pass a value for each placeholder, and double any braces that are plain text.';
    return { what: `${counts}, so ${outcome}.`, throws, byHand };
  }
  const last = values.at(-1);
  if (last && event.kind === 'call' && !event.call.exception && isException(last, context.semantics)) {
    // A wrapper may pass an exception on from among its values.
    if (event.call.receiver.isWrapper || takesSoleException(event.call, context.semantics) === true) return undefined;
    return {
      what: `${counts}, so the exception is not in the message.`,
      byHand: 'Pass the exception before the message, or enable the exception-argument rule, which does that.',
    };
  }
  return {
    what: `${counts}, so the message leaves ${values.length - needed === 1 ? 'one' : values.length - needed} out.`,
    byHand: 'Add a placeholder for each value, or remove the values that have none.',
  };
}

function typeArgumentProblem(given: number, { template: { holes } }: Subject): Problem | undefined {
  if (holes.length === given) return undefined;
  return {
    what: `The template has ${countOf(holes.length, 'placeholder')} and is defined with ${countOf(given, 'type argument')}, so ${code('LoggerMessage')} throws when it is defined.`,
    throws: true,
    byHand: 'Give it one type argument for each placeholder, and update the callers of the delegate.',
  };
}

function missingParameter(parameters: readonly Syntax[], { template }: Subject): Problem | undefined {
  // Microsoft.Extensions.Telemetry lets an attribute give a parameter another name.
  if (parameters.some((parameter) => attributeTextOf(parameter).includes('TagName'))) return undefined;
  const declared = new Set(parameters.map((parameter) => parameterName(parameter).toLowerCase()));
  const missing = template.holes.map(({ name }) => name).filter((name) => !declared.has(name.trim().toLowerCase()));
  if (missing.length === 0) return undefined;
  return {
    what: `The method has no parameter for ${listHoles(missing)}, so the build fails.`,
    byHand: 'Add the parameter, or correct the placeholder.',
  };
}

function unshownParameter(parameters: readonly Syntax[], { template, context }: Subject): Problem | undefined {
  const { semantics, file } = context;
  const { compilation } = semantics;
  const isIntended =
    template.text === '' ||
    file.text.includes('SYSLIB1015') ||
    compilation.projects.some((project) => project.property('NoWarn').join().includes('syslib1015')) ||
    compilation.references(/^Microsoft\.Extensions\.Telemetry/i);
  const shown = new Set(template.holes.map(({ name }) => name.trim().toLowerCase()));
  const unshown = parameters.filter((parameter) => {
    const type = semantics.writtenType(parameter.field('type'));
    const isSpecial =
      GENERATOR_TYPES.test(type.name) || isExceptionType(type, semantics) || type.name.endsWith('Exception');
    return !isSpecial && !parameter.child('attribute_list') && !shown.has(parameterName(parameter).toLowerCase());
  });
  if (isIntended || unshown.length === 0) return undefined;
  return {
    what: `The template has no placeholder for ${listOf(unshown.map((each) => code(parameterName(each))))}, so the message leaves it out and the generator warns.`,
    byHand: 'Add a placeholder for each parameter, or remove the parameters that have none.',
  };
}
